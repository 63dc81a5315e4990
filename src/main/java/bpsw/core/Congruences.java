package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/**
 * The four congruences of section 2.3, for odd n ≥ 3 and any value of (D/n). A prime that does not divide Q
 * satisfies them all. Below, δ = n - (D/n).
 */
public final class Congruences {
    private Congruences() {}

    /**
     * Whether U(δ) ≡ 0 (mod n): eq1. See section 2.3. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   old \bigint p = parameters.p.value;
    //@   old \bigint q = parameters.q.value;
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result <==> cong(U(p, q, n.value - jacobi(D(p, q), n.value)), 0, n.value);
    public static /*@ pure @*/ boolean uAtDelta(BigInteger n, LucasParameters parameters) {
        return uIs(n, parameters, n.subtract(symbol(n, parameters)), BigInteger.ZERO);
    }

    /**
     * Whether V(δ) ≡ 2·Q^((1 - (D/n))/2) (mod n): eq2. D must be prime to n. See section 2.3. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3, or D shares a factor with n
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   old \bigint p = parameters.p.value;
    //@   old \bigint q = parameters.q.value;
    //@   old \bigint symbol = jacobi(D(p, q), n.value);
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed() && symbol != 0;
    //@   ensures \result <==> cong(V(p, q, n.value - symbol), symbol == 1 ? 2 : 2 * q, n.value);
    public static /*@ pure @*/ boolean vAtDelta(BigInteger n, LucasParameters parameters) {
        BigInteger sign = symbol(n, parameters);
        Arguments.require(sign.signum() != 0, "D must be prime to n");
        BigInteger expected = sign.signum() == 1 ? BigInteger.TWO : parameters.q.add(parameters.q);
        return vIs(n, parameters, n.subtract(sign), expected);
    }

    /**
     * Whether U(n) ≡ (D/n) (mod n): eq3. See section 2.3. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   old \bigint p = parameters.p.value;
    //@   old \bigint q = parameters.q.value;
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result <==> cong(U(p, q, n.value), jacobi(D(p, q), n.value), n.value);
    public static /*@ pure @*/ boolean uAtN(BigInteger n, LucasParameters parameters) {
        return uIs(n, parameters, n, symbol(n, parameters));
    }

    /**
     * Whether V(n) ≡ P (mod n): eq4. See section 2.3. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result <==> cong(V(parameters.p.value, parameters.q.value, n.value), parameters.p.value, n.value);
    public static /*@ pure @*/ boolean vAtN(BigInteger n, LucasParameters parameters) {
        return vIs(n, parameters, n, parameters.p);
    }

    //@ private normal_behavior
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   ensures \result.value == jacobi(D(parameters.p.value, parameters.q.value), n.value);
    //@   ensures -1 <= \result.value && \result.value <= 1 && BigInteger.bits(\result.value) <= 63;
    private static /*@ pure @*/ BigInteger symbol(BigInteger n, LucasParameters parameters) {
        Arguments.requireModulus(n);
        return BigInteger.valueOf(Jacobi.symbol(parameters.d(), n));
    }

    //@ private normal_behavior
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value) && hasRoom(k.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && k.value >= 0 && Thread.undisturbed();
    //@   ensures \result <==> cong(U(parameters.p.value, parameters.q.value, k.value), expected.value, n.value);
    private static /*@ pure @*/ boolean uIs(
            BigInteger n, LucasParameters parameters, BigInteger k, BigInteger expected) {
        BigInteger u = new LucasLadder(n, parameters).at(k).u;
        //@ set { substitute(u.value, U(parameters.p.value, parameters.q.value, k.value), expected.value, n.value); }
        return Modular.congruent(u, expected, n);
    }

    //@ private normal_behavior
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value) && hasRoom(k.value);
    //@   requires isModulus(n.value) && isWorkable(n.value) && k.value >= 0 && Thread.undisturbed();
    //@   ensures \result <==> cong(V(parameters.p.value, parameters.q.value, k.value), expected.value, n.value);
    private static /*@ pure @*/ boolean vIs(
            BigInteger n, LucasParameters parameters, BigInteger k, BigInteger expected) {
        BigInteger v = new LucasLadder(n, parameters).at(k).v;
        //@ set { substitute(v.value, V(parameters.p.value, parameters.q.value, k.value), expected.value, n.value); }
        return Modular.congruent(v, expected, n);
    }
}
