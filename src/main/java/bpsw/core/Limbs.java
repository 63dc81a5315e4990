package bpsw.core;

import bpsw.word.internal.Wrapping;
import java.math.BigInteger;
//@ model import static bpsw.spec.LimbDigits.*;
//@ model import static bpsw.spec.MontgomeryRows.*;
//@ model import static bpsw.spec.Words.*;

/**
 * A number that can be overwritten, held as signed 55-bit limbs. The nine spare bits of each word let a whole product
 * be summed with no carry. The ghost field says which number the limbs spell, so that no proof adds up an array.
 */
final class Limbs {
    /** A longer product could overflow its columns. */
    static final int MOST_LIMBS = 100;

    /*@ spec_public @*/ final long[] words;
    //@ public ghost \bigint value;

    //@ normal_behavior
    //@   requires size >= 1;
    //@   ensures \fresh(words) && words.length == size && value == x.value;
    //@   ensures (\forall int j; 0 <= j < size; words[j] == limb(value, j));
    /*@ pure @*/ Limbs(BigInteger x, int size) {
        words = split(x, size);
        //@ set value = x.value;
    }

    /** Makes room for a result. The words mean nothing until then. */
    //@ normal_behavior
    //@   requires size >= 1;
    //@   ensures \fresh(words) && words.length == size;
    /*@ pure @*/ Limbs(int size) {
        words = new long[size];
    }

    //@ private normal_behavior
    //@   requires size >= 1;
    //@   ensures \fresh(\result) && \result.length == size;
    //@   ensures (\forall int j; 0 <= j < size; \result[j] == limb(x.value, j));
    private static /*@ pure @*/ long[] split(BigInteger x, int size) {
        long[] limbs = new long[size];
        BigInteger rest = x;
        //@ set { splitLimb(x.value, 0); }
        //@ maintaining 0 <= i && i <= size && rest.value == limbsFrom(x.value, i);
        //@ maintaining (\forall int j; 0 <= j < i; limbs[j] == limb(x.value, j));
        //@ decreases size - i;
        for (int i = 0; i < size; i++) {
            BigInteger above = rest.add(BigInteger.valueOf(LimbWords.HALF_BASE)).shiftRight(LimbWords.BITS);
            //@ set { shiftByLimb(rest.value + LimbWords.HALF_BASE); splitLimb(x.value, i); }
            limbs[i] = rest.subtract(timesBase(above)).longValueExact();
            rest = above;
        }
        return limbs;
    }

    //@ normal_behavior
    //@   old int size = words.length;
    //@   requires size >= 1 && isWithin(value, capacity(size));
    //@   requires (\forall int j; 0 <= j < size; words[j] == limb(value, j));
    //@   ensures \result.value == value;
    /*@ pure @*/ BigInteger toBigInteger() {
        BigInteger x = BigInteger.ZERO;
        //@ set { splitLimb(value, 0); noLimbsFrom(value, words.length); }
        //@ maintaining 0 <= i && i <= words.length && x.value == limbsFrom(value, i);
        //@ decreases i;
        for (int i = words.length; i > 0; i--) {
            //@ set { splitLimb(value, i - 1); }
            x = timesBase(x).add(BigInteger.valueOf(words[i - 1]));
        }
        return x;
    }

    //@ private normal_behavior
    //@   ensures \result.value == LimbWords.BASE * x.value;
    private static /*@ pure @*/ BigInteger timesBase(BigInteger x) {
        return BigInteger.valueOf(LimbWords.BASE).multiply(x);
    }

    /** Becomes c·a + d·b. */
    //@ normal_behavior
    //@   old int size = words.length;
    //@   requires a.words.length == size && b.words.length == size && isWithin(c, 64) && isWithin(d, 64);
    //@   requires words != a.words && words != b.words;
    //@   requires (\forall int j; 0 <= j < size; a.words[j] == limb(a.value, j));
    //@   requires (\forall int j; 0 <= j < size; b.words[j] == limb(b.value, j));
    //@   assignable words[*], value;
    //@   ensures value == combination(c, a.value, d, b.value);
    //@   ensures (\forall int j; 0 <= j < size; words[j] == limb(value, j));
    void combine(int c, Limbs a, int d, Limbs b) {
        long carry = 0;
        //@ ghost \bigint result = combination(c, a.value, d, b.value);
        //@ set { splitLimb(a.value, 0); splitLimb(b.value, 0); splitLimb(result, 0); }
        //@ maintaining 0 <= i && i <= words.length && isWithin(carry, 256);
        //@ maintaining limbsFrom(result, i) == carry + combination(c, limbsFrom(a.value, i), d, limbsFrom(b.value, i));
        //@ maintaining (\forall int j; 0 <= j < i; words[j] == limb(result, j));
        //@ decreases words.length - i;
        for (int i = 0; i < words.length; i++) {
            long left = a.words[i];
            long right = b.words[i];
            //@ set { splitLimb(result, i); splitCombination(c, a.value, d, b.value, i, left, right); }
            long sum = Wrapping.times(c, left) + Wrapping.times(d, right) + carry;
            carry = LimbWords.carry(sum);
            words[i] = sum - LimbWords.BASE * carry;
        }
        //@ set value = result;
    }

    /** Becomes a·b / 2^(55·size) modulo n: Montgomery's product. The inverse is that of n's lowest limb. */
    //@ normal_behavior
    //@   old int size = words.length;
    //@   requires 1 <= size && size <= MOST_LIMBS;
    //@   requires a.words.length == size && b.words.length == size && n.words.length == size;
    //@   requires words != a.words && words != b.words && words != n.words;
    //@   requires (\forall int j; 0 <= j < size; a.words[j] == limb(a.value, j));
    //@   requires (\forall int j; 0 <= j < size; b.words[j] == limb(b.value, j));
    //@   requires (\forall int j; 0 <= j < size; n.words[j] == limb(n.value, j));
    //@   requires n.value > 0 & 65536 * n.value <= capacity(size) & isInverse(inverse, limb(n.value, 0), 64);
    //@   requires isWithin(a.value, 64 * n.value) & isWithin(b.value, 4096 * n.value);
    //@   assignable words[*], value;
    //@   ensures isProduct(value, a.value, b.value, n.value, size) & isWithin(value, 2 * n.value);
    //@   ensures (\forall int j; 0 <= j < size; words[j] == limb(value, j));
    void multiply(Limbs a, Limbs b, Limbs n, long inverse) {
        int size = words.length;
        clear(a, b, n, inverse);
        //@ loop_writes row, words[*], value;
        //@ maintaining 0 <= row && row <= size;
        //@ maintaining (\forall int j; 0 <= j < size; words[j] == column(a.value, b.value, n.value, inverse, row, j));
        //@ decreases size - row;
        for (int row = 0; row < size; row++) {
            // 256 bits take five limbs. Given that size as a constant, the JIT compiler unrolls the row.
            if (size == 5) {
                addRow(a, b, n, inverse, row, 5);
            } else {
                addRow(a, b, n, inverse, row, size);
            }
        }
        carryColumns(a, b, n, inverse);
        //@ set { productOfColumns(value, a.value, b.value, n.value, inverse, size); }
    }

    //@ private normal_behavior
    //@   requires words != a.words && words != b.words && words != n.words;
    //@   assignable words[*];
    //@   ensures (\forall int j; 0 <= j < words.length; words[j] == column(a.value, b.value, n.value, inverse, 0, j));
    @SuppressWarnings("UnusedVariable") // The contract says of which product these are the columns.
    private void clear(Limbs a, Limbs b, Limbs n, long inverse) {
        //@ maintaining 0 <= i && i <= words.length;
        //@ maintaining (\forall int j; 0 <= j < i; words[j] == column(a.value, b.value, n.value, inverse, 0, j));
        //@ decreases words.length - i;
        for (int i = 0; i < words.length; i++) {
            //@ set { boundColumn(a.value, b.value, n.value, inverse, 0, i); }
            words[i] = 0;
        }
    }

    /** Adds a limb of a times b, and the multiple of n that lets the lowest column be dropped, and drops it. */
    //@ private normal_behavior
    //@   requires 0 <= row && row < size && size <= MOST_LIMBS && words.length == size;
    //@   requires a.words.length == size && b.words.length == size && n.words.length == size;
    //@   requires words != b.words && words != n.words && a.words[row] == limb(a.value, row);
    //@   requires (\forall int j; 0 <= j < size; words[j] == column(a.value, b.value, n.value, inverse, row, j));
    //@   requires (\forall int j; 0 <= j < size; b.words[j] == limb(b.value, j));
    //@   requires (\forall int j; 0 <= j < size; n.words[j] == limb(n.value, j));
    //@   requires isWithin(b.value, capacity(size)) & isWithin(n.value, capacity(size));
    //@   requires isInverse(inverse, limb(n.value, 0), 64);
    //@   assignable words[*];
    //@   ensures (\forall int j; 0 <= j < size; words[j] == column(a.value, b.value, n.value, inverse, row + 1, j));
    private void addRow(Limbs a, Limbs b, Limbs n, long inverse, int row, int size) {
        //@ set { splitLimb(a.value, row); splitLimb(b.value, 0); splitLimb(n.value, 0); }
        //@ set { boundColumn(a.value, b.value, n.value, inverse, row, 0); }
        long x = LimbWords.SCALE * a.words[row];
        long lowest = words[0] + LimbWords.low(x, b.words[0]);
        long y = Wrapping.times(Wrapping.times(inverse, -LimbWords.SCALE), lowest);
        //@ set { defineRowFactor(a.value, b.value, n.value, inverse, row, x, lowest, y); }
        //@ set { dropColumn(a.value, b.value, n.value, inverse, row, x, y); }
        long passed = LimbWords.high(x, b.words[0]) + LimbWords.high(y, n.words[0])
                + LimbWords.carry(lowest + LimbWords.low(y, n.words[0]));
        //@ maintaining 1 <= i && i <= size && isWithin(passed, LimbWords.BASE);
        //@ maintaining passed == passedUp(a.value, b.value, n.value, inverse, row, i - 1);
        //@ maintaining (\forall int j; 0 <= j < i - 1;
        //@     words[j] == column(a.value, b.value, n.value, inverse, row + 1, j));
        //@ maintaining (\forall int j; i <= j < size; words[j] == column(a.value, b.value, n.value, inverse, row, j));
        //@ decreases size - i;
        for (int i = 1; i < size; i++) {
            long left = b.words[i];
            long right = n.words[i];
            //@ set { splitLimb(b.value, i); splitLimb(n.value, i); }
            //@ set { boundColumn(a.value, b.value, n.value, inverse, row, i); }
            //@ set { shiftColumn(a.value, b.value, n.value, inverse, row, i, x, y, left, right); }
            words[i - 1] = words[i] + LimbWords.low(x, left) + LimbWords.low(y, right) + passed;
            passed = LimbWords.high(x, left) + LimbWords.high(y, right);
        }
        //@ set { topColumn(a.value, b.value, n.value, inverse, row, size); }
        words[size - 1] = passed;
    }

    /** Turns the columns into limbs. */
    //@ private normal_behavior
    //@   old int size = words.length;
    //@   requires size <= MOST_LIMBS && words != a.words && words != b.words && words != n.words;
    //@   requires (\forall int j; 0 <= j < size; words[j] == column(a.value, b.value, n.value, inverse, size, j));
    //@   assignable words[*], value;
    //@   ensures value == columnsFrom(a.value, b.value, n.value, inverse, size, 0);
    //@   ensures (\forall int j; 0 <= j < size; words[j] == limb(value, j));
    @SuppressWarnings("UnusedVariable") // The contract says of which product these are the columns.
    private void carryColumns(Limbs a, Limbs b, Limbs n, long inverse) {
        int size = words.length;
        long carry = 0;
        //@ ghost \bigint result = columnsFrom(a.value, b.value, n.value, inverse, size, 0);
        //@ set { splitLimb(result, 0); }
        //@ maintaining 0 <= i && i <= size && isWithin(carry, 256);
        //@ maintaining limbsFrom(result, i) == carry + columnsFrom(a.value, b.value, n.value, inverse, size, i);
        //@ maintaining (\forall int j; 0 <= j < i; words[j] == limb(result, j));
        //@ maintaining (\forall int j; i <= j < size; words[j] == column(a.value, b.value, n.value, inverse, size, j));
        //@ decreases size - i;
        for (int i = 0; i < size; i++) {
            //@ set { splitLimb(result, i); splitColumns(a.value, b.value, n.value, inverse, size, i); }
            //@ set { boundColumn(a.value, b.value, n.value, inverse, size, i); }
            long sum = words[i] + carry;
            carry = LimbWords.carry(sum);
            words[i] = sum - LimbWords.BASE * carry;
        }
        //@ set value = result;
    }
}
