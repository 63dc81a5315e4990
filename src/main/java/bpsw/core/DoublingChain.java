package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Cancellation.*;
//@ model import static bpsw.proofs.Powers.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** The walk through V(d), V(2d), …, V(d·2^(s-1)) in search of a zero. */
final class DoublingChain {
    final boolean metZero;
    final LucasTerm last;
    /** The term at d·2^s, whose V does not count. */
    final LucasTerm beyond;

    //@ normal_behavior
    //@   old \bigint p = pair.p.value;
    //@   old \bigint q = pair.q.value;
    //@   requires isModulus(modulus.value) & isWorkable(modulus.value) & hasRoom(p) & hasRoom(q);
    //@   requires Thread.undisturbed();
    //@   requires 1 <= s & s < 200000000 & first.k.value > 0 & BigInteger.bits(first.k.value) < 200000000;
    //@   requires isTerm(first.u.value, first.v.value, first.qk.value, p, q, first.k.value, modulus.value);
    //@   ensures metZero <==> zeroBelow(modulus.value, p, q, first.k.value, s);
    //@   ensures 2 * last.k.value == first.k.value * pow(2, s);
    //@   ensures isTerm(last.u.value, last.v.value, last.qk.value, p, q, last.k.value, modulus.value);
    //@   ensures isTerm(beyond.u.value, beyond.v.value, beyond.qk.value, p, q, 2 * last.k.value, modulus.value);
    /*@ pure @*/ DoublingChain(BigInteger modulus, LucasParameters pair, LucasTerm first, int s) {
        //@ ghost \bigint d = first.k.value;
        //@ ghost \bigint n = modulus.value;
        //@ ghost \bigint p = pair.p.value;
        //@ ghost \bigint q = pair.q.value;
        LucasLadder ladder = new LucasLadder(modulus, pair);
        LucasTerm term = first;
        boolean met = term.v.signum() == 0;
        //@ set { doublingIndex(d, 0); defineZeroBelow(n, p, q, d, 0); compareWithZero(term.v.value, V(p, q, d), n); }
        //@ maintaining 1 <= r && r <= s && term.k.value > 0 && 2 * term.k.value == d * pow(2, r);
        //@ maintaining isTerm(term.u.value, term.v.value, term.qk.value, p, q, term.k.value, n);
        //@ maintaining met <==> zeroBelow(n, p, q, d, r);
        //@ maintaining BigInteger.bits(term.k.value) < 200000000 + r;
        //@ decreases s - r;
        for (int r = 1; r < s; r++) {
            Interruption.poll();
            term = ladder.doubled(term);
            met = met || term.v.signum() == 0;
            //@ set { doublingIndex(d, r); defineZeroBelow(n, p, q, d, r); }
            //@ set { compareWithZero(term.v.value, V(p, q, term.k.value), n); }
        }
        this.metZero = met;
        this.last = term;
        this.beyond = ladder.doubled(term);
    }
}
