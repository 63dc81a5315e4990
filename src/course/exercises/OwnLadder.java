package bpsw.proofs;

//@ model import static bpsw.proofs.Algebra.*;
//@ model import static bpsw.proofs.Identities.*;
//@ model import static bpsw.proofs.Powers.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Sequences.*;

/** Lesson 7. Design a ladder that reaches V(k) when Q = 1, write its invariant and its contract, and prove it. */
public interface OwnLadder {
    /*@
    // BEGIN ANSWER (lemmas)

    // END ANSWER

    public normal_behavior
      // BEGIN ANSWER (contract)
      ensures true;
      // END ANSWER
    public static model pure helper \bigint ownLadder(\bigint p, \bigint k, \bigint bits) {
        // The ladder carries a and b, and c is spare. Set them for the index 0.
        \bigint a = 0;
        \bigint b = 0;
        \bigint c = 0;
        // BEGIN ANSWER (arithmetic)

        // END ANSWER

        // The bits that have been read make the number j. There are t bits left, which make the number rest.
        \bigint j = 0;
        \bigint t = bits;
        \bigint rest = k;
        // BEGIN ANSWER
        maintaining t >= 0;
        // END ANSWER
        decreases t;
        while (t > 0) {
            t = t - 1;
            // BEGIN ANSWER

            // END ANSWER
            if (rest < pow(2, t)) {
                j = 2 * j;
                // BEGIN ANSWER (arithmetic)

                // END ANSWER
            } else {
                j = 2 * j + 1;
                rest = rest - pow(2, t);
                // BEGIN ANSWER (arithmetic)

                // END ANSWER
            }
        }
        return a;
    }

    // A caller knows only the contract.
    public normal_behavior
      requires bits >= 0 && 0 <= k && k < pow(2, bits);
      ensures \result == V(p, 1, k);
    public static model pure helper \bigint useOwnLadder(\bigint p, \bigint k, \bigint bits) {
        return ownLadder(p, k, bits);
    }
    @*/
}
