package bpsw.core;

import bpsw.word.internal.Wrapping;
import java.math.BigInteger;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.LimbDigits.*;
//@ model import static bpsw.spec.MontgomeryForm.*;
//@ model import static bpsw.spec.MontgomeryRows.*;
//@ model import static bpsw.spec.Sequences.*;
//@ model import static bpsw.spec.Sizes.*;
//@ model import static bpsw.spec.Words.*;

/**
 * The pair U(k), U(k+1) modulo n in Montgomery's form, climbed in place with two products for each bit of k. It takes
 * Q = P·r with small P and r, as Methods A and A* give. {@link ReferenceBpsw} has the ladder of the paper.
 */
final class LimbLadder {
    /*@ spec_public @*/ private final int size;
    /*@ spec_public @*/ private final int p;
    /*@ spec_public @*/ private final int r;
    /*@ spec_public @*/ private final long inverse;
    /*@ spec_public @*/ private final Limbs n;
    // u and w are the pair, v is a second factor, and s and t are the two products.
    /*@ spec_public @*/ private final Limbs u;
    /*@ spec_public @*/ private final Limbs w;
    /*@ spec_public @*/ private final Limbs v;
    /*@ spec_public @*/ private final Limbs s;
    /*@ spec_public @*/ private final Limbs t;
    /*@ spec_public @*/ private final Columns columns;
    //@ public ghost \bigint index;

    // What never changes: the bounds, and that the six numbers have arrays of their own.
    /*@ public normal_behavior
      @   ensures \result == (1 <= size & size <= 80 & -31 <= p & p <= 31 & -31 <= r & r <= 31
      @         & n.words.length == size & u.words.length == size & w.words.length == size
      @         & v.words.length == size & s.words.length == size & t.words.length == size
      @         & columns.words.length == 320
      @         & n.words != u.words & n.words != w.words & n.words != v.words & n.words != s.words
      @         & n.words != t.words & u.words != w.words & u.words != v.words & u.words != s.words
      @         & u.words != t.words & w.words != v.words & w.words != s.words & w.words != t.words
      @         & v.words != s.words & v.words != t.words & s.words != t.words
      @         & isModulus(n.value) & 65536 * n.value <= capacity(size)
      @         & isInverse(inverse, limb(n.value, 0), 64));
      @ public model pure helper boolean ready() {
      @     return 1 <= size & size <= 80 & -31 <= p & p <= 31 & -31 <= r & r <= 31
      @         & n.words.length == size & u.words.length == size & w.words.length == size
      @         & v.words.length == size & s.words.length == size & t.words.length == size
      @         & columns.words.length == 320
      @         & n.words != u.words & n.words != w.words & n.words != v.words & n.words != s.words
      @         & n.words != t.words & u.words != w.words & u.words != v.words & u.words != s.words
      @         & u.words != t.words & w.words != v.words & w.words != s.words & w.words != t.words
      @         & v.words != s.words & v.words != t.words & s.words != t.words
      @         & isModulus(n.value) & 65536 * n.value <= capacity(size)
      @         & isInverse(inverse, limb(n.value, 0), 64);
      @ }
      @*/

    //@ private normal_behavior
    //@   requires isModulus(modulus.value) && inBound(modulus.value) && -31 <= p && p <= 31 && -31 <= r && r <= 31;
    //@   requires 1 <= size && size <= Columns.MOST_LIMBS && 65536 * modulus.value <= capacity(size);
    //@   ensures ready() && index == 0 && n.value == modulus.value && this.p == p && this.r == r && this.size == size;
    //@   ensures \fresh(u) & \fresh(w) & \fresh(v) & \fresh(s) & \fresh(t);
    //@   ensures \fresh(u.words) & \fresh(w.words) & \fresh(v.words) & \fresh(s.words) & \fresh(t.words);
    //@   ensures \fresh(columns) & \fresh(columns.words);
    //@   ensures (\forall int j; 0 <= j < size; n.words[j] == limb(n.value, j));
    //@   ensures isPair(u.value, w.value, p, r, 0, n.value, size);
    //@   ensures isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
    //@   ensures (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
    //@   ensures (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
    private /*@ pure @*/ LimbLadder(BigInteger modulus, int p, int r, int size) {
        BigInteger one = Modular.reduce(Bits.powerOfTwo(LimbWords.BITS * size), modulus);
        //@ set { firstPair(one.value, p, r, modulus.value, size); splitLimb(modulus.value, 0); }
        this.size = size;
        this.p = p;
        this.r = r;
        this.n = new Limbs(modulus, size);
        this.u = new Limbs(BigInteger.ZERO, size);
        this.w = new Limbs(one, size);
        this.v = new Limbs(size);
        this.s = new Limbs(size);
        this.t = new Limbs(size);
        this.columns = new Columns();
        this.inverse = Wrapping.inverse(n.words[0]);
        //@ set index = 0;
    }

    /** Returns U(k) and U(k+1) modulo n, for P = p and Q = p·r. The size is the number of limbs. */
    //@ normal_behavior
    //@   requires isModulus(modulus.value) && inBound(modulus.value) && -31 <= p && p <= 31 && -31 <= r && r <= 31;
    //@   requires 1 <= size && size <= Columns.MOST_LIMBS && 65536 * modulus.value <= capacity(size);
    //@   requires k.value >= 0 && hasRoom(k.value) && Thread.undisturbed();
    //@   ensures \result.length == 2 && \result[0] != null && \result[1] != null;
    //@   ensures inBound(\result[0].value) && inBound(\result[1].value);
    //@   ensures cong(\result[0].value, U(p, (\bigint) p * r, k.value), modulus.value);
    //@   ensures cong(\result[1].value, U(p, (\bigint) p * r, k.value + 1), modulus.value);
    static /*@ pure @*/ BigInteger[] pairAt(BigInteger modulus, int p, int r, int size, BigInteger k) {
        LimbLadder ladder = new LimbLadder(modulus, p, r, size);
        ladder.climb(k);
        ladder.leaveForm();
        return new BigInteger[] {ladder.s.toBigInteger(), ladder.t.toBigInteger()};
    }

    //@ private normal_behavior
    //@   requires ready() && index == 0 && k.value >= 0 && hasRoom(k.value) && Thread.undisturbed();
    //@   requires (\forall int j; 0 <= j < size; n.words[j] == limb(n.value, j));
    //@   requires isPair(u.value, w.value, p, r, 0, n.value, size);
    //@   requires isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
    //@   requires (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
    //@   requires (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
    //@   assignable index, u.words[*], u.value, w.words[*], w.value,
    //@       v.words[*], v.value, s.words[*], s.value, t.words[*], t.value, columns.words[*];
    //@   ensures index == k.value && isPair(u.value, w.value, p, r, index, n.value, size);
    //@   ensures isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
    //@   ensures (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
    //@   ensures (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
    private void climb(BigInteger k) {
        //@ set { BigInteger.defineShifted(k.value, 0); }
        //@ loop_writes bit, index, u.words[*], u.value, w.words[*], w.value,
        //@     v.words[*], v.value, s.words[*], s.value, t.words[*], t.value, columns.words[*];
        //@ maintaining bit >= 0 && index >= 0 && index == BigInteger.shifted(k.value, bit);
        //@ maintaining isPair(u.value, w.value, p, r, index, n.value, size);
        //@ maintaining isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
        //@ maintaining (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
        //@ maintaining (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
        //@ decreases bit;
        for (int bit = k.bitLength(); bit > 0; bit--) {
            Interruption.poll();
            //@ set { BigInteger.defineShifted(k.value, bit - 1); }
            step(k.testBit(bit - 1));
        }
    }

    //@ private normal_behavior
    //@   requires ready() && index >= 0;
    //@   requires (\forall int j; 0 <= j < size; n.words[j] == limb(n.value, j));
    //@   requires isPair(u.value, w.value, p, r, index, n.value, size);
    //@   requires isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
    //@   requires (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
    //@   requires (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
    //@   assignable index, u.words[*], u.value, w.words[*], w.value,
    //@       v.words[*], v.value, s.words[*], s.value, t.words[*], t.value, columns.words[*];
    //@   ensures index == 2 * \old(index) + (bit ? 1 : 0);
    //@   ensures isPair(u.value, w.value, p, r, index, n.value, size);
    //@   ensures isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
    //@   ensures (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
    //@   ensures (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
    private void step(boolean bit) {
        multiply();
        //@ set { nextPair(s.value, t.value, u.value, w.value, p, r, index, n.value, size); }
        //@ set index = 2 * index + (bit ? 1 : 0);
        if (bit) {
            recombine(r, 1, 0, p); // U(2k+1) = r·s + t, and U(2k+2) = P·t
        } else {
            recombine(1, 0, r, 1); // U(2k) = s, and U(2k+1) = r·s + t
        }
    }

    //@ private normal_behavior
    //@   requires ready();
    //@   requires (\forall int j; 0 <= j < size; n.words[j] == limb(n.value, j));
    //@   requires (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
    //@   requires (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
    //@   requires isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
    //@   assignable v.words[*], v.value, s.words[*], s.value, t.words[*], t.value, columns.words[*];
    //@   ensures isProduct(s.value, u.value, combination(-p, u.value, 2, w.value), n.value, size);
    //@   ensures isProduct(t.value, w.value, combination(-2 * r, u.value, 1, w.value), n.value, size);
    //@   ensures isWithin(s.value, 2 * n.value) & isWithin(t.value, 2 * n.value);
    //@   ensures (\forall int j; 0 <= j < size; s.words[j] == limb(s.value, j));
    //@   ensures (\forall int j; 0 <= j < size; t.words[j] == limb(t.value, j));
    private void multiply() {
        //@ set { boundCombination(-p, u.value, 2, w.value, 64 * n.value); }
        v.combine(-p, u, 2, w);
        s.multiply(u, v, n, inverse, columns); // s = U(k)·(2·U(k+1) − P·U(k)) = U(k)·V(k) = U(2k)
        //@ set { boundCombination(-2 * r, u.value, 1, w.value, 64 * n.value); }
        v.combine(-2 * r, u, 1, w);
        t.multiply(w, v, n, inverse, columns); // t = U(k+1)·(U(k+1) − 2r·U(k)), so P·t = U(k+1)·V(k+1) = U(2k+2)
    }

    /** Makes (a·s + b·t, c·s + d·t) the new pair. */
    //@ private normal_behavior
    //@   requires ready() & isWithin(a + b, 32) & isWithin(a - b, 32) & isWithin(c + d, 32) & isWithin(c - d, 32);
    //@   requires isWithin(s.value, 2 * n.value) & isWithin(t.value, 2 * n.value);
    //@   requires (\forall int j; 0 <= j < size; s.words[j] == limb(s.value, j));
    //@   requires (\forall int j; 0 <= j < size; t.words[j] == limb(t.value, j));
    //@   assignable u.words[*], u.value, w.words[*], w.value;
    //@   ensures u.value == combination(a, s.value, b, t.value) & w.value == combination(c, s.value, d, t.value);
    //@   ensures isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
    //@   ensures (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
    //@   ensures (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
    private void recombine(int a, int b, int c, int d) {
        //@ set { boundCombination(a, s.value, b, t.value, 2 * n.value); }
        //@ set { boundCombination(c, s.value, d, t.value, 2 * n.value); }
        u.combine(a, s, b, t);
        w.combine(c, s, d, t);
    }

    /** Leaves in s and t the numbers whose forms are u and w. */
    //@ private normal_behavior
    //@   requires ready();
    //@   requires (\forall int j; 0 <= j < size; n.words[j] == limb(n.value, j));
    //@   requires isPair(u.value, w.value, p, r, index, n.value, size);
    //@   requires isWithin(u.value, 64 * n.value) & isWithin(w.value, 64 * n.value);
    //@   requires (\forall int j; 0 <= j < size; u.words[j] == limb(u.value, j));
    //@   requires (\forall int j; 0 <= j < size; w.words[j] == limb(w.value, j));
    //@   assignable s.words[*], s.value, t.words[*], t.value, columns.words[*];
    //@   ensures cong(s.value, U(p, (\bigint) p * r, index), n.value);
    //@   ensures cong(t.value, U(p, (\bigint) p * r, index + 1), n.value);
    //@   ensures isWithin(s.value, 2 * n.value) & isWithin(t.value, 2 * n.value);
    //@   ensures (\forall int j; 0 <= j < size; s.words[j] == limb(s.value, j));
    //@   ensures (\forall int j; 0 <= j < size; t.words[j] == limb(t.value, j));
    private void leaveForm() {
        Limbs one = new Limbs(BigInteger.ONE, size);
        s.multiply(u, one, n, inverse, columns);
        t.multiply(w, one, n, inverse, columns);
        //@ set { leavePair(s.value, t.value, u.value, w.value, p, r, index, n.value, size); }
    }
}
