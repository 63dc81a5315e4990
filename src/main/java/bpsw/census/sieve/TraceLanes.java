package bpsw.census.sieve;

import static bpsw.census.shared.ExactDoubles.reduce;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * Lets a number n through if U(n+1) ≡ 0 or V(n+1) ≡ 2Q modulo a prime factor p within the sieve limit. Most of the
 * census's ladders are these, so both exponents are first brought below p.
 *
 * <p>Let n + 1 = 2m, let γ be the ratio of the two roots, and let W(k) = γ^k + γ^-k: the V sequence with P²/Q - 2 for
 * P and 1 for Q. Then U(2m) ≡ 0 just if W(m) ≡ ±2, and V(2m) = Q^m·W(m). The order of γ divides p - (D/p).
 *
 * <p>Residues are at most 2^24 in size and |Q| is below 32, so every product fits a double.
 */
final class TraceLanes extends Lanes {
    /** A double holds 53 bits of m - 1, and these are the rest. */
    private static final long LOW_BITS = (1 << 9) - 1;

    private final double[] indexes = new double[WIDTH];
    /** Of W(k) and W(k+1), the one with the even index. */
    private final double[] even = new double[WIDTH];
    private final double[] odd = new double[WIDTH];
    private final double[] chosen = new double[WIDTH];
    private final double[] powers = new double[WIDTH];

    TraceLanes(LongConsumer survivors) {
        super(SievePlan.LARGEST_SIEVE_LIMIT, survivors);
    }

    /** Valid for a prime above |Q| that does not divide D. */
    void add(long n, int prime, Candidate candidate) {
        long belowM = n >> 1;
        Batch batch = batchFor(prime + 1);
        int lane = batch.size;
        batch.exponents[lane] = (double) (belowM & ~LOW_BITS);
        batch.lowBits[lane] = (double) (belowM & LOW_BITS);
        batch.orders[lane] = prime - candidate.symbol(prime);
        batch.p[lane] = (double) candidate.liftedSquare(prime);
        batch.q[lane] = candidate.q;
        enqueue(batch, n, prime);
    }

    @Override
    double[] climb(Batch batch) {
        findTraces(batch);
        findPowers(batch);
        judge(batch.primes, batch.size);
        return powers;
    }

    /** Leaves W(m) in {@link #chosen}. */
    private void findTraces(Batch batch) {
        int size = batch.size;
        double[] first = batch.p;
        int length = batch.length - 1;
        findFirstTraces(first, batch.q, batch.primes, size);
        shortenIndexes(batch.exponents, batch.lowBits, batch.orders, size);
        toFractions(indexes, length, size);
        System.arraycopy(first, 0, odd, 0, size);
        Arrays.fill(even, 2);
        for (int round = 0; round < length; round++) {
            choose(size);
            climbOdd(first, batch.primes, size);
            climbEven(batch.primes, size);
        }
        choose(size);
    }

    /** Leaves Q^(m-1) in {@link #powers}. */
    private void findPowers(Batch batch) {
        shortenExponents(batch.exponents, batch.lowBits, batch.primes, batch.size);
        toFractions(batch.exponents, batch.length, batch.size);
        Arrays.fill(powers, 1);
        for (int round = 0; round < batch.length; round++) {
            climbPowers(batch.exponents, batch.q, batch.primes, batch.size);
        }
    }

    /** Turns each multiple of Q that is congruent to P² into W(1). */
    private void findFirstTraces(double[] squares, double[] q, double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            squares[i] = reduce(squares[i] / q[i] - 2, primes[i], reciprocals[i]);
        }
    }

    /**
     * W(-k) = W(k), so half the order is enough. The quarter appends the bits 0 and 1: the 0 makes one more
     * {@link #choose} fetch W(k), and the 1 keeps it clear of ties.
     */
    private void shortenIndexes(double[] high, double[] low, double[] orders, int size) {
        for (int i = 0; i < size; i++) {
            double m = reduce(high[i], orders[i], 1 / orders[i]) + low[i] + 1;
            indexes[i] = Math.abs(m - Math.rint(m / orders[i]) * orders[i]) + 0.25;
        }
    }

    private static void shortenExponents(double[] high, double[] low, double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            double order = primes[i] - 1;
            double exponent = reduce(high[i], order, 1 / order) + low[i];
            high[i] = exponent - Math.floor(exponent / order) * order;
        }
    }

    /**
     * Picks W(k + bit), whose index is odd just if this bit differs from the last. The index is a fraction, folded
     * whenever it passes a half, so that its leading bit says just that.
     */
    private void choose(int size) {
        for (int i = 0; i < size; i++) {
            double differs = Math.rint(indexes[i]);
            indexes[i] = 2 * Math.abs(indexes[i] - differs);
            chosen[i] = Math.fma(differs, odd[i] - even[i], even[i]);
        }
    }

    /** W(2k+1) = W(k)·W(k+1) - W(1). */
    private void climbOdd(double[] first, double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            odd[i] = reduce(Math.fma(odd[i], even[i], -first[i]), primes[i], reciprocals[i]);
        }
    }

    /** W(2k) = W(k)² - 2. */
    private void climbEven(double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            even[i] = reduce(Math.fma(chosen[i], chosen[i], -2), primes[i], reciprocals[i]);
        }
    }

    /** Takes its own next bit, which is still short enough to be vectorised. */
    private void climbPowers(double[] fractions, double[] q, double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            double doubled = fractions[i] + fractions[i];
            double bit = Math.floor(doubled);
            fractions[i] = doubled - bit;
            powers[i] = reduce(powers[i] * powers[i] * Math.fma(bit, q[i] - 1, 1), primes[i], reciprocals[i]);
        }
    }

    private void judge(double[] primes, int size) {
        for (int i = 0; i < size; i++) {
            powers[i] = reduce(powers[i] * chosen[i] - 2, primes[i], reciprocals[i]) * (Math.abs(chosen[i]) - 2);
        }
    }
}
