package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.times;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class TrialDivisionFaultsTest {
    private static final Consumer<Failures> EXPLAIN = TrialDivisionFaults::explainAll;

    @Test
    void severalSquaresAndNothingElseShowASlipAboutSquares() {
        assertThat(causes("1194649, 12327121", "")).isEqualTo("square-check 2");
        assertThat(causes("1194649", "")).isEqualTo("trial-division 1");
        assertThat(causes("9, 25, 49", "15")).isEqualTo("squares-accepted 3");
        assertThat(List.of(causes("9, 25", "15"), causes("15, 25", ""), causes("", "9"))).containsOnly("");
    }

    @Test
    void anUntriedPrimeLetsThroughItsMultiplesOrAllWithNoSmallerFactor() {
        assertThat(causes("529, 713", "667")).isEqualTo("trial-division 2");
        assertThat(causes("25, 49", "1, 33, 37, 55")).isEqualTo("trial-division 2");
        assertThat(List.of(causes("25, 49", "35"), causes("25, 45", ""))).containsOnly("");
    }

    @Test
    void onlyOneSmallSquareMayAsWellBeInATable() {
        assertThat(text("63001")).contains("accepts 251^2").endsWith("Or else a table of primes holds 63001.");
        assertThat(text("66049")).endsWith("its table lacks 257.");
        assertThat(text("529, 667")).endsWith("its table lacks 23.");
    }

    @Test
    void trialDivisionIsNotBlamedPast42BitsOrForChance() {
        assertThat(causes(2097143L * 2097143, "")).isEqualTo("trial-division 1");
        assertThat(causes(2097169L * 2097169, "")).isEmpty();
        assertThat(new Scene("prime").wrong("25").then(request -> "0").causes(EXPLAIN)).isEmpty();
    }

    @Test
    void aTableHasAtMostTwentyWrongEntries() {
        Consumer<Failures> table = failures -> TrialDivisionFaults.explainWrongEntries(failures, any -> true, "errs");
        Scene scene = new Scene("prime").wrong(times(20, "91"));
        assertThat(scene.causes(table)).isEqualTo("wrong-table 20");
        assertThat(scene.wrong("91").causes(table)).isEmpty();
    }

    @Test
    void multipliesThePrimesBelowTheLeastFactor() {
        assertThat(TrialDivisionFaults.primesThatDivideNone(List.of(BigInteger.valueOf(77), BigInteger.valueOf(221))))
                .isEqualTo(2 * 3 * 5);
    }

    private static String causes(Object accepted, String right) {
        return new Scene("prime").wrong(accepted).right(right).causes(EXPLAIN);
    }

    private static String text(String accepted) {
        return new Scene("prime").wrong(accepted).text(EXPLAIN);
    }
}
