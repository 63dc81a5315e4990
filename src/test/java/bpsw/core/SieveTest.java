package bpsw.core;

import static bpsw.oracle.Exact.big;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.oracle.Naive;
import bpsw.oracle.WideInteger;
import java.math.BigInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proofs allow any guess. That the guesses are right and miss nothing, which makes them useful, is held here. */
class SieveTest {
    @Property(seed = "1", tries = 100)
    void guessesTheLargestFactorBelowTheDepth(@ForAll(supplier = WideInteger.class) BigInteger x,
            @ForAll @IntRange(max = 40) int count, @ForAll @IntRange(max = 200) int depth) {
        BigInteger first = WideInteger.asModulus(x);
        assertThat(Sieve.guessFactors(first, count, depth)).isEqualTo(IntStream.range(0, count)
                .map(i -> IntStream.range(3, depth).filter(Naive::isPrime)
                        .filter(p -> first.add(big(2 * i)).mod(big(p)).signum() == 0).max().orElse(0)).toArray());
    }

    // These are the primes on each side of 2^22.
    @ParameterizedTest
    @CsvSource({"4194301, 4194301", "4194319, 0"})
    void goesNoDeeperThanItsRemaindersAllow(int factor, int guess) {
        BigInteger n = BigInteger.ONE.shiftLeft(127).subtract(BigInteger.ONE).multiply(big(factor));
        assertThat(Sieve.guessFactors(n, 1, Integer.MAX_VALUE)).containsExactly(guess);
    }

    // Record gaps from OEIS A002386 and A000101. Each is wider than a window.
    @ParameterizedTest
    @CsvSource({"370261, 370373", "1693182318746371, 1693182318747503", "18361375334787046697, 18361375334787048247"})
    void aSearchGoesOnIntoTheNextWindow(BigInteger prime, BigInteger next) {
        for (BigInteger n = prime; n.compareTo(next) < 0; n = n.add(big(37))) {
            assertThat(Bpsw.nextProbablePrime(n)).isEqualTo(next);
        }
    }

    @Test
    void aWindowGrowsWithTheSizeUpToALimit() {
        BigInteger mersenne = BigInteger.ONE.shiftLeft(61).subtract(BigInteger.ONE);
        // The products have 70 and 71 bits. The depths are 70²/8 = 612 and 71²/8 = 630.
        assertThat(NextPrime.windowFrom(mersenne.multiply(big(509)))).hasSize(141).startsWith(509);
        assertThat(NextPrime.windowFrom(mersenne.multiply(big(631)))).hasSize(143).startsWith(0);
        assertThat(NextPrime.windowFrom(BigInteger.ONE.shiftLeft(6000).add(BigInteger.ONE))).hasSize(12001);
    }
}
