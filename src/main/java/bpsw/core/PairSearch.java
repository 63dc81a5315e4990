package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.NumberTheory.*;
//@ model import static bpsw.spec.OtherMethods.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Sizes.*;

/** The search through one list of {@link Candidates}. Methods A and A* have their own, in {@link Selfridge}. */
final class PairSearch {
    private PairSearch() {}

    //@ normal_behavior
    //@   old \bigint i = stopIndex(search, n.value);
    //@   requires isSearch(search) && isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result.found <==> !square(n.value) && jacobi(triedD(search, i), n.value) == -1;
    //@   ensures \result.found ==> \result.chosen.p.value == triedP(search, i);
    //@   ensures \result.found ==> \result.chosen.q.value == triedQ(search, i);
    //@   ensures \result.found ==> hasRoom(\result.chosen.p.value) & hasRoom(\result.chosen.q.value);
    //@   ensures !\result.found ==> isProperFactor(\result.divisor.value, n.value);
    static /*@ pure @*/ Selection select(int search, BigInteger n) {
        Arguments.requireModulus(n);
        if (Squares.isSquare(n)) {
            return Selection.ofSquare(n);
        }
        return Selection.stoppedAt(Candidates.at(search, firstStop(search, n)), n);
    }

    //@ private normal_behavior
    //@   requires isSearch(search) && isModulus(n.value) && isWorkable(n.value) && !square(n.value);
    //@   requires Thread.undisturbed();
    //@   ensures \result.value == stopIndex(search, n.value) && \result.value >= 0 && isShrunk(\result.value, n.value);
    //@   ensures stopsAt(triedD(search, \result.value), n.value);
    private static /*@ pure @*/ BigInteger firstStop(int search, BigInteger n) {
        BigInteger index = BigInteger.ZERO;
        //@ ghost \bigint last = searchEnds(search, n.value);
        //@ set { defineGetsTo(search, n.value, 0); }
        //@ maintaining 0 <= index.value && index.value <= last && getsTo(search, n.value, index.value);
        //@ maintaining isShrunk(index.value, n.value);
        //@ decreases last - index.value;
        while (!Selection.stops(Candidates.at(search, index).d(), n)) {
            //@ set { defineGetsTo(search, n.value, index.value); boundBits(index.value + 1, n.value); }
            index = index.add(BigInteger.ONE);
        }
        //@ set { defineStopIndex(search, n.value, index.value); }
        return index;
    }
}
