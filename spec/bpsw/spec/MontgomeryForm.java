package bpsw.spec;

//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.LimbDigits.*;
//@ model import static bpsw.spec.MontgomeryRows.*;
//@ model import static bpsw.spec.Sequences.*;

/**
 * The Lucas ladder on limbs. With B = 2^55 and R = B^size, the form of x is any number congruent to x·R modulo n.
 * Montgomery's product divides by R, so that the product of two forms is a form again.
 */
public interface MontgomeryForm {
    // u and w are forms of U(k) and U(k+1), for the parameters P = p and Q = p·r.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean isPair(
      @     \bigint u, \bigint w, \bigint p, \bigint r, \bigint k, \bigint n, \bigint size);
      @
      @ public normal_behavior
      @   requires size >= 1 && cong(one, pow(2, 55 * size), n);
      @   ensures isPair(0, one, p, r, 0, n, size);
      @ public static model pure helper void firstPair(\bigint one, \bigint p, \bigint r, \bigint n, \bigint size);
      @*/

    // U(2k) = U(k)·(2U(k+1) - P·U(k)), and U(2k+2) = P·t with t = U(k+1)·(U(k+1) - 2r·U(k)). The recurrence
    // then gives U(2k+1) = r·U(2k) + t. So two products reach both 2k and 2k + 1.
    /*@ public normal_behavior
      @   requires isModulus(n) && size >= 1 && k >= 0 && isPair(u, w, p, r, k, n, size);
      @   requires isProduct(s, u, combination(-p, u, 2, w), n, size);
      @   requires isProduct(t, w, combination(-2 * r, u, 1, w), n, size);
      @   ensures isPair(combination(1, s, 0, t), combination(r, s, 1, t), p, r, 2 * k, n, size);
      @   ensures isPair(combination(r, s, 1, t), combination(0, s, p, t), p, r, 2 * k + 1, n, size);
      @ public static model pure helper void nextPair(
      @     \bigint s, \bigint t, \bigint u, \bigint w, \bigint p, \bigint r, \bigint k, \bigint n, \bigint size);
      @*/

    // A product with 1 turns a form into the number that it stands for.
    /*@ public normal_behavior
      @   requires isModulus(n) && size >= 1 && isPair(u, w, p, r, k, n, size);
      @   requires isProduct(s, u, 1, n, size) && isProduct(t, w, 1, n, size);
      @   ensures cong(s, U(p, p * r, k), n) && cong(t, U(p, p * r, k + 1), n);
      @ public static model pure helper void leavePair(
      @     \bigint s, \bigint t, \bigint u, \bigint w, \bigint p, \bigint r, \bigint k, \bigint n, \bigint size);
      @*/

    // V(k) and Q^k follow from u ≡ U(k) and w ≡ U(k+1).
    /*@ public normal_behavior
      @   requires k >= 0 && cong(u, U(p, q, k), n) && cong(w, U(p, q, k + 1), n);
      @   ensures cong(w + w - p * u, V(p, q, k), n) && cong(w * (w - p * u) + q * u * u, pow(q, k), n);
      @ public static model pure helper void termOfPair(
      @     \bigint u, \bigint w, \bigint p, \bigint q, \bigint k, \bigint n);
      @*/
}
