package bpsw.census;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bpsw.core.Method;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The sparse tables spare exactly the multiples at which a congruence holds, and the marks say so. */
class SparseTablesTest {
    /** Each run is longer than the longest period. */
    @Test
    void smallPrimesByEveryMethod() {
        for (Method method : Runs.METHODS) {
            for (Candidate candidate : SievePlan.candidates(method).stream().limit(6).toList()) {
                for (int prime : new int[] {23, 29, 31}) {
                    if (candidate.symbol(prime) != 0) {
                        check(prime, candidate, 1000, 16_000);
                    }
                }
            }
        }
    }

    /** The third D of Method A is 9. */
    @Test
    void aSquareDGetsNoTable() {
        assertEquals(1 + 2 + 8 + 16, new SparseTables(new int[0], SievePlan.candidates(Method.A)).flags);
    }

    /** U(24) of Fibonacci's numbers is a multiple of 23, so 23 itself is spared; its index is 11. */
    @Test
    void eitherEndOfTheRunIsExact() {
        Candidate fibonacci = SievePlan.candidates(Method.A).get(0);
        for (int start = 0; start < 40; start++) {
            for (int length = 0; length < 30; length++) {
                assertEquals(holding(23, fibonacci, start, length), spared(23, fibonacci, start, length));
            }
        }
        check(23, fibonacci, 11, 1);
    }

    @Test
    @Tag("slow")
    void theLargestPrimesAtTheEndOfTheRange() {
        int length = 1 << 30;
        for (int prime : new int[] {16363, 16369, 16381}) {
            for (Candidate candidate : SievePlan.candidates(Method.A_STAR).subList(0, 2)) {
                check(prime, candidate, (1L << 62) - length, length);
            }
        }
    }

    /** Method C has the D = 41 and 53, which are among the primes. */
    @Test
    void marksOverSeveralSegmentsAndTwoStretches() {
        SievePlan plan = new SievePlan(Method.C, 19, 53, 61);
        List<Candidate> common = List.of(plan.candidates).stream().filter(c -> (c.flag & plan.sparse.flags) != 0)
                .toList();
        FactorMarks marks = new FactorMarks(plan);
        Block block = new Block();
        int end = FactorMarks.STRETCH + 10 * Block.SIZE;
        assertEquals(2, marks.aim(5000, new Span(0, 29 * 29)));
        assertEquals(10, marks.aim(600, new Span(0, 2L * end)));
        for (block.firstIndex = 600; block.firstIndex < end; block.firstIndex += Block.SIZE) {
            marks.fill(block);
            int checked = block.firstIndex % FactorMarks.STRETCH < 10 * Block.SIZE ? 1000 : 20;
            for (int i = 0; i < checked; i++) {
                assertEquals(mark(block.number(i), plan.primes, common), block.factors[i], "at " + block.number(i));
            }
        }
    }

    private static int mark(long n, int[] primes, List<Candidate> common) {
        int[] factors = IntStream.of(primes).filter(prime -> n % prime == 0).toArray();
        int sparse = IntStream.of(factors).filter(prime -> prime <= 53 && prime * prime <= n).max().orElse(0);
        if (sparse == 0) {
            return IntStream.of(factors).filter(prime -> prime * prime <= n).max().orElse(0);
        }
        boolean spared = IntStream.of(factors).filter(prime -> prime <= 53).anyMatch(prime -> common.stream()
                .anyMatch(c -> (c.p * c.p - 4 * c.q) % prime != 0 && Congruences.lucasHolds(n, prime, c)));
        return spared ? sparse : -sparse;
    }

    private static void check(int prime, Candidate candidate, long start, int length) {
        BitSet expected = holding(prime, candidate, start, length);
        assertThat(expected.cardinality()).isPositive();
        assertThat(spared(prime, candidate, start, length)).isEqualTo(expected);
    }

    private static BitSet spared(int prime, Candidate candidate, long start, int length) {
        BitSet spared = new BitSet();
        new SparseTable(prime, candidate).spare(start, start + length, spared);
        return spared;
    }

    private static BitSet holding(int prime, Candidate candidate, long start, int length) {
        BitSet holding = new BitSet();
        int first = IntStream.range(0, prime).filter(i -> (2 * (start + i) + 1) % prime == 0).findFirst().orElseThrow();
        for (int i = first; i < length; i += prime) {
            if (Congruences.lucasHolds(2 * (start + i) + 1, prime, candidate)) {
                holding.set(i);
            }
        }
        return holding;
    }
}
