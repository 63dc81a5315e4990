package bpsw.census.largestprime;

/**
 * The numbers w + u·α modulo an odd prime below 2^26, where α² = P·α - Q. The power α^m has u = U(m) and the trace
 * V(m). An element is packed into a long, so that nothing is allocated. Valid for |P| and |Q| below 2^7.
 */
final class QuadraticRing {
    static final long ONE = 1;
    static final long ALPHA = 1L << Integer.SIZE;

    private final long p;
    private final long q;
    private final long prime;
    private final long reciprocal;

    QuadraticRing(Sequence sequence, int prime) {
        this.p = sequence.p;
        this.q = sequence.q;
        this.prime = prime;
        this.reciprocal = Long.MAX_VALUE / prime * 2;
    }

    /** Returns a residue of size at most prime/2 + 1 + prime·|x|/2^63. */
    long reduce(long x) {
        return x - prime * Math.multiplyHigh(x + (prime >> 1), reciprocal);
    }

    long times(long x, long y) {
        long uu = u(x) * u(y);
        return reduce(u(x) * w(y) + w(x) * u(y) + p * uu) << Integer.SIZE
                | (reduce(w(x) * w(y) - q * uu) & 0xffffffffL);
    }

    long power(long x, long exponent) {
        long result = ONE;
        long square = x;
        for (long bits = exponent; bits != 0; bits >>= 1) {
            // A product with 1 is cheaper than a branch that cannot be predicted.
            result = times(result, ONE + ((square - ONE) & -(bits & 1)));
            square = times(square, square);
        }
        return result;
    }

    long trace(long x) {
        return reduce(2 * w(x) + p * u(x));
    }

    long norm(long x) {
        return reduce(w(x) * (w(x) + p * u(x)) + q * u(x) * u(x));
    }

    /** Whether the prime divides the element's u. */
    boolean isRational(long x) {
        return u(x) % prime == 0;
    }

    private static long u(long x) {
        return x >> Integer.SIZE;
    }

    private static long w(long x) {
        return (int) x;
    }
}
