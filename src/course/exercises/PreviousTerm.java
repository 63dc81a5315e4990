/** Lesson 2. Go from one index to the one before it. */
final class PreviousTerm {
    /**
     * Given u = U(k+1) and v = V(k+1), returns the array {U(k), V(k)}. There is no modulus here.
     * P and Q lie between -9 and 9, Q is not 0, and k is between 0 and 12.
     */
    static long[] previous(long p, long q, long u, long v) {
        // BEGIN ANSWER
        throw new UnsupportedOperationException("this method is yours to write");
        // END ANSWER
    }
}
