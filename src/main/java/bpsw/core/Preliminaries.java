package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;

/** What is settled before step 1: numbers below 3, even numbers, and small factors. */
final class Preliminaries {
    private static final int LARGEST_DIVISOR = 251;
    /** Where the last dozen of further divisors starts. The product of four of them fits a long. */
    private static final int LAST_DOZEN = 30005;

    private Preliminaries() {}

    /** Returns the result for an n that is even or below 3. */
    //@ normal_behavior
    //@   requires !isModulus(n.value);
    //@   ensures \result.verdict
    //@       == (n.value < 2 ? Verdict.NOT_PRIME : n.value == 2 ? Verdict.PRIME : Verdict.COMPOSITE);
    //@   ensures \result.step == (n.value < 2 ? Step.BELOW_TWO : Step.PARITY);
    //@   ensures n.value > 2 ==> \result.factor.value == 2;
    static /*@ pure @*/ Result trivial(BigInteger n) {
        int order = n.compareTo(BigInteger.TWO);
        if (order < 0) {
            return Result.withoutEvidence(Verdict.NOT_PRIME, Step.BELOW_TWO);
        }
        return order == 0 ? Result.withoutEvidence(Verdict.PRIME, Step.PARITY)
                : Result.ofFactor(Step.PARITY, BigInteger.TWO);
    }

    /** Returns the least proper factor of n if it is small, or else 0. */
    //@ normal_behavior
    //@   requires isModulus(n.value);
    //@   ensures \result != 0 ==> isProperFactor(\result, n.value) && composite(n.value);
    static /*@ pure @*/ int smallFactor(BigInteger n) {
        // Each constant is the product of the primes in its range.
        int factor = factorBetween(n, 3, 47, 307444891294245705L);
        factor = factor != 0 ? factor : factorBetween(n, 53, 97, 3749562977351496827L);
        factor = factor != 0 ? factor : factorBetween(n, 101, 139, 4343678784233766587L);
        factor = factor != 0 ? factor : factorBetween(n, 149, 181, 538945254996352681L);
        factor = factor != 0 ? factor : factorBetween(n, 191, 229, 3534749459194562711L);
        return factor != 0 ? factor : factorBetween(n, 233, LARGEST_DIVISOR, 3368562317L);
    }

    /**
     * Whether trial division up to the length of n in bits shows that n is composite. The longer n is, the more of
     * that it repays. For a short n this is false, and leaves everything to {@link #smallFactor}.
     */
    //@ normal_behavior
    //@   ensures \result ==> composite(n.value) && !prime(n.value);
    static /*@ pure @*/ boolean hasFactorUpToItsLength(BigInteger n) {
        int bits = n.bitLength();
        if (bits < LARGEST_DIVISOR + 6 || !Modular.isOddAboveTwo(n)) {
            return false;
        }
        //@ set { definePrime(n.value); }
        boolean found = smallFactor(n) != 0;
        //@ maintaining LARGEST_DIVISOR <= first && first <= LAST_DOZEN + 12;
        //@ maintaining found ==> composite(n.value);
        //@ decreases LAST_DOZEN + 12 - first;
        for (int first = LARGEST_DIVISOR + 6; !found && first <= bits && first <= LAST_DOZEN; first += 12) {
            found = hasFactorAmongFour(n, first);
        }
        return found;
    }

    /** The first is 5 modulo 6, so these are the four numbers of its dozen that are prime to 6. */
    //@ private normal_behavior
    //@   requires 3 <= first && first <= LAST_DOZEN;
    //@   ensures \result ==> composite(n.value);
    private static /*@ pure @*/ boolean hasFactorAmongFour(BigInteger n, int first) {
        long rest = n.mod(BigInteger.valueOf(productOfFour(first))).longValueExact();
        return divides(first, rest, n) || divides(first + 2, rest, n) || divides(first + 6, rest, n)
                || divides(first + 8, rest, n);
    }

    //@ private normal_behavior
    //@   requires 3 <= first && first <= LAST_DOZEN;
    //@   ensures \result > 0;
    private static /*@ pure @*/ long productOfFour(long first) {
        return times(times(times(first, first + 2), first + 6), first + 8);
    }

    //@ private normal_behavior
    //@   requires 0 < product && product < 100000000000000L && 0 < factor && factor <= 31000;
    //@   ensures 0 < \result && \result <= 31000 * product;
    private static /*@ pure @*/ long times(long product, long factor) {
        return product * factor;
    }

    /** Tries the odd numbers of a range for the price of one long division, by a multiple of its primes. */
    //@ private normal_behavior
    //@   requires 3 <= first && first <= last && last <= LARGEST_DIVISOR && product > 0;
    //@   ensures \result != 0 ==> isProperFactor(\result, n.value) && composite(n.value);
    private static /*@ pure @*/ int factorBetween(BigInteger n, int first, int last, long product) {
        long rest = n.mod(BigInteger.valueOf(product)).longValueExact();
        //@ maintaining first <= factor && factor <= last + 2;
        //@ decreases last + 2 - factor;
        for (int factor = first; factor <= last; factor += 2) {
            if (divides(factor, rest, n)) {
                return factor;
            }
        }
        return 0;
    }

    /** The rest is n modulo some number, which the factor must divide if it is prime. */
    //@ private normal_behavior
    //@   requires factor >= 3;
    //@   ensures \result ==> isProperFactor(factor, n.value) && composite(n.value);
    private static /*@ pure @*/ boolean divides(int factor, long rest, BigInteger n) {
        return rest % factor == 0 && isFactor(factor, n);
    }

    // Dividing again costs little, since it happens once, and spares the proof all talk of the product.
    //@ private normal_behavior
    //@   requires factor >= 3;
    //@   ensures \result ==> isProperFactor(factor, n.value) && composite(n.value);
    private static /*@ pure @*/ boolean isFactor(int factor, BigInteger n) {
        BigInteger divisor = BigInteger.valueOf(factor);
        boolean proper = n.compareTo(divisor) > 0 && Modular.congruent(n, BigInteger.ZERO, divisor);
        //@ set { if (proper) compositeByFactor(n.value, factor); }
        return proper;
    }
}
