package bpsw.census.largestprime;

/**
 * Checks 2^(k-1) ≡ 1 (mod p), for a batch of numbers k·p with one multiplier k. Modulo a prime, that is
 * 2^((k-1)/2) ≡ ±1. Valid for p up to 2^50/3.
 */
final class FermatModPrime implements Batch.Check {
    private static final int LARGEST_FIRST_EXPONENT = 49;

    private final double[] powers = new double[Batch.WIDTH];

    @Override
    public double[] run(Batch batch) {
        long exponent = batch.multipliers[0] / 2;
        int bit = 0;
        while (exponent >> bit > LARGEST_FIRST_EXPONENT) {
            bit++;
        }
        LaneArithmetic.fill(batch, powers, (double) (1L << (exponent >> bit)));
        while (bit-- > 0) {
            LaneArithmetic.square(batch, powers, (double) (1 + (exponent >> bit & 1)), powers, 0);
        }
        // Every residue is smaller than p - 1, so only 1 and -1 are congruent to them.
        lessOneInSize(batch.size);
        return powers;
    }

    private void lessOneInSize(int size) {
        for (int i = 0; i < size; i++) {
            powers[i] = Math.abs(powers[i]) - 1;
        }
    }
}
