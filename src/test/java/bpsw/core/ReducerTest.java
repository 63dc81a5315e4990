package bpsw.core;

import static bpsw.oracle.Exact.big;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.oracle.WideInteger;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proof shows that the result is congruent and short. That it seldom needs a division is held here. */
class ReducerTest {
    @Property(seed = "1", tries = 1500)
    void leavesASmallCongruentNumber(
            @ForAll(supplier = WideInteger.class) BigInteger m, @ForAll long seed, @ForAll boolean negative) {
        BigInteger n = WideInteger.asModulus(m);
        Random random = new Random(seed);
        BigInteger size = new BigInteger(random.nextInt(3 * n.bitLength() + 300), random);
        BigInteger x = negative ? size.negate() : size;
        BigInteger shrunk = new Reducer(n).shrink(x);
        assertThat(shrunk.mod(n)).isEqualTo(x.mod(n));
        assertThat(shrunk.bitLength()).isLessThanOrEqualTo(n.bitLength() + 16);
    }

    @Property(seed = "1", tries = 500)
    void theEstimateIsCloseForAnyProduct(@ForAll(supplier = WideInteger.class) BigInteger m, @ForAll long seed) {
        BigInteger n = WideInteger.asModulus(m);
        BigInteger x = new BigInteger(2 * n.bitLength() + 64, new Random(seed));
        assertThat(new Reducer(n).withoutEstimate(x).bitLength()).isLessThanOrEqualTo(n.bitLength() + 16);
    }

    @Test
    void leavesAloneWhatIsSmallAlready() {
        Reducer reducer = new Reducer(big(1001));
        assertThat(reducer.shrink(big(1001L << 16))).isEqualTo(1001L << 16);
        assertThat(reducer.shrink(big(1001L << 17))).isLessThan(big(4 * 1001));
    }

    // Barrett's estimate rounds down, so it leaves n of a multiple of n, where a division would leave 0.
    @ParameterizedTest
    @CsvSource({"63, 192", "64, 192", "65, 256", "1024, 2112"})
    void dividesOnlyWhatIsTwoWordsWiderThanAProduct(int bits, int widest) {
        BigInteger n = BigInteger.ONE.shiftLeft(bits).subtract(big(12345));
        assertThat(new Reducer(n).shrink(n.shiftLeft(widest - bits))).isEqualTo(n);
        assertThat(new Reducer(n).shrink(n.shiftLeft(widest - bits + 1))).isZero();
    }
}
