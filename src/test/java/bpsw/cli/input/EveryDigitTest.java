package bpsw.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.input.Printout.Product;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Known numbers, printed as tools print them, come back exactly, or else the file is refused. */
class EveryDigitTest {
    private static final int ROUNDS = Integer.getInteger("bpsw.rounds", 60);

    private final Random random = new Random(1);

    @Test
    void theOrdinaryFormsAreRead() {
        for (int round = 0; round < ROUNDS; round++) {
            List<Product> all = products();
            Stream.of(Printout.lists(all), Printout.rows(all), Printout.factored(all), Printout.tables(all, random))
                    .flatMap(List::stream).forEach(file -> assertExact(file, file.read(null), numbers(all)));
        }
    }

    @Test
    void signedNumbersAreNoArithmetic() {
        for (int round = 0; round < ROUNDS; round++) {
            List<Product> all = products().stream()
                    .map(each -> random.nextBoolean() ? each : new Product(each.p().negate(), each.q())).toList();
            Printout.lists(all).forEach(file -> assertExact(file, file.read(null), numbers(all)));
        }
    }

    @Test
    void aFoldedListIsReadWholeOrRefusedAndItsLayoutSettlesIt() {
        for (int round = 0; round < 4 * ROUNDS; round++) {
            List<Product> all = products();
            for (Printout list : Printout.lists(all)) {
                int width = 12 + random.nextInt(120);
                Printout file = list.foldedAt(width);
                assertExact(file, file.read(Layout.FOLDED), numbers(all));
                // The manual promises nothing for fewer characters in full lines.
                if ((list.text().length() - 1) / width * width >= Folds.FULL) {
                    assertExactOrRefused(file, numbers(all));
                }
            }
        }
    }

    @Test
    void aFoldedRowGivesNoPieceOfANumber() {
        for (int round = 0; round < ROUNDS; round++) {
            List<Product> all = products();
            List<BigInteger> whole = all.stream().flatMap(each -> Stream.of(each.n(), each.p(), each.q())).toList();
            for (Printout rows : Printout.factored(all)) {
                Printout file = rows.foldedAt(80 + random.nextInt(50));
                assertThat(file.read(null).numbers).as("%s", file.text()).isSubsetOf(whole);
            }
        }
    }

    private static void assertExact(Printout file, Reading reading, List<BigInteger> numbers) {
        assertThat(reading.problems).as("%s", file.text()).isEmpty();
        assertThat(reading.numbers).as("%s", file.text()).isEqualTo(numbers);
        if (file.column() == null && digits(file.text()) != digits(numbers.toString())) {
            assertThat(reading.notes).as("%s", file.text()).isNotEmpty();
        }
    }

    private static void assertExactOrRefused(Printout file, List<BigInteger> numbers) {
        Reading reading = file.read(null);
        if (reading.problems.isEmpty()) {
            assertExact(file, reading, numbers);
        }
        assertThat(reading.numbers).as("%s", file.text()).isSubsetOf(numbers);
    }

    /** Two to twenty numbers from 1024 up, of one size or of many, in order or not. */
    private List<Product> products() {
        int bits = 5 + random.nextInt(random.nextBoolean() ? 15 : 120);
        boolean even = random.nextBoolean();
        List<Product> all = Stream.generate(() -> new Product(factor(bits, even), factor(bits, even)))
                .limit(2 + random.nextInt(19)).collect(Collectors.toCollection(ArrayList::new));
        if (random.nextBoolean()) {
            all.sort(Comparator.comparing(Product::n));
        }
        return all;
    }

    private BigInteger factor(int mostBits, boolean exactly) {
        int bits = exactly ? mostBits : 5 + random.nextInt(mostBits - 4);
        return new BigInteger(bits, random).setBit(bits);
    }

    private static List<BigInteger> numbers(List<Product> all) {
        return all.stream().map(Product::n).toList();
    }

    private static long digits(String text) {
        return text.chars().filter(Character::isDigit).count();
    }
}
