package bpsw.census.largestprime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertEquals;

import bpsw.word.WordMethod;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ChoiceTest {
    /** A square has no parameters, but no symbol shows that, and a late D may still meet a factor. */
    @Example
    void everyNumberIsInTheCaseOfTheCandidateThatItsMethodChooses() {
        for (WordMethod method : Fixtures.METHODS) {
            EarlyCandidates early = new EarlyCandidates(method, 5);
            for (long n = ResidueFilter.LARGEST_MODULUS + 1; n < 2000; n += 2) {
                long choice = method.select(n);
                boolean chosen = false;
                for (Sequence sequence : early.sequences) {
                    boolean same = choice != WordMethod.COMPOSITE && method.p(n, choice) == sequence.p
                            && method.q(n, choice) == sequence.q;
                    assertEquals(same, sequence.choice.allows(n));
                    chosen |= same;
                }
                if (choice != WordMethod.COMPOSITE) {
                    assertEquals(!chosen, early.late.allows(n));
                }
            }
        }
    }

    /** 9, 21, 25 and -27 are squares times earlier candidates; Method D's 56 is 8·28/4. */
    @Example
    void onlyCandidatesThatCanBeChosenGetASearch() {
        EarlyCandidates ten = new EarlyCandidates(WordMethod.A_STAR, 10);
        assertThat(ten.sequences).extracting(sequence -> sequence.d)
                .containsExactly(5, -7, -11, 13, -15, 17, -19, -23, 29, -31);
        assertThat(ten.late.filters).extracting(filter -> filter.modulus)
                .containsExactly(3, 5, 15, 7, 11, 13, 17, 19, 23, 29, 31);
        assertThat(new EarlyCandidates(WordMethod.D, 99).sequences).extracting(sequence -> sequence.d)
                .containsExactly(8, 17, 28, 41, 73, 92, 113, 188, 217, 281);
    }

    @Example
    void aChoiceKnowsItsShareAndItsPrimes() {
        List<Sequence> early = new EarlyCandidates(WordMethod.A_STAR, 6).sequences;
        Choice minusEleven = early.get(2).choice;
        assertThat(minusEleven.share).isCloseTo(2.0 / 5 * 3 / 7 * 2 / 3 * 5 / 11, within(1e-9));
        assertThat(minusEleven.primeFilters).extracting(filter -> filter.modulus).startsWith(13, 17).endsWith(127);
        assertThat(early.get(5).choice.filters).extracting(filter -> filter.modulus)
                .containsExactly(3, 5, 15, 7, 11, 13, 17);
    }

    @Example
    void theLargestWheelHoldsJustTheAllowedResidues() {
        Choice choice = Fixtures.A_STAR.get(3).choice;
        List<ChoiceWheel> wheels = ChoiceWheel.growing(choice);
        assertThat(wheels).extracting(wheel -> wheel.modulus).containsExactly(2, 6, 30, 210, 2310, 30030);
        assertThat(wheels.get(5).residues)
                .isEqualTo(IntStream.range(0, 30030).filter(n -> n % 2 == 1 && choice.allows(n)).toArray());
    }

    @Property(seed = "1", tries = 25)
    void aWalkKeepsJustWhatIsAllowed(@ForAll long seed) {
        Random random = new Random(seed);
        Choice choice = Fixtures.A_STAR.get(random.nextInt(4)).choice;
        assertThat(walk(choice, List.of(1L, 17L, 19L * 23, 3L).get(random.nextInt(4)),
                random.nextLong(128, 1L << 30) | 1, 2 * random.nextLong(1, 40),
                List.of(0, 1, 7, 8, 64, 700).get(random.nextInt(6)), random.nextBoolean(),
                random.nextBoolean() ? 3 : 1 << 20)).doesNotHaveDuplicates();
    }

    /** A walk that is not split comes in order. 56 terms repay the filter of 3, and just not that of 7. */
    @Example
    void aWalkIsSplitOnlyIfItsPartsAreLongEnough() {
        Choice five = Fixtures.A_STAR.get(0).choice;
        assertThat(walk(five, 1, 1001, 2, 56, true, 12)).isSorted();
        assertThat(walk(five, 3, 1001, 2, 60, true, 12))
                .matches(kept -> kept[kept.length / 2] < kept[kept.length / 2 - 1]);
        assertThat(walk(five, 1, 1003, 10, 60, true, 1)).isSorted();
    }

    @Example
    void aLongWalkTakesSeveralBlocks() {
        assertThat(walk(Fixtures.A_STAR.get(3).choice, 17, 1001, 4, 67_000, false, 1 << 20)).isSorted();
    }

    /** Returns the numbers as the walk gave them, once they are seen to be the right ones. */
    private static long[] walk(Choice choice, long multiplier, long first, long step, int count, boolean onlyPrimes,
            int shortestPart) {
        int[] sieving = Stream.of(choice.primeFilters).mapToInt(filter -> filter.modulus)
                .filter(prime -> onlyPrimes && prime < count / 8).toArray();
        LongStream.Builder kept = LongStream.builder();
        double[] zeros = new double[Batch.WIDTH];
        Batch batch = new Batch(lanes -> zeros, kept);
        new ProgressionSieve(choice, batch, shortestPart).walk(multiplier, first - 5 * step, step,
                first - count % 2, first + (count - 1) * step + count % 2, onlyPrimes);
        batch.flush();
        long[] numbers = kept.build().toArray();
        assertThat(LongStream.of(numbers).sorted().toArray()).isEqualTo(LongStream.range(0, count)
                .map(i -> first + i * step).filter(c -> choice.allows(multiplier * c))
                .filter(c -> IntStream.of(sieving).allMatch(prime -> c % prime != 0))
                .map(c -> multiplier * c).toArray());
        return numbers;
    }
}
