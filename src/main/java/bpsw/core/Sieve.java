package bpsw.core;

import bpsw.word.internal.Wrapping;
import java.math.BigInteger;
//@ model import static bpsw.spec.Sizes.*;

/**
 * Guesses small factors for a run of odd numbers. The caller confirms each guess by dividing, so the proof need only
 * show that the sieve ends and throws nothing. Tests show that it misses no factor. It takes under 6 MB.
 */
final class Sieve {
    /** 2^22. A remainder of this size and one digit fit a long together. */
    private static final int DEEPEST = 4194304;
    private static final int DIGIT_BITS = 40;
    private static final long DIGIT_BASE = 1099511627776L;

    private Sieve() {}

    /** Returns, for each i below the count, an odd prime below the depth that divides first + 2i, or else 0. */
    //@ normal_behavior
    //@   requires isWorkable(first.value) && count >= 0 && depth >= 0 && Thread.undisturbed();
    //@   ensures \result.length == count;
    static /*@ pure @*/ int[] guessFactors(BigInteger first, int count, int depth) {
        int[] primes = oddPrimesBelow(depth < DEEPEST ? depth : DEEPEST);
        long[] rests = remainders(first, primes);
        int[] guesses = new int[count];
        //@ maintaining 0 <= j && j <= primes.length;
        //@ decreases primes.length - j;
        for (int j = 0; j < primes.length; j++) {
            int prime = primes[j];
            int step = 0 < prime && prime < count ? prime : count;
            //@ maintaining i >= 0;
            //@ decreases count - i;
            for (long i = firstMultiple(rests[j], prime); i < count; i += step) {
                guesses[(int) i] = prime;
            }
        }
        return guesses;
    }

    /** Returns the least i for which the odd prime divides rest + 2i, where the rest is below the prime. */
    //@ private normal_behavior
    //@   ensures \result >= 0;
    private static /*@ pure @*/ long firstMultiple(long rest, int prime) {
        long gap = 0 < rest && rest < prime ? prime - rest : 0;
        return (gap % 2 == 0 ? gap : gap + prime) / 2;
    }

    /** Horner's rule, for all the primes at once, so that the processor can overlap the divisions. */
    //@ private normal_behavior
    //@   requires isWorkable(x.value) && Thread.undisturbed();
    //@   ensures \result.length == primes.length;
    private static /*@ pure @*/ long[] remainders(BigInteger x, int[] primes) {
        long[] rests = new long[primes.length];
        //@ maintaining place <= 2500000;
        //@ decreases place + 1;
        for (int place = x.bitLength() / DIGIT_BITS; place >= 0; place--) {
            Interruption.poll();
            long digit = lowestDigit(x.shiftRight(DIGIT_BITS * place).longValue());
            //@ maintaining 0 <= j && j <= primes.length;
            //@ decreases primes.length - j;
            for (int j = 0; j < primes.length; j++) {
                rests[j] = append(rests[j], digit, primes[j]);
            }
        }
        return rests;
    }

    //@ private normal_behavior
    //@   ensures true;
    private static /*@ pure @*/ long lowestDigit(long word) {
        return word & (DIGIT_BASE - 1);
    }

    //@ private normal_behavior
    //@   ensures true;
    private static /*@ pure @*/ long append(long rest, long digit, int prime) {
        return prime <= 0 ? 0 : Wrapping.plus(Wrapping.times(rest, DIGIT_BASE), digit) % prime;
    }

    /** The sieve of Eratosthenes, where place i stands for 2i + 1. */
    //@ private normal_behavior
    //@   requires 0 <= depth && depth <= DEEPEST;
    private static /*@ pure @*/ int[] oddPrimesBelow(int depth) {
        boolean[] crossed = new boolean[depth / 2];
        int count = 0;
        //@ maintaining 0 <= count && count < i;
        //@ decreases crossed.length - i;
        for (int i = 1; i < crossed.length; i++) {
            if (!crossed[i]) {
                count++;
                //@ maintaining k >= 0;
                //@ decreases crossed.length - k;
                for (int k = 3 * i + 1; k < crossed.length; k += 2 * i + 1) {
                    crossed[k] = true;
                }
            }
        }
        int[] primes = new int[count];
        int found = 0;
        //@ maintaining 0 <= found && 1 <= i;
        //@ decreases crossed.length - i;
        for (int i = 1; i < crossed.length && found < count; i++) {
            primes[found] = 2 * i + 1;
            found += crossed[i] ? 0 : 1;
        }
        return primes;
    }
}
