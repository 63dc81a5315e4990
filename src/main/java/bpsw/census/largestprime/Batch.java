package bpsw.census.largestprime;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * Numbers n = multiplier·cofactor that wait to be checked modulo their cofactors, one to a lane of the processor's
 * vectors. Each pass over the lanes is a small loop of its own, because the compiler does not vectorise a long one.
 */
final class Batch {
    /** An array of this length fills whole cache lines with its header, so that neighbours are aligned alike. */
    static final int WIDTH = 622;
    private static final int OUTCOMES_PER_LOOK = 4;

    /** A congruence that every pseudoprime meets modulo its cofactor. */
    interface Check {
        /** Returns a value for each lane, which is 0 if the congruence holds. */
        double[] run(Batch batch);
    }

    final long[] multipliers = new long[WIDTH];
    final double[] cofactors = new double[WIDTH];
    final double[] reciprocals = new double[WIDTH];
    int size;
    private final Check check;
    private final LongConsumer survivors;

    Batch(Check check, LongConsumer survivors) {
        this.check = check;
        this.survivors = survivors;
    }

    void add(long multiplier, long cofactor) {
        multipliers[size] = multiplier;
        cofactors[size] = (double) cofactor;
        if (++size == WIDTH) {
            flush();
        }
    }

    /** Adds the cofactor first + i·step for each bit i that is set in the given number of words. */
    void addEach(long multiplier, long first, long step, long[] words, int count) {
        int start = size;
        int lane = start;
        for (int i = 0; i < count; i++) {
            if (lane >= WIDTH - Long.SIZE) {
                Arrays.fill(multipliers, start, lane, multiplier);
                size = lane;
                flush();
                start = 0;
                lane = 0;
            }
            long base = first + i * step * Long.SIZE;
            for (long bits = words[i]; bits != 0; bits &= bits - 1) {
                cofactors[lane++] = (double) (base + Long.numberOfTrailingZeros(bits) * step);
            }
        }
        Arrays.fill(multipliers, start, lane, multiplier);
        size = lane;
    }

    long number(int lane) {
        return multipliers[lane] * (long) cofactors[lane];
    }

    /** Checks all that are waiting. */
    void flush() {
        if (size > 0) {
            invert(cofactors, reciprocals, size);
            report(check.run(this));
            size = 0;
        }
    }

    /** Nearly all outcomes are not 0, and one product shows that for several. */
    private void report(double[] outcomes) {
        int lane = 0;
        for (; lane <= size - OUTCOMES_PER_LOOK; lane += OUTCOMES_PER_LOOK) {
            if (outcomes[lane] * outcomes[lane + 1] * (outcomes[lane + 2] * outcomes[lane + 3]) == 0) {
                report(outcomes, lane, lane + OUTCOMES_PER_LOOK);
            }
        }
        report(outcomes, lane, size);
    }

    private void report(double[] outcomes, int from, int to) {
        for (int lane = from; lane < to; lane++) {
            if (outcomes[lane] == 0) {
                survivors.accept(number(lane));
            }
        }
    }

    private static void invert(double[] values, double[] inverses, int size) {
        for (int i = 0; i < size; i++) {
            inverses[i] = 1 / values[i];
        }
    }
}
