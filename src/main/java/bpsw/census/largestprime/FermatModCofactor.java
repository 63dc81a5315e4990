package bpsw.census.largestprime;

import java.util.Arrays;

/** Checks 2^(n-1) ≡ 1 modulo any odd cofactor below 2^49. */
final class FermatModCofactor implements Batch.Check {
    private final double[] exponents = new double[Batch.WIDTH];
    private final double[] powers = new double[Batch.WIDTH];
    private final double[] scaled = new double[Batch.WIDTH];

    @Override
    public double[] run(Batch batch) {
        Arrays.fill(powers, 1);
        for (int bits = LaneArithmetic.halves(batch, exponents, -1); bits > 0; bits--) {
            LaneArithmetic.scaleByNextBit(batch, scaled, exponents, 2, powers);
            LaneArithmetic.multiply(batch, powers, powers, scaled);
        }
        LaneArithmetic.square(batch, powers, 1, powers, 0);
        LaneArithmetic.combine(batch, powers, 1, powers, 0, powers, -1);
        return powers;
    }
}
