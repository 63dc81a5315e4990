package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** The five steps with their evidence, for an odd n ≥ 3 of any size. Steps 3 to 5 share one {@link LucasRun}. */
final class BigPath {
    private BigPath() {}

    /** Steps 1 and 2, and then the rest. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result.passed() <==> (enhanced ? passesEnhanced(n.value) : passesOriginal(n.value));
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.step != Step.TRIAL_DIVISION && Guarantee.evidenceIsRight(\result, n.value, enhanced);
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
    //@   requires isWorkable(n.value) && hasRoom(p) && hasRoom(q);
    //@   ensures \result.passed() <==> slprp(n.value, p, q) & (enhanced ==> vprp(n.value, p, q) & eulerQ(n.value, q));
    //@   ensures \result.verdict == Verdict.PROBABLE_PRIME || \result.verdict == Verdict.COMPOSITE;
    //@   ensures \result.pair == pair;
    //@   ensures Guarantee.isLucasEvidence(\result, n.value, enhanced);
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
}
