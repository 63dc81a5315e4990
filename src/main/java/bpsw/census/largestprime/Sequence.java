package bpsw.census.largestprime;

import bpsw.word.WordJacobi;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Lucas sequences U and V of one pair (P, Q), and the conditions under which n is tested with that pair. */
final class Sequence {
    /** Terms are known exactly up to this index. */
    static final int LAST_TERM = 512;

    final int p;
    final int q;
    final int d;
    final Choice choice;
    private final int[] symbols;
    private final List<BigInteger> terms = new ArrayList<>(List.of(BigInteger.ZERO, BigInteger.ONE));

    Sequence(int p, int q, Choice choice) {
        this.p = p;
        this.q = q;
        this.d = p * p - 4 * q;
        this.choice = choice;
        this.symbols = new int[Math.abs(d)];
        Arrays.setAll(symbols, i -> WordJacobi.symbol(d, 2L * i + 1));
        for (int m = 1; m <= LAST_TERM; m++) {
            terms.add(u(m).multiply(BigInteger.valueOf(p)).subtract(u(m - 1).multiply(BigInteger.valueOf(q))));
        }
    }

    /** With P = 3 and Q = 2, U(m) is 2^m - 1 and D is 1. So Fermat's test is the Lucas test U(n - (D/n)) ≡ 0. */
    static Sequence baseTwo() {
        return new Sequence(3, 2, new Choice(List.of()));
    }

    /** Returns (D/n) for odd n. */
    int symbol(long n) {
        return symbols[(int) ((n >> 1) % symbols.length)];
    }

    /** What (D/n) is for every n that is tested with this pair. */
    int symbolOfN() {
        return d == 1 ? 1 : -1;
    }

    /** Whether the odd prime can divide a pseudoprime of this pair. The choice refuses the factors of D. */
    boolean admits(int prime) {
        return q % prime != 0 && choice.admits(prime);
    }

    /** For n = k·p, each congruence modulo the prime p is one about the term of this index. */
    long indexFor(long k) {
        return k - symbol(k);
    }

    /** What V at {@link #indexFor} k is modulo the prime p, if k·p is a vpsp. */
    int vTargetFor(long k) {
        return symbol(k) == -1 ? 2 * q : 2;
    }

    BigInteger u(int index) {
        return terms.get(index);
    }

    BigInteger v(int index) {
        return u(index + 1).shiftLeft(1).subtract(u(index).multiply(BigInteger.valueOf(p)));
    }
}
