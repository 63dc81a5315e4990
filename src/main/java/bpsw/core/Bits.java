package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Binary.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Sizes.*;

/** The binary digits of a number, in the terms that the paper uses. */
final class Bits {
    private Bits() {}

    //@ normal_behavior
    //@   ensures \result <==> x.value % 2 != 0;
    static /*@ pure @*/ boolean isOdd(BigInteger x) {
        //@ set { BigInteger.defineShifted(x.value, 0); }
        return x.testBit(0);
    }

    //@ normal_behavior
    //@   ensures 2 * \result.value <= x.value && x.value <= 2 * \result.value + 1;
    //@   ensures BigInteger.bits(\result.value) <= BigInteger.bits(x.value);
    static /*@ pure @*/ BigInteger half(BigInteger x) {
        //@ set { BigInteger.defineShifted(x.value, 0); }
        return x.shiftRight(1);
    }

    //@ normal_behavior
    //@   ensures 4 * \result.value <= x.value && x.value <= 4 * \result.value + 3;
    //@   ensures BigInteger.bits(\result.value) <= BigInteger.bits(x.value);
    static /*@ pure @*/ BigInteger quarter(BigInteger x) {
        return half(half(x));
    }

    //@ normal_behavior
    //@   requires odd.value % 2 == 1;
    //@   ensures \result <==> odd.value % 4 == 3;
    static /*@ pure @*/ boolean isThreeModFour(BigInteger odd) {
        //@ set { BigInteger.defineShifted(odd.value, 0); }
        return odd.testBit(1);
    }

    //@ normal_behavior
    //@   requires odd.value % 2 == 1;
    //@   ensures \result <==> odd.value % 8 == 3 || odd.value % 8 == 5;
    static /*@ pure @*/ boolean isThreeOrFiveModEight(BigInteger odd) {
        //@ set { BigInteger.defineShifted(odd.value, 0); BigInteger.defineShifted(odd.value, 1); }
        return odd.testBit(1) != odd.testBit(2);
    }

    //@ normal_behavior
    //@   requires k >= 0 && BigInteger.fits((\bigint) k + 1);
    //@   ensures \result.value == pow(2, k) && BigInteger.bits(\result.value) <= k + 1;
    static /*@ pure @*/ BigInteger powerOfTwo(int k) {
        //@ set { samePower(2, k); }
        return BigInteger.ONE.shiftLeft(k);
    }

    /** Returns s, where m = d·2^s with d odd. */
    //@ normal_behavior
    //@   requires m.value > 0 && hasRoom(m.value);
    //@   ensures \result == twos(m.value) && 0 <= \result && \result < BigInteger.bits(m.value);
    //@   ensures BigInteger.shifted(m.value, \result) == oddPart(m.value);
    static /*@ pure @*/ int twosIn(BigInteger m) {
        int s = m.getLowestSetBit();
        //@ set { samePower(2, s); uniqueOddPart(m.value, BigInteger.shifted(m.value, s), s); }
        return s;
    }

    /** Returns d, where m = d·2^s with d odd. */
    //@ normal_behavior
    //@   requires m.value > 0 && hasRoom(m.value);
    //@   ensures \result.value == oddPart(m.value) && \result.value > 0;
    //@   ensures BigInteger.bits(\result.value) <= BigInteger.bits(m.value);
    static /*@ pure @*/ BigInteger oddPartOf(BigInteger m) {
        //@ set { defineOddPart(m.value); }
        return m.shiftRight(twosIn(m));
    }
}
