package bpsw.teaching.exercise;

import bpsw.teaching.exercise.SmallArithmetic.NoValue;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;

/**
 * All the cases of an exercise at once: each of its letters is a polynomial in those that are free.
 *
 * <p>The sequences become polynomials too. Let α² = P·α − Q, and write α^k = w + u·α. Then U(k) = u,
 * V(k) = 2w + P·u, and Q^k = w² + P·w·u + Q·u². With w and u as two more variables, the terms at an index such as
 * 3k + 1 come from multiplying out (α^k)³·α.
 */
final class Symbols implements Arithmetic<Polynomial> {
    static final Symbols NONE = new Symbols(Map.of());

    /** The number w + u·α. */
    private record Power(Polynomial w, Polynomial u) {}

    private final Map<String, Polynomial> byName;

    private Symbols(Map<String, Polynomial> byName) {
        this.byName = byName;
    }

    Symbols with(String name, Polynomial value) {
        Map<String, Polynomial> changed = new HashMap<>(byName);
        changed.put(name, value);
        return new Symbols(changed);
    }

    @Override
    public Polynomial number(BigInteger value) {
        return Polynomial.constant(value);
    }

    @Override
    public Polynomial get(String letter) {
        return Objects.requireNonNull(byName.get(letter), letter);
    }

    @Override
    public Polynomial sum(Polynomial left, Polynomial right) {
        return left.plus(right);
    }

    @Override
    public Polynomial product(Polynomial left, Polynomial right) {
        return left.times(right);
    }

    @Override
    public Polynomial power(Polynomial base, Polynomial exponent) {
        if (exponent.terms().keySet().stream().allMatch(Map::isEmpty)) {
            BigInteger count = exponent.terms().values().stream().findAny().orElse(BigInteger.ZERO);
            return repeated(Polynomial.ONE, base, count, Polynomial::times);
        }
        if (!base.equals(byName.get("Q"))) {
            throw new NoValue("only a power of Q may have a letter in its exponent");
        }
        Power power = powerOfAlpha(get("P"), base, exponent);
        return power.w().times(power.w().plus(get("P").times(power.u()))).plus(base.times(power.u()).times(power.u()));
    }

    @Override
    public Polynomial lucas(boolean wantsU, Polynomial p, Polynomial q, Polynomial index) {
        Power power = powerOfAlpha(p, q, index);
        return wantsU ? power.u() : power.w().plus(power.w()).plus(p.times(power.u()));
    }

    private static Power powerOfAlpha(Polynomial p, Polynomial q, Polynomial index) {
        BinaryOperator<Power> times = (a, b) -> new Power(
                a.w().times(b.w()).minus(q.times(a.u()).times(b.u())),
                a.w().times(b.u()).plus(a.u().times(b.w())).plus(p.times(a.u()).times(b.u())));
        Power product = new Power(Polynomial.ONE, Polynomial.ZERO);
        for (Map.Entry<Map<String, BigInteger>, BigInteger> term : index.terms().entrySet()) {
            String name = p.terms() + ", " + q.terms() + ", " + term.getKey();
            Power factor = term.getKey().isEmpty() ? new Power(Polynomial.ZERO, Polynomial.ONE)
                    : new Power(Polynomial.variable("w at " + name), Polynomial.variable("u at " + name));
            product = repeated(product, factor, term.getValue(), times);
        }
        return product;
    }

    /** Returns start·factor^count. */
    private static <T> T repeated(T start, T factor, BigInteger count, BinaryOperator<T> times) {
        if (count.signum() < 0) {
            throw new NoValue("an exponent or an index has a negative term");
        }
        if (count.signum() == 0) {
            return start;
        }
        T power = factor;
        for (int bit = count.bitLength() - 2; bit >= 0; bit--) {
            power = times.apply(power, power);
            power = count.testBit(bit) ? times.apply(power, factor) : power;
        }
        return times.apply(start, power);
    }
}
