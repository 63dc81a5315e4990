package bpsw.teaching.exercise;

import bpsw.teaching.exercise.SmallArithmetic.NoValue;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * A polynomial over the integers, multiplied out. No coefficient or exponent in it is 0, so two polynomials are the
 * same exactly when they are equal as records.
 *
 * @param terms the coefficient of each monomial, where a monomial gives the exponent of each of its variables
 */
record Polynomial(Map<Map<String, BigInteger>, BigInteger> terms) {
    static final Polynomial ZERO = new Polynomial(Map.of());
    static final Polynomial ONE = constant(BigInteger.ONE);

    private static final int MOST_PRODUCTS = 20_000;

    static Polynomial constant(BigInteger value) {
        return value.signum() == 0 ? ZERO : new Polynomial(Map.of(new TreeMap<>(), value));
    }

    static Polynomial variable(String name) {
        return new Polynomial(Map.of(new TreeMap<>(Map.of(name, BigInteger.ONE)), BigInteger.ONE));
    }

    Polynomial plus(Polynomial other) {
        Map<Map<String, BigInteger>, BigInteger> sum = new HashMap<>(terms);
        other.terms.forEach((monomial, coefficient) -> add(sum, monomial, coefficient));
        return new Polynomial(sum);
    }

    Polynomial minus(Polynomial other) {
        return plus(other.times(constant(BigInteger.ONE.negate())));
    }

    Polynomial times(Polynomial other) {
        if ((long) terms.size() * other.terms.size() > MOST_PRODUCTS) {
            throw new NoValue("it has too many terms to multiply out");
        }
        Map<Map<String, BigInteger>, BigInteger> product = new HashMap<>();
        terms.forEach((left, a) -> other.terms.forEach((right, b) -> {
            Map<String, BigInteger> monomial = new TreeMap<>(left);
            right.forEach((name, exponent) -> add(monomial, name, exponent));
            add(product, monomial, a.multiply(b));
        }));
        return new Polynomial(product);
    }

    private static <K> void add(Map<K, BigInteger> totals, K key, BigInteger amount) {
        BigInteger total = totals.getOrDefault(key, BigInteger.ZERO).add(amount);
        if (total.bitLength() > SmallArithmetic.MAX_BITS) {
            throw new NoValue("its numbers grow too large to multiply out");
        }
        if (total.signum() == 0) {
            totals.remove(key);
        } else {
            totals.put(key, total);
        }
    }
}
