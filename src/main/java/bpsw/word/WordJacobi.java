package bpsw.word;

/** The Jacobi symbol. */
public final class WordJacobi {
    private WordJacobi() {}

    /**
     * Returns (a/n), which is -1, 0 or 1, for any signed a and odd unsigned n. See section 2.1. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even
     */
    public static int symbol(long a, long n) {
        if ((n & 1) == 0) {
            throw new IllegalArgumentException("n must be odd and at least 1");
        }
        if (a == 0) {
            return n == 1 ? 1 : 0;
        }
        // Bit 1 of flips counts the changes of sign. One division first leaves two numbers below 2^63.
        int twos = Long.numberOfTrailingZeros(a);
        long bottom = Math.abs(a >> twos);
        long flips = (n & (a >> 63)) ^ flipForTwos(twos, n) ^ (bottom & n);
        long top = Long.remainderUnsigned(n, bottom);
        while (top != 0) {
            twos = Long.numberOfTrailingZeros(top);
            top >>= twos;
            long difference = top - bottom;
            long swap = difference >> 63;
            flips ^= flipForTwos(twos, bottom) ^ (top & bottom & swap);
            bottom += difference & swap;
            top = (difference ^ swap) - swap;
        }
        return bottom == 1 ? 1 - (int) (flips & 2) : 0;
    }

    /** Bit 1 is set if (2/n) to this power is -1. */
    private static long flipForTwos(long twos, long n) {
        return (twos << 1) & (n ^ (n >> 1));
    }
}
