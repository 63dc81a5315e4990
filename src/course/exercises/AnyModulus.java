/** Lesson 3. Reach a huge index modulo a number that may be even. */
final class AnyModulus {
    /**
     * Returns U(k) mod n, a number from 0 to n - 1.
     * P and Q lie between -1000 and 1000, n is between 2 and 1,000,000, and k is any long from 0 up.
     */
    static long u(long p, long q, long k, long n) {
        // BEGIN ANSWER
        throw new UnsupportedOperationException("this method is yours to write");
        // END ANSWER
    }
}
