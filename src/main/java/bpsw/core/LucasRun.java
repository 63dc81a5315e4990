package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Binary.*;
//@ model import static bpsw.proofs.Cancellation.*;
//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** One climb of the ladder, to the terms at (n+1)/2 and n + 1, from which steps 3, 4 and 5 are all read. */
final class LucasRun {
    /*@ spec_public @*/ final BigInteger n;
    /*@ spec_public @*/ final LucasParameters parameters;
    /*@ spec_public @*/ final LucasTerm half;
    /*@ spec_public @*/ final LucasTerm whole;
    /*@ spec_public @*/ final boolean strong;
    //@ public final ghost \bigint p;
    //@ public final ghost \bigint q;

    // What the constructor establishes and the methods rely on.
    /*@ public normal_behavior
      @   ensures \result == (isModulus(n.value) & p == parameters.p.value & q == parameters.q.value & hasRoom(q)
      @       & jacobi(D(p, q), n.value) == -1 & (strong <==> slprp(n.value, p, q))
      @       & isTerm(half.u.value, half.v.value, half.qk.value, p, q, (n.value + 1) / 2, n.value)
      @       & isTerm(whole.u.value, whole.v.value, whole.qk.value, p, q, n.value + 1, n.value));
      @ public model pure helper boolean ready() {
      @     return isModulus(n.value) & p == parameters.p.value & q == parameters.q.value & hasRoom(q)
      @         & jacobi(D(p, q), n.value) == -1 & (strong <==> slprp(n.value, p, q))
      @         & isTerm(half.u.value, half.v.value, half.qk.value, p, q, (n.value + 1) / 2, n.value)
      @         & isTerm(whole.u.value, whole.v.value, whole.qk.value, p, q, n.value + 1, n.value);
      @ }
      @*/

    //@ normal_behavior
    //@   requires isModulus(n.value) & isWorkable(n.value) & Thread.undisturbed();
    //@   requires hasRoom(parameters.p.value) & hasRoom(parameters.q.value);
    //@   requires jacobi(D(parameters.p.value, parameters.q.value), n.value) == -1;
    //@   ensures ready() & this.n == n & this.parameters == parameters;
    /*@ pure @*/ LucasRun(BigInteger n, LucasParameters parameters) {
        Arguments.requireMinusOne(n, parameters);
        BigInteger even = n.add(BigInteger.ONE);
        LucasTerm first = FastLadder.at(n, parameters, Bits.oddPartOf(even));
        //@ set { defineOddPart(even.value); countTwos(even.value); }
        DoublingChain chain = new DoublingChain(n, parameters, first, Bits.twosIn(even));
        //@ set { defineSlprp(n.value, parameters.p.value, parameters.q.value); }
        //@ set { compareWithZero(first.u.value, U(parameters.p.value, parameters.q.value, first.k.value), n.value); }
        this.n = n;
        this.parameters = parameters;
        this.half = chain.last;
        this.whole = chain.beyond;
        this.strong = first.u.signum() == 0 || chain.metZero;
        //@ set p = parameters.p.value;
        //@ set q = parameters.q.value;
    }

    //@ normal_behavior
    //@   requires ready();
    //@   ensures \result.passed() <==> lprp(n.value, p, q);
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step == Step.LPRP && \result.pair == parameters;
    //@   ensures isResidue(\result.residue.value, U(p, q, n.value + 1), n.value);
    /*@ pure @*/ Result lucas() {
        BigInteger u = whole.u;
        //@ set { defineLprp(n.value, p, q); }
        //@ set { compareWithZero(u.value, U(p, q, n.value + 1), n.value); }
        return Result.ofResidue(u.signum() == 0, Step.LPRP, parameters, u);
    }

    //@ normal_behavior
    //@   requires ready();
    //@   ensures \result.passed() <==> slprp(n.value, p, q);
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step == Step.SLPRP && \result.pair == parameters;
    //@   ensures isResidue(\result.residue.value, V(p, q, (n.value + 1) / 2), n.value);
    /*@ pure @*/ Result strongLucas() {
        return Result.ofResidue(strong, Step.SLPRP, parameters, half.v);
    }

    //@ normal_behavior
    //@   requires ready();
    //@   ensures \result.passed() <==> vprp(n.value, p, q);
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step == Step.VPRP && \result.pair == parameters;
    //@   ensures isResidue(\result.residue.value, V(p, q, n.value + 1), n.value);
    /*@ pure @*/ Result lucasV() {
        BigInteger v = whole.v;
        //@ set { defineVprp(n.value, p, q); }
        //@ set { substitute(v.value, V(p, q, n.value + 1), 2 * q, n.value); }
        return Result.ofResidue(Modular.congruent(v, parameters.q.add(parameters.q), n), Step.VPRP, parameters, v);
    }

    //@ normal_behavior
    //@   requires ready() && Thread.undisturbed();
    //@   ensures \result.passed() <==> eulerQ(n.value, q);
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step == Step.EULER_Q && \result.pair == parameters;
    //@   ensures isResidue(\result.residue.value, pow(q, (n.value + 1) / 2), n.value);
    /*@ pure @*/ Result eulerOnQ() {
        BigInteger expected = timesItsSymbol(parameters.q, n);
        //@ set { substitute(half.qk.value, pow(q, (n.value + 1) / 2), expected.value, n.value); }
        return Result.ofResidue(Modular.congruent(half.qk, expected, n), Step.EULER_Q, parameters, half.qk);
    }

    /** Returns Q·(Q/n). */
    //@ private normal_behavior
    //@   requires isModulus(n.value) & hasRoom(q.value) & Thread.undisturbed();
    //@   ensures eulerQ(n.value, q.value) <==> cong(pow(q.value, (n.value + 1) / 2), \result.value, n.value);
    private static /*@ pure @*/ BigInteger timesItsSymbol(BigInteger q, BigInteger n) {
        //@ set { defineEulerQ(n.value, q.value); }
        return q.multiply(BigInteger.valueOf(Jacobi.symbol(q, n)));
    }
}
