package bpsw.word;

import static bpsw.word.internal.Montgomery.add;
import static bpsw.word.internal.Montgomery.form;
import static bpsw.word.internal.Montgomery.multiply;
import static bpsw.word.internal.Montgomery.square;
import static bpsw.word.internal.Montgomery.subtract;

import bpsw.word.internal.Montgomery;
import bpsw.word.internal.Wrapping;

/** The Lucas sequences modulo an odd unsigned n ≥ 3, for any signed P and Q and any unsigned index k. */
public final class WordLadder {
    private WordLadder() {}

    /**
     * Returns U(k) mod n. See section 2.4. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static long u(long n, long p, long q, long k) {
        return term(n, p, q, 0, 1, k);
    }

    /**
     * Returns V(k) mod n. See section 2.4. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static long v(long n, long p, long q, long k) {
        return term(n, p, q, 2, p, k);
    }

    /**
     * Returns Q^k mod n. See section 2.4. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public static long qk(long n, long q, long k) {
        Modulus.require(n);
        long inverse = Wrapping.inverse(n);
        long one = Montgomery.one(n);
        return Montgomery.value(Montgomery.power(q, k, n, inverse, one), n, inverse);
    }

    /** Returns the signed x modulo n. */
    static long residue(long n, long x) {
        return qk(n, x, 1);
    }

    /**
     * Returns X(k) mod n, where X(j+2) = P·X(j+1) - Q·X(j) from X(0) = first and X(1) = second. It climbs
     * (U(j), U(j+1)), which needs no division, and so holds where D shares a factor with n.
     */
    private static long term(long n, long p, long q, long first, long second, long k) {
        Modulus.require(n);
        long inverse = Wrapping.inverse(n);
        long one = Montgomery.one(n);
        long formP = form(p, n, one);
        long formQ = form(q, n, one);
        long u = 0;
        long next = one;
        for (long bit = Long.highestOneBit(k); bit != 0; bit >>>= 1) {
            // U(2j) = U(j)·(2U(j+1) - P·U(j)), and U(2j+1) = U(j+1)² - Q·U(j)².
            long v = subtract(Montgomery.twice(next, n, one), multiply(formP, u, n, inverse), n, one);
            long even = multiply(u, v, n, inverse);
            long odd = subtract(square(next, n, inverse), multiply(formQ, square(u, n, inverse), n, inverse), n, one);
            if ((k & bit) == 0) {
                u = even;
                next = odd;
            } else {
                u = odd;
                next = subtract(multiply(formP, odd, n, inverse), multiply(formQ, even, n, inverse), n, one);
            }
        }
        // X(k) = X(1)·U(k) + X(0)·(U(k+1) - P·U(k)).
        long rest = subtract(next, multiply(formP, u, n, inverse), n, one);
        long sum = add(multiply(form(second, n, one), u, n, inverse),
                multiply(form(first, n, one), rest, n, inverse), n, one);
        return Montgomery.value(sum, n, inverse);
    }
}
