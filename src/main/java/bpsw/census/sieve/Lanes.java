package bpsw.census.sieve;

import bpsw.census.shared.ExactDoubles;
import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * Many independent ladders, climbed together in floating point so that the compiler can vectorise them. Each lane
 * checks one number modulo one of its prime factors; lanes wait in batches by the length of their exponents.
 *
 * <p>Every residue is an integer far below 2^53 in size, so the arithmetic is exact. Each pass over the lanes is a
 * small loop of its own, because the compiler does not vectorise a long one.
 */
abstract class Lanes {
    /** Below this, {@link ExactDoubles#multiply} takes a product of size up to p² to a residue of size below 0.7·p. */
    static final long PRIME_LIMIT = 1L << 49;
    static final int WIDTH = 512;

    /** The lanes that wait for one length of exponent. Each kind of lane fills the arrays that it needs. */
    static final class Batch {
        final long[] numbers = new long[WIDTH];
        final double[] primes = new double[WIDTH];
        final double[] exponents = new double[WIDTH];
        final double[] lowBits = new double[WIDTH];
        final double[] orders = new double[WIDTH];
        final double[] p = new double[WIDTH];
        final double[] q = new double[WIDTH];
        final int length;
        int size;

        Batch(int length) {
            this.length = length;
        }
    }

    /** Of the primes of the batch that is running. */
    final double[] reciprocals = new double[WIDTH];
    final double[] bits = new double[WIDTH];
    private final Batch[] batches;
    private final LongConsumer survivors;

    Lanes(long largestExponent, LongConsumer survivors) {
        this.survivors = survivors;
        this.batches = new Batch[length(largestExponent) + 1];
        Arrays.setAll(batches, Batch::new);
    }

    /** Returns a value for each lane, which is 0 if its number survives. */
    abstract double[] climb(Batch batch);

    /** Runs all the lanes that are waiting. */
    final void flush() {
        for (Batch batch : batches) {
            run(batch);
        }
    }

    /** Returns the batch for exponents up to the given one. The caller fills its next lane, then enqueues it. */
    final Batch batchFor(long exponent) {
        return batches[length(exponent)];
    }

    final void enqueue(Batch batch, long n, double prime) {
        batch.numbers[batch.size] = n;
        batch.primes[batch.size] = prime;
        if (++batch.size == WIDTH) {
            run(batch);
        }
    }

    /** Divides by 2^length, for {@link #nextBits}. */
    static void toFractions(double[] exponents, int length, int size) {
        double scale = Math.scalb(1.0, -length);
        for (int i = 0; i < size; i++) {
            exponents[i] *= scale;
        }
    }

    /** Moves the leading bit of each binary fraction into {@link #bits}. */
    final void nextBits(double[] fractions, int size) {
        for (int i = 0; i < size; i++) {
            double doubled = fractions[i] + fractions[i];
            double bit = Math.floor(doubled);
            bits[i] = bit;
            fractions[i] = doubled - bit;
        }
    }

    private static int length(long x) {
        return Long.SIZE - Long.numberOfLeadingZeros(x);
    }

    private void run(Batch batch) {
        int size = batch.size;
        invert(batch.primes, size);
        double[] outcomes = climb(batch);
        for (int i = 0; i < size; i++) {
            if (outcomes[i] == 0) {
                survivors.accept(batch.numbers[i]);
            }
        }
        batch.size = 0;
    }

    private void invert(double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            reciprocals[i] = 1 / primes[i];
        }
    }
}
