package bpsw.proofs;

//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.proofs.Inequalities.*;
//@ model import static bpsw.spec.Integers.*;

/**
 * Which odd n have a square root of 2 or of -2, by descent. No prime and no reciprocity law is needed.
 *
 * <p>Here e is 1 or -1. An n is allowed if it is 1 or 7 modulo 8 (for e = 1), or 1 or 3 (for e = -1).
 */
public interface RootsOfTwo {
    // Write y² - 2e = m·t with t below m. Then y is a root modulo t, and t is allowed just when m is.
    /*@ public normal_behavior
      @   requires n > 0 && n % 2 == 1 && (e == 1 || e == -1) && cong(x * x, 2 * e, n);
      @   ensures n % 8 == 1 || n % 8 == 5 + 2 * e;
      @ public static model pure helper void descent(\bigint x, \bigint e, \bigint n) {
      @     \bigint m = n;
      @     \bigint y = x;
      @     maintaining m > 0 && m % 2 == 1 && cong(y * y, 2 * e, m);
      @     maintaining m % 8 == 1 || m % 8 == 5 + 2 * e ==> n % 8 == 1 || n % 8 == 5 + 2 * e;
      @     decreases m;
      @     while (m > 1) {
      @         y = smallOddRoot(y, 2 * e, m);
      @         \bigint t = multipleOf(y * y, 2 * e, m);
      @         cofactorIsSmaller(y, e, m, t);
      @         oddSquare(y);
      @         cofactorClass(e, m, t);
      @         congByMultiple(y * y, 2 * e, t, m);
      @         m = t;
      @     }
      @ }
      @*/

    // Of x mod m and m minus that, one is odd.
    /*@ public normal_behavior
      @   requires m > 0 && m % 2 == 1 && cong(x * x, c, m);
      @   ensures 0 < \result && \result <= m && \result % 2 == 1 && cong(\result * \result, c, m);
      @ public static model pure helper \bigint smallOddRoot(\bigint x, \bigint c, \bigint m) {
      @     \bigint r = reduce(x, m);
      @     \bigint y = r % 2 == 1 ? r : m - r;
      @     congByMultiple(m, 0, m, 1);
      @     subtractSides(m, 0, r, x, m);
      @     sameSquare(y, x, c, m);
      @     return y;
      @ }
      @*/

    /*@ public normal_behavior
      @   requires (cong(y, x, m) || cong(y, -x, m)) && cong(x * x, c, m);
      @   ensures cong(y * y, c, m);
      @ public static model pure helper void sameSquare(\bigint y, \bigint x, \bigint c, \bigint m) {
      @     if (cong(y, x, m)) multiplySides(y, x, y, x, m); else multiplySides(y, -x, y, -x, m);
      @     transitive(y * y, x * x, c, m);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires m > 0;
      @   ensures isResidue(\result, x, m);
      @ public static model pure helper \bigint reduce(\bigint x, \bigint m) {
      @     \bigint r = x;
      @     reflexive(x, m);
      @     maintaining cong(r, x, m);
      @     decreases r < 0 ? m - r : r;
      @     while (r < 0 || r >= m) {
      @         \bigint next = r < 0 ? r + m : r - m;
      @         congByMultiple(next, r, m, r < 0 ? 1 : -1);
      @         transitive(next, r, x, m);
      @         r = next;
      @     }
      @     return r;
      @ }
      @*/

    /*@ public normal_behavior
      @   requires (e == 1 || e == -1) && m >= 3 && 0 < y && y <= m && y * y - 2 * e == t * m;
      @   ensures 0 < t && t < m;
      @ public static model pure helper void cofactorIsSmaller(\bigint y, \bigint e, \bigint m, \bigint t) {
      @     placeOfSquare(y, m, y * y, m * m);
      @     placeOfMultiple(t, m, t * m, m * m);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires 0 < y & y <= m & yy == y * y & mm == m * m;
      @   ensures (yy == 1 | yy >= 4) & (yy == mm | yy <= mm - m);
      @ public static model pure helper void placeOfSquare(\bigint y, \bigint m, \bigint yy, \bigint mm) {
      @     if (y >= 2) largerFactor(y, 2, y);
      @     largerFactor(y, y, m);
      @     if (y < m) largerFactor(m, y, m - 1);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires m > 0 & tm == t * m & mm == m * m;
      @   ensures (t < 0 ==> tm <= -m) & (t == 0 ==> tm == 0) & (t == m ==> tm == mm) & (t > m ==> tm >= mm + m);
      @ public static model pure helper void placeOfMultiple(\bigint t, \bigint m, \bigint tm, \bigint mm) {
      @     if (t < 0) largerFactor(m, t, -1);
      @     if (t > m) largerFactor(m, m + 1, t);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires y > 0 && y % 2 == 1;
      @   ensures y * y % 8 == 1;
      @ public static model pure helper void oddSquare(\bigint y) {
      @     productClass(y, y);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires (e == 1 || e == -1) && m > 0 && t > 0 && t * m % 8 == 5 + 2 * e;
      @   ensures t % 2 == 1;
      @   ensures t % 8 == 1 || t % 8 == 5 + 2 * e ==> m % 8 == 1 || m % 8 == 5 + 2 * e;
      @ public static model pure helper void cofactorClass(\bigint e, \bigint m, \bigint t) {
      @     productClass(t, m);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires a >= 0 && b >= 0;
      @   ensures a * b % 8 == (a % 8) * (b % 8) % 8;
      @ public static model pure helper void productClass(\bigint a, \bigint b) {
      @     productAlgebra(a, a / 8, a % 8, b, b / 8, b % 8);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires a == 8 * i + r && b == 8 * j + s;
      @   ensures a * b == 8 * (8 * i * j + i * s + j * r) + r * s;
      @ public static model pure helper void productAlgebra(
      @         \bigint a, \bigint i, \bigint r, \bigint b, \bigint j, \bigint s) {}
      @*/
}
