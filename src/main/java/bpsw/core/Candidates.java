package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Inequalities.*;
//@ model import static bpsw.spec.OtherMethods.*;
//@ model import static bpsw.spec.Sizes.*;

/** The pairs (P, Q) that each {@link PairSearch} tries. Each constant is a name of bpsw.spec.OtherMethods. */
final class Candidates {
    static final int METHOD_B = 0;
    static final int METHOD_B_STAR = 1;
    static final int METHOD_C = 2;
    static final int METHOD_D = 3;
    static final int EXTRA_STRONG = 4;

    private Candidates() {}

    //@ normal_behavior
    //@   requires isSearch(search) && i.value >= 0 && BigInteger.bits(i.value) <= 110000000;
    //@   ensures \result.p.value == triedP(search, i.value) && \result.q.value == triedQ(search, i.value);
    //@   ensures hasRoom(\result.p.value) && hasRoom(\result.q.value);
    static /*@ pure @*/ LucasParameters at(int search, BigInteger i) {
        if (search == METHOD_B) {
            return methodB(i);
        }
        if (search == METHOD_B_STAR) {
            return methodBStar(i);
        }
        if (search == METHOD_C) {
            return methodC(i);
        }
        //@ set { defineMethodD(i.value); defineExtraStrongSearch(i.value); }
        return search == METHOD_D ? LucasParameters.of(i.add(BigInteger.valueOf(4)), BigInteger.TWO)
                : LucasParameters.of(i.add(BigInteger.valueOf(3)), BigInteger.ONE);
    }

    //@ private normal_behavior
    //@   requires i.value >= 0 && BigInteger.bits(i.value) <= 110000000;
    //@   ensures \result.p.value == triedP(METHOD_B, i.value) && \result.q.value == triedQ(METHOD_B, i.value);
    //@   ensures BigInteger.bits(\result.p.value) <= 120000000 && hasRoom(\result.q.value);
    private static /*@ pure @*/ LucasParameters methodB(BigInteger i) {
        BigInteger d = BigInteger.valueOf(4).multiply(i).add(BigInteger.valueOf(5));
        BigInteger p = leastOddAboveRoot(d);
        //@ set { defineMethodB(i.value, p.value); }
        return LucasParameters.of(p, Bits.quarter(p.multiply(p).subtract(d)));
    }

    //@ private normal_behavior
    //@   requires d.value >= 1 && hasRoom(d.value);
    //@   ensures \result.value == oddAboveRoot(d.value) && d.value < \result.value * \result.value;
    //@   ensures BigInteger.bits(\result.value) <= BigInteger.bits(d.value) + 3;
    private static /*@ pure @*/ BigInteger leastOddAboveRoot(BigInteger d) {
        BigInteger root = d.sqrt();
        BigInteger p = root.add(Bits.isOdd(root) ? BigInteger.TWO : BigInteger.ONE);
        //@ set { nearRoot(d.value, root.value, p.value); defineOddAboveRoot(d.value, p.value); }
        return p;
    }

    //@ private normal_behavior
    //@   requires i.value >= 0 && BigInteger.bits(i.value) <= 110000000;
    //@   ensures \result.p.value == triedP(METHOD_B_STAR, i.value);
    //@   ensures \result.q.value == triedQ(METHOD_B_STAR, i.value);
    //@   ensures hasRoom(\result.p.value) && hasRoom(\result.q.value);
    private static /*@ pure @*/ LucasParameters methodBStar(BigInteger i) {
        LucasParameters plain = methodB(i);
        BigInteger raised = plain.p.add(BigInteger.TWO);
        //@ set { defineMethodBStar(i.value); }
        return plain.q.compareTo(BigInteger.ONE) == 0 ? LucasParameters.of(raised, raised) : plain;
    }

    //@ private normal_behavior
    //@   requires i.value >= 0 && BigInteger.bits(i.value) <= 110000000;
    //@   ensures \result.p.value == triedP(METHOD_C, i.value) && \result.q.value == triedQ(METHOD_C, i.value);
    //@   ensures hasRoom(\result.p.value) && hasRoom(\result.q.value);
    private static /*@ pure @*/ LucasParameters methodC(BigInteger i) {
        BigInteger size = i.add(i).add(BigInteger.valueOf(41));
        BigInteger fourQ = Bits.isOdd(i) ? BigInteger.ONE.add(size) : BigInteger.ONE.subtract(size);
        //@ set { defineMethodC(i.value); }
        return LucasParameters.of(BigInteger.ONE, Bits.quarter(fourQ));
    }
}
