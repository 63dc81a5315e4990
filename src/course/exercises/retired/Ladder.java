/** Lesson 3. Reach a huge index in one turn for each of its bits. */
final class Ladder {
    /**
     * Returns the array {U(k) mod n, V(k) mod n, Q^k mod n}, each a number from 0 to n - 1.
     * P and Q lie between -1000 and 1000, n is odd and between 3 and 1,000,000, and k is any long from 0 up.
     */
    static long[] climb(long p, long q, long k, long n) {
        // BEGIN ANSWER
        throw new UnsupportedOperationException("this method is yours to write");
        // END ANSWER
    }
}
