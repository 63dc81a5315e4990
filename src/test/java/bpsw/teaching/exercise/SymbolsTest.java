package bpsw.teaching.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymbolsTest {
    private static final Symbols GENERAL = Cases.pairs().and("k").and("j").general().orElseThrow();

    /** The recurrence, eq5 to eq10, and the addition formula. */
    @ParameterizedTest
    @CsvSource(delimiter = '=', value = {
        "U(0) = 0", "U(1) = 1", "V(0) = 2", "V(1) = P", "U(k+2) = P U(k+1) - Q U(k)", "V(k+2) = P V(k+1) - Q V(k)",
        "U(2k) = U(k) V(k)", "V(2k) = V(k)^2 - 2Q^k", "Q^(2k) = (Q^k)^2", "2U(k+1) = P U(k) + V(k)",
        "2V(k+1) = D U(k) + P V(k)", "Q^(k+1) = Q Q^k", "2U(j+k) = U(j) V(k) + U(k) V(j)", "U(1, -1, 10) = 55",
        "(P + Q)^3 = P^3 + 3P^2 Q + 3P Q^2 + Q^3", "(P - P)^0 = 1"})
    void theSidesOfAnIdentityAreOnePolynomial(String left, String right) {
        assertThat(expanded(left)).isEqualTo(expanded(right));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', value = {
        "U(k) = U(j)", "U(k) = U(1, -1, k)", "U(k) = U(k^2)", "U(P, 1, k) = U(k)", "U(1, Q, k) = U(k)", "P Q = P + Q",
        "V(2k) = V(k)^2 - 2Q", "Q^k = Q^j", "P^2 = P^3"})
    void differentThingsStayDifferent(String left, String right) {
        assertThat(expanded(left)).isNotEqualTo(expanded(right));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P^k", "U(k - 1)", "P^-1", "(P + Q + k + j)^99", "(9^999 P)^9", "U(10^9)"})
    void givesUpOnWhatIsNoSmallPolynomial(String text) {
        assertThatExceptionOfType(SmallArithmetic.NoValue.class).isThrownBy(() -> expanded(text));
    }

    private static Polynomial expanded(String text) {
        return Formula.parse(text).valueAt(GENERAL);
    }
}
