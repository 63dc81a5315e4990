package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;

/** The Jacobi symbol. */
public final class Jacobi {
    private Jacobi() {}

    /**
     * Returns (a/n), which is -1, 0 or 1, for any a and odd n ≥ 1. See section 2.1. OpenJML proves it.
     *
     * @throws IllegalArgumentException if n is even or below 1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires n.value >= 1 && n.value % 2 == 1 && Thread.undisturbed();
    //@   ensures \result == jacobi(a.value, n.value) && -1 <= \result && \result <= 1;
    public static /*@ pure @*/ int symbol(BigInteger a, BigInteger n) {
        Arguments.require(Bits.isOdd(n) && n.compareTo(BigInteger.ONE) >= 0, "n must be odd and at least 1");
        //@ set { if (a.value < 0) jacobiOfNegative(-a.value, n.value); }
        boolean negated = a.signum() < 0 && Bits.isThreeModFour(n);
        BigInteger top = a.abs();
        BigInteger bottom = n;
        //@ maintaining top.value >= 0 && bottom.value >= 1 && bottom.value % 2 == 1;
        //@ maintaining jacobi(a.value, n.value)
        //@     == (negated ? -jacobi(top.value, bottom.value) : jacobi(top.value, bottom.value));
        //@ decreases top.value;
        while (top.signum() != 0) {
            if (Bits.isOdd(top)) {
                Interruption.poll();
                BigInteger rest = Modular.reduce(bottom, top);
                //@ set { jacobiOfOdd(top.value, bottom.value, rest.value); }
                negated = negated != (Bits.isThreeModFour(top) && Bits.isThreeModFour(bottom));
                bottom = top;
                top = rest;
            } else {
                top = Bits.half(top);
                //@ set { jacobiOfEven(top.value, bottom.value); }
                negated = negated != Bits.isThreeOrFiveModEight(bottom);
            }
        }
        //@ set { jacobiOfZero(bottom.value); }
        if (bottom.compareTo(BigInteger.ONE) != 0) {
            return 0;
        }
        return negated ? -1 : 1;
    }
}
