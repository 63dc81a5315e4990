package bpsw.spec;

//@ model import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Sizes.*;

/** The Lucas sequences of section 2.3, by their recurrence. */
public interface Sequences {
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint U(\bigint p, \bigint q, \bigint k);
      @
      @ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint V(\bigint p, \bigint q, \bigint k);
      @
      @ public normal_behavior
      @   requires k >= 0;
      @   ensures U(p, q, 0) == 0 && U(p, q, 1) == 1;
      @   ensures V(p, q, 0) == 2 && V(p, q, 1) == p;
      @   ensures U(p, q, k + 2) == p * U(p, q, k + 1) - q * U(p, q, k);
      @   ensures V(p, q, k + 2) == p * V(p, q, k + 1) - q * V(p, q, k);
      @ public static model pure helper void recurrence(\bigint p, \bigint q, \bigint k);
      @*/

    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint D(\bigint p, \bigint q);
      @
      @ public normal_behavior
      @   ensures D(p, q) == p * p - 4 * q;
      @ public static model pure helper void defineD(\bigint p, \bigint q);
      @*/

    // d is the discriminant of p and q, and none of the three is too long to compute with.
    /*@ public normal_behavior
      @   ensures \result == (d == D(p, q) & hasRoom(p) & hasRoom(q) & hasRoom(d));
      @ public static model pure helper heap_free boolean areParameters(\bigint p, \bigint q, \bigint d);
      @*/

    // (u, v, qk) is (U(k), V(k), Q^k) mod n.
    /*@ public normal_behavior
      @   ensures \result == (isResidue(u, U(p, q, k), n) & isResidue(v, V(p, q, k), n)
      @       & isResidue(qk, pow(q, k), n));
      @   ensures \result ==> BigInteger.bits(u) <= BigInteger.bits(n) & BigInteger.bits(v) <= BigInteger.bits(n)
      @       & BigInteger.bits(qk) <= BigInteger.bits(n);
      @ public static model pure helper heap_free boolean isTerm(
      @         \bigint u, \bigint v, \bigint qk, \bigint p, \bigint q, \bigint k, \bigint n);
      @*/
}
