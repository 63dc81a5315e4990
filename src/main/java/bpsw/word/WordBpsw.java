package bpsw.word;

import bpsw.word.internal.LucasSteps;
import bpsw.word.internal.MethodAStar;
import bpsw.word.internal.SmallFactors;
import bpsw.word.internal.StrongTest;
import bpsw.word.internal.Unsigned;
//@ model import bpsw.word.internal.Answers;
//@ model import static bpsw.proofs.PrimesPass.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.WordForm.*;

/**
 * The Baillie-PSW test, original (section 3) and strengthened (section 6), for any unsigned n. With Method A* a pass
 * means that n is prime; this rests on Feitsma's enumeration of the base-2 pseudoprimes below 2^64.
 *
 * <p>The test by Method A* is proved to meet the same definitions as {@link bpsw.core.Bpsw}. With another method, or
 * with a given P and Q, it is tested and not proved.
 *
 * <p><strong>A negative {@code long} is read as unsigned</strong>, that is, as n + 2^64. So -59 passes, since
 * 2^64 - 59 is prime. If your numbers are signed, check {@code n > 0} first.
 */
public final class WordBpsw {
    private static final int ORIGINAL = LucasTests.SLPRP;
    private static final int ENHANCED = LucasTests.SLPRP + LucasTests.VPRP + LucasTests.EULER_Q;

    private WordBpsw() {}

    /**
     * Runs trial division and the strengthened test. A negative n stands for n + 2^64, and may pass. Proved to end, and
     * to pass every prime.
     */
    //@ public normal_behavior
    //@   ensures Answers.isRight(\result, unsigned(n), true, true);
    public static /*@ pure @*/ boolean isProbablePrime(long n) {
        return enhanced(n, true);
    }

    /**
     * Runs the strengthened test, after trial division if asked. A negative n stands for n + 2^64. Proved to end, and
     * to pass every prime.
     */
    //@ public normal_behavior
    //@   ensures Answers.isRight(\result, unsigned(n), trialDivision, true);
    public static /*@ pure @*/ boolean enhanced(long n, boolean trialDivision) {
        return run(n, trialDivision, true);
    }

    /** Runs the strengthened test without trial division, and with this method in step 2. Tested, and not proved. */
    public static boolean enhanced(long n, WordMethod method) {
        return runBy(method, n, true);
    }

    /**
     * Runs the strengthened test with the given P and Q, which must have (D/n) = -1 if n passes step 1. Tested, and not
     * proved.
     *
     * @throws IllegalArgumentException if n passes step 1 and (D/n) is not -1
     */
    public static boolean enhanced(long n, long p, long q) {
        return n == 2 || (passesStepOne(n) && WordLucas.passes(n, p, q, ENHANCED));
    }

    /**
     * Runs the original test, after trial division if asked. A negative n stands for n + 2^64. Proved to end, and to
     * pass every prime.
     */
    //@ public normal_behavior
    //@   ensures Answers.isRight(\result, unsigned(n), trialDivision, false);
    public static /*@ pure @*/ boolean original(long n, boolean trialDivision) {
        return run(n, trialDivision, false);
    }

    /** Runs the original test without trial division, and with this method in step 2. Tested, and not proved. */
    public static boolean original(long n, WordMethod method) {
        return runBy(method, n, false);
    }

    /**
     * Runs the original test with the given P and Q, which must have (D/n) = -1 if n passes step 1. Tested, and not
     * proved.
     *
     * @throws IllegalArgumentException if n passes step 1 and (D/n) is not -1
     */
    public static boolean original(long n, long p, long q) {
        return n == 2 || (passesStepOne(n) && WordLucas.passes(n, p, q, ORIGINAL));
    }

    private static boolean runBy(WordMethod method, long n, boolean enhanced) {
        return method == WordMethod.A_STAR ? run(n, false, enhanced)
                : n == 2 || (passesStepOne(n) && WordLucas.passes(n, method, enhanced ? ENHANCED : ORIGINAL));
    }

    //@ private normal_behavior
    //@   ensures Answers.isRight(\result, unsigned(n), trialDivision, enhanced);
    private static /*@ pure @*/ boolean run(long n, boolean trialDivision, boolean enhanced) {
        //@ ghost \bigint m = unsigned(n);
        if (!Unsigned.isOddAboveTwo(n)) {
            //@ set { evenOrSmall(m); }
            return n == 2;
        }
        //@ set { definePrime(m); if (prime(m)) primePasses(m); definePassesOriginal(m); definePassesEnhanced(m); }
        if ((trialDivision && SmallFactors.upTo53(n) != 0) || !StrongTest.isSprp(n, 2)) {
            return false;
        }
        long d = MethodAStar.d(n);
        return d != 0 && LucasSteps.run(n, MethodAStar.p(d), MethodAStar.q(d), enhanced) != LucasSteps.FAILED;
    }

    private static boolean passesStepOne(long n) {
        return Unsigned.isOddAboveTwo(n) && StrongTest.isSprp(n, 2);
    }
}
