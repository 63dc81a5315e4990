package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Inequalities.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Sizes.*;

/** The square check, without which the search for D would not end. */
public final class Squares {
    private Squares() {}

    /**
     * Whether n is the square of an integer. See suggestion 3 of section 6. OpenJML proves it.
     *
     * @param n any integer of at most 10^8 bits
     */
    //@ public normal_behavior
    //@   requires isWorkable(n.value);
    //@   ensures \result <==> square(n.value);
    public static /*@ pure @*/ boolean isSquare(BigInteger n) {
        if (n.signum() < 0) {
            //@ set { negativeIsNoSquare(n.value); }
            return false;
        }
        return !failsModEight(n) && hasExactRoot(n);
    }

    /** An odd square is 1 modulo 8. That spares three odd numbers in four the square root. */
    //@ private normal_behavior
    //@   requires n.value >= 0;
    //@   ensures \result ==> !square(n.value);
    private static /*@ pure @*/ boolean failsModEight(BigInteger n) {
        //@ set { if (square(n.value) & n.value % 2 == 1) oddSquare(n.value); }
        return Bits.isOdd(n) && (Bits.isThreeModFour(n) || Bits.isThreeOrFiveModEight(n));
    }

    //@ private normal_behavior
    //@   requires n.value >= 0 && isWorkable(n.value);
    //@   ensures \result <==> square(n.value);
    private static /*@ pure @*/ boolean hasExactRoot(BigInteger n) {
        BigInteger root = n.sqrt();
        //@ set { squareByFloorRoot(n.value, root.value); }
        return root.multiply(root).compareTo(n) == 0;
    }
}
