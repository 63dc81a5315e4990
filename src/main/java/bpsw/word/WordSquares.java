package bpsw.word;

/** The square check, without which the search for D would not end. */
public final class WordSquares {
    private WordSquares() {}

    /** Whether the unsigned n is the square of an integer. See suggestion 3 of section 6. Tested, and not proved. */
    public static boolean isSquare(long n) {
        // The floating root is off by less than 2^-20, so it rounds to the true root if there is one.
        long root = Math.round(Math.sqrt(2.0 * (n >>> 1) + (n & 1)));
        return root * root == n;
    }
}
