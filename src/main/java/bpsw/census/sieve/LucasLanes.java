package bpsw.census.sieve;

import static bpsw.census.shared.ExactDoubles.multiply;
import static bpsw.census.shared.ExactDoubles.reduce;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * Lets a number n = r·y through if U(n+1) ≡ 0 or V(n+1) ≡ 2Q may hold modulo its prime factor r, for any P and Q.
 *
 * <p>As in the paper's section 7, raising to the power r fixes or swaps the two roots. So (U(n+1), V(n+1)) is
 * (U(y+1), V(y+1)) if (D/r) = 1, and (-Q·U(y-1), Q·V(y-1)) if (D/r) = -1. Trying both is cheaper than finding (D/r).
 */
final class LucasLanes extends Lanes {
    private final double[] u = new double[WIDTH];
    private final double[] next = new double[WIDTH];
    private final double[] even = new double[WIDTH];
    private final double[] odd = new double[WIDTH];
    private final double[] spare = new double[WIDTH];
    private final double[] ones = new double[WIDTH];

    LucasLanes(LongConsumer survivors) {
        super((long) SievePlan.LARGEST_SIEVE_LIMIT * SievePlan.LARGEST_SIEVE_LIMIT, survivors);
        Arrays.fill(ones, 1);
    }

    /** Valid for an odd prime r below {@link #PRIME_LIMIT}, |P| and |Q| below r, and an exponent ≡ y mod r² - 1. */
    void add(long n, long prime, long exponent, long p, long q) {
        Batch batch = batchFor(exponent);
        batch.exponents[batch.size] = (double) exponent;
        batch.p[batch.size] = (double) p;
        batch.q[batch.size] = (double) q;
        enqueue(batch, n, (double) prime);
    }

    @Override
    double[] climb(Batch batch) {
        double[] p = batch.p;
        double[] q = batch.q;
        toFractions(batch.exponents, batch.length, batch.size);
        Arrays.fill(u, 0);
        Arrays.fill(next, 1);
        for (int round = 0; round < batch.length; round++) {
            // U(2k) = U(k)·V(k), where V(k) = 2U(k+1) - P·U(k).
            multiplyAll(even, p, u, batch);
            combine(even, 2, next, even, batch);
            multiplyAll(even, even, u, batch);
            // U(2k+1) = U(k+1)² - Q·U(k)².
            multiplyAll(spare, q, u, batch);
            crossMultiply(odd, next, next, spare, u, batch);
            // U(2k+2) = P·U(2k+1) - Q·U(2k).
            crossMultiply(next, p, odd, q, even, batch);
            nextBits(batch.exponents, batch.size);
            choose(u, odd, even, batch.size);
            choose(next, next, odd, batch.size);
        }
        return judge(p, q, batch);
    }

    /** From (U(y), U(y+1)), returns the product of the four residues that might be 0. */
    private double[] judge(double[] p, double[] q, Batch batch) {
        // Q·U(y-1) = P·U(y) - U(y+1).
        double[] qPrevious = odd;
        crossMultiply(qPrevious, p, u, ones, next, batch);
        // V(y+1) - 2Q = P·U(y+1) - Q·(2U(y) + 2).
        shiftTwice(even, 2, batch);
        crossMultiply(even, p, next, q, even, batch);
        multiplyAll(next, next, even, batch);
        // 2Q - Q·V(y-1) = P·Q·U(y-1) - Q·(2U(y) - 2).
        shiftTwice(even, -2, batch);
        crossMultiply(even, p, qPrevious, q, even, batch);
        multiplyAll(even, even, qPrevious, batch);
        multiplyAll(even, even, next, batch);
        return even;
    }

    private void shiftTwice(double[] out, double shift, Batch batch) {
        Arrays.fill(out, -shift);
        combine(out, 2, u, out, batch);
    }

    /** Sets out to a·b - c·d. It overwrites {@link #spare}, which may be c or d. */
    private void crossMultiply(double[] out, double[] a, double[] b, double[] c, double[] d, Batch batch) {
        multiplyAll(spare, c, d, batch);
        multiplyAll(out, a, b, batch);
        combine(out, 1, out, spare, batch);
    }

    private void multiplyAll(double[] out, double[] a, double[] b, Batch batch) {
        double[] primes = batch.primes;
        for (int i = 0; i < batch.size; i++) {
            out[i] = multiply(a[i], b[i], primes[i], reciprocals[i]);
        }
    }

    /** Sets out to factor·a - b. */
    private void combine(double[] out, double factor, double[] a, double[] b, Batch batch) {
        double[] primes = batch.primes;
        for (int i = 0; i < batch.size; i++) {
            out[i] = reduce(factor * a[i] - b[i], primes[i], reciprocals[i]);
        }
    }

    private void choose(double[] out, double[] ifOne, double[] ifZero, int size) {
        for (int i = 0; i < size; i++) {
            out[i] = Math.fma(bits[i], ifOne[i] - ifZero[i], ifZero[i]);
        }
    }
}
