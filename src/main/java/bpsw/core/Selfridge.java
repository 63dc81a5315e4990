package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.NumberTheory.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** Methods A and A*. The search needs no cap: it ends for every n but a square. */
final class Selfridge {
    private Selfridge() {}

    //@ normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result.found <==> !square(n.value) && jacobi(firstD(n.value), n.value) == -1;
    //@   ensures \result.found ==> \result.chosen.p.value == 1 && \result.chosen.q.value == plainQ(firstD(n.value));
    //@   ensures \result.found ==> D(1, \result.chosen.q.value) == firstD(n.value);
    //@   ensures \result.found ==> hasRoom(\result.chosen.p.value) & hasRoom(\result.chosen.q.value);
    //@   ensures !\result.found ==> Guarantee.isFactorOfStepTwo(\result.square, \result.divisor.value, n.value);
    static /*@ pure @*/ Selection methodA(BigInteger n) {
        Arguments.requireModulus(n);
        if (Squares.isSquare(n)) {
            return Selection.ofSquare(n);
        }
        BigInteger q = Bits.quarter(BigInteger.ONE.subtract(firstStop(n)));
        //@ set { defineD(1, q.value); }
        return Selection.stoppedAt(LucasParameters.of(BigInteger.ONE, q), n);
    }

    //@ normal_behavior
    //@   old \bigint d = firstD(n.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result.found <==> !square(n.value) && jacobi(d, n.value) == -1;
    //@   ensures \result.found ==> \result.chosen.p.value == starP(d) && \result.chosen.q.value == starQ(d);
    //@   ensures \result.found ==> D(starP(d), starQ(d)) == d;
    //@   ensures \result.found ==> hasRoom(\result.chosen.p.value) & hasRoom(\result.chosen.q.value);
    //@   ensures !\result.found ==> Guarantee.isFactorOfStepTwo(\result.square, \result.divisor.value, n.value);
    static /*@ pure @*/ Selection methodAStar(BigInteger n) {
        Selection plain = methodA(n);
        //@ set { defineD(5, 5); defineD(1, plain.chosen.q.value); }
        boolean minusOne = plain.found && plain.chosen.q.compareTo(BigInteger.valueOf(-1)) == 0;
        return minusOne ? Selection.of(LucasParameters.of(5, 5)) : plain;
    }

    //@ private normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && !square(n.value) && Thread.undisturbed();
    //@   ensures \result.value == firstD(n.value) && (1 - \result.value) % 4 == 0 && stopsAt(\result.value, n.value);
    //@   ensures isShrunk(\result.value, n.value);
    private static /*@ pure @*/ BigInteger firstStop(BigInteger n) {
        BigInteger d = BigInteger.valueOf(5);
        //@ ghost \bigint i = 0;
        //@ ghost \bigint last = searchForDEnds(n.value);
        //@ set { defineReaches(n.value, 0); }
        //@ maintaining 0 <= i && i <= last && d.value == candidate(i) && reaches(n.value, i);
        //@ decreases last - i;
        while (!Selection.stops(d, n)) {
            //@ set { boundBits(d.value, n.value); }
            d = BigInteger.valueOf(d.signum() == 1 ? -2 : 2).subtract(d);
            //@ set { defineReaches(n.value, i); i = i + 1; }
        }
        //@ set { defineFirstD(n.value, i); boundBits(d.value, n.value); }
        return d;
    }
}
