package bpsw.core;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/** The strengthened Baillie-PSW test, as section 6 of the paper states it. */
public final class ReferenceBpsw {
    private ReferenceBpsw() {}

    /** Whether n is 2, or is odd and passes the five steps. */
    public static boolean isProbablePrime(BigInteger n) {
        boolean oddAboveTwo = n.testBit(0) && n.compareTo(TWO) > 0;
        return oddAboveTwo ? passesFiveSteps(n) : n.compareTo(TWO) == 0;
    }

    static boolean passesFiveSteps(BigInteger n) {
        if (!isStrongProbablePrime(n, TWO)) return false;            // Step 1
        if (isSquare(n) || jacobi(firstD(n), n) == 0) return false;  // Step 2
        Pair pair = methodAStar(firstD(n));
        if (!isStrongLucasProbablePrime(n, pair)) return false;      // Step 3
        if (!isLucasVProbablePrime(n, pair)) return false;           // Step 4
        return meetsEulersCriterion(n, pair.q);                      // Step 5
    }

    static boolean isStrongProbablePrime(BigInteger n, BigInteger a) {
        int s = n.subtract(ONE).getLowestSetBit();
        BigInteger d = n.subtract(ONE).shiftRight(s);
        BigInteger power = a.modPow(d, n);
        boolean passes = congruent(power, ONE, n);
        for (int r = 0; r < s; r++) {
            passes = passes || congruent(power, ONE.negate(), n);
            power = power.multiply(power).mod(n);
        }
        return passes;
    }

    static boolean isSquare(BigInteger n) {
        BigInteger root = n.sqrt();
        return root.multiply(root).compareTo(n) == 0;
    }

    static BigInteger firstD(BigInteger n) {
        BigInteger d = BigInteger.valueOf(5);
        while (jacobi(d, n) == 1 || congruent(d, ZERO, n)) {
            d = (d.signum() > 0 ? d.add(TWO) : d.subtract(TWO)).negate();
        }
        return d;
    }

    static Pair methodAStar(BigInteger d) {
        BigInteger five = BigInteger.valueOf(5);
        BigInteger q = ONE.subtract(d).divide(BigInteger.valueOf(4));
        return d.compareTo(five) == 0 ? new Pair(five, five) : new Pair(ONE, q);
    }

    static boolean isStrongLucasProbablePrime(BigInteger n, Pair pair) {
        int s = n.add(ONE).getLowestSetBit();
        BigInteger d = n.add(ONE).shiftRight(s);
        Term term = ladder(d, pair, n);
        boolean passes = congruent(term.u, ZERO, n);
        for (int r = 0; r < s; r++) {
            passes = passes || congruent(term.v, ZERO, n);
            term = doubled(term, n);
        }
        return passes;
    }

    static boolean isLucasVProbablePrime(BigInteger n, Pair pair) {
        return congruent(ladder(n.add(ONE), pair, n).v, TWO.multiply(pair.q), n);
    }

    static boolean meetsEulersCriterion(BigInteger n, BigInteger q) {
        BigInteger power = q.modPow(n.add(ONE).shiftRight(1), n);
        return congruent(power, q.multiply(BigInteger.valueOf(jacobi(q, n))), n);
    }

    static Term ladder(BigInteger k, Pair pair, BigInteger n) {
        Term term = new Term(ZERO, TWO, ONE);
        for (int bit = k.bitLength() - 1; bit >= 0; bit--) {
            term = doubled(term, n);
            if (k.testBit(bit)) term = incremented(term, pair, n);
        }
        return term;
    }

    static Term doubled(Term t, BigInteger n) {
        BigInteger u = t.u.multiply(t.v);                               // eq5: U(2k) = U(k)·V(k)
        BigInteger v = t.v.multiply(t.v).subtract(TWO.multiply(t.qk));  // eq6: V(2k) = V(k)² − 2·Q^k
        BigInteger qk = t.qk.multiply(t.qk);                            // eq7: Q^2k = (Q^k)²
        return new Term(u.mod(n), v.mod(n), qk.mod(n));
    }

    static Term incremented(Term t, Pair pair, BigInteger n) {
        BigInteger u = halve(pair.p.multiply(t.u).add(t.v), n);                   // eq8: U(k+1) = (P·U(k) + V(k))/2
        BigInteger v = halve(pair.d.multiply(t.u).add(pair.p.multiply(t.v)), n);  // eq9: V(k+1) = (D·U(k) + P·V(k))/2
        BigInteger qk = pair.q.multiply(t.qk);                                    // eq10: Q^(k+1) = Q·Q^k
        return new Term(u.mod(n), v.mod(n), qk.mod(n));
    }

    static int jacobi(BigInteger a, BigInteger n) {
        BigInteger top = a.mod(n);
        BigInteger bottom = n;
        int sign = 1;
        while (top.signum() != 0) {
            if (top.testBit(0)) {
                if (remainder(top, 4) == 3 && remainder(bottom, 4) == 3) sign = -sign;
                BigInteger rest = bottom.mod(top);
                bottom = top;
                top = rest;
            } else {
                if (remainder(bottom, 8) == 3 || remainder(bottom, 8) == 5) sign = -sign;
                top = top.shiftRight(1);
            }
        }
        return bottom.compareTo(ONE) == 0 ? sign : 0;
    }

    static BigInteger halve(BigInteger x, BigInteger n) {
        return (x.testBit(0) ? x.add(n) : x).shiftRight(1);
    }

    static boolean congruent(BigInteger a, BigInteger b, BigInteger n) {
        return a.mod(n).compareTo(b.mod(n)) == 0;
    }

    static long remainder(BigInteger x, int m) {
        return x.mod(BigInteger.valueOf(m)).longValueExact();
    }

    static final class Pair {
        final BigInteger p;
        final BigInteger q;
        final BigInteger d;

        Pair(BigInteger p, BigInteger q) {
            this.p = p;
            this.q = q;
            this.d = p.multiply(p).subtract(BigInteger.valueOf(4).multiply(q));
        }
    }

    static final class Term {
        final BigInteger u;
        final BigInteger v;
        final BigInteger qk;

        Term(BigInteger u, BigInteger v, BigInteger qk) {
            this.u = u;
            this.v = v;
            this.qk = qk;
        }
    }
}
