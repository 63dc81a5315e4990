package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.JacobiSymbol.*;
//@ model import static bpsw.spec.LucasPrimes.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;

/** The Lucas tests, for odd n ≥ 3 and parameters with (D/n) = -1. {@link Method} chooses such parameters. */
public final class Lucas {
    private Lucas() {}

    /**
     * Whether U(n+1) ≡ 0 (mod n). The composites that pass by Method A* are OEIS A217120. See section 2.3. OpenJML
     * proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires jacobi(D(parameters.p.value, parameters.q.value), n.value) == -1;
    //@   ensures \result <==> lprp(n.value, parameters.p.value, parameters.q.value);
    public static /*@ pure @*/ boolean isLprp(BigInteger n, LucasParameters parameters) {
        return new LucasRun(n, parameters).lucas().passed();
    }

    /**
     * Whether U(d) ≡ 0, or V(d·2^r) ≡ 0 (mod n) for some r below s, where n + 1 = d·2^s with d odd. The composites that
     * pass by Method A* are OEIS A217255. See section 2.4. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires jacobi(D(parameters.p.value, parameters.q.value), n.value) == -1;
    //@   ensures \result <==> slprp(n.value, parameters.p.value, parameters.q.value);
    public static /*@ pure @*/ boolean isSlprp(BigInteger n, LucasParameters parameters) {
        return new LucasRun(n, parameters).strongLucas().passed();
    }

    /**
     * Whether V(n+1) ≡ 2Q (mod n). See section 2.3. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires jacobi(D(parameters.p.value, parameters.q.value), n.value) == -1;
    //@   ensures \result <==> vprp(n.value, parameters.p.value, parameters.q.value);
    public static /*@ pure @*/ boolean isVprp(BigInteger n, LucasParameters parameters) {
        return new LucasRun(n, parameters).lucasV().passed();
    }

    /**
     * Whether n is both an lprp and a vprp. See section 6. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires jacobi(D(parameters.p.value, parameters.q.value), n.value) == -1;
    //@   ensures \result <==> lprp(n.value, parameters.p.value, parameters.q.value)
    //@       && vprp(n.value, parameters.p.value, parameters.q.value);
    public static /*@ pure @*/ boolean isFrobenius(BigInteger n, LucasParameters parameters) {
        LucasRun run = new LucasRun(n, parameters);
        return run.lucas().passed() && run.lucasV().passed();
    }

    /**
     * Whether Q^((n+1)/2) ≡ Q·(Q/n) (mod n). See section 6. OpenJML proves it.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @param parameters P and Q, of at most 2.5·10^8 bits each
     * @throws IllegalArgumentException if n is even or below 3, or (D/n) is not -1
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    //@ public normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value) && Thread.undisturbed();
    //@   requires hasRoom(parameters.p.value) && hasRoom(parameters.q.value);
    //@   requires jacobi(D(parameters.p.value, parameters.q.value), n.value) == -1;
    //@   ensures \result <==> eulerQ(n.value, parameters.q.value);
    public static /*@ pure @*/ boolean isEulerQ(BigInteger n, LucasParameters parameters) {
        return new LucasRun(n, parameters).eulerOnQ().passed();
    }
}
