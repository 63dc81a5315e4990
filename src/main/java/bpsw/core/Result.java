package bpsw.core;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;

/**
 * A verdict, the step that decided it, and that step's evidence: a factor, a base, or D, P, Q and a residue. Two
 * results are equal when all of these are.
 */
public final class Result {
    /*@ spec_public @*/ final Verdict verdict;
    /*@ spec_public @*/ final Step step;
    // The step says which of these count. The others are zero.
    /*@ spec_public @*/ final BigInteger factor;
    /*@ spec_public @*/ final BigInteger base;
    /*@ spec_public @*/ final LucasParameters pair;
    /*@ spec_public @*/ final BigInteger residue;

    //@ private normal_behavior
    //@   ensures this.verdict == verdict && this.step == step && this.factor == factor && this.base == base;
    //@   ensures this.pair == pair && this.residue == residue;
    private /*@ pure @*/ Result(
            Verdict verdict, Step step, BigInteger factor, BigInteger base, LucasParameters pair, BigInteger residue) {
        this.verdict = verdict;
        this.step = step;
        this.factor = factor;
        this.base = base;
        this.pair = pair;
        this.residue = residue;
    }

    //@ normal_behavior
    //@   ensures \result.verdict == verdict && \result.step == step;
    static /*@ pure @*/ Result withoutEvidence(Verdict verdict, Step step) {
        return new Result(verdict, step, BigInteger.ZERO, BigInteger.ZERO, LucasParameters.of(0, 0), BigInteger.ZERO);
    }

    //@ normal_behavior
    //@   ensures \result.verdict == Verdict.COMPOSITE && \result.step == step && \result.factor == factor;
    static /*@ pure @*/ Result ofFactor(Step step, BigInteger factor) {
        return new Result(Verdict.COMPOSITE, step, factor, BigInteger.ZERO, LucasParameters.of(0, 0), BigInteger.ZERO);
    }

    //@ normal_behavior
    //@   ensures \result.verdict == (passed ? Verdict.PROBABLE_PRIME : Verdict.COMPOSITE) && \result.step == step;
    //@   ensures \result.base == base;
    static /*@ pure @*/ Result ofBase(boolean passed, Step step, BigInteger base) {
        Verdict verdict = passed ? Verdict.PROBABLE_PRIME : Verdict.COMPOSITE;
        return new Result(verdict, step, BigInteger.ZERO, base, LucasParameters.of(0, 0), BigInteger.ZERO);
    }

    //@ normal_behavior
    //@   ensures \result.verdict == (passed ? Verdict.PROBABLE_PRIME : Verdict.COMPOSITE) && \result.step == step;
    //@   ensures \result.pair == parameters && \result.residue == residue;
    static /*@ pure @*/ Result ofResidue(boolean passed, Step step, LucasParameters parameters, BigInteger residue) {
        Verdict verdict = passed ? Verdict.PROBABLE_PRIME : Verdict.COMPOSITE;
        return new Result(verdict, step, BigInteger.ZERO, BigInteger.ZERO, parameters, residue);
    }

    //@ normal_behavior
    //@   ensures \result.verdict == Verdict.PRIME && \result.step == step;
    //@   ensures \result.factor == factor && \result.base == base;
    //@   ensures \result.pair == pair && \result.residue == residue;
    /*@ pure @*/ Result asPrime() {
        return new Result(Verdict.PRIME, step, factor, base, pair, residue);
    }

    /** Whether the verdict is prime or probable prime. */
    //@ public normal_behavior
    //@   ensures \result <==> verdict == Verdict.PRIME | verdict == Verdict.PROBABLE_PRIME;
    public /*@ pure helper @*/ boolean passed() {
        return verdict == Verdict.PRIME || verdict == Verdict.PROBABLE_PRIME;
    }

    //@ public normal_behavior
    //@   ensures \result <==> verdict == Verdict.COMPOSITE
    //@       & (step == Step.PARITY | step == Step.TRIAL_DIVISION | step == Step.SQUARE | step == Step.PARAMETERS);
    /*@ spec_public pure helper @*/ boolean hasFactor() {
        return verdict == Verdict.COMPOSITE
                && (step == Step.PARITY || step == Step.TRIAL_DIVISION || step == Step.SQUARE
                        || step == Step.PARAMETERS);
    }

    /** Returns what the test says of the number. */
    //@ public normal_behavior
    //@   ensures \result == verdict;
    public /*@ pure @*/ Verdict verdict() {
        return verdict;
    }

    /** Returns the step that failed, or the last step of a pass. */
    //@ public normal_behavior
    //@   ensures \result == step;
    public /*@ pure @*/ Step step() {
        return step;
    }

    /** Returns the proper factor that the step found. */
    public Optional<BigInteger> factor() {
        return hasFactor() ? Optional.of(factor) : Optional.empty();
    }

    /** Returns the base of a Fermat, Euler or strong step. */
    public Optional<BigInteger> base() {
        return switch (step) {
            case PRP, EULER, SPRP -> Optional.of(base);
            default -> Optional.empty();
        };
    }

    /** Returns D, P and Q of a Lucas step. */
    public Optional<LucasParameters> parameters() {
        return switch (step) {
            case LPRP, SLPRP, VPRP, EULER_Q, EXTRA_STRONG, ALMOST_EXTRA_STRONG -> Optional.of(pair);
            default -> Optional.empty();
        };
    }

    /** Returns the value modulo n that a Lucas step judged; {@link Step} says which. */
    public Optional<BigInteger> residue() {
        return parameters().map(present -> residue);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Result that && verdict == that.verdict && step == that.step
                && factor.equals(that.factor) && base.equals(that.base) && pair.equals(that.pair)
                && residue.equals(that.residue);
    }

    @Override
    public int hashCode() {
        return Objects.hash(verdict.name(), step.name(), factor, base, pair, residue);
    }

    /** Returns text for people, such as "COMPOSITE (TRIAL_DIVISION: factor 11)". */
    @Override
    public String toString() {
        return verdict + " (" + step + factor().map(found -> ": factor " + found).orElse("")
                + base().map(used -> ": base " + used).orElse("")
                + parameters().map(used -> ": " + used + ", residue " + residue).orElse("") + ")";
    }
}
