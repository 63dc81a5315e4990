package bpsw.construct.stored;

import static bpsw.construct.Textbook.numbers;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import bpsw.construct.Composite;
import bpsw.construct.Textbook;
import bpsw.core.Jacobi;
import bpsw.oracle.Naive;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every stored number is what its list says that it is. */
class StoredCompositesTest {
    @Test
    void theLastOfTheManyBasesReachesThe256thPrime() {
        assertThat(ManyBases.all()).map(ManyBases::largestBase).isSorted().last()
                .isEqualTo(IntStream.range(2, 2000).filter(Naive::isPrime).toArray()[255]);
    }

    /** Then a^((n-1)/2) is 1 for every a prime to n, and the Jacobi symbol is 1 for half of those. */
    @Test
    void eachCaseForEulersTestPassesItToHalfOfAllBases() {
        assertThat(WorstCases.forEuler(96).stream().map(Composite::n).distinct()).hasSize(7700);
        assertThat(WorstCases.eulerSizes()).hasSize(7).allSatisfy(bits -> {
            List<Composite> all = WorstCases.forEuler(bits);
            assertThat(all).isNotEmpty().allMatch(each -> each.n().bitLength() == bits && each.factors().stream()
                    .allMatch(p -> each.n().shiftRight(1).mod(p.subtract(ONE)).signum() == 0));
            assertThat(all.stream().limit(8)).allMatch(Textbook::hasPrimeFactors).allMatch(each -> each.factors()
                    .stream().mapToDouble(p -> 1 - 1 / p.doubleValue()).reduce(0.5, (x, y) -> x * y) > 0.497);
        });
    }

    /** For a number of this form, a base passes just when its Legendre symbols agree, and then so do products. */
    @Tag("slow")
    @ParameterizedTest
    @MethodSource("bpsw.construct.stored.ManyBases#all")
    void eachPassesEveryBaseUpToItsBound(ManyBases each) {
        Composite composite = each.composite();
        assertThat(composite).matches(Textbook::hasPrimeFactors).matches(Textbook::hasAWorstCasesForm);
        assertThat(IntStream.rangeClosed(2, each.largestBase()).filter(Naive::isPrime).mapToObj(BigInteger::valueOf))
                .allMatch(a -> composite.factors().stream().map(p -> Jacobi.symbol(a, p)).distinct().count() == 1);
        assertThat(Textbook.passes(composite.n(), BigInteger.valueOf(each.largestBase()))).isTrue();
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("bpsw.construct.stored.BaseSet#all")
    void eachCompositeOfASetPassesJustTheBasesThatItShould(BaseSet set) {
        assertThat(set.accepted()).isNotEmpty().isSortedAccordingTo(Comparator.comparing(Composite::n))
                .allMatch(Textbook::hasPrimeFactors).allMatch(each -> witnesses(set, each).isEmpty());
        assertThat(set.accepted().get(0).n().compareTo(set.bound())).isEqualTo(set.bound().testBit(0) ? 0 : 1);
        set.acceptedWithout().forEach((lost, found) -> assertThat(found).isNotEmpty()
                .isSortedAccordingTo(Comparator.comparing(Composite::n).reversed()).allMatch(Textbook::hasPrimeFactors)
                .allMatch(each -> each.n().compareTo(set.bound()) < 0 && witnesses(set, each).equals(List.of(lost))));

        BigInteger rest = set.bases().stream().reduce(ONE, BigInteger::multiply);
        for (BigInteger prime : set.primeDivisors()) {
            assertThat(prime.isProbablePrime(20) && rest.mod(prime).signum() == 0).isTrue();
            rest = rest.divide(rest.gcd(prime.pow(64)));
        }
        assertThat(rest).isOne();
    }

    @Test
    void sinclairsSetIsReadWhole() {
        assertThat(BaseSet.all()).filteredOn(set -> set.name().equals("Sinclair's seven bases")).singleElement()
                .satisfies(set -> {
                    assertThat(set.bases()).isEqualTo(numbers(2, 325, 9375, 28178, 450775, 9780504, 1795265022));
                    assertThat(set.bound()).isEqualTo(ONE.shiftLeft(64));
                    assertThat(set.primeDivisors()).isEqualTo(numbers(2, 3, 5, 13, 19, 73, 193, 407521, 299210837));
                    assertThat(set.accepted().get(0).n().bitLength()).isEqualTo(65);
                    assertThat(set.acceptedWithout()).containsOnlyKeys(set.bases())
                            .allSatisfy((lost, found) -> assertThat(found).hasSizeGreaterThanOrEqualTo(32));
                });
    }

    @Tag("slow")
    @ParameterizedTest
    @MethodSource("bpsw.construct.stored.WorstCases#sizes")
    void theWorstCasesAreEnoughAndDifferentAndOfTheirSize(int bits) {
        List<Composite> all = List.copyOf(WorstCases.of(bits));
        assertThat(all.stream().map(Composite::n).distinct().count()).isEqualTo(all.size());
        double miss = Math.pow(1 - Math.pow(4, bits <= 1024 ? -5 : -3), all.size());
        assertThat(bits <= 32 ? all.size() > 40 : miss < 0.001).isTrue();
        assertThat(all.parallelStream().filter(each -> each.n().bitLength() != bits
                || !Textbook.hasAWorstCasesForm(each)
                || !each.factors().stream().allMatch(p -> Textbook.passes(p, TWO)))).isEmpty();
        assertThat(bits < 128 || all.stream().allMatch(each -> each.factors().size() == 3)).isTrue();
        int largestBase = bits >= 256 ? 40 : bits >= 128 ? 5 : 1;
        assertThat(IntStream.rangeClosed(1, largestBase).mapToObj(BigInteger::valueOf))
                .allMatch(base -> Textbook.passes(all.get(all.size() - 1).n(), base));
    }

    @Test
    void aListOfWorstCasesGoesOnFromCarmichaelNumbersToSemiprimes() {
        List<Composite> all = WorstCases.of(64);
        assertThat(all).hasSize(7200);
        assertThat(List.of(all.get(0), all.get(7199), WorstCases.of(512).get(7199))).allMatch(Textbook::hasPrimeFactors)
                .allMatch(Textbook::hasAWorstCasesForm).map(each -> each.factors().size()).containsExactly(3, 2, 3);
        assertThat(WorstCases.sizes()).isSorted().contains(64, 1024, 2048);
        assertThatIllegalArgumentException().isThrownBy(() -> WorstCases.of(65));
    }

    @Test
    void aFileOfAnotherVersionIsRefused() {
        assertThatIllegalStateException().isThrownBy(() -> DataFile.parse("next.txt", "bpsw-composites 12\n"))
                .withMessage("next.txt does not start with bpsw-composites 1");
    }

    private static List<BigInteger> witnesses(BaseSet set, Composite composite) {
        return set.bases().stream().filter(base -> !Textbook.passes(composite.n(), base)).toList();
    }
}
