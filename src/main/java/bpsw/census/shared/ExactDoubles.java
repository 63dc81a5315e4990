package bpsw.census.shared;

/**
 * Modular arithmetic on integers that are held in doubles, which the compiler can turn into vector instructions. A
 * residue may have either sign. The reciprocal is 1/modulus, rounded.
 */
public final class ExactDoubles {
    private ExactDoubles() {}

    /** Returns x less the nearest multiple of the modulus. For |x| below 2^52, that is 0 just if x is a multiple. */
    public static double reduce(double x, double modulus, double reciprocal) {
        return Math.fma(-Math.rint(x * reciprocal), modulus, x);
    }

    /**
     * Returns a residue of a·b of size at most modulus/2 + 3·|a·b|/2^53, and is exact while that is below 2^53. The
     * second term is just what rounding took from the product.
     */
    public static double multiply(double a, double b, double modulus, double reciprocal) {
        double rounded = a * b;
        return reduce(rounded, modulus, reciprocal) + Math.fma(a, b, -rounded);
    }
}
