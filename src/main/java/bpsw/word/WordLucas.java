package bpsw.word;

/**
 * The Lucas tests, for odd unsigned n ≥ 3. Each takes signed P and Q with (D/n) = -1, or a method; it fails if the
 * method's search shows that n is composite.
 */
public final class WordLucas {
    private WordLucas() {}

    /**
     * Whether U(n+1) ≡ 0 (mod n). See section 2.3. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     */
    public static boolean isLprp(long n, long p, long q) {
        return passes(n, p, q, LucasTests.LPRP);
    }

    /**
     * The same test with the parameters that the method chooses.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean isLprp(long n, WordMethod method) {
        return passes(n, method, LucasTests.LPRP);
    }

    /**
     * Whether U(d) ≡ 0, or V(d·2^r) ≡ 0 (mod n) for some r below s, where n + 1 = d·2^s with d odd. See section 2.4.
     * Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     */
    public static boolean isSlprp(long n, long p, long q) {
        return passes(n, p, q, LucasTests.SLPRP);
    }

    /**
     * The same test with the parameters that the method chooses.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean isSlprp(long n, WordMethod method) {
        return passes(n, method, LucasTests.SLPRP);
    }

    /**
     * Whether V(n+1) ≡ 2Q (mod n). See section 2.3. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     */
    public static boolean isVprp(long n, long p, long q) {
        return passes(n, p, q, LucasTests.VPRP);
    }

    /**
     * The same test with the parameters that the method chooses.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean isVprp(long n, WordMethod method) {
        return passes(n, method, LucasTests.VPRP);
    }

    /**
     * Whether n is both an lprp and a vprp. See section 6. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     */
    public static boolean isFrobenius(long n, long p, long q) {
        return passes(n, p, q, LucasTests.LPRP | LucasTests.VPRP);
    }

    /**
     * The same test with the parameters that the method chooses.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean isFrobenius(long n, WordMethod method) {
        return passes(n, method, LucasTests.LPRP | LucasTests.VPRP);
    }

    /**
     * Whether Q^((n+1)/2) ≡ Q·(Q/n) (mod n). See section 6. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     */
    public static boolean isEulerQ(long n, long p, long q) {
        return passes(n, p, q, LucasTests.EULER_Q);
    }

    /**
     * The same test with the parameters that the method chooses.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static boolean isEulerQ(long n, WordMethod method) {
        return passes(n, method, LucasTests.EULER_Q);
    }

    static boolean passes(long n, long p, long q, int tests) {
        Discriminant.requireMinusOne(n, p, q);
        return LucasTests.passes(n, p, q, tests);
    }

    static boolean passes(long n, WordMethod method, int tests) {
        long choice = method.select(n);
        return choice != WordMethod.COMPOSITE && LucasTests.passes(n, method.p(n, choice), method.q(n, choice), tests);
    }
}
