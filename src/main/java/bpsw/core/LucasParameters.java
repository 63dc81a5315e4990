package bpsw.core;

import java.math.BigInteger;
import java.util.Objects;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** The parameters P and Q of a pair of Lucas sequences, with D = P² - 4Q. Any integers will do. */
public final class LucasParameters {
    /*@ spec_public @*/ final BigInteger p;
    /*@ spec_public @*/ final BigInteger q;

    //@ private normal_behavior
    //@   ensures this.p == p && this.q == q;
    private /*@ pure @*/ LucasParameters(BigInteger p, BigInteger q) {
        this.p = p;
        this.q = q;
    }

    /** Returns the parameters (P, Q). */
    //@ public normal_behavior
    //@   ensures \result.p == p && \result.q == q;
    public static /*@ pure @*/ LucasParameters of(BigInteger p, BigInteger q) {
        return new LucasParameters(p, q);
    }

    /** Returns the parameters (P, Q). */
    //@ public normal_behavior
    //@   ensures \result.p.value == p && \result.q.value == q && hasRoom(p) && hasRoom(q);
    public static /*@ pure @*/ LucasParameters of(long p, long q) {
        return new LucasParameters(BigInteger.valueOf(p), BigInteger.valueOf(q));
    }

    /** Returns P. */
    //@ public normal_behavior
    //@   ensures \result == p;
    public /*@ pure @*/ BigInteger p() {
        return p;
    }

    /** Returns Q. */
    //@ public normal_behavior
    //@   ensures \result == q;
    public /*@ pure @*/ BigInteger q() {
        return q;
    }

    /** Returns the discriminant D = P² - 4Q. OpenJML proves it for P and Q of at most 2.5·10^8 bits. */
    //@ public normal_behavior
    //@   requires hasRoom(p.value) && hasRoom(q.value);
    //@   ensures \result.value == D(p.value, q.value) && BigInteger.bits(\result.value) <= 500000002;
    public /*@ pure @*/ BigInteger d() {
        //@ set { defineD(p.value, q.value); }
        return p.multiply(p).subtract(q.multiply(BigInteger.valueOf(4)));
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LucasParameters that && p.equals(that.p) && q.equals(that.q);
    }

    @Override
    public int hashCode() {
        return Objects.hash(p, q);
    }

    @Override
    public String toString() {
        return "D = " + d() + ", P = " + p + ", Q = " + q;
    }
}
