package bpsw.audit.judge;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.word.WordFermat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The measurement that docs/audit.md quotes. */
@Tag("slow")
class ManyLiarsTest {
    /** Each entry of each table in turn gets each of 40 random bases. It counts as a fault even if it does no harm. */
    @Test
    void mostWrongEntriesOfASmallTableLetOneOfThemThrough() {
        long[] numbers = LongStream.of(ManyLiars.below(32)).filter(n -> n % 3 != 0 && n % 5 != 0 && n % 7 != 0)
                .toArray();
        List<long[]> accepted = new Random(1).ints(40, 2, 1 << 15)
                .mapToObj(base -> LongStream.of(numbers).filter(n -> WordFermat.isSprp(n, base)).toArray()).toList();
        assertThat(IntStream.of(8, 10, 12).mapToObj(bits -> 100 * accepted.stream().mapToLong(liars -> LongStream
                .of(liars).map(n -> (n * 0x9E3779B97F4A7C15L) >>> (64 - bits)).distinct().count()).sum()
                / (40L << bits))).containsExactly(99L, 72L, 27L);
    }
}
