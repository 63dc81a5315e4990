package bpsw.spec;

//@ model import java.math.BigInteger;

/** How long the numbers may be, so that no BigInteger overflows. Lengths only add, which keeps the proofs linear. */
public interface Sizes {
    // The theorem's bound: at most 2^25 bits.
    /*@ public normal_behavior
      @   ensures \result == (BigInteger.bits(n) <= 33554432);
      @ public static model pure helper heap_free boolean inBound(\bigint n);
      @*/

    // The limit on a modulus. It is wider than the theorem's, so that a search for the next prime may cross that.
    /*@ public normal_behavior
      @   ensures \result == (BigInteger.bits(n) <= 100000000);
      @ public static model pure helper heap_free boolean isWorkable(\bigint n);
      @*/

    // The limit on a parameter, a base or an index, any of which may be longer than the modulus.
    /*@ public normal_behavior
      @   ensures \result == (BigInteger.bits(x) <= 250000000);
      @ public static model pure helper heap_free boolean hasRoom(\bigint x);
      @*/

    // What the code keeps in place of a residue modulo n: it has either sign, and is at most a word longer than n.
    /*@ public normal_behavior
      @   ensures \result == (BigInteger.bits(x) <= BigInteger.bits(n) + 32);
      @ public static model pure helper heap_free boolean isShrunk(\bigint x, \bigint n);
      @*/

    /*@ public normal_behavior
      @   requires -256 * n < x && x < 256 * n;
      @   ensures BigInteger.bits(x) <= BigInteger.bits(n) + 8;
      @ public static model pure helper void boundBits(\bigint x, \bigint n);
      @*/
}
