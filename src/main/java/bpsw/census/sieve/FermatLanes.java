package bpsw.census.sieve;

import static bpsw.census.shared.ExactDoubles.multiply;
import static bpsw.census.shared.ExactDoubles.reduce;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** Lets a number n through if 2^n ≡ 2 modulo a given prime factor. */
final class FermatLanes extends Lanes {
    private final double[] powers = new double[WIDTH];

    FermatLanes(LongConsumer survivors) {
        super(Block.EXACT_PART, survivors);
    }

    /** Valid for n = prime·part, with the prime below {@link #PRIME_LIMIT} and an exact part: then 2^n ≡ 2^part. */
    void add(long n, long prime, long part) {
        Batch batch = batchFor(part);
        batch.exponents[batch.size] = (double) part;
        enqueue(batch, n, (double) prime);
    }

    @Override
    double[] climb(Batch batch) {
        toFractions(batch.exponents, batch.length, batch.size);
        Arrays.fill(powers, 1);
        for (int round = 0; round < batch.length; round++) {
            nextBits(batch.exponents, batch.size);
            squareAndDouble(batch.primes, batch.size);
        }
        subtractTwo(batch.primes, batch.size);
        return powers;
    }

    private void squareAndDouble(double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            double x = powers[i];
            powers[i] = multiply(x, Math.fma(x, bits[i], x), primes[i], reciprocals[i]);
        }
    }

    private void subtractTwo(double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            powers[i] = reduce(powers[i] - 2, primes[i], reciprocals[i]);
        }
    }
}
