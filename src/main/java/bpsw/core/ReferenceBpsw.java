package bpsw.core;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
//@ model import bpsw.spec.JacobiSymbol;
//@ model import bpsw.spec.Procedure;
//@ model import static bpsw.proofs.Inequalities.*;
//@ model import static bpsw.proofs.ReferenceSteps.*;
//@ model import static bpsw.spec.FermatPrimes.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.NumberTheory.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/**
 * The strengthened Baillie-PSW test, as section 6 of Baillie, Fiori and Wagstaff's "Strengthening the Baillie-PSW
 * primality test" states it. This is the file to read, to compare with and to port; {@link Bpsw} is the one to run.
 *
 * <p>Each step is written on its own, so steps 4 and 5 repeat work that a fast program takes from step 3. All
 * congruences are modulo n. The labels eq5 to eq10 are those of the paper's LaTeX source.
 *
 * <p>The comments that start with an at-sign are JML: a contract for each method, and the lemma that each step needs.
 * You can skip them. OpenJML proves the contracts, and Coq proves the same theorem again from the Java alone.
 *
 * @since 1.2.0
 */
public final class ReferenceBpsw {
    private ReferenceBpsw() {}

    /**
     * Whether n is 2, or is odd, above 2 and passes the five steps. The call ends, and cannot be interrupted.
     *
     * @param n any integer of at most 2^25 bits
     * @return true for every prime. No composite is known for which it is true, though the paper argues that some exist
     */
    //@ public normal_behavior
    //@   requires inBound(n.value);
    //@   ensures \result <==> enhancedAccepts(n.value);
    //@   ensures prime(n.value) ==> \result;
    public static /*@ pure @*/ boolean isProbablePrime(BigInteger n) {
        //@ set { beforeStepOne(n.value); }
        boolean oddAboveTwo = n.testBit(0) && n.compareTo(TWO) > 0;
        return oddAboveTwo ? passesFiveSteps(n) : n.compareTo(TWO) == 0;
    }

    /** Section 6. In step 2, a square has no D at all, and (D/n) = 0 means that gcd(D, n) is a factor. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && inBound(n.value);
    //@   ensures \result <==> passesEnhanced(n.value);
    static /*@ pure @*/ boolean passesFiveSteps(BigInteger n) {
        //@ set { definePassesOriginal(n.value); definePassesEnhanced(n.value); }
        if (!isStrongProbablePrime(n, TWO)) return false;            // Step 1
        if (isSquare(n) || jacobi(firstD(n), n) == 0) return false;  // Step 2
        Pair pair = methodAStar(firstD(n));
        if (!isStrongLucasProbablePrime(n, pair)) return false;      // Step 3
        if (!isLucasVProbablePrime(n, pair)) return false;           // Step 4
        return meetsEulersCriterion(n, pair.q);                      // Step 5
    }

    /** Step 1. With n − 1 = d·2^s and d odd: a^d ≡ 1, or a^(d·2^r) ≡ −1 for some r below s. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && inBound(n.value);
    //@   ensures \result <==> sprp(n.value, a.value);
    static /*@ pure @*/ boolean isStrongProbablePrime(BigInteger n, BigInteger a) {
        int s = n.subtract(ONE).getLowestSetBit();
        BigInteger d = n.subtract(ONE).shiftRight(s);
        BigInteger power = a.modPow(d, n);
        boolean passes = congruent(power, ONE, n);
        //@ set { startSquaring(n.value, a.value, d.value, s); }
        //@ maintaining 0 <= r & r <= s & hasRoom(power.value);
        //@ maintaining cong(power.value, pow(a.value, d.value * pow(2, r)), n.value);
        //@ maintaining passes <==> minusOneBelow(n.value, a.value, d.value, r)
        //@     | cong(pow(a.value, d.value), 1, n.value);
        //@ decreases s - r;
        for (int r = 0; r < s; r++) {
            //@ set { squareOnce(n.value, a.value, d.value, r, power.value); }
            passes = passes || congruent(power, ONE.negate(), n);
            power = power.multiply(power).mod(n);
        }
        return passes;
    }

    //@ normal_behavior
    //@   requires n.value >= 0 && inBound(n.value);
    //@   ensures \result <==> square(n.value);
    static /*@ pure @*/ boolean isSquare(BigInteger n) {
        BigInteger root = n.sqrt();
        //@ set { squareByFloorRoot(n.value, root.value); }
        return root.multiply(root).compareTo(n) == 0;
    }

    /** Step 2. The first D of 5, −7, 9, −11, … with (D/n) ≠ 1. One that n divides says nothing, and is passed over. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && inBound(n.value) && !square(n.value);
    //@   ensures \result.value == Procedure.firstD(n.value) & stopsAt(\result.value, n.value);
    //@   ensures (1 - \result.value) % 4 == 0 & isWorkable(\result.value);
    static /*@ pure @*/ BigInteger firstD(BigInteger n) {
        BigInteger d = BigInteger.valueOf(5);
        //@ ghost \bigint i = 0;
        //@ ghost \bigint last = searchForDEnds(n.value);
        //@ set { tryCandidate(n.value, 0); }
        //@ maintaining 0 <= i & i <= last & d.value == candidate(i) & reaches(n.value, i) & isWorkable(d.value);
        //@ maintaining cong(d.value, 0, n.value) ==> JacobiSymbol.jacobi(d.value, n.value) == 0;
        //@ decreases last - i;
        while (jacobi(d, n) == 1 || congruent(d, ZERO, n)) {
            //@ set { tryCandidate(n.value, i); i = i + 1; tryCandidate(n.value, i); }
            d = (d.signum() > 0 ? d.add(TWO) : d.subtract(TWO)).negate();
        }
        //@ set { defineFirstD(n.value, i); }
        return d;
    }

    /** Method A*: P = 1 and Q = (1 − D)/4. For D = 5 that would be Q = −1, so P = Q = 5 are taken instead. */
    //@ normal_behavior
    //@   requires (1 - d.value) % 4 == 0 && isWorkable(d.value);
    //@   ensures \result.p.value == starP(d.value) & \result.q.value == starQ(d.value) & \result.d.value == d.value;
    //@   ensures areParameters(\result.p.value, \result.q.value, \result.d.value);
    static /*@ pure @*/ Pair methodAStar(BigInteger d) {
        BigInteger five = BigInteger.valueOf(5);
        BigInteger q = ONE.subtract(d).divide(BigInteger.valueOf(4));
        //@ set { defineD(5, 5); defineD(1, q.value); }
        return d.compareTo(five) == 0 ? new Pair(five, five) : new Pair(ONE, q);
    }

    /** Step 3. With n + 1 = d·2^s and d odd: U(d) ≡ 0, or V(d·2^r) ≡ 0 for some r below s. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && inBound(n.value) && areParameters(pair.p.value, pair.q.value, pair.d.value);
    //@   requires JacobiSymbol.jacobi(pair.d.value, n.value) == -1;
    //@   ensures \result <==> slprp(n.value, pair.p.value, pair.q.value);
    static /*@ pure @*/ boolean isStrongLucasProbablePrime(BigInteger n, Pair pair) {
        int s = n.add(ONE).getLowestSetBit();
        BigInteger d = n.add(ONE).shiftRight(s);
        Term term = ladder(d, pair, n);
        boolean passes = congruent(term.u, ZERO, n);
        //@ ghost \bigint p = pair.p.value;
        //@ ghost \bigint q = pair.q.value;
        //@ set { startDoubling(n.value, p, q, d.value, s, term.u.value); }
        //@ maintaining 0 <= r & r <= s;
        //@ maintaining isTerm(term.u.value, term.v.value, term.qk.value, p, q, d.value * pow(2, r), n.value);
        //@ maintaining passes <==> cong(U(p, q, d.value), 0, n.value) | zeroBelow(n.value, p, q, d.value, r);
        //@ decreases s - r;
        for (int r = 0; r < s; r++) {
            //@ set { doubleOnce(term.u.value, term.v.value, term.qk.value, p, q, d.value, r, n.value); }
            passes = passes || congruent(term.v, ZERO, n);
            term = doubled(term, n);
        }
        return passes;
    }

    /** Step 4. V(n+1) ≡ 2Q. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && inBound(n.value) && areParameters(pair.p.value, pair.q.value, pair.d.value);
    //@   requires JacobiSymbol.jacobi(pair.d.value, n.value) == -1;
    //@   ensures \result <==> vprp(n.value, pair.p.value, pair.q.value);
    static /*@ pure @*/ boolean isLucasVProbablePrime(BigInteger n, Pair pair) {
        //@ set { stepFour(n.value, pair.p.value, pair.q.value); }
        return congruent(ladder(n.add(ONE), pair, n).v, TWO.multiply(pair.q), n);
    }

    /** Step 5. Q^((n+1)/2) ≡ Q·(Q/n). */
    //@ normal_behavior
    //@   requires isModulus(n.value) && inBound(n.value) && hasRoom(q.value);
    //@   ensures \result <==> eulerQ(n.value, q.value);
    static /*@ pure @*/ boolean meetsEulersCriterion(BigInteger n, BigInteger q) {
        //@ set { stepFive(n.value, q.value); }
        BigInteger power = q.modPow(n.add(ONE).shiftRight(1), n);
        return congruent(power, q.multiply(BigInteger.valueOf(jacobi(q, n))), n);
    }

    /** Section 2.4. Climbs from the index 0 to k, by the bits of k from the left: double, and add 1 for a 1. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && inBound(n.value) && areParameters(pair.p.value, pair.q.value, pair.d.value);
    //@   requires k.value >= 0 && hasRoom(k.value);
    //@   ensures isTerm(\result.u.value, \result.v.value, \result.qk.value,
    //@       pair.p.value, pair.q.value, k.value, n.value);
    //@   ensures \result.v.value == BigInteger.modulo(V(pair.p.value, pair.q.value, k.value), n.value);
    static /*@ pure @*/ Term ladder(BigInteger k, Pair pair, BigInteger n) {
        Term term = new Term(ZERO, TWO, ONE);
        //@ ghost \bigint p = pair.p.value;
        //@ ghost \bigint q = pair.q.value;
        //@ set { endsOfLadder(p, q, k.value, n.value); }
        //@ maintaining bit >= -1 & bit < 250000000 & BigInteger.shifted(k.value, bit + 1) >= 0;
        //@ maintaining isTerm(term.u.value, term.v.value, term.qk.value,
        //@     p, q, BigInteger.shifted(k.value, bit + 1), n.value);
        //@ decreases bit + 1;
        for (int bit = k.bitLength() - 1; bit >= 0; bit--) {
            //@ set { doubleFor(term.u.value, term.v.value, term.qk.value, p, q, k.value, bit, n.value); }
            term = doubled(term, n);
            //@ set { incrementFor(term.u.value, term.v.value, term.qk.value, p, q, k.value, bit, n.value); }
            if (k.testBit(bit)) term = incremented(term, pair, n);
        }
        //@ set { isModulo(term.v.value, V(p, q, k.value), n.value); }
        return term;
    }

    /** From the term at k to the term at 2k. */
    //@ normal_behavior
    //@   requires n.value > 0 & hasRoom(t.u.value) & hasRoom(t.v.value) & hasRoom(t.qk.value);
    //@   ensures \result.u.value == BigInteger.modulo(t.u.value * t.v.value, n.value);
    //@   ensures \result.v.value == BigInteger.modulo(t.v.value * t.v.value - 2 * t.qk.value, n.value);
    //@   ensures \result.qk.value == BigInteger.modulo(t.qk.value * t.qk.value, n.value);
    static /*@ pure @*/ Term doubled(Term t, BigInteger n) {
        BigInteger u = t.u.multiply(t.v);                               // eq5: U(2k) = U(k)·V(k)
        BigInteger v = t.v.multiply(t.v).subtract(TWO.multiply(t.qk));  // eq6: V(2k) = V(k)² − 2·Q^k
        BigInteger qk = t.qk.multiply(t.qk);                            // eq7: Q^2k = (Q^k)²
        return new Term(u.mod(n), v.mod(n), qk.mod(n));
    }

    /** From the term at k to the term at k + 1. */
    //@ normal_behavior
    //@   requires isModulus(n.value) & inBound(n.value) & areParameters(pair.p.value, pair.q.value, pair.d.value);
    //@   requires hasRoom(t.u.value) & hasRoom(t.v.value) & hasRoom(t.qk.value);
    //@   ensures \result.u.value == BigInteger.modulo(halved(pair.p.value * t.u.value + t.v.value, n.value), n.value);
    //@   ensures \result.v.value
    //@       == BigInteger.modulo(halved(pair.d.value * t.u.value + pair.p.value * t.v.value, n.value), n.value);
    //@   ensures \result.qk.value == BigInteger.modulo(pair.q.value * t.qk.value, n.value);
    static /*@ pure @*/ Term incremented(Term t, Pair pair, BigInteger n) {
        BigInteger u = halve(pair.p.multiply(t.u).add(t.v), n);                   // eq8: U(k+1) = (P·U(k) + V(k))/2
        BigInteger v = halve(pair.d.multiply(t.u).add(pair.p.multiply(t.v)), n);  // eq9: V(k+1) = (D·U(k) + P·V(k))/2
        BigInteger qk = pair.q.multiply(t.qk);                                    // eq10: Q^(k+1) = Q·Q^k
        return new Term(u.mod(n), v.mod(n), qk.mod(n));
    }

    /** The Jacobi symbol (a/n), for odd n ≥ 1. On every round, (a/n) = sign·(top/bottom). */
    //@ normal_behavior
    //@   requires n.value >= 1 && n.value % 2 == 1;
    //@   ensures \result == JacobiSymbol.jacobi(a.value, n.value) & -1 <= \result & \result <= 1;
    static /*@ pure @*/ int jacobi(BigInteger a, BigInteger n) {
        BigInteger top = a.mod(n);
        BigInteger bottom = n;
        int sign = 1;
        //@ set { reduceTop(a.value, n.value); }
        //@ maintaining top.value >= 0 & bottom.value >= 1 & bottom.value % 2 == 1 & (sign == 1 | sign == -1);
        //@ maintaining JacobiSymbol.jacobi(top.value, bottom.value)
        //@     == (sign == 1 ? JacobiSymbol.jacobi(a.value, n.value) : -JacobiSymbol.jacobi(a.value, n.value));
        //@ decreases top.value;
        while (top.signum() != 0) {
            //@ set { lowerTop(top.value, bottom.value); }
            if (top.testBit(0)) {
                // Reciprocity: turning the symbol over changes its sign if both numbers are 3 modulo 4.
                if (remainder(top, 4) == 3 && remainder(bottom, 4) == 3) sign = -sign;
                BigInteger rest = bottom.mod(top);
                bottom = top;
                top = rest;
            } else {
                // (2/bottom) is −1 if bottom is 3 or 5 modulo 8.
                if (remainder(bottom, 8) == 3 || remainder(bottom, 8) == 5) sign = -sign;
                top = top.shiftRight(1);
            }
        }
        //@ set { jacobiOfZero(bottom.value); }
        return bottom.compareTo(ONE) == 0 ? sign : 0;
    }

    /** x/2 modulo the odd n: an odd x gets n added first. */
    //@ normal_behavior
    //@   requires isModulus(n.value) & inBound(n.value) & BigInteger.fits(BigInteger.bits(x.value) + 1);
    //@   ensures \result.value == halved(x.value, n.value);
    static /*@ pure @*/ BigInteger halve(BigInteger x, BigInteger n) {
        //@ set { BigInteger.defineShifted(x.value, 0); BigInteger.defineShifted(x.value + n.value, 0); }
        return (x.testBit(0) ? x.add(n) : x).shiftRight(1);
    }

    //@ normal_behavior
    //@   requires n.value > 0;
    //@   ensures \result <==> cong(a.value, b.value, n.value);
    static /*@ pure @*/ boolean congruent(BigInteger a, BigInteger b, BigInteger n) {
        //@ set { compareModulo(a.value, b.value, n.value); }
        return a.mod(n).compareTo(b.mod(n)) == 0;
    }

    //@ normal_behavior
    //@   requires x.value >= 0 & (m == 4 | m == 8);
    //@   ensures \result == (m == 4 ? x.value % 4 : x.value % 8);
    static /*@ pure @*/ long remainder(BigInteger x, int m) {
        //@ set { lowBits(x.value); }
        return x.mod(BigInteger.valueOf(m)).longValueExact();
    }

    /** The parameters P and Q, with D = P² − 4Q. */
    static final class Pair {
        final BigInteger p;
        final BigInteger q;
        final BigInteger d;

        //@ normal_behavior
        //@   requires hasRoom(p.value) & hasRoom(q.value);
        //@   ensures this.p == p & this.q == q & d.value == D(p.value, q.value);
        /*@ pure @*/ Pair(BigInteger p, BigInteger q) {
            //@ set { defineD(p.value, q.value); }
            this.p = p;
            this.q = q;
            this.d = p.multiply(p).subtract(BigInteger.valueOf(4).multiply(q));
        }
    }

    /** U(k), V(k) and Q^k modulo n, for one index k. */
    static final class Term {
        final BigInteger u;
        final BigInteger v;
        final BigInteger qk;

        //@ normal_behavior
        //@   ensures this.u == u & this.v == v & this.qk == qk;
        /*@ pure @*/ Term(BigInteger u, BigInteger v, BigInteger qk) {
            this.u = u;
            this.v = v;
            this.qk = qk;
        }
    }
}
