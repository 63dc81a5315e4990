package bpsw.word;

import bpsw.word.internal.Unsigned;

/**
 * Two tests with Q = 1 that the paper does not use, and other libraries do. Each takes odd unsigned n ≥ 3 and a P
 * with (P² - 4 / n) = -1; below, n + 1 = d·2^s with d odd.
 */
public final class WordExtraStrong {
    private WordExtraStrong() {}

    /**
     * Returns the first P of 3, 4, 5, … with (D/n) = -1, or {@link WordMethod#COMPOSITE}. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static long select(long n) {
        long choice = WordMethod.EXTRA_STRONG.select(n);
        return choice == WordMethod.COMPOSITE ? choice : WordMethod.EXTRA_STRONG.p(n, choice);
    }

    /**
     * Whether U(d) ≡ 0 and V(d) ≡ ±2, or V(d·2^r) ≡ 0 (mod n) for some r below s - 1. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     */
    public static boolean isExtraStrong(long n, long p) {
        return passes(n, p, false);
    }

    /**
     * The extra strong test without its condition on U(d). Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     */
    public static boolean isAlmostExtraStrong(long n, long p) {
        return passes(n, p, true);
    }

    private static boolean passes(long n, long p, boolean almost) {
        Discriminant.requireMinusOne(n, p, 1);
        long half = Unsigned.halfOfNext(n);
        long d = Unsigned.oddPartOf(half);
        long v = WordLadder.v(n, p, 1, d);
        if (v == 2 || v == n - 2) {
            // Every later V is 2, so none is 0.
            return almost || WordLadder.u(n, p, 1, d) == 0;
        }
        for (long k = d; k != half; k <<= 1) {
            if (v == 0) {
                return true;
            }
            // With Q = 1, V(2k) is V(2) of the sequence whose P is V(k).
            v = WordLadder.v(n, Modulus.signed(v, n), 1, 2);
        }
        return false;
    }
}
