package bpsw.word;

import bpsw.word.internal.StrongTest;

/** The tests of sections 2.1 and 2.2, for odd unsigned n ≥ 3 and any signed base. */
public final class WordFermat {
    private WordFermat() {}

    /**
     * Whether a^(n-1) ≡ 1 (mod n). See section 2.1. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean isPrp(long n, long a) {
        return WordLadder.qk(n, a, n - 1) == 1;
    }

    /**
     * Whether a^((n-1)/2) ≡ (a/n) ≠ 0 (mod n). See section 2.1. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean isEulerPrp(long n, long a) {
        long power = WordLadder.qk(n, a, n >>> 1);
        int symbol = WordJacobi.symbol(a, n);
        return symbol != 0 && power == (symbol == 1 ? 1 : n - 1);
    }

    /**
     * Whether a^d ≡ 1, or a^(d·2^r) ≡ -1 (mod n) for some r below s, where n - 1 = d·2^s with d odd. See section 2.2.
     * Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean isSprp(long n, long a) {
        Modulus.require(n);
        return StrongTest.isSprp(n, a);
    }
}
