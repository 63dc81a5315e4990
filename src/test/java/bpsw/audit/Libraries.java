package bpsw.audit;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import bpsw.oracle.Naive;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/** Parts from which the tests build libraries that offer nothing but isPrime. They share no code with the product. */
public final class Libraries {
    static final long[] SINCLAIR = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};
    /** The JDK's test, which is right on every number that an audit asks. */
    static final Predicate<BigInteger> SOUND = n -> n.signum() > 0
            && (n.bitLength() <= 20 ? Naive.isPrime(n.longValue()) : n.isProbablePrime(40));

    private Libraries() {}

    static UnaryOperator<String> port(Predicate<BigInteger> isPrime) {
        return line -> !line.startsWith("prime ") ? "unsupported"
                : isPrime.test(new BigInteger(line.substring("prime ".length()))) ? "1" : "0";
    }

    /** Settles the numbers below 4 and the even ones first. */
    static Predicate<BigInteger> onOdd(Predicate<BigInteger> test) {
        return n -> n.compareTo(big(4)) < 0 ? n.compareTo(ONE) > 0 : n.testBit(0) && test.test(n);
    }

    static Predicate<BigInteger> bases(long... bases) {
        return onOdd(n -> LongStream.of(bases).allMatch(a -> big(a).mod(n).signum() == 0 || strong(n, big(a))));
    }

    static Predicate<BigInteger> rounds(int rounds, Random random) {
        return onOdd(n -> LongStream.range(0, rounds).allMatch(i -> strong(n, base(n, random))));
    }

    static BigInteger base(BigInteger n, Random random) {
        return new BigInteger(n.bitLength() + 20, random).mod(n.subtract(big(3))).add(TWO);
    }

    /** Divides by the divisors, takes what is left below the bound for a prime, and tests the rest. */
    static Predicate<BigInteger> afterDividing(long[] divisors, long bound, Predicate<BigInteger> test) {
        return n -> n.compareTo(ONE) > 0 && LongStream.of(divisors).filter(p -> n.mod(big(p)).signum() == 0)
                .mapToObj(p -> n.equals(big(p))).findFirst()
                .orElseGet(() -> n.compareTo(big(bound)) < 0 || test.test(n));
    }

    static Predicate<BigInteger> below(BigInteger bound, Predicate<BigInteger> small, Predicate<BigInteger> large) {
        return n -> (n.compareTo(bound) < 0 ? small : large).test(n);
    }

    static long[] primesBelow(long bound) {
        return LongStream.range(2, bound).filter(Naive::isPrime).toArray();
    }

    static long[] without(long lost, long... numbers) {
        return LongStream.of(numbers).filter(each -> each != lost).toArray();
    }

    public static boolean strong(BigInteger n, BigInteger a) {
        BigInteger minusOne = n.subtract(ONE);
        BigInteger x = a.modPow(minusOne.shiftRight(minusOne.getLowestSetBit()), n);
        boolean passed = x.equals(ONE);
        for (int r = 0; r < minusOne.getLowestSetBit() && !passed; r++) {
            passed = x.equals(minusOne);
            x = x.multiply(x).mod(n);
        }
        return passed;
    }

    static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
