package bpsw.proofs;

//@ model import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;

/** The laws of a ≡ b (mod n). Each proof takes the multiples of n that it is given and builds the one it needs. */
public interface Congruence {
    /*@ public normal_behavior
      @   ensures cong(a, a, n);
      @ public static model pure helper void reflexive(\bigint a, \bigint n) {
      @     congByMultiple(a, a, n, 0);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires cong(a, b, n);
      @   ensures cong(b, a, n);
      @ public static model pure helper void symmetric(\bigint a, \bigint b, \bigint n) {
      @     congByMultiple(b, a, n, -multipleOf(a, b, n));
      @ }
      @*/

    /*@ public normal_behavior
      @   requires cong(a, b, n) && cong(b, c, n);
      @   ensures cong(a, c, n);
      @ public static model pure helper void transitive(\bigint a, \bigint b, \bigint c, \bigint n) {
      @     congByMultiple(a, c, n, multipleOf(a, b, n) + multipleOf(b, c, n));
      @ }
      @*/

    /*@ public normal_behavior
      @   requires n > 0;
      @   ensures isResidue(BigInteger.modulo(x, n), x, n);
      @ public static model pure helper void moduloIsResidue(\bigint x, \bigint n) {
      @     \bigint times = BigInteger.defineModulo(x, n);
      @     congByMultiple(BigInteger.modulo(x, n), x, n, -times);
      @ }
      @*/

    // Congruent numbers are congruent to the same things.
    /*@ public normal_behavior
      @   requires cong(a, b, n);
      @   ensures cong(a, c, n) <==> cong(b, c, n);
      @ public static model pure helper void substitute(\bigint a, \bigint b, \bigint c, \bigint n) {
      @     symmetric(a, b, n);
      @     if (cong(a, c, n)) transitive(b, a, c, n);
      @     if (cong(b, c, n)) transitive(a, b, c, n);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires cong(a, b, n) && cong(c, d, n);
      @   ensures cong(a + c, b + d, n);
      @ public static model pure helper void addSides(\bigint a, \bigint b, \bigint c, \bigint d, \bigint n) {
      @     congByMultiple(a + c, b + d, n, multipleOf(a, b, n) + multipleOf(c, d, n));
      @ }
      @*/

    /*@ public normal_behavior
      @   requires cong(a, b, n) && cong(c, d, n);
      @   ensures cong(a - c, b - d, n);
      @ public static model pure helper void subtractSides(\bigint a, \bigint b, \bigint c, \bigint d, \bigint n) {
      @     congByMultiple(a - c, b - d, n, multipleOf(a, b, n) - multipleOf(c, d, n));
      @ }
      @*/

    /*@ public normal_behavior
      @   requires cong(a, b, n);
      @   ensures cong(c * a, c * b, n);
      @ public static model pure helper void scaleSides(\bigint c, \bigint a, \bigint b, \bigint n) {
      @     \bigint t = multipleOf(a, b, n);
      @     scaleAlgebra(c, a, b, n, t);
      @     congByMultiple(c * a, c * b, n, c * t);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires a - b == t * n;
      @   ensures c * a - c * b == (c * t) * n;
      @ public static model pure helper void scaleAlgebra(\bigint c, \bigint a, \bigint b, \bigint n, \bigint t) {}
      @*/

    /*@ public normal_behavior
      @   requires cong(a, b, n) && cong(c, d, n);
      @   ensures cong(a * c, b * d, n);
      @ public static model pure helper void multiplySides(\bigint a, \bigint b, \bigint c, \bigint d, \bigint n) {
      @     scaleSides(a, c, d, n);
      @     scaleSides(d, a, b, n);
      @     transitive(a * c, a * d, b * d, n);
      @ }
      @*/

    // All that the fast reduction needs: it holds for any high part and any estimate of the quotient.
    /*@ public normal_behavior
      @   requires cong(residue, power, n);
      @   ensures cong(x - high * power + high * residue - estimate * n, x, n);
      @ public static model pure helper void foldAndSubtract(
      @         \bigint x, \bigint high, \bigint power, \bigint residue, \bigint estimate, \bigint n) {
      @     scaleSides(high, residue, power, n);
      @     \bigint t = multipleOf(high * residue, high * power, n);
      @     congByMultiple(x - high * power + high * residue - estimate * n, x, n, t - estimate);
      @ }
      @*/
}
