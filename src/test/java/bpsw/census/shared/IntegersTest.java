package bpsw.census.shared;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.oracle.Naive;
import java.math.BigInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;

class IntegersTest {
    @Property(seed = "1", tries = 300)
    void euclidAgreesWithBigInteger(@ForAll @LongRange(max = 1L << 31) long a,
            @ForAll @LongRange(min = 2, max = 1L << 31) long m) {
        BigInteger big = BigInteger.valueOf(a);
        long gcd = big.gcd(BigInteger.valueOf(m)).longValue();
        assertThat(Integers.gcd(a, m)).isEqualTo(gcd);
        assertThat(Integers.lcm(a, m) * gcd).isEqualTo(a * m);
        assertThat(Math.floorMod(Integers.inverse(a, m), m))
                .isEqualTo(gcd == 1 ? big.modInverse(BigInteger.valueOf(m)).longValue() : 0);
    }

    @Example
    void primesUpToEveryLimit() {
        for (int limit = 0; limit < 130; limit++) {
            assertThat(OddPrimes.upTo(limit).toArray())
                    .isEqualTo(IntStream.rangeClosed(3, limit).filter(Naive::isPrime).toArray());
        }
    }

    @Example
    void theOddNumbersOfARange() {
        assertThat(new OddRange(0, 7).numbers()).containsExactly(3L, 5L, 7L);
        assertThat(new OddRange(5, 8).numbers()).containsExactly(5L, 7L);
        assertThat(new OddRange(Long.MAX_VALUE - 1, Long.MAX_VALUE).numbers()).containsExactly(Long.MAX_VALUE);
    }
}
