package bpsw.word;

/**
 * The four congruences of section 2.3, for odd unsigned n ≥ 3, signed P and Q, and any value of (D/n). A prime that
 * does not divide Q satisfies them all. Below, δ = n - (D/n).
 */
public final class WordCongruences {
    private WordCongruences() {}

    /**
     * Whether U(δ) ≡ 0 (mod n): eq1. See section 2.3. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean uAtDelta(long n, long p, long q) {
        int symbol = Discriminant.symbol(n, p, q);
        return symbol == -1 ? LucasTests.passes(n, p, q, LucasTests.LPRP) : WordLadder.u(n, p, q, n - symbol) == 0;
    }

    /**
     * Whether V(δ) ≡ 2·Q^((1 - (D/n))/2) (mod n): eq2. D must be prime to n. See section 2.3. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3, or D shares a factor with n
     */
    public static boolean vAtDelta(long n, long p, long q) {
        return switch (Discriminant.symbol(n, p, q)) {
            case -1 -> LucasTests.passes(n, p, q, LucasTests.VPRP);
            case 1 -> WordLadder.v(n, p, q, n - 1) == 2;
            default -> throw new IllegalArgumentException("D must be prime to n");
        };
    }

    /**
     * Whether U(n) ≡ (D/n) (mod n): eq3. See section 2.3. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean uAtN(long n, long p, long q) {
        return WordLadder.u(n, p, q, n) == WordLadder.residue(n, Discriminant.symbol(n, p, q));
    }

    /**
     * Whether V(n) ≡ P (mod n): eq4. See section 2.3. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean vAtN(long n, long p, long q) {
        return WordLadder.v(n, p, q, n) == WordLadder.residue(n, p);
    }
}
