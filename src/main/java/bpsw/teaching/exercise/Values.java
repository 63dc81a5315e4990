package bpsw.teaching.exercise;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** One case of an exercise: a value for each of its letters, in the order in which they were given. */
final class Values implements Arithmetic<BigInteger> {
    static final Values NONE = new Values(Map.of());

    private final Map<String, BigInteger> byName;

    private Values(Map<String, BigInteger> byName) {
        this.byName = byName;
    }

    Values with(String name, BigInteger value) {
        Map<String, BigInteger> changed = new LinkedHashMap<>(byName);
        changed.put(name, value);
        return new Values(changed);
    }

    Values without(String... names) {
        Map<String, BigInteger> changed = new LinkedHashMap<>(byName);
        List.of(names).forEach(changed::remove);
        return new Values(changed);
    }

    @Override
    public BigInteger number(BigInteger value) {
        return value;
    }

    @Override
    public BigInteger get(String letter) {
        return Objects.requireNonNull(byName.get(letter), letter);
    }

    @Override
    public BigInteger sum(BigInteger left, BigInteger right) {
        return left.add(right);
    }

    @Override
    public BigInteger product(BigInteger left, BigInteger right) {
        return left.multiply(right);
    }

    @Override
    public BigInteger power(BigInteger base, BigInteger exponent) {
        return SmallArithmetic.power(base, exponent);
    }

    @Override
    public BigInteger lucas(boolean wantsU, BigInteger p, BigInteger q, BigInteger index) {
        return SmallArithmetic.lucas(wantsU, p, q, index);
    }

    @Override
    public String toString() {
        return byName.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue()).collect(Collectors.joining(", "));
    }
}
