package bpsw.census.largestprime;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks a Lucas congruence modulo the prime p, for a batch of numbers k·p with one multiplier k. It climbs
 * (U(j), U(j+1)) from the largest j whose terms a double holds. Valid for p up to {@link #largestPrime}.
 */
final class LucasModPrime implements Batch.Check {
    private static final int EXACT_BITS = 51;

    /** U(j) and U(j+1), from which a climb can start. */
    record Start(double u, double next) {}

    private final Sequence sequence;
    private final Congruence congruence;
    private final List<Start> starts;
    private double[] u = new double[Batch.WIDTH];
    private double[] next = new double[Batch.WIDTH];
    private double[] even = new double[Batch.WIDTH];
    private double[] odd = new double[Batch.WIDTH];

    LucasModPrime(SequenceData data, Congruence congruence) {
        this.sequence = data.sequence;
        this.congruence = congruence;
        this.starts = congruence == Congruence.LUCAS_U ? data.scaledStarts : data.starts;
    }

    /**
     * Returns the start at each j from 0, for as long as doubles hold it. Whether U is 0 does not depend on a common
     * factor of the two terms, which divides a power of Q; scaling takes it out.
     */
    static List<Start> starts(Sequence sequence, boolean scaled) {
        List<Start> starts = new ArrayList<>();
        for (int j = 0; j < Sequence.LAST_TERM; j++) {
            BigInteger common = scaled ? sequence.u(j).gcd(sequence.u(j + 1)) : BigInteger.ONE;
            BigInteger u = sequence.u(j).divide(common);
            BigInteger next = sequence.u(j + 1).divide(common);
            if (Math.max(u.bitLength(), next.bitLength()) > EXACT_BITS) {
                break;
            }
            starts.add(new Start(u.doubleValue(), next.doubleValue()));
        }
        return starts;
    }

    /** Up to here no residue passes 1.4·p, although one factor of each product carries P or Q. */
    static long largestPrime(Sequence sequence) {
        return (1L << 48) / (Math.abs(sequence.p) + Math.abs(sequence.q) + 1);
    }

    @Override
    public double[] run(Batch batch) {
        long k = batch.multipliers[0];
        long index = sequence.indexFor(k);
        int bit = 1;
        while (index >> bit >= starts.size()) {
            bit++;
        }
        LaneArithmetic.fill(batch, u, starts.get((int) (index >> bit)).u());
        LaneArithmetic.fill(batch, next, starts.get((int) (index >> bit)).next());
        while (--bit > 0) {
            climb(batch, (index >> bit & 1) == 1);
        }
        // The index is even, so the last step is a doubling. Its one product is smaller than p, so only 0 is ≡ 0.
        if (congruence == Congruence.LUCAS_U) {
            LaneArithmetic.multiplyByForm(batch, u, -sequence.p, u, 2, next);
        } else {
            climb(batch, false);
            // V(j) = 2U(j+1) - P·U(j).
            LaneArithmetic.combine(batch, u, 2, next, -sequence.p, u, -sequence.vTargetFor(k));
        }
        return u;
    }

    private void climb(Batch batch, boolean bit) {
        // U(2j+1) = U(j+1)² - Q·U(j)².
        LaneArithmetic.square(batch, odd, sequence.q, u, 0);
        LaneArithmetic.multiplyLess(batch, odd, next, next, odd);
        if (bit) {
            // U(2j+2) = U(j+1)·(P·U(j+1) - 2Q·U(j)).
            LaneArithmetic.multiplyByForm(batch, even, sequence.p, next, -2.0 * sequence.q, u);
        } else {
            // U(2j) = U(j)·(2U(j+1) - P·U(j)).
            LaneArithmetic.multiplyByForm(batch, even, -sequence.p, u, 2, next);
        }
        double[] oldU = u;
        double[] oldNext = next;
        u = bit ? odd : even;
        next = bit ? even : odd;
        even = oldU;
        odd = oldNext;
    }
}
