package bpsw.core;

import bpsw.word.internal.LucasSteps;
import bpsw.word.internal.MethodAStar;
import bpsw.word.internal.StrongTest;
import java.math.BigInteger;
//@ model import static bpsw.proofs.Powers.*;
//@ model import static bpsw.proofs.PrimesPass.*;
//@ model import static bpsw.spec.FermatPrimes.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.NumberTheory.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Residues.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.WordForm.*;

/**
 * The Baillie-PSW test, original (section 3) and enhanced (section 6), for any integer.
 *
 * <p>It is proved that every call ends, that every prime passes, and that the evidence in a result is right. So the
 * verdict "composite" is certain. No composite below 2^64 passes, by Feitsma's enumeration of the pseudoprimes to base
 * 2, and none is known above; the paper argues that enormous ones exist. So a pass above 2^64 is a probable prime.
 */
public final class Bpsw {
    private Bpsw() {}

    /** Whether n passes {@link #test}. It needs no evidence, so above 256 bits it tries more small factors first. */
    //@ public normal_behavior
    //@   old boolean passes = n.value == 2 || (isModulus(n.value) && passesEnhanced(n.value));
    //@   requires Thread.undisturbed();
    //@   ensures prime(n.value) ==> \result;
    //@   ensures \result ==> passes;
    //@   ensures passes && !composite(n.value) ==> \result;
    public static /*@ pure @*/ boolean isProbablePrime(BigInteger n) {
        return !Preliminaries.hasFactorUpToItsLength(n) && test(n).passed();
    }

    /** Returns the least number above n that passes {@link #test}. No prime lies between the two. */
    //@ public normal_behavior
    //@   requires Thread.undisturbed();
    //@   ensures \result.value > n.value;
    //@   ensures \result.value == 2 || (isModulus(\result.value) && passesEnhanced(\result.value));
    //@   ensures (\forall \bigint between; n.value < between && between < \result.value; !prime(between));
    public static /*@ pure @*/ BigInteger nextProbablePrime(BigInteger n) {
        BigInteger candidate = n.compareTo(BigInteger.ONE) < 0 ? BigInteger.TWO : n.add(BigInteger.ONE);
        //@ ghost \bigint somePrime = primeAbove(n.value);
        //@ set { noPrimeBelowTwo(n.value); }
        //@ maintaining n.value < candidate.value && candidate.value <= somePrime;
        //@ maintaining (\forall \bigint between; n.value < between && between < candidate.value; !prime(between));
        //@ decreases somePrime - candidate.value;
        while (!isProbablePrime(candidate)) {
            candidate = candidate.add(BigInteger.ONE);
        }
        return candidate;
    }

    /** Runs trial division by the odd numbers up to 251, and then the enhanced test. */
    //@ public normal_behavior
    //@   old boolean passes = n.value == 2 || (isModulus(n.value) && passesEnhanced(n.value));
    //@   requires Thread.undisturbed();
    //@   ensures prime(n.value) ==> \result.passed();
    //@   ensures \result.verdict == Verdict.COMPOSITE ==> composite(n.value);
    //@   ensures Evidence.isRight(\result, n.value);
    //@   ensures \result.passed() ==> passes;
    //@   ensures passes && !composite(n.value) ==> \result.passed();
    public static /*@ pure @*/ Result test(BigInteger n) {
        return enhanced(n, true);
    }

    /** Runs the enhanced test, with or without trial division in front. */
    //@ public normal_behavior
    //@   old boolean passes = n.value == 2 || (isModulus(n.value) && passesEnhanced(n.value));
    //@   old boolean divides = trialDivision == TrialDivision.ON;
    //@   requires Thread.undisturbed();
    //@   ensures prime(n.value) ==> \result.passed();
    //@   ensures \result.verdict == Verdict.COMPOSITE ==> composite(n.value);
    //@   ensures Evidence.isRight(\result, n.value);
    //@   ensures \result.step != Step.TRIAL_DIVISION ==> (\result.passed() <==> passes);
    //@   ensures \result.step == Step.TRIAL_DIVISION ==> divides && composite(n.value) && !\result.passed();
    //@   ensures \result.verdict == Verdict.PRIME <==> \result.passed() && n.value < pow(2, 64);
    public static /*@ pure @*/ Result enhanced(BigInteger n, TrialDivision trialDivision) {
        Arguments.require(trialDivision != null, "trialDivision must be ON or OFF, not null");
        return enhanced(n, trialDivision == TrialDivision.ON);
    }

    /** Runs the enhanced test, after trial division if the flag is true. */
    //@ public normal_behavior
    //@   old boolean passes = n.value == 2 || (isModulus(n.value) && passesEnhanced(n.value));
    //@   requires Thread.undisturbed();
    //@   ensures prime(n.value) ==> \result.passed();
    //@   ensures \result.verdict == Verdict.COMPOSITE ==> composite(n.value);
    //@   ensures Evidence.isRight(\result, n.value);
    //@   ensures \result.step != Step.TRIAL_DIVISION ==> (\result.passed() <==> passes);
    //@   ensures \result.step == Step.TRIAL_DIVISION ==> trialDivision && composite(n.value) && !\result.passed();
    //@   ensures \result.verdict == Verdict.PRIME <==> \result.passed() && n.value < pow(2, 64);
    public static /*@ pure @*/ Result enhanced(BigInteger n, boolean trialDivision) {
        return run(n, trialDivision, true);
    }

    /** Runs the original test, with or without trial division in front. */
    //@ public normal_behavior
    //@   old boolean passes = n.value == 2 || (isModulus(n.value) && passesOriginal(n.value));
    //@   old boolean divides = trialDivision == TrialDivision.ON;
    //@   requires Thread.undisturbed();
    //@   ensures prime(n.value) ==> \result.passed();
    //@   ensures \result.verdict == Verdict.COMPOSITE ==> composite(n.value);
    //@   ensures Evidence.isRight(\result, n.value);
    //@   ensures \result.step != Step.TRIAL_DIVISION ==> (\result.passed() <==> passes);
    //@   ensures \result.step == Step.TRIAL_DIVISION ==> divides && composite(n.value) && !\result.passed();
    //@   ensures \result.verdict == Verdict.PRIME <==> \result.passed() && n.value < pow(2, 64);
    public static /*@ pure @*/ Result original(BigInteger n, TrialDivision trialDivision) {
        Arguments.require(trialDivision != null, "trialDivision must be ON or OFF, not null");
        return original(n, trialDivision == TrialDivision.ON);
    }

    /** Runs the original test, after trial division if the flag is true. */
    //@ public normal_behavior
    //@   old boolean passes = n.value == 2 || (isModulus(n.value) && passesOriginal(n.value));
    //@   requires Thread.undisturbed();
    //@   ensures prime(n.value) ==> \result.passed();
    //@   ensures \result.verdict == Verdict.COMPOSITE ==> composite(n.value);
    //@   ensures Evidence.isRight(\result, n.value);
    //@   ensures \result.step != Step.TRIAL_DIVISION ==> (\result.passed() <==> passes);
    //@   ensures \result.step == Step.TRIAL_DIVISION ==> trialDivision && composite(n.value) && !\result.passed();
    //@   ensures \result.verdict == Verdict.PRIME <==> \result.passed() && n.value < pow(2, 64);
    public static /*@ pure @*/ Result original(BigInteger n, boolean trialDivision) {
        return run(n, trialDivision, false);
    }

    /** Section 6, one step a line: steps 1 and 2 here, and the rest in the next method. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && Thread.undisturbed();
    //@   ensures \result.passed() <==> (enhanced ? passesEnhanced(n.value) : passesOriginal(n.value));
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step != Step.TRIAL_DIVISION && Evidence.isRight(\result, n.value);
    static /*@ pure @*/ Result steps(BigInteger n, boolean enhanced) {
        //@ set { definePassesOriginal(n.value); definePassesEnhanced(n.value); }
        if (!Fermat.isSprp(n, BigInteger.TWO)) { // Step 1
            return Result.ofBase(false, Step.SPRP, BigInteger.TWO);
        }
        Selection selection = Selfridge.methodAStar(n); // Step 2
        return selection.found ? lucasSteps(n, selection.chosen, enhanced) : selection.failure();
    }

    /** Steps 3 to 5, for any pair with (D/n) = -1. The original test ends after step 3. */
    //@ normal_behavior
    //@   old \bigint p = pair.p.value;
    //@   old \bigint q = pair.q.value;
    //@   requires isModulus(n.value) && jacobi(D(p, q), n.value) == -1 && Thread.undisturbed();
    //@   ensures \result.passed() <==> slprp(n.value, p, q) & (enhanced ==> vprp(n.value, p, q) & eulerQ(n.value, q));
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.pair == pair;
    //@   ensures Evidence.ofLucasStep(\result.step, \result.passed(), \result.residue.value, n.value, p, q);
    static /*@ pure @*/ Result lucasSteps(BigInteger n, LucasParameters pair, boolean enhanced) {
        LucasRun run = new LucasRun(n, pair);
        Result strong = run.strongLucas(); // Step 3
        if (!strong.passed() || !enhanced) {
            return strong;
        }
        Result lucasV = run.lucasV(); // Step 4
        if (!lucasV.passed()) {
            return lucasV;
        }
        return run.eulerOnQ(); // Step 5
    }

    /** The same result as {@link #steps}, for n below 2^64. That method still gives the evidence of a late failure. */
    //@ private normal_behavior
    //@   requires isModulus(n.value) && n.value < pow(2, 64) && Thread.undisturbed();
    //@   ensures \result.passed() <==> (enhanced ? passesEnhanced(n.value) : passesOriginal(n.value));
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step != Step.TRIAL_DIVISION && Evidence.isRight(\result, n.value);
    private static /*@ pure @*/ Result wordSteps(BigInteger n, boolean enhanced) {
        //@ set { definePassesOriginal(n.value); definePassesEnhanced(n.value); }
        Interruption.poll();
        long word = WordPath.toWord(n);
        if (!StrongTest.isSprp(word, 2)) { // Step 1
            return Result.ofBase(false, Step.SPRP, BigInteger.valueOf(2));
        }
        long d = MethodAStar.d(word); // Step 2
        return d == 0 ? steps(n, enhanced) : wordLucasSteps(n, word, MethodAStar.p(d), MethodAStar.q(d), enhanced);
    }

    //@ private normal_behavior
    //@   requires isModulus(n.value) & unsigned(word) == n.value & Thread.undisturbed();
    //@   requires sprp(n.value, 2) & !square(n.value) & jacobi(firstD(n.value), n.value) == -1;
    //@   requires p == starP(firstD(n.value)) & q == starQ(firstD(n.value)) & D(p, q) == firstD(n.value);
    //@   ensures \result.passed() <==> (enhanced ? passesEnhanced(n.value) : passesOriginal(n.value));
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step != Step.TRIAL_DIVISION && Evidence.isRight(\result, n.value);
    private static /*@ pure @*/ Result wordLucasSteps(BigInteger n, long word, long p, long q, boolean enhanced) {
        long residue = LucasSteps.run(word, p, q, enhanced); // Steps 3 to 5
        if (residue == LucasSteps.FAILED) {
            return steps(n, enhanced);
        }
        //@ ghost \bigint half = (n.value + 1) / 2;
        //@ set { definePassesOriginal(n.value); definePassesEnhanced(n.value); }
        //@ set { definePowerMod(q, half, n.value); defineReduced(pow(q, half), n.value); }
        //@ set { defineVMod(p, q, half, n.value); defineReduced(V(p, q, half), n.value); }
        Step last = enhanced ? Step.EULER_Q : Step.SLPRP;
        return Result.ofResidue(true, last, LucasParameters.of(p, q), WordPath.toBigInteger(residue));
    }

    //@ private normal_behavior
    //@   old boolean passes = n.value == 2
    //@       || (isModulus(n.value) && (enhanced ? passesEnhanced(n.value) : passesOriginal(n.value)));
    //@   requires Thread.undisturbed();
    //@   ensures prime(n.value) ==> \result.passed();
    //@   ensures \result.verdict == Verdict.COMPOSITE ==> composite(n.value);
    //@   ensures Evidence.isRight(\result, n.value);
    //@   ensures \result.step != Step.TRIAL_DIVISION ==> (\result.passed() <==> passes);
    //@   ensures \result.step == Step.TRIAL_DIVISION ==> trialDivision && composite(n.value) && !\result.passed();
    //@   ensures \result.verdict == Verdict.PRIME <==> \result.passed() && n.value < pow(2, 64);
    private static /*@ pure @*/ Result run(BigInteger n, boolean trialDivision, boolean enhanced) {
        if (!Modular.isOddAboveTwo(n)) {
            //@ set { evenOrSmall(n.value); definePow(2, 63); definePow(2, 62); smallBases(62); }
            return Preliminaries.trivial(n);
        }
        //@ set { definePrime(n.value); if (prime(n.value)) primePasses(n.value); }
        boolean small = WordPath.fits(n);
        int factor = !trialDivision ? 0 : small ? WordPath.smallFactor(n) : Preliminaries.smallFactor(n);
        if (factor != 0) {
            return Result.ofFactor(Step.TRIAL_DIVISION, BigInteger.valueOf(factor));
        }
        Result result = small ? wordSteps(n, enhanced) : steps(n, enhanced);
        return result.passed() && small ? result.asPrime() : result;
    }
}
