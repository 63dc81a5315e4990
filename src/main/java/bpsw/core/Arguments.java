package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** Checks at run time what the contracts require, for callers that no prover has seen. */
final class Arguments {
    private Arguments() {}

    //@ normal_behavior
    //@   requires holds;
    static /*@ pure @*/ void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }

    //@ normal_behavior
    //@   requires isModulus(n.value);
    static /*@ pure @*/ void requireModulus(BigInteger n) {
        require(Modular.isOddAboveTwo(n), "n must be odd and at least 3");
    }

    //@ normal_behavior
    //@   requires isModulus(n.value) && Thread.undisturbed();
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires jacobi(D(parameters.p.value, parameters.q.value), n.value) == -1;
    static /*@ pure @*/ void requireMinusOne(BigInteger n, LucasParameters parameters) {
        requireModulus(n);
        require(Jacobi.symbol(parameters.d(), n) == -1, "P and Q must give (D/n) = -1, where D = P^2 - 4Q");
    }
}
