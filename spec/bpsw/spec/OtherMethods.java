package bpsw.spec;

//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Sequences.*;

/** The searches other than Methods A and A*. Each tries a list of pairs (P, Q), and stops by the same rule. */
public interface OtherMethods {
    // The names of the searches. A function here takes only integers, so each name stands for one.
    /*@ public normal_behavior ensures \result == 0;
      @ public static model pure helper heap_free \bigint searchB();
      @ public normal_behavior ensures \result == 1;
      @ public static model pure helper heap_free \bigint searchBStar();
      @ public normal_behavior ensures \result == 2;
      @ public static model pure helper heap_free \bigint searchC();
      @ public normal_behavior ensures \result == 3;
      @ public static model pure helper heap_free \bigint searchD();
      @ public normal_behavior ensures \result == 4;
      @ public static model pure helper heap_free \bigint searchExtraStrong();
      @*/

    /*@ public normal_behavior
      @   ensures \result == (searchB() <= search & search <= searchExtraStrong());
      @ public static model pure helper heap_free boolean isSearch(\bigint search);
      @*/

    // The least odd number above √d.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint oddAboveRoot(\bigint d);
      @
      @ public normal_behavior
      @   requires p >= 3 && p % 2 == 1 && (p - 2) * (p - 2) <= d && d < p * p;
      @   ensures oddAboveRoot(d) == p;
      @ public static model pure helper void defineOddAboveRoot(\bigint d, \bigint p);
      @*/

    // The pair that a search tries at index i, from 0.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint triedP(\bigint search, \bigint i);
      @
      @ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint triedQ(\bigint search, \bigint i);
      @*/

    // Method B takes D from 5, 9, 13, …
    /*@ public normal_behavior
      @   requires i >= 0 && p == oddAboveRoot(5 + 4 * i);
      @   ensures triedP(searchB(), i) == p && triedQ(searchB(), i) == (p * p - (5 + 4 * i)) / 4;
      @ public static model pure helper void defineMethodB(\bigint i, \bigint p);
      @*/

    // Method B* has (P + 2, P + 2) where Method B has (P, 1).
    /*@ public normal_behavior
      @   requires i >= 0;
      @   ensures triedP(searchBStar(), i)
      @       == (triedQ(searchB(), i) == 1 ? triedP(searchB(), i) + 2 : triedP(searchB(), i));
      @   ensures triedQ(searchBStar(), i)
      @       == (triedQ(searchB(), i) == 1 ? triedP(searchB(), i) + 2 : triedQ(searchB(), i));
      @ public static model pure helper void defineMethodBStar(\bigint i);
      @*/

    // Method C is Method A from D = 41, which is its candidate at index 18.
    /*@ public normal_behavior
      @   requires i >= 0;
      @   ensures triedP(searchC(), i) == 1 && triedQ(searchC(), i) == plainQ(candidate(i + 18));
      @ public static model pure helper void defineMethodC(\bigint i);
      @
      @ public normal_behavior
      @   requires i >= 0;
      @   ensures triedP(searchD(), i) == i + 4 && triedQ(searchD(), i) == 2;
      @ public static model pure helper void defineMethodD(\bigint i);
      @
      @ public normal_behavior
      @   requires i >= 0;
      @   ensures triedP(searchExtraStrong(), i) == i + 3 && triedQ(searchExtraStrong(), i) == 1;
      @ public static model pure helper void defineExtraStrongSearch(\bigint i);
      @*/

    /*@ public normal_behavior
      @   ensures \result == D(triedP(search, i), triedQ(search, i));
      @ public static model pure helper heap_free \bigint triedD(\bigint search, \bigint i);
      @*/

    // The search stops at no pair before index i.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean getsTo(\bigint search, \bigint n, \bigint i);
      @
      @ public normal_behavior
      @   requires i >= 0;
      @   ensures getsTo(search, n, 0);
      @   ensures getsTo(search, n, i + 1) <==> getsTo(search, n, i) && !stopsAt(triedD(search, i), n);
      @ public static model pure helper void defineGetsTo(\bigint search, \bigint n, \bigint i);
      @*/

    // The first index at which it stops. NumberTheory.searchEnds says that there is one.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint stopIndex(\bigint search, \bigint n);
      @
      @ public normal_behavior
      @   requires isSearch(search) && isModulus(n) && !square(n);
      @   requires i >= 0 && getsTo(search, n, i) && stopsAt(triedD(search, i), n);
      @   ensures stopIndex(search, n) == i;
      @ public static model pure helper void defineStopIndex(\bigint search, \bigint n, \bigint i);
      @*/
}
