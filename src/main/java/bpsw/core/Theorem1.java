package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.TheoremOne.*;
//@ model import static bpsw.spec.FermatPrimes.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** Theorem 1 of section 8: parameters for which a strong pseudoprime to base 2 fools the Lucas steps too. */
public final class Theorem1 {
    private Theorem1() {}

    /**
     * Returns P = 2^k and Q = 2^(2k-1), or Q = (n+1)/2 for k = 0. With these (D/n) = -1, and n is an slprp and a vprp.
     * It takes k ≥ 0 and any n ≡ 3 (mod 4) that is a strong probable prime to base 2, composite or not. All of that is
     * proved.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param k at most 10^8
     * @throws IllegalArgumentException if k is negative, or n is not such a number
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires n.value >= 3 && n.value % 4 == 3 && sprp(n.value, 2) && k >= 0 && Thread.undisturbed();
    //@   requires isWorkable(n.value) && k <= 100000000;
    //@   ensures \result.p.value == pow(2, k) && \result.q.value == (k == 0 ? (n.value + 1) / 2 : pow(2, 2 * k - 1));
    //@   ensures jacobi(D(\result.p.value, \result.q.value), n.value) == -1;
    //@   ensures slprp(n.value, \result.p.value, \result.q.value);
    //@   ensures vprp(n.value, \result.p.value, \result.q.value);
    public static /*@ pure @*/ LucasParameters parameters(BigInteger n, int k) {
        Arguments.requireModulus(n);
        Arguments.require(Bits.isThreeModFour(n), "n must be 3 modulo 4");
        Arguments.require(k >= 0, "k must not be negative");
        Arguments.require(Fermat.isSprp(n, BigInteger.TWO), "n must be a strong probable prime to base 2");
        BigInteger p = Bits.powerOfTwo(k);
        BigInteger q = Modular.halve(p.multiply(p), n);
        //@ set { halfOfSquare(n.value, k, p.value, q.value); theorem1(n.value, k, p.value, q.value); }
        return LucasParameters.of(p, q);
    }
}
