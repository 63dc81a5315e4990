package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Binary.*;
//@ model import static bpsw.proofs.Cancellation.*;
//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.NumberTheory.*;
//@ model import static bpsw.spec.OtherMethods.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/**
 * Two tests with Q = 1 that the paper does not use, and other libraries do. Each takes odd n ≥ 3 and a P with
 * (P² - 4 / n) = -1; below, n + 1 = d·2^s with d odd. Every prime passes both.
 */
public final class ExtraStrong {
    private ExtraStrong() {}

    /**
     * Chooses Q = 1 and the first P of 3, 4, 5, … with (D/n) = -1, as OEIS A217719 does. Proved to end, at the first P
     * that decides.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @throws IllegalArgumentException if n is even or below 3
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   old \bigint search = searchExtraStrong();
    //@   old \bigint i = stopIndex(search, n.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result.found <==> !square(n.value) && jacobi(triedD(search, i), n.value) == -1;
    //@   ensures \result.found ==> \result.chosen.p.value == triedP(search, i);
    //@   ensures \result.found ==> \result.chosen.q.value == triedQ(search, i);
    //@   ensures !\result.found ==> isProperFactor(\result.divisor.value, n.value);
    public static /*@ pure @*/ Selection select(BigInteger n) {
        return PairSearch.select(Candidates.EXTRA_STRONG, n);
    }

    /**
     * Whether U(d) ≡ 0 and V(d) ≡ ±2, or V(d·2^r) ≡ 0 (mod n) for some r below s - 1. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param p P, of at most 2.5·10^8 bits
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires isModulus(n.value) && jacobi(D(p.value, 1), n.value) == -1 && Thread.undisturbed();
    //@   requires isWorkable(n.value) && hasRoom(p.value);
    //@   ensures \result <==> extraStrong(n.value, p.value);
    //@   ensures prime(n.value) ==> \result;
    public static /*@ pure @*/ boolean isExtraStrong(BigInteger n, BigInteger p) {
        //@ set { if (prime(n.value)) primeIsExtraStrong(n.value, p.value); }
        return judge(n, LucasParameters.of(p, BigInteger.ONE), false).passed();
    }

    /**
     * The extra strong test without its condition on U(d), so that V alone need be computed. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param p P, of at most 2.5·10^8 bits
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires isModulus(n.value) && jacobi(D(p.value, 1), n.value) == -1 && Thread.undisturbed();
    //@   requires isWorkable(n.value) && hasRoom(p.value);
    //@   ensures \result <==> almostExtraStrong(n.value, p.value);
    //@   ensures prime(n.value) ==> \result;
    public static /*@ pure @*/ boolean isAlmostExtraStrong(BigInteger n, BigInteger p) {
        //@ set { if (prime(n.value)) primeIsExtraStrong(n.value, p.value); }
        return judge(n, LucasParameters.of(p, BigInteger.ONE), true).passed();
    }

    //@ normal_behavior
    //@   old \bigint p = pair.p.value;
    //@   requires isModulus(n.value) && pair.q.value == 1 && jacobi(D(p, 1), n.value) == -1 && Thread.undisturbed();
    //@   requires isWorkable(n.value) && hasRoom(p);
    //@   ensures \result.passed() <==> (almost ? almostExtraStrong(n.value, p) : extraStrong(n.value, p));
    //@   ensures \result.step == (almost ? Step.ALMOST_EXTRA_STRONG : Step.EXTRA_STRONG) && \result.pair == pair;
    //@   ensures isResidue(\result.residue.value, V(p, 1, oddPart(n.value + 1)), n.value);
    static /*@ pure @*/ Result judge(BigInteger n, LucasParameters pair, boolean almost) {
        Arguments.require(pair.q.compareTo(BigInteger.ONE) == 0, "Q must be 1 for the extra strong tests");
        Arguments.requireMinusOne(n, pair);
        BigInteger even = n.add(BigInteger.ONE);
        LucasTerm first = FastLadder.at(n, pair, Bits.oddPartOf(even));
        /*@ set {
          @     countTwos(even.value);
          @     defineExtraStrong(n.value, pair.p.value, first.k.value);
          @     defineAlmostExtraStrong(n.value, pair.p.value, first.k.value);
          @     compareWithZero(first.u.value, U(pair.p.value, 1, first.k.value), n.value);
          @     substitute(first.v.value, V(pair.p.value, 1, first.k.value), 2, n.value);
          @     substitute(first.v.value, V(pair.p.value, 1, first.k.value), -2, n.value);
          @ } @*/
        boolean plusOrMinusTwo = isPlusOrMinusTwo(first.v, n);
        boolean metZero = meetsZero(n, pair, first, Bits.twosIn(even) - 1);
        boolean passed = metZero || (plusOrMinusTwo && (almost || first.u.signum() == 0));
        return Result.ofResidue(passed, almost ? Step.ALMOST_EXTRA_STRONG : Step.EXTRA_STRONG, pair, first.v);
    }

    //@ private normal_behavior
    //@   requires n.value > 0;
    //@   ensures \result <==> cong(v.value, 2, n.value) | cong(v.value, -2, n.value);
    private static /*@ pure @*/ boolean isPlusOrMinusTwo(BigInteger v, BigInteger n) {
        return Modular.congruent(v, BigInteger.TWO, n) || Modular.congruent(v, BigInteger.valueOf(-2), n);
    }

    //@ private normal_behavior
    //@   old \bigint p = pair.p.value;
    //@   old \bigint q = pair.q.value;
    //@   requires isModulus(n.value) & isWorkable(n.value) & hasRoom(p) & hasRoom(q) & Thread.undisturbed();
    //@   requires 0 <= count & count < 200000000 & first.k.value > 0 & BigInteger.bits(first.k.value) < 200000000;
    //@   requires isTerm(first.u.value, first.v.value, first.qk.value, p, q, first.k.value, n.value);
    //@   ensures \result <==> zeroBelow(n.value, p, q, first.k.value, count);
    private static /*@ pure @*/ boolean meetsZero(BigInteger n, LucasParameters pair, LucasTerm first, int count) {
        //@ set { defineZeroBelow(n.value, pair.p.value, pair.q.value, first.k.value, 0); }
        return count != 0 && new DoublingChain(n, pair, first, count).metZero;
    }
}
