package bpsw.census.largestprime;

import bpsw.census.shared.Integers;
import bpsw.word.WordBpsw;
import bpsw.word.internal.Montgomery;
import bpsw.word.internal.Wrapping;
import java.util.stream.LongStream;

/** Factors a number below 2^62 by Pollard's rho method. */
final class WordFactors {
    static final int BITS = 62;
    /** Trial division takes the factors below this, on which the walk would close its cycles all at once. */
    private static final int TRIAL_LIMIT = 1000;
    private static final int STEPS_PER_GCD = 32;

    private WordFactors() {}

    /** Returns the prime factors of a positive number, each as often as it divides it. */
    static LongStream of(long number) {
        if (number == 1 || WordBpsw.isProbablePrime(number)) {
            return LongStream.of(number).filter(factor -> factor > 1);
        }
        long factor = 2;
        while (factor < TRIAL_LIMIT && number % factor != 0) {
            factor++;
        }
        for (long shift = 1; factor == number || number % factor != 0; shift++) {
            factor = rho(number, shift);
        }
        return LongStream.concat(of(factor), of(number / factor));
    }

    /** Returns a factor above 1, which may be n itself. Each new shift looks more often, to tell the factors apart. */
    private static long rho(long n, long shift) {
        long inverse = Wrapping.inverse(n);
        long slow = 2;
        long fast = 2;
        long common = 1;
        while (common == 1) {
            long product = 1;
            for (long step = 0; step <= STEPS_PER_GCD / shift; step++) {
                slow = Montgomery.square(slow, n, inverse) + shift;
                fast = Montgomery.square(Montgomery.square(fast, n, inverse) + shift, n, inverse) + shift;
                product = Montgomery.multiply(product, slow - fast, n, inverse);
            }
            common = Integers.gcd(n, Math.abs(product));
        }
        return common;
    }
}
