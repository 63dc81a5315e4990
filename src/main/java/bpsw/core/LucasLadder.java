package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.proofs.Powers.*;
//@ model import static bpsw.proofs.Rungs.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** The Lucas sequences of one pair (P, Q) modulo one odd n ≥ 3, climbed by the identities of section 2.4. */
public final class LucasLadder {
    /*@ spec_public @*/ private final LadderSteps steps;

    //@ public final ghost \bigint n;
    //@ public final ghost \bigint p;
    //@ public final ghost \bigint q;

    // What the constructor establishes and the methods rely on.
    /*@ public normal_behavior
      @   ensures \result == (steps.ready() & steps.n.value == n & steps.p.value == p & steps.q.value == q);
      @ public model pure helper boolean ready() {
      @     return steps.ready() & steps.n.value == n & steps.p.value == p & steps.q.value == q;
      @ }
      @*/

    /**
     * Prepares the ladder for odd n ≥ 3 and any P and Q.
     *
     * @param modulus odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3
     */
    //@ public normal_behavior
    //@   requires isModulus(modulus.value) && isWorkable(modulus.value);
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   ensures ready() && n == modulus.value && p == parameters.p.value && q == parameters.q.value;
    public /*@ pure @*/ LucasLadder(BigInteger modulus, LucasParameters parameters) {
        Arguments.requireModulus(modulus);
        steps = new LadderSteps(modulus, parameters);
        //@ set n = modulus.value;
        //@ set p = parameters.p.value;
        //@ set q = parameters.q.value;
    }

    /**
     * Returns the term at k ≥ 0, reading k's bits from the left. Only U and V climb; Q^k follows from them at the end,
     * which saves one reduction in three. OpenJML proves it.
     *
     * @param k the index, of at most 2.5·10^8 bits
     * @throws IllegalArgumentException if k is negative
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires ready() && k.value >= 0 && hasRoom(k.value) && Thread.undisturbed();
    //@   ensures isTerm(\result.u.value, \result.v.value, \result.qk.value, p, q, k.value, n);
    //@   ensures \result.k.value == k.value;
    public /*@ pure @*/ LucasTerm at(BigInteger k) {
        Arguments.require(k.signum() >= 0, "k must not be negative");
        // Until the end, this term's U and V are not fully reduced, and its Q^k means nothing.
        LucasTerm term = new LucasTerm(BigInteger.ZERO, BigInteger.ZERO, BigInteger.TWO, BigInteger.ONE);
        //@ set { recurrence(p, q, 0); reflexive(0, n); reflexive(2, n); BigInteger.defineShifted(k.value, 0); }
        //@ maintaining 0 <= bit & term.k.value >= 0 & term.k.value == BigInteger.shifted(k.value, bit);
        //@ maintaining BigInteger.bits(term.k.value) <= 4 * (BigInteger.bits(k.value) - bit);
        //@ maintaining isShrunk(term.u.value, n) & cong(term.u.value, U(p, q, term.k.value), n);
        //@ maintaining isShrunk(term.v.value, n) & cong(term.v.value, V(p, q, term.k.value), n);
        //@ decreases bit;
        for (int bit = k.bitLength(); bit > 0; bit--) {
            Interruption.poll();
            //@ set { BigInteger.defineShifted(k.value, bit - 1); }
            term = doubledWithoutQ(term);
            if (k.testBit(bit - 1)) {
                term = incrementedWithoutQ(term);
            }
        }
        return withQ(term);
    }

    //@ private normal_behavior
    //@   requires ready() & t.k.value >= 0 & BigInteger.fits(BigInteger.bits(t.k.value) + 1);
    //@   requires isShrunk(t.u.value, n) & cong(t.u.value, U(p, q, t.k.value), n);
    //@   requires isShrunk(t.v.value, n) & cong(t.v.value, V(p, q, t.k.value), n);
    //@   ensures \result.k.value == 2 * t.k.value & BigInteger.bits(\result.k.value) <= BigInteger.bits(t.k.value) + 2;
    //@   ensures isShrunk(\result.u.value, n) & cong(\result.u.value, U(p, q, \result.k.value), n);
    //@   ensures isShrunk(\result.v.value, n) & cong(\result.v.value, V(p, q, \result.k.value), n);
    private /*@ pure @*/ LucasTerm doubledWithoutQ(LucasTerm t) {
        BigInteger u = steps.doubleU(t.u, t.v);
        BigInteger v = steps.doubleVWithoutQ(t.u, t.v);
        //@ set { rungEq5(p, q, n, t.k.value, t.u.value, t.v.value, u.value); }
        //@ set { rungEq6WithoutQ(p, q, n, t.k.value, t.u.value, t.v.value, v.value); }
        return new LucasTerm(t.k.add(t.k), u, v, t.qk);
    }

    //@ private normal_behavior
    //@   requires ready() & t.k.value >= 0 & BigInteger.fits(BigInteger.bits(t.k.value) + 1);
    //@   requires isShrunk(t.u.value, n) & cong(t.u.value, U(p, q, t.k.value), n);
    //@   requires isShrunk(t.v.value, n) & cong(t.v.value, V(p, q, t.k.value), n);
    //@   ensures \result.k.value == t.k.value + 1 & BigInteger.bits(\result.k.value) <= BigInteger.bits(t.k.value) + 2;
    //@   ensures isShrunk(\result.u.value, n) & cong(\result.u.value, U(p, q, \result.k.value), n);
    //@   ensures isShrunk(\result.v.value, n) & cong(\result.v.value, V(p, q, \result.k.value), n);
    private /*@ pure @*/ LucasTerm incrementedWithoutQ(LucasTerm t) {
        BigInteger u = steps.incrementU(t.u, t.v);
        BigInteger v = steps.incrementV(t.u, t.v);
        //@ set { rungEq8(p, q, n, t.k.value, t.u.value, t.v.value, u.value); }
        //@ set { rungEq9(p, q, n, t.k.value, t.u.value, t.v.value, v.value); }
        return new LucasTerm(t.k.add(BigInteger.ONE), u, v, t.qk);
    }

    //@ private normal_behavior
    //@   requires ready() & t.k.value >= 0;
    //@   requires isShrunk(t.u.value, n) & cong(t.u.value, U(p, q, t.k.value), n);
    //@   requires isShrunk(t.v.value, n) & cong(t.v.value, V(p, q, t.k.value), n);
    //@   ensures isTerm(\result.u.value, \result.v.value, \result.qk.value, p, q, t.k.value, n) & \result.k == t.k;
    private /*@ pure @*/ LucasTerm withQ(LucasTerm t) {
        BigInteger qk = steps.powerOfQ(t.u, t.v);
        //@ set { rungNorm(p, q, n, t.k.value, t.u.value, t.v.value, qk.value); }
        return reduced(t.k, t.u, t.v, qk);
    }

    /**
     * Returns the term at 2k from this ladder's term at k, by eq5, eq6 and eq7. OpenJML proves it.
     *
     * @param t a term that this ladder returned; that is not checked
     */
    //@ public normal_behavior
    //@   requires ready() && t.k.value >= 0 && isTerm(t.u.value, t.v.value, t.qk.value, p, q, t.k.value, n);
    //@   requires BigInteger.fits(BigInteger.bits(t.k.value) + 1);
    //@   ensures isTerm(\result.u.value, \result.v.value, \result.qk.value, p, q, 2 * t.k.value, n);
    //@   ensures \result.k.value == 2 * t.k.value;
    //@   ensures BigInteger.bits(\result.k.value) <= BigInteger.bits(t.k.value) + 1;
    public /*@ pure @*/ LucasTerm doubled(LucasTerm t) {
        BigInteger u = steps.doubleU(t.u, t.v);
        BigInteger v = steps.doubleV(t.v, t.qk);
        BigInteger qk = steps.doubleQ(t.qk);
        //@ set { rungEq5(p, q, n, t.k.value, t.u.value, t.v.value, u.value); }
        //@ set { rungEq6(p, q, n, t.k.value, t.v.value, t.qk.value, v.value); }
        //@ set { doubleExponent(q, n, t.k.value, t.qk.value, qk.value); }
        return reduced(t.k.add(t.k), u, v, qk);
    }

    /**
     * Returns the term at k + 1 from this ladder's term at k, by eq8, eq9 and eq10. OpenJML proves it.
     *
     * @param t a term that this ladder returned; that is not checked
     */
    //@ public normal_behavior
    //@   requires ready() && t.k.value >= 0 && isTerm(t.u.value, t.v.value, t.qk.value, p, q, t.k.value, n);
    //@   requires BigInteger.fits(BigInteger.bits(t.k.value) + 1);
    //@   ensures isTerm(\result.u.value, \result.v.value, \result.qk.value, p, q, t.k.value + 1, n);
    //@   ensures \result.k.value == t.k.value + 1;
    public /*@ pure @*/ LucasTerm incremented(LucasTerm t) {
        BigInteger u = steps.incrementU(t.u, t.v);
        BigInteger v = steps.incrementV(t.u, t.v);
        BigInteger qk = steps.incrementQ(t.qk);
        //@ set { rungEq8(p, q, n, t.k.value, t.u.value, t.v.value, u.value); }
        //@ set { rungEq9(p, q, n, t.k.value, t.u.value, t.v.value, v.value); }
        //@ set { incrementExponent(q, n, t.k.value, t.qk.value, qk.value); }
        return reduced(t.k.add(BigInteger.ONE), u, v, qk);
    }

    //@ private normal_behavior
    //@   requires ready() && cong(u.value, U(p, q, k.value), n) && cong(v.value, V(p, q, k.value), n);
    //@   requires cong(qk.value, pow(q, k.value), n);
    //@   ensures isTerm(\result.u.value, \result.v.value, \result.qk.value, p, q, k.value, n) && \result.k == k;
    private /*@ pure @*/ LucasTerm reduced(BigInteger k, BigInteger u, BigInteger v, BigInteger qk) {
        LucasTerm term =
                new LucasTerm(k, Modular.reduce(u, steps.n), Modular.reduce(v, steps.n), Modular.reduce(qk, steps.n));
        //@ set { transitive(term.u.value, u.value, U(p, q, k.value), n); }
        //@ set { transitive(term.v.value, v.value, V(p, q, k.value), n); }
        //@ set { transitive(term.qk.value, qk.value, pow(q, k.value), n); }
        return term;
    }
}
