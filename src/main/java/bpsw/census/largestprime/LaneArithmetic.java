package bpsw.census.largestprime;

import bpsw.census.shared.ExactDoubles;

/** One pass each over the lanes of a batch, modulo its cofactors. The output may be one of the inputs. */
final class LaneArithmetic {
    private LaneArithmetic() {}

    /** Sets out to s·x + t·y + constant, which must be below 2^52 in size. The result is 0 just if that is ≡ 0. */
    static void combine(Batch batch, double[] out, double s, double[] x, double t, double[] y, double constant) {
        double[] moduli = batch.cofactors;
        double[] reciprocals = batch.reciprocals;
        for (int i = 0; i < batch.size; i++) {
            out[i] = ExactDoubles.reduce(Math.fma(s, x[i], Math.fma(t, y[i], constant)), moduli[i], reciprocals[i]);
        }
    }

    /** Sets out to a constant below 2^52 in size. */
    static void fill(Batch batch, double[] out, double constant) {
        double[] moduli = batch.cofactors;
        double[] reciprocals = batch.reciprocals;
        for (int i = 0; i < batch.size; i++) {
            out[i] = ExactDoubles.reduce(constant, moduli[i], reciprocals[i]);
        }
    }

    /** Sets out to x·y. */
    static void multiply(Batch batch, double[] out, double[] x, double[] y) {
        double[] moduli = batch.cofactors;
        double[] reciprocals = batch.reciprocals;
        for (int i = 0; i < batch.size; i++) {
            out[i] = ExactDoubles.multiply(x[i], y[i], moduli[i], reciprocals[i]);
        }
    }

    /** Sets out to x·y - z. */
    static void multiplyLess(Batch batch, double[] out, double[] x, double[] y, double[] z) {
        double[] moduli = batch.cofactors;
        double[] reciprocals = batch.reciprocals;
        for (int i = 0; i < batch.size; i++) {
            out[i] = ExactDoubles.multiply(x[i], y[i], moduli[i], reciprocals[i]) - z[i];
        }
    }

    /** Sets out to s·x² + constant. */
    static void square(Batch batch, double[] out, double s, double[] x, double constant) {
        double[] moduli = batch.cofactors;
        double[] reciprocals = batch.reciprocals;
        for (int i = 0; i < batch.size; i++) {
            out[i] = ExactDoubles.multiply(x[i], s * x[i], moduli[i], reciprocals[i]) + constant;
        }
    }

    /** Sets out to x·(s·x + t·y). */
    static void multiplyByForm(Batch batch, double[] out, double s, double[] x, double t, double[] y) {
        double[] moduli = batch.cofactors;
        double[] reciprocals = batch.reciprocals;
        for (int i = 0; i < batch.size; i++) {
            out[i] = ExactDoubles.multiply(x[i], Math.fma(s, x[i], t * y[i]), moduli[i], reciprocals[i]);
        }
    }

    /** Sets each lane to (n + offset)/2, as a fraction of 2^length. Returns the least length that keeps all below 1. */
    static int halves(Batch batch, double[] fractions, double offset) {
        long union = 0;
        for (int i = 0; i < batch.size; i++) {
            fractions[i] = ((double) batch.number(i) + offset) / 2;
            union |= (long) fractions[i];
        }
        int length = Long.SIZE - Long.numberOfLeadingZeros(union);
        double scale = Math.scalb(1.0, -length);
        for (int i = 0; i < batch.size; i++) {
            fractions[i] *= scale;
        }
        return length;
    }

    /** Takes the leading bit off each fraction. Sets out to factor·x where it was 1, and to x where it was 0. */
    static void scaleByNextBit(Batch batch, double[] out, double[] fractions, double factor, double[] x) {
        double gain = factor - 1;
        for (int i = 0; i < batch.size; i++) {
            double doubled = fractions[i] + fractions[i];
            double bit = Math.floor(doubled);
            fractions[i] = doubled - bit;
            out[i] = Math.fma(bit, gain, 1) * x[i];
        }
    }
}
