package bpsw.census.largestprime;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Checks a Lucas congruence modulo any odd cofactor up to 2^50/3 that is prime to Q. No residue passes 1.2 times it.
 *
 * <p>Let n + 1 = 2m, and let W be the V sequence with P²/Q - 2 for P and 1 for Q. Then V(2m) = Q^m·W(m), and
 * U(2m) ≡ 0 gives W(m)² ≡ 4.
 */
final class LucasModCofactor implements Batch.Check {
    private final Sequence sequence;
    private final Congruence congruence;
    /** For each residue of the cofactor modulo Q, how many times to add it to P² to reach a multiple of Q. */
    private final int[] lifts;
    private final double[] indexes = new double[Batch.WIDTH];
    private final double[] first = new double[Batch.WIDTH];
    /** Of W(j) and W(j+1), the one with the even index. */
    private final double[] even = new double[Batch.WIDTH];
    private final double[] odd = new double[Batch.WIDTH];
    private final double[] chosen = new double[Batch.WIDTH];

    LucasModCofactor(Sequence sequence, Congruence congruence) {
        this.sequence = sequence;
        this.congruence = congruence;
        this.lifts = new int[Math.abs(sequence.q)];
        Arrays.setAll(lifts, residue -> IntStream.range(0, lifts.length)
                .filter(times -> (sequence.p * sequence.p + times * residue) % sequence.q == 0).findFirst().orElse(0));
    }

    @Override
    public double[] run(Batch batch) {
        climb(batch);
        if (congruence == Congruence.LUCAS_U) {
            LaneArithmetic.square(batch, chosen, 1, chosen, 0);
            LaneArithmetic.combine(batch, chosen, 1, chosen, 0, chosen, -4);
        } else {
            LaneArithmetic.multiply(batch, chosen, chosen, powerOfQ(batch));
            LaneArithmetic.combine(batch, chosen, 1, chosen, 0, chosen, -2);
        }
        return chosen;
    }

    /** Leaves W(m) in {@link #chosen}. */
    private void climb(Batch batch) {
        for (int i = 0; i < batch.size; i++) {
            long cofactor = (long) batch.cofactors[i];
            long lifted = (long) sequence.p * sequence.p + lifts[(int) (cofactor % lifts.length)] * cofactor;
            long quotient = lifted / sequence.q;
            first[i] = (double) quotient;
        }
        LaneArithmetic.combine(batch, first, 1, first, 0, first, -2);
        System.arraycopy(first, 0, odd, 0, batch.size);
        Arrays.fill(even, 2);
        // The index is m + 1/4. Its extra 0 bit makes the last choice fetch W(m), and its 1 keeps clear of ties.
        for (int bits = LaneArithmetic.halves(batch, indexes, 1.5); bits > 0; bits--) {
            choose(batch.size);
            // W(2j+1) = W(j)·W(j+1) - W(1), and W(2j) = W(j)² - 2.
            LaneArithmetic.multiplyLess(batch, odd, odd, even, first);
            LaneArithmetic.square(batch, even, 1, chosen, -2);
        }
        choose(batch.size);
    }

    /**
     * Picks W(j + bit), whose index is odd just if this bit differs from the last. The index is a fraction, folded
     * whenever it passes a half, so that its leading bit says just that.
     */
    private void choose(int size) {
        for (int i = 0; i < size; i++) {
            double differs = Math.rint(indexes[i]);
            indexes[i] = 2 * Math.abs(indexes[i] - differs);
            chosen[i] = Math.fma(differs, odd[i] - even[i], even[i]);
        }
    }

    /** Returns Q^(m-1), in the arrays that the climb has done with. */
    private double[] powerOfQ(Batch batch) {
        double[] powers = even;
        double[] factors = odd;
        double[] ones = first;
        Arrays.fill(powers, 1);
        Arrays.fill(ones, 1);
        for (int bits = LaneArithmetic.halves(batch, indexes, -1); bits > 0; bits--) {
            LaneArithmetic.scaleByNextBit(batch, factors, indexes, sequence.q, ones);
            LaneArithmetic.square(batch, powers, 1, powers, 0);
            LaneArithmetic.multiply(batch, powers, powers, factors);
        }
        return powers;
    }
}
