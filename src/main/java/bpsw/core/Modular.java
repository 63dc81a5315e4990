package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Cancellation.*;
//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Sizes.*;

/** Reducing, comparing and halving modulo n. */
final class Modular {
    private Modular() {}

    //@ normal_behavior
    //@   ensures \result <==> isModulus(n.value);
    static /*@ pure @*/ boolean isOddAboveTwo(BigInteger n) {
        return Bits.isOdd(n) && n.compareTo(BigInteger.ONE) > 0;
    }

    //@ normal_behavior
    //@   requires n.value > 0;
    //@   ensures isResidue(\result.value, x.value, n.value);
    //@   ensures BigInteger.bits(\result.value) <= BigInteger.bits(n.value);
    static /*@ pure @*/ BigInteger reduce(BigInteger x, BigInteger n) {
        //@ set { moduloIsResidue(x.value, n.value); }
        return x.mod(n);
    }

    //@ normal_behavior
    //@   requires n.value > 0;
    //@   ensures \result <==> cong(a.value, b.value, n.value);
    static /*@ pure @*/ boolean congruent(BigInteger a, BigInteger b, BigInteger n) {
        BigInteger left = reduce(a, n);
        BigInteger right = reduce(b, n);
        //@ set { compareResidues(left.value, a.value, right.value, b.value, n.value); }
        return left.compareTo(right) == 0;
    }

    /** Halves x modulo odd n, as section 2.4 does: an odd x gets n added first. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && hasRoom(x.value);
    //@   ensures 2 * \result.value == (x.value % 2 == 0 ? x.value : x.value + n.value);
    //@   ensures cong(2 * \result.value, x.value, n.value);
    //@   ensures BigInteger.bits(\result.value) <= BigInteger.bits(x.value) + 1
    //@       | BigInteger.bits(\result.value) <= BigInteger.bits(n.value) + 1;
    static /*@ pure @*/ BigInteger halve(BigInteger x, BigInteger n) {
        //@ set { reflexive(x.value, n.value); congByMultiple(x.value + n.value, x.value, n.value, 1); }
        return Bits.half(Bits.isOdd(x) ? x.add(n) : x);
    }
}
