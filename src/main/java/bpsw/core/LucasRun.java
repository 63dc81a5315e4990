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

/** One climb of the ladder to (n+1)/2, from which steps 3, 4 and 5 are all read. */
final class LucasRun {
    /*@ spec_public @*/ final BigInteger n;
    /*@ spec_public @*/ final LucasParameters parameters;
    /*@ spec_public @*/ final LucasLadder ladder;
    /*@ spec_public @*/ final LucasTerm half;
    /*@ spec_public @*/ final boolean strong;

    // What the constructor establishes and the methods rely on.
    /*@ public normal_behavior
      @   ensures \result == (ladder.ready() & ladder.n == n.value
      @       & ladder.p == parameters.p.value & ladder.q == parameters.q.value
      @       & jacobi(D(ladder.p, ladder.q), n.value) == -1 & 2 * half.k.value == n.value + 1
      @       & isTerm(half.u.value, half.v.value, half.qk.value, ladder.p, ladder.q, half.k.value, n.value)
      @       & BigInteger.fits(BigInteger.bits(half.k.value) + 1) & (strong <==> slprp(n.value, ladder.p, ladder.q)));
      @ public model pure helper boolean ready() {
      @     return ladder.ready() & ladder.n == n.value
      @         & ladder.p == parameters.p.value & ladder.q == parameters.q.value
      @         & jacobi(D(ladder.p, ladder.q), n.value) == -1 & 2 * half.k.value == n.value + 1
      @         & isTerm(half.u.value, half.v.value, half.qk.value, ladder.p, ladder.q, half.k.value, n.value)
      @         & BigInteger.fits(BigInteger.bits(half.k.value) + 1) & (strong <==> slprp(n.value, ladder.p, ladder.q));
      @ }
      @*/

    //@ normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires jacobi(D(parameters.p.value, parameters.q.value), n.value) == -1;
    //@   ensures ready() && this.n == n && this.parameters == parameters;
    /*@ pure @*/ LucasRun(BigInteger n, LucasParameters parameters) {
        Arguments.requireMinusOne(n, parameters);
        this.n = n;
        this.parameters = parameters;
        this.ladder = new LucasLadder(n, parameters);
        BigInteger even = n.add(BigInteger.ONE);
        LucasTerm first = FastLadder.at(ladder, n, parameters, Bits.oddPartOf(even));
        //@ set { defineOddPart(even.value); countTwos(even.value); }
        DoublingChain chain = new DoublingChain(ladder, first, Bits.twosIn(even));
        //@ set { defineSlprp(n.value, ladder.p, ladder.q); }
        //@ set { compareWithZero(first.u.value, U(ladder.p, ladder.q, first.k.value), n.value); }
        this.half = chain.last;
        this.strong = first.u.signum() == 0 || chain.metZero;
    }

    //@ normal_behavior
    //@   requires ready();
    //@   ensures \result.passed() <==> lprp(n.value, parameters.p.value, parameters.q.value);
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step == Step.LPRP && \result.pair == parameters;
    //@   ensures isResidue(\result.residue.value, U(ladder.p, ladder.q, n.value + 1), n.value);
    /*@ pure @*/ Result lucas() {
        BigInteger u = ladder.doubled(half).u;
        //@ set { defineLprp(n.value, ladder.p, ladder.q); }
        //@ set { compareWithZero(u.value, U(ladder.p, ladder.q, n.value + 1), n.value); }
        return Result.ofResidue(u.signum() == 0, Step.LPRP, parameters, u);
    }

    //@ normal_behavior
    //@   requires ready();
    //@   ensures \result.passed() <==> slprp(n.value, parameters.p.value, parameters.q.value);
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step == Step.SLPRP && \result.pair == parameters;
    //@   ensures isResidue(\result.residue.value, V(ladder.p, ladder.q, (n.value + 1) / 2), n.value);
    /*@ pure @*/ Result strongLucas() {
        return Result.ofResidue(strong, Step.SLPRP, parameters, half.v);
    }

    //@ normal_behavior
    //@   requires ready();
    //@   ensures \result.passed() <==> vprp(n.value, parameters.p.value, parameters.q.value);
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step == Step.VPRP && \result.pair == parameters;
    //@   ensures isResidue(\result.residue.value, V(ladder.p, ladder.q, n.value + 1), n.value);
    /*@ pure @*/ Result lucasV() {
        BigInteger v = ladder.doubled(half).v;
        //@ set { defineVprp(n.value, ladder.p, ladder.q); }
        //@ set { substitute(v.value, V(ladder.p, ladder.q, n.value + 1), 2 * ladder.q, n.value); }
        return Result.ofResidue(Modular.congruent(v, parameters.q.add(parameters.q), n), Step.VPRP, parameters, v);
    }

    //@ normal_behavior
    //@   requires ready() && Thread.undisturbed();
    //@   ensures \result.passed() <==> eulerQ(n.value, parameters.q.value);
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step == Step.EULER_Q && \result.pair == parameters;
    //@   ensures isResidue(\result.residue.value, pow(ladder.q, (n.value + 1) / 2), n.value);
    /*@ pure @*/ Result eulerOnQ() {
        BigInteger expected = parameters.q.multiply(BigInteger.valueOf(Jacobi.symbol(parameters.q, n)));
        //@ set { defineEulerQ(n.value, ladder.q); }
        //@ set { substitute(half.qk.value, pow(ladder.q, half.k.value), expected.value, n.value); }
        return Result.ofResidue(Modular.congruent(half.qk, expected, n), Step.EULER_Q, parameters, half.qk);
    }
}
