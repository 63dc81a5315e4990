package bpsw.spec;

//@ model import static bpsw.spec.LimbDigits.*;
//@ model import static bpsw.spec.Words.*;

/**
 * Montgomery's product of a and b modulo n, one row for each limb of a. A row adds that limb times b, and the multiple
 * of n that makes the lowest column a multiple of B. Then it drops that column. The columns are plain sums, and do not
 * carry into each other until the end. The inverse is that of n's lowest limb, modulo 2^64.
 */
public interface MontgomeryRows {
    // Column j after some rows. Each row adds less than 2.51·B to it, so a word holds a hundred rows.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint column(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint rows, \bigint j);
      @
      @ public normal_behavior
      @   requires 0 <= rows && rows <= 100 && j >= 0;
      @   ensures isWithin(column(a, b, n, inverse, rows, j), (\bigint) 251 * 36028797018963968L);
      @   ensures rows == 0 ==> column(a, b, n, inverse, rows, j) == 0;
      @ public static model pure helper void boundColumn(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint rows, \bigint j);
      @*/

    // The scaled multiplier of n in the next row.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint rowFactor(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint rows);
      @
      @ public normal_behavior
      @   requires x == 512 * limb(a, rows) && lowest == column(a, b, n, inverse, rows, 0) + lowLimb(x, limb(b, 0));
      @   requires y == lowWord(lowWord(inverse, -512), lowest);
      @   ensures y == rowFactor(a, b, n, inverse, rows) && y % 512 == 0;
      @ public static model pure helper void defineRowFactor(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint rows, \bigint x, \bigint lowest, \bigint y);
      @*/

    // What the next row passes from column j to the one above: the high words, and all of the dropped column.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint passedUp(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint rows, \bigint j);
      @
      @ public normal_behavior
      @   requires rows >= 0 && x == 512 * limb(a, rows) && y == rowFactor(a, b, n, inverse, rows);
      @   requires isInverse(inverse, limb(n, 0), 64);
      @   ensures 36028797018963968L * (passedUp(a, b, n, inverse, rows, 0)
      @           - highWord(x, limb(b, 0)) - highWord(y, limb(n, 0)))
      @       == column(a, b, n, inverse, rows, 0) + lowLimb(x, limb(b, 0)) + lowLimb(y, limb(n, 0));
      @ public static model pure helper void dropColumn(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint rows, \bigint x, \bigint y);
      @
      @ public normal_behavior
      @   requires rows >= 0 && j >= 1 && x == 512 * limb(a, rows) && y == rowFactor(a, b, n, inverse, rows);
      @   requires left == limb(b, j) && right == limb(n, j);
      @   ensures column(a, b, n, inverse, rows + 1, j - 1) == column(a, b, n, inverse, rows, j)
      @       + lowLimb(x, left) + lowLimb(y, right) + passedUp(a, b, n, inverse, rows, j - 1);
      @   ensures passedUp(a, b, n, inverse, rows, j) == highWord(x, left) + highWord(y, right);
      @ public static model pure helper void shiftColumn(\bigint a, \bigint b, \bigint n, \bigint inverse,
      @     \bigint rows, \bigint j, \bigint x, \bigint y, \bigint left, \bigint right);
      @
      @ public normal_behavior
      @   requires rows >= 0 && size >= 1 && isWithin(b, capacity(size)) && isWithin(n, capacity(size));
      @   ensures column(a, b, n, inverse, rows + 1, size - 1) == passedUp(a, b, n, inverse, rows, size - 1);
      @ public static model pure helper void topColumn(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint rows, \bigint size);
      @*/

    // The number that the columns from j on spell, after the last row.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free \bigint columnsFrom(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint size, \bigint j);
      @
      @ public normal_behavior
      @   requires 0 <= j && j < size;
      @   ensures columnsFrom(a, b, n, inverse, size, j)
      @       == column(a, b, n, inverse, size, j) + 36028797018963968L * columnsFrom(a, b, n, inverse, size, j + 1);
      @ public static model pure helper void splitColumns(
      @     \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint size, \bigint j);
      @*/

    // B^size·sum = a·b + m·n, with m below B^size. The columns spell such a sum.
    /*@ public normal_behavior ensures true;
      @ public static model pure helper heap_free boolean isProduct(
      @     \bigint sum, \bigint a, \bigint b, \bigint n, \bigint size);
      @
      @ public normal_behavior
      @   requires size >= 1 && n > 0 && 65536 * n <= capacity(size) && isInverse(inverse, limb(n, 0), 64);
      @   requires isWithin(a, 64 * n) && isWithin(b, 4096 * n) && sum == columnsFrom(a, b, n, inverse, size, 0);
      @   ensures isProduct(sum, a, b, n, size) && isWithin(sum, 2 * n);
      @ public static model pure helper void productOfColumns(
      @     \bigint sum, \bigint a, \bigint b, \bigint n, \bigint inverse, \bigint size);
      @*/
}
