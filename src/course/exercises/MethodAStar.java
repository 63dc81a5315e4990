import java.util.function.LongToIntFunction;

/** Lesson 4. Choose P and Q as the test does. */
final class MethodAStar {
    /**
     * Returns the array {P, Q} that Method A* chooses for n, or an empty array if the search finds that n is composite.
     * The number n is odd, no square, and between 3 and 100,000. The call symbol.applyAsInt(d) gives you (d/n).
     */
    static long[] choose(long n, LongToIntFunction symbol) {
        // BEGIN ANSWER
        throw new UnsupportedOperationException("this method is yours to write");
        // END ANSWER
    }
}
