package bpsw.census.largestprime;

import bpsw.word.internal.Wrapping;

/**
 * Finds the entries U'(t+1)·x + U'(t)·y of a matrix that are congruent to a target modulo a prime below 2^26, where t
 * is the column and (x, y) belongs to the row.
 *
 * <p>Multiplying by 1/prime modulo 2^32 takes a multiple of the prime to its quotient, which is small, and scatters
 * the other numbers. So an entry costs two products of ints. Each column remembers whether one of some rows gave a
 * small result, and only then is it looked at exactly.
 */
final class VMatrix {
    private static final int MOST_WAITING_ROWS = 64;

    /** Takes an entry that is congruent to the target. */
    interface Hits {
        void accept(long rowName, int column);
    }

    private final int[] terms;
    private final int[] earlierTerms;
    /** Negative for a column that needs a look. */
    private final int[] flags;
    private final long[] rowNames = new long[MOST_WAITING_ROWS];
    private final int[] xs = new int[MOST_WAITING_ROWS];
    private final int[] ys = new int[MOST_WAITING_ROWS];
    private Hits hits = (rowName, column) -> {};
    private int prime;
    private int inverse;
    private int target;
    /** An entry that is congruent to the target gives a result strictly between these, modulo 2^32. */
    private int below;
    private int above;
    private int columns;
    private int rowsPerLook;
    private int waiting;

    VMatrix(int mostColumns) {
        terms = new int[mostColumns];
        earlierTerms = new int[mostColumns];
        flags = new int[mostColumns];
    }

    /** Starts a matrix whose U' has the parameters p and q. */
    void start(QuadraticRing ring, int prime, int target, long p, long q, int columns, Hits hits) {
        this.hits = hits;
        this.prime = prime;
        this.inverse = (int) Wrapping.inverse(prime);
        this.target = target;
        this.columns = columns;
        // Residues are at most 0.52·prime + 1 in size, so this bounds the quotient of an entry less the target.
        int bound = prime / 16 * 9 + 16 + Math.abs(target);
        below = target * inverse - bound;
        above = target * inverse + bound;
        double lookRate = 2.0 * bound / 0x1p32 + 1.0 / prime;
        rowsPerLook = (int) Math.min(MOST_WAITING_ROWS, 1 + Math.sqrt(0.5 / lookRate));
        long earlier = 0;
        long term = 1;
        for (int t = 0; t < columns; t++) {
            earlierTerms[t] = (int) earlier;
            terms[t] = (int) term;
            long later = ring.reduce(p * term - q * earlier);
            earlier = term;
            term = later;
        }
    }

    /** Valid for x and y as the ring reduces them. */
    void addRow(long name, long x, long y) {
        rowNames[waiting] = name;
        xs[waiting] = (int) x;
        ys[waiting] = (int) y;
        flag(flags, terms, earlierTerms, (int) x * inverse, (int) y * inverse, below, above, columns);
        if (++waiting == rowsPerLook) {
            flush();
        }
    }

    /** Reports the hits of the rows that are waiting. */
    void flush() {
        for (int t = 0; t < columns; t++) {
            if (flags[t] < 0) {
                look(t);
            }
        }
        waiting = 0;
    }

    private void look(int t) {
        flags[t] = 0;
        int term = terms[t] * inverse;
        int earlier = earlierTerms[t] * inverse;
        for (int row = 0; row < waiting; row++) {
            if (signIfBetween(term * xs[row] + earlier * ys[row], below, above) < 0
                    && ((long) terms[t] * xs[row] + (long) earlierTerms[t] * ys[row] - target) % prime == 0) {
                hits.accept(rowNames[row], t);
            }
        }
    }

    private static void flag(int[] flags, int[] terms, int[] earlier, int x, int y, int below, int above, int columns) {
        for (int t = 0; t < columns; t++) {
            flags[t] |= signIfBetween(terms[t] * x + earlier[t] * y, below, above);
        }
    }

    /** The compiler vectorises this, but neither a comparison nor a minimum. */
    private static int signIfBetween(int result, int below, int above) {
        return (below - result) & (result - above);
    }
}
