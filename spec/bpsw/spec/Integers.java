package bpsw.spec;

/**
 * Powers, congruence, squares, primes and odd parts, on unbounded integers.
 *
 * <p>Each notion is a function that the prover knows nothing of, followed by the rules that define it. A proof
 * unfolds a definition by calling its rule.
 */
public interface Integers {
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint pow(\bigint a, \bigint k);
      @
      @ public normal_behavior
      @   requires k >= 0;
      @   ensures pow(a, 0) == 1;
      @   ensures pow(a, k + 1) == a * pow(a, k);
      @ public static model pure helper void definePow(\bigint a, \bigint k);
      @*/

    // a ≡ b (mod n) when a - b is a multiple of n.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean cong(\bigint a, \bigint b, \bigint n);
      @
      @ public normal_behavior
      @   requires a - b == t * n;
      @   ensures cong(a, b, n);
      @ public static model pure helper void congByMultiple(\bigint a, \bigint b, \bigint n, \bigint t);
      @
      @ public normal_behavior
      @   requires cong(a, b, n);
      @   ensures a - b == \result * n;
      @ public static model pure helper \bigint multipleOf(\bigint a, \bigint b, \bigint n);
      @*/

    // r is x mod n.
    /*@ public normal_behavior
      @   ensures \result == (0 <= r & r < n & cong(r, x, n));
      @ public static model pure helper heap_free boolean isResidue(\bigint r, \bigint x, \bigint n);
      @*/

    /*@ public normal_behavior
      @   ensures \result == (n >= 3 & n % 2 == 1);
      @ public static model pure helper heap_free boolean isModulus(\bigint n);
      @*/

    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean square(\bigint n);
      @
      @ public normal_behavior
      @   requires n == root * root;
      @   ensures square(n);
      @ public static model pure helper void squareByRoot(\bigint n, \bigint root);
      @
      @ public normal_behavior
      @   requires square(n);
      @   ensures \result >= 0 && n == \result * \result;
      @ public static model pure helper \bigint rootOf(\bigint n);
      @
      @ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean isRoot(\bigint root, \bigint n);
      @
      @ public normal_behavior
      @   ensures isRoot(root, n) <==> n == root * root;
      @ public static model pure helper void defineIsRoot(\bigint root, \bigint n);
      @*/

    // x/2 modulo an odd n, as section 2.4 finds it: an odd x gets n added first.
    /*@ public normal_behavior
      @   ensures \result == (x % 2 == 0 ? x : x + n) / 2;
      @ public static model pure helper heap_free \bigint halved(\bigint x, \bigint n);
      @*/

    /*@ public normal_behavior
      @   ensures \result == (1 < factor & factor < n & cong(n, 0, factor));
      @ public static model pure helper heap_free boolean isProperFactor(\bigint factor, \bigint n);
      @*/

    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean composite(\bigint n);
      @
      @ public normal_behavior
      @   requires 1 < factor && factor < n && cong(n, 0, factor);
      @   ensures composite(n);
      @ public static model pure helper void compositeByFactor(\bigint n, \bigint factor);
      @
      @ public normal_behavior
      @   requires composite(n);
      @   ensures isProperFactor(\result, n);
      @ public static model pure helper \bigint factorOf(\bigint n);
      @*/

    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean prime(\bigint n);
      @
      @ public normal_behavior
      @   ensures prime(n) <==> n > 1 && !composite(n);
      @ public static model pure helper void definePrime(\bigint n);
      @*/

    // m = d·2^s with d odd: d is oddPart(m) and s is twos(m).
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint oddPart(\bigint m);
      @
      @ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint twos(\bigint m);
      @
      @ public normal_behavior
      @   requires m > 0;
      @   ensures m == oddPart(m) * pow(2, twos(m));
      @   ensures oddPart(m) > 0 && oddPart(m) % 2 == 1 && twos(m) >= 0;
      @ public static model pure helper void defineOddPart(\bigint m);
      @*/
}
