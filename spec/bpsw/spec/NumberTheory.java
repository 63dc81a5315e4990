package bpsw.spec;

//@ model import java.math.BigInteger;
//@ model import static bpsw.spec.FermatPrimes.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.OtherMethods.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Sequences.*;

/** The theorems that the proof of the Java code needs. OpenJML takes them as given, and Coq proves them. */
public interface NumberTheory {
    // Fermat's little theorem, with the fact that 1 has only two square roots modulo a prime.
    /*@ public normal_behavior
      @   requires prime(n) && isModulus(n) && !cong(a, 0, n);
      @   ensures sprp(n, a);
      @ public static model pure helper void primeIsSprp(\bigint n, \bigint a);
      @*/

    // Steps 3, 4 and 5, for any pair with (D/n) = -1.
    /*@ public normal_behavior
      @   requires prime(n) && isModulus(n) && jacobi(D(p, q), n) == -1;
      @   ensures slprp(n, p, q) && vprp(n, p, q) && eulerQ(n, q);
      @ public static model pure helper void primePassesLucasSteps(\bigint n, \bigint p, \bigint q);
      @
      @ public normal_behavior
      @   requires prime(n) && isModulus(n) && jacobi(D(p, 1), n) == -1;
      @   ensures extraStrong(n, p) && almostExtraStrong(n, p);
      @ public static model pure helper void primeIsExtraStrong(\bigint n, \bigint p);
      @*/

    // A search that stops at (D/n) = 0 has found a factor.
    /*@ public normal_behavior
      @   requires isModulus(n) && jacobi(d, n) == 0 && !cong(d, 0, n);
      @   ensures isProperFactor(BigInteger.greatestDivisor(d, n), n);
      @ public static model pure helper void zeroSymbolGivesFactor(\bigint d, \bigint n);
      @*/

    // Every search stops, unless n is a square. The result is the index at which it does.
    /*@ public normal_behavior
      @   requires isModulus(n) && !square(n);
      @   ensures \result >= 0 && reaches(n, \result) && stopsAt(candidate(\result), n);
      @   ensures \result <= 64 * n;
      @ public static model pure helper \bigint searchForDEnds(\bigint n);
      @
      @ public normal_behavior
      @   requires isSearch(search) && isModulus(n) && !square(n);
      @   ensures \result >= 0 && getsTo(search, n, \result) && stopsAt(triedD(search, \result), n);
      @   ensures \result <= 64 * n;
      @ public static model pure helper \bigint searchEnds(\bigint search, \bigint n);
      @*/

    // The primes never run out, and the next is not much more than twice as long. Bertrand's postulate says more.
    /*@ public normal_behavior
      @   ensures \result > n && prime(\result) && BigInteger.bits(\result) <= 2 * BigInteger.bits(n) + 16;
      @ public static model pure helper \bigint primeAbove(\bigint n);
      @*/
}
