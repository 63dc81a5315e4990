package bpsw.core;

//@ model import java.math.BigInteger;
//@ model import static bpsw.proofs.Cancellation.*;
//@ model import static bpsw.proofs.Powers.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.Sequences.*;

/** The walk through V(d), V(2d), …, V(d·2^(s-1)) in search of a zero. */
final class DoublingChain {
    final boolean metZero;
    final LucasTerm last;

    //@ normal_behavior
    //@   requires ladder.ready() && s >= 1 && first.k.value > 0 && Thread.undisturbed();
    //@   requires isTerm(first.u.value, first.v.value, first.qk.value, ladder.p, ladder.q, first.k.value, ladder.n);
    //@   requires s < 200000000 && BigInteger.bits(first.k.value) < 200000000;
    //@   ensures metZero <==> zeroBelow(ladder.n, ladder.p, ladder.q, first.k.value, s);
    //@   ensures 2 * last.k.value == first.k.value * pow(2, s) && BigInteger.fits(BigInteger.bits(last.k.value) + 1);
    //@   ensures isTerm(last.u.value, last.v.value, last.qk.value, ladder.p, ladder.q, last.k.value, ladder.n);
    /*@ pure @*/ DoublingChain(LucasLadder ladder, LucasTerm first, int s) {
        //@ ghost \bigint d = first.k.value;
        //@ ghost \bigint n = ladder.n;
        //@ ghost \bigint p = ladder.p;
        //@ ghost \bigint q = ladder.q;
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
    }
}
