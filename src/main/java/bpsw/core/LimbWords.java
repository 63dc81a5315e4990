package bpsw.core;

import bpsw.word.internal.Wrapping;
//@ model import static bpsw.spec.LimbDigits.*;
//@ model import static bpsw.spec.Words.*;

/** How a word is split into a limb and a carry. Each operation works on bits, and has a contract in arithmetic. */
final class LimbWords {
    static final int BITS = 55;
    /** 2^55. */
    static final long BASE = 36028797018963968L;
    static final long HALF_BASE = BASE / 2;
    /** 2^64 / BASE. */
    static final long SCALE = 512L;

    private LimbWords() {}

    //@ normal_behavior
    //@   requires scaled % SCALE == 0;
    //@   ensures \result == lowLimb(scaled, y) && 0 <= \result && \result < BASE;
    static /*@ pure @*/ long low(long scaled, long y) {
        long word = Wrapping.times(y, scaled);
        //@ set { defineLowLimb(scaled, y, word); }
        return word >>> 9;
    }

    //@ normal_behavior
    //@   requires isWithin(y, HALF_BASE);
    //@   ensures \result == highWord(scaled, y) && isWithin(\result, BASE / 4);
    static /*@ pure @*/ long high(long scaled, long y) {
        long high = Math.multiplyHigh(y, scaled);
        //@ set { defineHighWord(scaled, y, high); boundHighWord(scaled, y); }
        return high;
    }

    /** Returns the sum divided by the base, rounded to the nearest integer. What it leaves is a limb. */
    //@ normal_behavior
    //@   requires isWithin(sum, 254 * BASE);
    //@   ensures -HALF_BASE <= sum - BASE * \result && sum - BASE * \result < HALF_BASE;
    static /*@ pure @*/ long carry(long sum) {
        return (sum + HALF_BASE) >> 55;
    }
}
