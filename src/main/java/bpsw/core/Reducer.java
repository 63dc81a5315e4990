package bpsw.core;

import java.math.BigInteger;
//@ model import static bpsw.proofs.Binary.*;
//@ model import static bpsw.proofs.Congruence.*;
//@ model import static bpsw.spec.Integers.*;
//@ model import static bpsw.spec.Sizes.*;

/**
 * Brings a product back to the size of n without dividing, which would take most of the ladder's time.
 *
 * <p>The top quarter is folded down by a known residue of a power of 2, and then Barrett's estimate of the quotient
 * is taken off. Any estimate leaves a congruent number, and a poor one is mended by dividing after all. So the
 * proof ignores its quality, and a test holds it.
 */
final class Reducer {
    /*@ spec_public @*/ final BigInteger n;
    /*@ spec_public @*/ private final int widest;
    /*@ spec_public @*/ private final int foldAt;
    /*@ spec_public @*/ private final BigInteger foldResidue;
    /*@ spec_public @*/ private final int dropBefore;
    /*@ spec_public @*/ private final int dropAfter;
    /*@ spec_public @*/ private final BigInteger reciprocal;

    // What the constructor establishes and the methods rely on.
    /*@ public normal_behavior
      @   ensures \result == (n.value > 0 & isWorkable(n.value) & dropBefore >= 0 & dropAfter >= 0
      @       & 0 <= foldAt & foldAt <= 160000000 & widest <= 210000000 & hasRoom(reciprocal.value)
      @         & isWorkable(foldResidue.value) & cong(foldResidue.value, pow(2, foldAt), n.value));
      @ public model pure helper boolean ready() {
      @     return n.value > 0 & isWorkable(n.value) & dropBefore >= 0 & dropAfter >= 0
      @         & 0 <= foldAt & foldAt <= 160000000 & widest <= 210000000 & hasRoom(reciprocal.value)
      @         & isWorkable(foldResidue.value) & cong(foldResidue.value, pow(2, foldAt), n.value);
      @ }
      @*/

    //@ normal_behavior
    //@   requires isModulus(n.value) && isWorkable(n.value);
    //@   ensures ready() && this.n == n;
    /*@ pure @*/ Reducer(BigInteger n) {
        // Shifts go by whole 32-bit words, which is a plain copy.
        int words = (n.bitLength() - 1) / 32 + 1;
        int fold = 32 * (words + words / 2);
        int precision = fold + 128;
        this.n = n;
        this.widest = 32 * (2 * words + 2);
        this.foldAt = fold;
        this.foldResidue = Modular.reduce(Bits.powerOfTwo(fold), n);
        this.dropBefore = 32 * (words - 1);
        this.dropAfter = precision - dropBefore;
        this.reciprocal = Bits.powerOfTwo(precision).divide(n);
    }

    /** Returns a number congruent to x, of either sign, and at most 16 bits longer than n. */
    //@ normal_behavior
    //@   requires ready() && BigInteger.fits(BigInteger.bits(x.value));
    //@   ensures cong(\result.value, x.value, n.value);
    //@   ensures BigInteger.bits(\result.value) <= BigInteger.bits(n.value) + 16;
    /*@ pure @*/ BigInteger shrink(BigInteger x) {
        //@ set { reflexive(x.value, n.value); }
        BigInteger near = isShort(x) || x.bitLength() > widest ? x : withoutEstimate(x);
        if (isShort(near)) {
            return near;
        }
        return Modular.reduce(x, n);
    }

    //@ private normal_behavior
    //@   requires isWorkable(n.value) && BigInteger.fits(BigInteger.bits(x.value));
    //@   ensures \result <==> BigInteger.bits(x.value) <= BigInteger.bits(n.value) + 16;
    private /*@ pure @*/ boolean isShort(BigInteger x) {
        return x.bitLength() <= n.bitLength() + 16;
    }

    /** Folds x, and subtracts n times the estimate of the quotient. */
    //@ normal_behavior
    //@   requires ready() && hasRoom(x.value);
    //@   ensures cong(\result.value, x.value, n.value) && BigInteger.fits(BigInteger.bits(\result.value));
    /*@ pure @*/ BigInteger withoutEstimate(BigInteger x) {
        BigInteger high = x.shiftRight(foldAt);
        BigInteger folded = x.subtract(high.shiftLeft(foldAt)).add(high.multiply(foldResidue));
        BigInteger estimate = folded.shiftRight(dropBefore).multiply(reciprocal).shiftRight(dropAfter);
        /*@ set {
          @     samePower(2, foldAt);
          @     foldAndSubtract(x.value, high.value, pow(2, foldAt), foldResidue.value, estimate.value, n.value);
          @ } @*/
        return folded.subtract(estimate.multiply(n));
    }
}
