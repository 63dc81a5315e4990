package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.LimbDigits.*;
//@ model import static bpsw.spec.MontgomeryForm.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** Gives the same term as {@link LucasLadder#at}, by a {@link LimbLadder} where that applies. */
final class FastLadder {
    // The ladder's numbers grow past n.
    private static final int SPARE_BITS = 18;
    /*@ spec_public @*/ private static final int MOST_BITS = Columns.MOST_LIMBS * LimbWords.BITS - SPARE_BITS;

    private FastLadder() {}

    //@ normal_behavior
    //@   old \bigint p = pair.p.value;
    //@   old \bigint q = pair.q.value;
    //@   requires isModulus(n.value) & isWorkable(n.value) & hasRoom(p) & hasRoom(q);
    //@   requires k.value >= 0 && hasRoom(k.value) && Thread.undisturbed();
    //@   ensures isTerm(\result.u.value, \result.v.value, \result.qk.value, p, q, k.value, n.value);
    //@   ensures \result.k.value == k.value;
    static /*@ pure @*/ LucasTerm at(BigInteger n, LucasParameters pair, BigInteger k) {
        int bits = n.bitLength();
        return bits <= MOST_BITS && isSmall(pair) ? onLimbs(n, bits, pair, k) : new LucasLadder(n, pair).at(k);
    }

    /** Whether the pair is one that Method A or A* gives, with |D| up to 125. */
    //@ private normal_behavior
    //@   ensures \result <==> (pair.p.value == 1 | pair.p.value == pair.q.value) & isWithin(pair.q.value, 31);
    private static /*@ pure @*/ boolean isSmall(LucasParameters pair) {
        return (pair.p.compareTo(BigInteger.ONE) == 0 || pair.p.compareTo(pair.q) == 0)
                && pair.q.abs().compareTo(BigInteger.valueOf(32)) < 0;
    }

    //@ private normal_behavior
    //@   requires isModulus(n.value) && 0 <= bits && bits <= MOST_BITS && BigInteger.shifted(n.value, bits) == 0;
    //@   requires (pair.p.value == 1 | pair.p.value == pair.q.value) & isWithin(pair.q.value, 31);
    //@   requires k.value >= 0 && hasRoom(k.value) && Thread.undisturbed();
    //@   requires inBound(n.value) && hasRoom(pair.p.value) && hasRoom(pair.q.value);
    //@   ensures isTerm(
    //@       \result.u.value, \result.v.value, \result.qk.value, pair.p.value, pair.q.value, k.value, n.value);
    //@   ensures \result.k == k;
    private static /*@ pure @*/ LucasTerm onLimbs(BigInteger n, int bits, LucasParameters pair, BigInteger k) {
        int p = (int) pair.p.longValueExact();
        int r = p == 1 ? (int) pair.q.longValueExact() : 1;
        int size = (bits + SPARE_BITS + LimbWords.BITS - 1) / LimbWords.BITS;
        //@ set { roomToSpare(n.value, bits, size); }
        BigInteger[] terms = LimbLadder.pairAt(n, p, r, size, k);
        return termOf(n, pair.p, pair.q, k, terms[0], terms[1]);
    }

    //@ private normal_behavior
    //@   requires n.value > 0 && k.value >= 0 && cong(u.value, U(p.value, q.value, k.value), n.value);
    //@   requires cong(w.value, U(p.value, q.value, k.value + 1), n.value);
    //@   requires hasRoom(p.value) && hasRoom(q.value) && inBound(u.value) && inBound(w.value);
    //@   ensures isTerm(\result.u.value, \result.v.value, \result.qk.value, p.value, q.value, k.value, n.value);
    //@   ensures \result.k == k;
    private static /*@ pure @*/ LucasTerm termOf(
            BigInteger n, BigInteger p, BigInteger q, BigInteger k, BigInteger u, BigInteger w) {
        BigInteger v = vOf(n, p, q, k, u, w);
        BigInteger qk = powerOfQ(n, p, q, k, u, w);
        LucasTerm term = new LucasTerm(k, Modular.reduce(u, n), Modular.reduce(v, n), Modular.reduce(qk, n));
        /*@ set {
          @     transitive(term.u.value, u.value, U(p.value, q.value, k.value), n.value);
          @     transitive(term.v.value, v.value, V(p.value, q.value, k.value), n.value);
          @     transitive(term.qk.value, qk.value, pow(q.value, k.value), n.value);
          @ } @*/
        return term;
    }

    //@ private normal_behavior
    //@   requires k.value >= 0 && cong(u.value, U(p.value, q.value, k.value), n.value);
    //@   requires cong(w.value, U(p.value, q.value, k.value + 1), n.value);
    //@   requires hasRoom(p.value) && hasRoom(q.value) && inBound(u.value) && inBound(w.value);
    //@   ensures cong(\result.value, V(p.value, q.value, k.value), n.value);
    @SuppressWarnings("UnusedVariable") // The contract speaks of n and k.
    private static /*@ pure @*/ BigInteger vOf(
            BigInteger n, BigInteger p, BigInteger q, BigInteger k, BigInteger u, BigInteger w) {
        //@ set { termOfPair(u.value, w.value, p.value, q.value, k.value, n.value); }
        // V(k) = 2·U(k+1) − P·U(k)
        return w.add(w).subtract(p.multiply(u));
    }

    //@ private normal_behavior
    //@   requires k.value >= 0 && cong(u.value, U(p.value, q.value, k.value), n.value);
    //@   requires cong(w.value, U(p.value, q.value, k.value + 1), n.value);
    //@   requires hasRoom(p.value) && hasRoom(q.value) && inBound(u.value) && inBound(w.value);
    //@   ensures cong(\result.value, pow(q.value, k.value), n.value);
    @SuppressWarnings("UnusedVariable") // The contract speaks of n and k.
    private static /*@ pure @*/ BigInteger powerOfQ(
            BigInteger n, BigInteger p, BigInteger q, BigInteger k, BigInteger u, BigInteger w) {
        //@ set { termOfPair(u.value, w.value, p.value, q.value, k.value, n.value); }
        // Q^k = U(k+1)² − P·U(k)·U(k+1) + Q·U(k)²
        return w.multiply(w.subtract(p.multiply(u))).add(q.multiply(u).multiply(u));
    }
}
