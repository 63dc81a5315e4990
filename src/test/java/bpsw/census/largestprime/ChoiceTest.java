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
            for (long n = ResidueFilter.LARGEST_MODULUS + 1; n < 9000; n += 2) {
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
        assertThat(new EarlyCandidates(WordMethod.A_STAR, 10).sequences).extracting(sequence -> sequence.d)
                .containsExactly(5, -7, -11, 13, -15, 17, -19, -23, 29, -31);
        assertThat(new EarlyCandidates(WordMethod.D, 99).sequences).extracting(sequence -> sequence.d)
                .containsExactly(8, 17, 28, 41, 73, 92, 113, 188, 217, 281);
    }

    @Example
    void aChoiceKnowsItsShareAndItsPrimes() {
        Choice minusEleven = Fixtures.A_STAR.get(2).choice;
        assertThat(minusEleven.share).isCloseTo(2.0 / 5 * 3 / 7 * 2 / 3 * 5 / 11, within(1e-9));
        assertThat(minusEleven.primeFilters).extracting(filter -> filter.modulus).startsWith(13, 17).endsWith(127);
        assertThat(Fixtures.A_STAR.get(5).choice.filters).extracting(filter -> filter.modulus)
                .containsExactly(3, 5, 15, 7, 11, 13, 17);
    }

    @Example
    void theLargestWheelHoldsJustTheAllowedResidues() {
        Choice choice = Fixtures.A_STAR.get(3).choice;
        List<ChoiceWheel> wheels = ChoiceWheel.growing(choice);
        assertThat(wheels).extracting(wheel -> wheel.modulus).containsExactly(2, 6, 30, 210, 2310, 30030);
        assertThat(wheels.get(5).residues)
                .isEqualTo(IntStream.range(0, 30030).filter(n -> n % 2 == 1 && choice.allows(n)).toArray());
        assertThat(ChoiceWheel.growing(new EarlyCandidates(WordMethod.A_STAR, 8).late)).last()
                .matches(wheel -> wheel.modulus == 510510);
    }

    /** Each count is in another regime: one by one, by words, by patterns, and in several blocks. */
    @Property(seed = "1", tries = 40)
    void aWalkKeepsJustWhatIsAllowed(@ForAll long seed) {
        Random random = new Random(seed);
        Choice choice = Fixtures.A_STAR.get(random.nextInt(4)).choice;
        int count = List.of(0, 1, 7, 8, 64, 700, 9000, 70_000).get(random.nextInt(8));
        long multiplier = List.of(1L, 17L, 19L * 23, 3L).get(random.nextInt(4));
        long step = 2 * random.nextLong(1, 40);
        long first = random.nextLong(64, 1L << random.nextInt(7, 30)) * 2 + 1;
        boolean onlyPrimes = random.nextBoolean();
        int[] sieving = Stream.of(choice.primeFilters).mapToInt(filter -> filter.modulus)
                .filter(prime -> onlyPrimes && prime < count / 8).toArray();

        LongStream.Builder kept = LongStream.builder();
        double[] zeros = new double[Batch.WIDTH];
        Batch batch = new Batch(lanes -> zeros, kept);
        new ProgressionSieve(choice, batch, random.nextBoolean() ? 3 : 1 << 20).walk(multiplier, first - 5 * step, step,
                first - random.nextInt(2), first + (count - 1) * step + random.nextInt(2), onlyPrimes);
        batch.flush();
        assertThat(kept.build().sorted().toArray()).isEqualTo(LongStream.range(0, count).map(i -> first + i * step)
                .filter(c -> choice.allows(multiplier * c) && IntStream.of(sieving).allMatch(prime -> c % prime != 0))
                .map(c -> multiplier * c).toArray());
    }
}
