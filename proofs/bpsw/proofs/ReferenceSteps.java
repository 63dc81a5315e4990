package bpsw.proofs;

//@ model import java.math.BigInteger;
//@ model import static bpsw.proofs.Binary.*;
//@ model import static bpsw.proofs.Cancellation.*;
//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.proofs.Powers.*;
//@ model import static bpsw.proofs.PrimesPass.*;
//@ model import static bpsw.proofs.Rungs.*;
//@ model import static bpsw.spec.FermatPrimes.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** One lemma for each step of ReferenceBpsw, so that little JML stands among its Java. */
public interface ReferenceSteps {
    /*@ public normal_behavior
      @   ensures BigInteger.shifted(n, 0) == n && (prime(n) ==> enhancedAccepts(n));
      @ public static model pure helper void beforeStepOne(\bigint n) {
      @     BigInteger.defineShifted(n, 0);
      @     if (!isModulus(n)) evenOrSmall(n);
      @     else if (prime(n)) primePasses(n);
      @ }
      @*/

    // Step 1.
    /*@ public normal_behavior
      @   requires isModulus(n) && s >= 0 && d % 2 == 1 && n - 1 == d * BigInteger.power(2, s);
      @   ensures cong(BigInteger.modulo(BigInteger.power(a, d), n), pow(a, d * pow(2, 0)), n);
      @   ensures !minusOneBelow(n, a, d, 0);
      @   ensures cong(BigInteger.modulo(BigInteger.power(a, d), n), 1, n) <==> cong(pow(a, d), 1, n);
      @   ensures sprp(n, a) <==> cong(pow(a, d), 1, n) | minusOneBelow(n, a, d, s);
      @ public static model pure helper void startSquaring(\bigint n, \bigint a, \bigint d, \bigint s) {
      @     samePower(2, s);
      @     uniqueOddPart(n - 1, d, s);
      @     defineSprp(n, a);
      @     defineMinusOneBelow(n, a, d, 0);
      @     doublingIndex(d, 0);
      @     samePower(a, d);
      @     moduloIsResidue(pow(a, d), n);
      @     substitute(BigInteger.modulo(pow(a, d), n), pow(a, d), 1, n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires n > 0 && d > 0 && r >= 0 && cong(x, pow(a, d * pow(2, r)), n);
      @   ensures cong(BigInteger.modulo(x * x, n), pow(a, d * pow(2, r + 1)), n);
      @   ensures minusOneBelow(n, a, d, r + 1) <==> minusOneBelow(n, a, d, r) | cong(x, -1, n);
      @ public static model pure helper void squareOnce(\bigint n, \bigint a, \bigint d, \bigint r, \bigint x) {
      @     defineMinusOneBelow(n, a, d, r);
      @     substitute(x, pow(a, d * pow(2, r)), -1, n);
      @     doublingIndex(d, r);
      @     moduloIsResidue(x * x, n);
      @     doubleExponent(a, n, d * pow(2, r), x, BigInteger.modulo(x * x, n));
      @ }
      @*/

    // Step 2. A candidate that n divides has the symbol 0, and none grows far beyond n.
    /*@ public normal_behavior
      @   requires isModulus(n) && inBound(n) && 0 <= i && i <= 64 * n + 1;
      @   ensures reaches(n, 0) & (reaches(n, i + 1) <==> reaches(n, i) & !stopsAt(candidate(i), n));
      @   ensures cong(candidate(i), 0, n) ==> jacobi(candidate(i), n) == 0;
      @   ensures isWorkable(candidate(i));
      @ public static model pure helper void tryCandidate(\bigint n, \bigint i) {
      @     defineReaches(n, i);
      @     jacobiOfZero(n);
      @     if (cong(candidate(i), 0, n)) jacobiOfCongruent(candidate(i), 0, n);
      @     boundBits(candidate(i), n);
      @ }
      @*/

    // Step 3.
    /*@ public normal_behavior
      @   requires isModulus(n) && s >= 0 && d % 2 == 1 && n + 1 == d * BigInteger.power(2, s);
      @   requires jacobi(D(p, q), n) == -1 && cong(u, U(p, q, d), n);
      @   ensures d * pow(2, 0) == d & !zeroBelow(n, p, q, d, 0) & (cong(u, 0, n) <==> cong(U(p, q, d), 0, n));
      @   ensures slprp(n, p, q) <==> cong(U(p, q, d), 0, n) | zeroBelow(n, p, q, d, s);
      @ public static model pure helper void startDoubling(
      @         \bigint n, \bigint p, \bigint q, \bigint d, \bigint s, \bigint u) {
      @     samePower(2, s);
      @     uniqueOddPart(n + 1, d, s);
      @     defineSlprp(n, p, q);
      @     defineZeroBelow(n, p, q, d, 0);
      @     doublingIndex(d, 0);
      @     substitute(u, U(p, q, d), 0, n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires d > 0 && r >= 0 && isTerm(u, v, qk, p, q, d * pow(2, r), n);
      @   ensures isTerm(BigInteger.modulo(u * v, n), BigInteger.modulo(v * v - 2 * qk, n),
      @       BigInteger.modulo(qk * qk, n), p, q, d * pow(2, r + 1), n);
      @   ensures zeroBelow(n, p, q, d, r + 1) <==> zeroBelow(n, p, q, d, r) | cong(v, 0, n);
      @ public static model pure helper void doubleOnce(
      @         \bigint u, \bigint v, \bigint qk, \bigint p, \bigint q, \bigint d, \bigint r, \bigint n) {
      @     doublingIndex(d, r);
      @     defineZeroBelow(n, p, q, d, r);
      @     substitute(v, V(p, q, d * pow(2, r)), 0, n);
      @     doubleTerm(u, v, qk, p, q, d * pow(2, r), n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires n > 0 && jacobi(D(p, q), n) == -1;
      @   ensures vprp(n, p, q) <==> cong(BigInteger.modulo(V(p, q, n + 1), n), 2 * q, n);
      @ public static model pure helper void stepFour(\bigint n, \bigint p, \bigint q) {
      @     defineVprp(n, p, q);
      @     moduloIsResidue(V(p, q, n + 1), n);
      @     substitute(BigInteger.modulo(V(p, q, n + 1), n), V(p, q, n + 1), 2 * q, n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires isModulus(n);
      @   ensures BigInteger.shifted(n + 1, 1) == (n + 1) / 2;
      @   ensures eulerQ(n, q) <==> cong(BigInteger.modulo(BigInteger.power(q, (n + 1) / 2), n), q * jacobi(q, n), n);
      @ public static model pure helper void stepFive(\bigint n, \bigint q) {
      @     BigInteger.defineShifted(n + 1, 0);
      @     defineEulerQ(n, q);
      @     samePower(q, (n + 1) / 2);
      @     \bigint power = pow(q, (n + 1) / 2);
      @     moduloIsResidue(power, n);
      @     substitute(BigInteger.modulo(power, n), power, q * jacobi(q, n), n);
      @ }
      @*/

    // The ladder. Before it reads a bit of k, its index is made of the bits above that one.
    /*@ public normal_behavior
      @   requires isModulus(n);
      @   ensures isTerm(0, 2, 1, p, q, 0, n) & BigInteger.shifted(k, 0) == k;
      @ public static model pure helper void endsOfLadder(\bigint p, \bigint q, \bigint k, \bigint n) {
      @     recurrence(p, q, 0);
      @     definePow(q, 0);
      @     reflexive(0, n);
      @     reflexive(1, n);
      @     reflexive(2, n);
      @     BigInteger.defineShifted(k, 0);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires BigInteger.shifted(k, bit + 1) >= 0 && isTerm(u, v, qk, p, q, BigInteger.shifted(k, bit + 1), n);
      @   ensures isTerm(BigInteger.modulo(u * v, n), BigInteger.modulo(v * v - 2 * qk, n),
      @       BigInteger.modulo(qk * qk, n), p, q, 2 * BigInteger.shifted(k, bit + 1), n);
      @ public static model pure helper void doubleFor(
      @         \bigint u, \bigint v, \bigint qk, \bigint p, \bigint q, \bigint k, \bigint bit, \bigint n) {
      @     doubleTerm(u, v, qk, p, q, BigInteger.shifted(k, bit + 1), n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires isModulus(n) && bit >= 0 && BigInteger.shifted(k, bit + 1) >= 0;
      @   requires isTerm(u, v, qk, p, q, 2 * BigInteger.shifted(k, bit + 1), n);
      @   ensures BigInteger.shifted(k, bit) >= 0;
      @   ensures BigInteger.shifted(k, bit) % 2 == 0 ==> isTerm(u, v, qk, p, q, BigInteger.shifted(k, bit), n);
      @   ensures BigInteger.shifted(k, bit) % 2 != 0 ==> isTerm(BigInteger.modulo(halved(p * u + v, n), n),
      @       BigInteger.modulo(halved(D(p, q) * u + p * v, n), n), BigInteger.modulo(q * qk, n),
      @       p, q, BigInteger.shifted(k, bit), n);
      @ public static model pure helper void incrementFor(
      @         \bigint u, \bigint v, \bigint qk, \bigint p, \bigint q, \bigint k, \bigint bit, \bigint n) {
      @     BigInteger.defineShifted(k, bit);
      @     incrementTerm(u, v, qk, p, q, 2 * BigInteger.shifted(k, bit + 1), n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires k >= 0 && isTerm(u, v, qk, p, q, k, n);
      @   ensures isTerm(BigInteger.modulo(u * v, n), BigInteger.modulo(v * v - 2 * qk, n),
      @       BigInteger.modulo(qk * qk, n), p, q, 2 * k, n);
      @ public static model pure helper void doubleTerm(
      @         \bigint u, \bigint v, \bigint qk, \bigint p, \bigint q, \bigint k, \bigint n) {
      @     moduloIsResidue(u * v, n);
      @     moduloIsResidue(v * v - 2 * qk, n);
      @     moduloIsResidue(qk * qk, n);
      @     rungEq5(p, q, n, k, u, v, BigInteger.modulo(u * v, n));
      @     rungEq6(p, q, n, k, v, qk, BigInteger.modulo(v * v - 2 * qk, n));
      @     doubleExponent(q, n, k, qk, BigInteger.modulo(qk * qk, n));
      @ }
      @*/

    /*@ public normal_behavior
      @   requires isModulus(n) && k >= 0 && isTerm(u, v, qk, p, q, k, n);
      @   ensures isTerm(BigInteger.modulo(halved(p * u + v, n), n),
      @       BigInteger.modulo(halved(D(p, q) * u + p * v, n), n), BigInteger.modulo(q * qk, n), p, q, k + 1, n);
      @ public static model pure helper void incrementTerm(
      @         \bigint u, \bigint v, \bigint qk, \bigint p, \bigint q, \bigint k, \bigint n) {
      @     reduceHalf(p * u + v, n);
      @     reduceHalf(D(p, q) * u + p * v, n);
      @     moduloIsResidue(q * qk, n);
      @     rungEq8(p, q, n, k, u, v, BigInteger.modulo(halved(p * u + v, n), n));
      @     rungEq9(p, q, n, k, u, v, BigInteger.modulo(halved(D(p, q) * u + p * v, n), n));
      @     incrementExponent(q, n, k, qk, BigInteger.modulo(q * qk, n));
      @ }
      @*/

    /*@ public normal_behavior
      @   requires isModulus(n);
      @   ensures isResidue(BigInteger.modulo(halved(x, n), n), halved(x, n), n);
      @   ensures cong(2 * BigInteger.modulo(halved(x, n), n), x, n);
      @ public static model pure helper void reduceHalf(\bigint x, \bigint n) {
      @     \bigint half = halved(x, n);
      @     moduloIsResidue(half, n);
      @     scaleSides(2, BigInteger.modulo(half, n), half, n);
      @     if (x % 2 == 0) reflexive(x, n);
      @     else congByMultiple(x + n, x, n, 1);
      @     transitive(2 * BigInteger.modulo(half, n), 2 * half, x, n);
      @ }
      @*/

    // The Jacobi symbol.
    /*@ public normal_behavior
      @   requires n >= 1 && n % 2 == 1;
      @   ensures BigInteger.modulo(a, n) >= 0 & jacobi(BigInteger.modulo(a, n), n) == jacobi(a, n);
      @ public static model pure helper void reduceTop(\bigint a, \bigint n) {
      @     moduloIsResidue(a, n);
      @     jacobiOfCongruent(BigInteger.modulo(a, n), a, n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires a > 0 && n >= 1 && n % 2 == 1;
      @   ensures BigInteger.shifted(a, 0) == a & BigInteger.shifted(a, 1) == a / 2;
      @   ensures 0 <= BigInteger.modulo(n, a) & BigInteger.modulo(n, a) < a;
      @   ensures a % 2 == 1 ==> jacobi(BigInteger.modulo(n, a), a)
      @       == (a % 4 == 3 & n % 4 == 3 ? -jacobi(a, n) : jacobi(a, n));
      @   ensures a % 2 == 0 ==> jacobi(a / 2, n) == (n % 8 == 3 | n % 8 == 5 ? -jacobi(a, n) : jacobi(a, n));
      @ public static model pure helper void lowerTop(\bigint a, \bigint n) {
      @     BigInteger.defineShifted(a, 0);
      @     moduloIsResidue(n, a);
      @     if (a % 2 == 1) jacobiOfOdd(a, n, BigInteger.modulo(n, a));
      @     else jacobiOfEven(a / 2, n);
      @ }
      @*/

    // BigInteger's mod.
    /*@ public normal_behavior
      @   requires x >= 0;
      @   ensures BigInteger.modulo(x, 4) == x % 4 & BigInteger.modulo(x, 8) == x % 8;
      @ public static model pure helper void lowBits(\bigint x) {
      @     \bigint fours = BigInteger.defineModulo(x, 4);
      @     \bigint eights = BigInteger.defineModulo(x, 8);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires n > 0;
      @   ensures BigInteger.modulo(a, n) == BigInteger.modulo(b, n) <==> cong(a, b, n);
      @ public static model pure helper void compareModulo(\bigint a, \bigint b, \bigint n) {
      @     moduloIsResidue(a, n);
      @     moduloIsResidue(b, n);
      @     compareResidues(BigInteger.modulo(a, n), a, BigInteger.modulo(b, n), b, n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires isResidue(r, x, n);
      @   ensures r == BigInteger.modulo(x, n);
      @ public static model pure helper void isModulo(\bigint r, \bigint x, \bigint n) {
      @     moduloIsResidue(x, n);
      @     reflexive(x, n);
      @     compareResidues(r, x, BigInteger.modulo(x, n), x, n);
      @ }
      @*/
}
