package bpsw.audit.judge.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Sinclair's bases have the prime factors 2, 3, 5, 13, 19, 73, 193, 407521 and 299210837. */
class RejectedPrimesTest {
    private static final Consumer<Failures> EXPLAIN = RejectedPrimes::explain;

    @Test
    void aRejectionThatDoesNotRepeatIsChance() {
        Scene scene = new Scene("prime").wrong("7, 9");
        assertThat(scene.then(request -> "1").causes(EXPLAIN)).isEqualTo("random-witness 1");
        assertThat(scene.then(request -> null).causes(EXPLAIN)).isEmpty();
        assertThat(new Scene("prime").wrong("9").causes(EXPLAIN)).isEmpty();
    }

    @Test
    void anUnbrokenRunOfSmallPrimesAreItsOwnDivisors() {
        assertThat(text("5, 7", "2, 3, 6, 11")).contains("the primes up to 7 and no others");
        assertThat(text("65519, 65521", "")).contains("the primes up to 65521");
        assertThat(text("65521, 65537", "")).isEmpty();
        assertThat(text("65519, 65521", "5")).contains("a few small numbers, as when a table of primes lacks one");
    }

    @Test
    void theDivisorsOfASetsBasesMustAllBeRejectedFromTheFirstOn() {
        assertThat(text("73, 193", "19")).endsWith("as 193 divides 28178.");
        assertThat(text("407521", "193")).endsWith("as 407521 divides 9780504.");
        assertThat(text("407521", "299210837")).isEmpty();
        assertThat(text("193", "")).endsWith("this one small number, as when a table of primes lacks one.");
        assertThat(text("61", "7")).contains("a table of primes lacks one, or when n is one of its bases");
    }

    private static String text(String rejected, String right) {
        return new Scene("prime").wrong(rejected).right(right).text(EXPLAIN);
    }
}
