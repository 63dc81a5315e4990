package bpsw.spec;

//@ model import static bpsw.spec.Integers.*;

/**
 * The Jacobi symbol (a/n) for odd n ≥ 1, by the laws that compute it.
 *
 * <p>Exactly one case fits each a, and it leads to a smaller pair, so the laws have one solution. Coq proves, by
 * quadratic reciprocity, that the product of Legendre symbols is that solution.
 */
public interface JacobiSymbol {
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint jacobi(\bigint a, \bigint n);
      @
      @ public normal_behavior
      @   requires n >= 1 && n % 2 == 1;
      @   ensures jacobi(0, n) == (n == 1 ? 1 : 0);
      @ public static model pure helper void jacobiOfZero(\bigint n);
      @
      @ public normal_behavior
      @   requires n >= 1 && n % 2 == 1 && a > 0;
      @   ensures jacobi(-a, n) == (n % 4 == 3 ? -jacobi(a, n) : jacobi(a, n));
      @ public static model pure helper void jacobiOfNegative(\bigint a, \bigint n);
      @
      @ public normal_behavior
      @   requires n >= 1 && n % 2 == 1 && a > 0;
      @   ensures jacobi(2 * a, n) == (n % 8 == 3 || n % 8 == 5 ? -jacobi(a, n) : jacobi(a, n));
      @ public static model pure helper void jacobiOfEven(\bigint a, \bigint n);
      @
      @ public normal_behavior
      @   requires n >= 1 && n % 2 == 1 && a > 0 && a % 2 == 1 && isResidue(r, n, a);
      @   ensures jacobi(a, n) == (a % 4 == 3 && n % 4 == 3 ? -jacobi(r, a) : jacobi(r, a));
      @ public static model pure helper void jacobiOfOdd(\bigint a, \bigint n, \bigint r);
      @*/

    // A consequence of those laws: the symbol depends only on a modulo n.
    /*@ public normal_behavior
      @   requires n >= 1 && n % 2 == 1 && cong(a, b, n);
      @   ensures jacobi(a, n) == jacobi(b, n);
      @ public static model pure helper void jacobiOfCongruent(\bigint a, \bigint b, \bigint n);
      @*/
}
