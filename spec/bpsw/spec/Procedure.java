package bpsw.spec;

//@ model import static bpsw.spec.FermatPrimes.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;

/** Methods A and A*, and the two tests that use them. */
public interface Procedure {
    // The sequence 5, -7, 9, -11, …, from index 0.
    /*@ public normal_behavior
      @   ensures \result == (i % 2 == 0 ? 5 + 2 * i : -5 - 2 * i);
      @ public static model pure helper heap_free \bigint candidate(\bigint i);
      @*/

    // The search stops at (D/n) = -1, and at (D/n) = 0 unless n divides D.
    /*@ public normal_behavior
      @   ensures \result == (jacobi(d, n) == -1 || (jacobi(d, n) == 0 && !cong(d, 0, n)));
      @ public static model pure helper heap_free boolean stopsAt(\bigint d, \bigint n);
      @*/

    // It stops at no candidate before index i.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean reaches(\bigint n, \bigint i);
      @
      @ public normal_behavior
      @   requires i >= 0;
      @   ensures reaches(n, 0);
      @   ensures reaches(n, i + 1) <==> reaches(n, i) && !stopsAt(candidate(i), n);
      @ public static model pure helper void defineReaches(\bigint n, \bigint i);
      @*/

    // The first candidate at which it stops. NumberTheory.searchForDEnds says that there is one.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint firstD(\bigint n);
      @
      @ public normal_behavior
      @   requires isModulus(n) && !square(n);
      @   requires i >= 0 && reaches(n, i) && stopsAt(candidate(i), n);
      @   ensures firstD(n) == candidate(i);
      @ public static model pure helper void defineFirstD(\bigint n, \bigint i);
      @*/

    // Method A has P = 1 and Q = plainQ(D). Method A* has P = starP(D) and Q = starQ(D).
    /*@ public normal_behavior
      @   ensures \result == (1 - d) / 4;
      @ public static model pure helper heap_free \bigint plainQ(\bigint d);
      @
      @ public normal_behavior
      @   ensures \result == (d == 5 ? 5 : 1);
      @ public static model pure helper heap_free \bigint starP(\bigint d);
      @
      @ public normal_behavior
      @   ensures \result == (d == 5 ? 5 : (1 - d) / 4);
      @ public static model pure helper heap_free \bigint starQ(\bigint d);
      @*/

    // Section 3, for odd n ≥ 3.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean passesOriginal(\bigint n);
      @
      @ public normal_behavior
      @   ensures passesOriginal(n) <==>
      @       sprp(n, 2)
      @       && !square(n) && jacobi(firstD(n), n) == -1
      @       && slprp(n, starP(firstD(n)), starQ(firstD(n)));
      @ public static model pure helper void definePassesOriginal(\bigint n);
      @*/

    // Section 6, for odd n ≥ 3.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean passesEnhanced(\bigint n);
      @
      @ public normal_behavior
      @   ensures passesEnhanced(n) <==>
      @       passesOriginal(n)
      @       && vprp(n, starP(firstD(n)), starQ(firstD(n)))
      @       && eulerQ(n, starQ(firstD(n)));
      @ public static model pure helper void definePassesEnhanced(\bigint n);
      @*/

    // Each test, for any integer: 2 passes, and no other number that is even or below 3.
    /*@ public normal_behavior
      @   ensures \result == (n == 2 | isModulus(n) & passesOriginal(n));
      @ public static model pure helper heap_free boolean originalAccepts(\bigint n);
      @
      @ public normal_behavior
      @   ensures \result == (n == 2 | isModulus(n) & passesEnhanced(n));
      @ public static model pure helper heap_free boolean enhancedAccepts(\bigint n);
      @*/
}
