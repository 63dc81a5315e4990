package bpsw.census;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.core.Method;
import java.util.List;
import org.junit.jupiter.api.Test;

class SmallPartsTest {
    /** Every s·q at which a congruence holds modulo q keeps its flag. */
    @Test
    void noBoundIsTooLow() {
        int[] primes = SievePlan.oddPrimes(1500).filter(prime -> prime > SievePlan.SMALLEST_TABLE_LIMIT).toArray();
        for (Method method : List.of(Method.A, Method.A_STAR, Method.B, Method.B_STAR, Method.C, Method.D)) {
            List<Candidate> candidates = SievePlan.candidates(method);
            SmallParts parts = new SmallParts(candidates);
            for (int s = 3; s < 12; s += 2) {
                for (int q : primes) {
                    int needed = flagsThatHold((long) s * q, q, candidates);
                    assertThat(parts.masksFrom((long) s * q)[s] & needed).as("%s at %d·%d", method, s, q)
                            .isEqualTo(needed);
                }
            }
        }
    }

    /** 2^10 - 1 = 1023. By Method A the first terms are Fibonacci's and Lucas's, and L(12) + 2 = 324 is the largest. */
    @Test
    void aFlagGoesJustPastItsBound() {
        SmallParts parts = new SmallParts(SievePlan.candidates(Method.A));
        assertThat(parts.masksFrom(11 * 1023)[11] & Cell.FERMAT).isEqualTo(Cell.FERMAT);
        assertThat(parts.masksFrom(11 * 1023 + 1)[11] & Cell.FERMAT).isZero();
        assertThat(parts.masksFrom(11 * 324)[11] & 1).isOne();
        assertThat(parts.masksFrom(11 * 324 + 1)[11] & 1).isZero();
    }

    /** With P = 5 and Q = 7, U(4) = 55 is the largest at s = 3. With P = 1 and Q = 2, V(10) - 2 = 55 is at s = 11. */
    @Test
    void theOtherTermsCanSetTheBound() {
        SmallParts parts = new SmallParts(List.of(new Candidate(5, 7, 0), new Candidate(1, 2, 1)));
        assertThat(parts.masksFrom(3 * 55)[3] & 1).isOne();
        assertThat(parts.masksFrom(3 * 55 + 1)[3] & 1).isZero();
        assertThat(parts.masksFrom(11 * 55)[11] & 2).isEqualTo(2);
        assertThat(parts.masksFrom(11 * 55 + 1)[11] & 2).isZero();
    }

    /** With P = 2 and Q = 2, U(4) is 0, which every prime divides. */
    @Test
    void aZeroOrALargePartSetsNoBound() {
        int[] masks = new SmallParts(List.of(new Candidate(2, 2, 0))).masksFrom(Long.MAX_VALUE);
        assertThat(masks[3] & masks[5] & Cell.LUCAS).isEqualTo(Cell.LUCAS);
        assertThat(masks[SmallParts.LIMIT - 1] & Cell.FERMAT).isEqualTo(Cell.FERMAT);
        assertThat(masks[SmallParts.LIMIT]).isEqualTo(-1);
    }

    private static int flagsThatHold(long n, int prime, List<Candidate> candidates) {
        return (Congruences.fermatHolds(n, prime) ? Cell.FERMAT : 0) | candidates.stream()
                .filter(c -> c.symbol(prime) != 0 && Congruences.lucasHolds(n, prime, c))
                .mapToInt(c -> c.flag).sum();
    }
}
