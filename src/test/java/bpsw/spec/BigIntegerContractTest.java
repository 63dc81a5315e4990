package bpsw.spec;

import static bpsw.oracle.Exact.big;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.oracle.Exact;
import bpsw.oracle.WideInteger;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Each statement of spec/java against the JDK. A property bears the name of the method or rule that it tests. */
class BigIntegerContractTest {
    private static final long PRIME = 2_147_483_647;

    @Property(seed = "1")
    void valueOf(@ForAll long x) {
        assertThat(BigInteger.valueOf(x)).hasToString(Long.toString(x));
        assertThat(List.of(BigInteger.ZERO, BigInteger.ONE, BigInteger.TWO)).hasToString("[0, 1, 2]");
    }

    @Property(seed = "1")
    void add(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll(supplier = WideInteger.class) BigInteger b) {
        assertThat(castOut(a.add(b))).isEqualTo((castOut(a) + castOut(b)) % PRIME);
    }

    @Property(seed = "1")
    void subtract(
            @ForAll(supplier = WideInteger.class) BigInteger a, @ForAll(supplier = WideInteger.class) BigInteger b) {
        assertThat(castOut(a.subtract(b))).isEqualTo(Math.floorMod(castOut(a) - castOut(b), PRIME));
    }

    @Property(seed = "1")
    void multiply(
            @ForAll(supplier = WideInteger.class) BigInteger a, @ForAll(supplier = WideInteger.class) BigInteger b) {
        assertThat(castOut(a.multiply(b))).isEqualTo(castOut(a) * castOut(b) % PRIME);
        assertThat(castOut(a.pow(23).multiply(b.pow(29)))).isEqualTo(castOut(a.pow(23)) * castOut(b.pow(29)) % PRIME);
    }

    @Property(seed = "1")
    void abs(@ForAll(supplier = WideInteger.class) BigInteger a) {
        assertThat(a.abs()).hasToString(a.toString().replace("-", ""));
    }

    @Property(seed = "1")
    void negate(@ForAll(supplier = WideInteger.class) BigInteger a) {
        assertThat(a.negate().add(a)).isZero();
    }

    @Property(seed = "1")
    void longValue(@ForAll(supplier = WideInteger.class) BigInteger a) {
        assertThat(a.subtract(big(a.longValue())).mod(Exact.pow(big(2), 64))).isZero();
    }

    @Property(seed = "1")
    void defineModulo(@ForAll long x, @ForAll @IntRange(min = 1) int m) {
        assertThat(big(x).mod(big(m))).isEqualTo(Math.floorMod(x, m));
    }

    /** What each method says of the length of its result. Powers of 2 of either sign are the extreme cases. */
    @Property(seed = "1")
    void bits(@ForAll(supplier = WideInteger.class) BigInteger x, @ForAll(supplier = WideInteger.class) BigInteger y,
            @ForAll @IntRange(max = 100) int i, @ForAll long word) {
        BigInteger a = i % 3 == 0 ? big(-1).shiftLeft(i) : x;
        BigInteger b = i % 2 == 0 ? big(-1).shiftLeft(i) : y;
        BigInteger m = b.abs().add(BigInteger.ONE);
        int length = a.bitLength();
        BigInteger range = Exact.pow(big(2), length);
        assertThat(a).isGreaterThanOrEqualTo(range.negate()).isLessThan(range);
        assertThat(length == 0 || !List.of(big(0), big(-1)).contains(shifted(a, length - 1))).isTrue();
        assertThat(big(word).bitLength()).isLessThanOrEqualTo(63);
        assertThat(List.of(a.add(b), a.subtract(b)))
                .allMatch(sum -> sum.bitLength() <= Math.max(length, b.bitLength()) + 1);
        assertThat(a.multiply(b).bitLength()).isLessThanOrEqualTo(length + b.bitLength() + 1);
        assertThat(a.shiftLeft(i).bitLength()).isLessThanOrEqualTo(length + i);
        assertThat(List.of(a.negate(), a.abs(), a.divide(m.negate()))).allMatch(r -> r.bitLength() <= length + 1);
        assertThat(a.shiftRight(i).bitLength()).isLessThanOrEqualTo(length);
        assertThat(List.of(a.mod(m), a.modPow(big(i), m), m.sqrt())).allMatch(r -> r.bitLength() <= m.bitLength());
        assertThat(m.getLowestSetBit()).isLessThan(m.bitLength());
    }

    @Property(seed = "1", tries = 1)
    void fits() {
        assertThat(BigInteger.ONE.shiftLeft((1 << 30) - 1).bitLength()).isEqualTo(1 << 30);
    }

    @Property(seed = "1")
    void signum(@ForAll(supplier = WideInteger.class) BigInteger a) {
        assertThat(a.signum()).isEqualTo(a.toString().startsWith("-") ? -1 : a.toString().equals("0") ? 0 : 1);
    }

    @Property(seed = "1")
    void compareTo(
            @ForAll(supplier = WideInteger.class) BigInteger a, @ForAll(supplier = WideInteger.class) BigInteger b) {
        assertThat(a.compareTo(b)).isEqualTo(a.subtract(b).signum());
    }

    @Property(seed = "1")
    void mod(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll(supplier = WideInteger.class) BigInteger b) {
        BigInteger m = b.abs().add(BigInteger.ONE);
        assertResidue(a.mod(m), a, m);
    }

    @Property(seed = "1")
    void modPow(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll @IntRange(max = 60) int k,
            @ForAll(supplier = WideInteger.class) BigInteger b) {
        BigInteger m = b.abs().add(BigInteger.ONE);
        assertResidue(a.modPow(big(k), m), Exact.pow(a, k), m);
    }

    @Property(seed = "1")
    void sqrt(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll @IntRange(min = -1, max = 1) int offset) {
        for (BigInteger x : List.of(a.abs(), a.multiply(a).add(big(offset)).abs())) {
            BigInteger root = x.sqrt();
            assertThat(root).isNotNegative();
            assertThat(x).isGreaterThanOrEqualTo(Exact.pow(root, 2)).isLessThan(Exact.pow(root.add(big(1)), 2));
        }
    }

    @Property(seed = "1")
    void shiftLeft(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll @IntRange(max = 450) int i) {
        assertThat(a.shiftLeft(i)).isEqualTo(a.multiply(Exact.pow(big(2), i)));
    }

    @Property(seed = "1")
    void shiftRight(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll @IntRange(max = 450) int i) {
        assertThat(a.shiftRight(i)).isEqualTo(shifted(a, i));
    }

    @Property(seed = "1")
    void testBit(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll @IntRange(max = 450) int i) {
        assertThat(a.testBit(i)).isEqualTo(shifted(a, i).remainder(big(2)).signum() != 0);
    }

    @Property(seed = "1")
    void bitLength(@ForAll(supplier = WideInteger.class) BigInteger a) {
        assertThat(a.bitLength()).isNotNegative();
        assertThat(shifted(a.abs(), a.abs().bitLength())).isZero();
    }

    @Property(seed = "1")
    void getLowestSetBit(@ForAll(supplier = WideInteger.class) BigInteger a) {
        BigInteger m = a.abs().add(BigInteger.ONE);
        int s = m.getLowestSetBit();
        assertThat(s).isNotNegative();
        assertThat(shifted(m, s).remainder(big(2))).isOne();
        assertThat(shifted(m, s).multiply(Exact.pow(big(2), s))).isEqualTo(m);
    }

    @Property(seed = "1")
    void divide(
            @ForAll(supplier = WideInteger.class) BigInteger a, @ForAll(supplier = WideInteger.class) BigInteger b) {
        Assume.that(b.signum() != 0);
        assertThat(a.subtract(a.divide(b).multiply(b)).abs()).isLessThan(b.abs());
        assertThat(big(a.longValue()).divide(big(4))).isEqualTo(a.longValue() / 4);
    }

    @Property(seed = "1")
    void gcd(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll(supplier = WideInteger.class) BigInteger b) {
        Assume.that(b.signum() != 0);
        assertThat(a.gcd(b)).isEqualTo(euclid(a, b));
    }

    @Property(seed = "1")
    void definePower(@ForAll(supplier = WideInteger.class) BigInteger a, @ForAll @IntRange(max = 30) int k) {
        assertThat(a.pow(0)).isOne();
        assertThat(a.pow(k + 1)).isEqualTo(a.multiply(a.pow(k)));
    }

    @Property(seed = "1")
    void defineShifted(@ForAll long x, @ForAll @IntRange(max = 62) int i) {
        assertThat(shifted(big(x), 0)).isEqualTo(x);
        assertThat((x >> i) - 2 * (x >> (i + 1))).isBetween(0L, 1L);
        assertThat(shifted(big(x), i)).isEqualTo(x >> i);
    }

    @Property(seed = "1")
    void defineGreatestDivisor(@ForAll @IntRange(min = -500, max = 500) int a,
            @ForAll @IntRange(min = -500, max = 500) int b) {
        Assume.that(b != 0);
        assertThat(big(a).gcd(big(b))).isEqualTo(
                IntStream.rangeClosed(1, 500).filter(c -> a % c == 0 && b % c == 0).max().orElseThrow());
    }

    @Property(seed = "1")
    void longValueExact(@ForAll long x) {
        assertThat(new BigInteger(Long.toString(x)).longValueExact()).isEqualTo(x);
    }

    @Property(seed = "1")
    void isInterrupted(@ForAll boolean disturbed) {
        if (disturbed) {
            Thread.currentThread().interrupt();
        }
        boolean seen = Thread.currentThread().isInterrupted();
        assertThat(seen).isEqualTo(Thread.interrupted()).isEqualTo(disturbed);
    }

    @Property(seed = "1", tries = 1)
    void currentThread() {
        assertThat(Thread.currentThread().isAlive()).isTrue();
    }

    /** The value modulo a prime, from the decimal digits alone. */
    private static long castOut(BigInteger a) {
        String text = a.toString();
        long size = text.chars().filter(Character::isDigit).asLongStream()
                .reduce(0, (sum, digit) -> (10 * sum + digit - '0') % PRIME);
        return Math.floorMod(text.startsWith("-") ? -size : size, PRIME);
    }

    private static BigInteger euclid(BigInteger a, BigInteger b) {
        return b.signum() == 0 ? a.abs() : euclid(b, a.remainder(b));
    }

    private static BigInteger shifted(BigInteger x, int i) {
        return i == 0 ? x : shifted(x.subtract(x.remainder(big(2)).abs()).divide(big(2)), i - 1);
    }

    private static void assertResidue(BigInteger r, BigInteger x, BigInteger m) {
        assertThat(r).isNotNegative().isLessThan(m);
        assertThat(x.subtract(r).divide(m).multiply(m)).isEqualTo(x.subtract(r));
    }
}
