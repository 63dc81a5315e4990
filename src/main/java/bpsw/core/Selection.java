package bpsw.core;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
//@ model import static bpsw.proofs.Inequalities.*;
//@ model import static bpsw.proofs.PrimesPass.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.NumberTheory.*;
//@ model import static bpsw.spec.Procedure.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/**
 * How a search for D ended: with parameters for which (D/n) = -1, or with a proper factor of n. Two selections are
 * equal when they hold the same parameters, or the same factor.
 */
public final class Selection {
    /*@ spec_public @*/ final boolean found;
    /*@ spec_public @*/ final boolean square;
    // Of these two, the first counts if found, and the second if not.
    /*@ spec_public @*/ final LucasParameters chosen;
    /*@ spec_public @*/ final BigInteger divisor;

    //@ private normal_behavior
    //@   ensures this.found == found && this.square == square && this.chosen == chosen && this.divisor == divisor;
    private /*@ pure @*/ Selection(boolean found, boolean square, LucasParameters chosen, BigInteger divisor) {
        this.found = found;
        this.square = square;
        this.chosen = chosen;
        this.divisor = divisor;
    }

    //@ normal_behavior
    //@   ensures \result.found && !\result.square && \result.chosen == parameters;
    static /*@ pure @*/ Selection of(LucasParameters parameters) {
        return new Selection(true, false, parameters, BigInteger.ONE);
    }

    //@ normal_behavior
    //@   requires n.value > 1 && square(n.value);
    //@   ensures !\result.found && \result.square && isProperFactor(\result.divisor.value, n.value);
    //@   ensures isRoot(\result.divisor.value, n.value);
    static /*@ pure @*/ Selection ofSquare(BigInteger n) {
        BigInteger root = n.sqrt();
        //@ set { squareByFloorRoot(n.value, root.value); rootIsFactor(root.value, n.value); }
        //@ set { defineIsRoot(root.value, n.value); }
        return new Selection(false, true, LucasParameters.of(0, 0), root);
    }

    /** Whether a search stops at this D: where (D/n) = -1, and where (D/n) = 0 unless n divides D. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && Thread.undisturbed();
    //@   ensures \result <==> stopsAt(d.value, n.value);
    static /*@ pure @*/ boolean stops(BigInteger d, BigInteger n) {
        int symbol = Jacobi.symbol(d, n);
        return symbol == -1 || (symbol == 0 && !Modular.congruent(d, BigInteger.ZERO, n));
    }

    /** Returns the outcome of a search that stopped at this candidate. */
    //@ normal_behavior
    //@   requires isModulus(n.value) && stopsAt(D(last.p.value, last.q.value), n.value) && Thread.undisturbed();
    //@   requires hasRoom(last.p.value) && hasRoom(last.q.value);
    //@   ensures \result.found <==> jacobi(D(last.p.value, last.q.value), n.value) == -1;
    //@   ensures !\result.square && \result.chosen == last;
    //@   ensures !\result.found ==> isProperFactor(\result.divisor.value, n.value);
    //@   ensures !\result.found
    //@       ==> \result.divisor.value == BigInteger.greatestDivisor(D(last.p.value, last.q.value), n.value);
    static /*@ pure @*/ Selection stoppedAt(LucasParameters last, BigInteger n) {
        BigInteger d = last.d();
        //@ set { if (jacobi(d.value, n.value) == 0) zeroSymbolGivesFactor(d.value, n.value); }
        return Jacobi.symbol(d, n) == -1 ? of(last) : new Selection(false, false, last, d.gcd(n));
    }

    /** Returns the parameters, unless the search showed that n is composite. */
    public Optional<LucasParameters> parameters() {
        return found ? Optional.of(chosen) : Optional.empty();
    }

    /** Returns the factor that ended the search: the root of a square, or gcd(D, n). */
    public Optional<BigInteger> factor() {
        return found ? Optional.empty() : Optional.of(divisor);
    }

    //@ normal_behavior
    //@   ensures \result.verdict == Verdict.COMPOSITE && \result.step == (square ? Step.SQUARE : Step.PARAMETERS);
    //@   ensures \result.factor == divisor;
    /*@ pure @*/ Result failure() {
        return Result.ofFactor(square ? Step.SQUARE : Step.PARAMETERS, divisor);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Selection that && parameters().equals(that.parameters())
                && factor().equals(that.factor());
    }

    @Override
    public int hashCode() {
        return Objects.hash(parameters(), factor());
    }

    @Override
    public String toString() {
        return found ? chosen.toString() : "factor " + divisor;
    }
}
