/** Lesson 2. Go from one index to the next without looking back. */
final class NextTerm {
    /**
     * Given u = U(k) and v = V(k), returns the array {U(k+1), V(k+1)}.
     * There is no modulus here. P and Q lie between -9 and 9, and k is between 0 and 12.
     */
    static long[] next(long p, long q, long u, long v) {
        // BEGIN ANSWER
        throw new UnsupportedOperationException("this method is yours to write");
        // END ANSWER
    }
}
