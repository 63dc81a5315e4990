package bpsw.census.sieve;

import bpsw.word.WordJacobi;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One of the first pairs (P, Q) that a method tries for every n, with what depends only on a small residue. */
final class Candidate {
    final int p;
    final int q;
    /** Its flag in a {@link Cell}. */
    final int flag;
    /** D is 0 or 1 modulo 4, so (D/n) has the period |D| in odd n. */
    final int symbolPeriod;
    private final int[] symbols;
    private final int[] lifts;

    Candidate(int p, int q, int index) {
        this.p = p;
        this.q = q;
        this.flag = 1 << index;
        int d = p * p - 4 * q;
        symbolPeriod = Math.abs(d);
        symbols = new int[symbolPeriod * Math.abs(q)];
        lifts = new int[symbols.length];
        Arrays.setAll(symbols, i -> WordJacobi.symbol(d, 2L * i + 1));
        Arrays.setAll(lifts, i -> IntStream.range(0, Math.abs(q))
                .filter(k -> (p * p + k * (2 * i + 1)) % q == 0).findFirst().orElse(0));
    }

    /** Returns (D/n) for odd n. */
    int symbol(int n) {
        return symbols[(n >> 1) % symbols.length];
    }

    /** Returns the multiple of Q that is congruent to P² modulo an odd prime above |Q|. */
    long liftedSquare(int prime) {
        return (long) p * p + (long) lifts[(prime >> 1) % symbols.length] * prime;
    }
}
