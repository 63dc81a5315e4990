package bpsw.proofs;

//@ model import java.math.BigInteger;
//@ model import static bpsw.proofs.Powers.*;
//@ model import static bpsw.spec.Integers.*;

/** From the bit operations of BigInteger to powers, remainders and odd parts. */
public interface Binary {
    /*@ public normal_behavior
      @   requires k >= 0;
      @   ensures BigInteger.power(a, k) == pow(a, k);
      @ public static model pure helper void samePower(\bigint a, \bigint k) {
      @     definePow(a, 0);
      @     BigInteger.definePower(a, 0);
      @     \bigint i = 0;
      @     maintaining 0 <= i && i <= k && BigInteger.power(a, i) == pow(a, i);
      @     decreases k - i;
      @     while (i < k) {
      @         definePow(a, i);
      @         BigInteger.definePower(a, i);
      @         i = i + 1;
      @     }
      @ }
      @*/

    // Take a two from each side until one side has none; then the other has none either.
    /*@ public normal_behavior
      @   requires s >= 0 && d % 2 == 1 && m > 0 && m == d * pow(2, s);
      @   ensures oddPart(m) == d && twos(m) == s;
      @ public static model pure helper void uniqueOddPart(\bigint m, \bigint d, \bigint s) {
      @     defineOddPart(m);
      @     \bigint e = oddPart(m);
      @     \bigint i = s;
      @     \bigint j = twos(m);
      @     maintaining i >= 0 && j >= 0 && s - i == twos(m) - j;
      @     maintaining d * pow(2, i) == e * pow(2, j);
      @     decreases i;
      @     while (i > 0 && j > 0) {
      @         doublingIndex(d, i - 1);
      @         doublingIndex(e, j - 1);
      @         i = i - 1;
      @         j = j - 1;
      @     }
      @     parityOfIndex(d, i);
      @     parityOfIndex(e, j);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires d > 0 && r >= 0;
      @   ensures r == 0 ==> d * pow(2, r) == d;
      @   ensures r == 1 ==> d * pow(2, r) == 2 * d;
      @   ensures r >= 1 ==> d * pow(2, r) % 2 == 0;
      @   ensures r >= 2 ==> d * pow(2, r) % 4 == 0;
      @ public static model pure helper void parityOfIndex(\bigint d, \bigint r) {
      @     doublingIndex(d, 0);
      @     if (r >= 1) doublingIndex(d, r - 1);
      @     if (r >= 2) doublingIndex(d, r - 2);
      @ }
      @*/

    /*@ public normal_behavior
      @   requires m > 0;
      @   ensures m % 2 == 0 ==> twos(m) >= 1;
      @   ensures m % 4 == 0 ==> twos(m) >= 2;
      @   ensures m % 4 == 2 ==> twos(m) == 1 && m == 2 * oddPart(m);
      @ public static model pure helper void countTwos(\bigint m) {
      @     defineOddPart(m);
      @     parityOfIndex(oddPart(m), twos(m));
      @ }
      @*/

    // The next two spare the limb proofs all reasoning about remainders and huge coefficients, on which z3 wanders.
    /*@ public normal_behavior
      @   requires left == 256 * limbs & right == y + 2 * limb & y % 2 == 0;
      @   ensures left % 256 == 0 & right % 2 == 0;
      @ public static model pure helper void scaledFactors(
      @         \bigint left, \bigint limbs, \bigint right, \bigint y, \bigint limb) {}
      @*/

    /*@ public normal_behavior
      @   requires sum == 36028797018963968L * exact;
      @   requires -18014398509481984L <= sum - 36028797018963968L * carry;
      @   requires sum - 36028797018963968L * carry < 18014398509481984L;
      @   ensures carry == exact;
      @ public static model pure helper void exactCarry(\bigint sum, \bigint carry, \bigint exact) {}
      @*/
}
