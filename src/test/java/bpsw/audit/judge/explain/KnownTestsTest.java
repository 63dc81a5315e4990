package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.listed;
import static bpsw.audit.judge.explain.Scene.oddComposite;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.construct.Composite;
import bpsw.construct.stored.BaseSet;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The pseudoprimes are the least of each kind, from the OEIS. */
class KnownTestsTest {
    @Test
    void namesTheHalfOfTheTestThatIsLeft() {
        assertThat(fit("2047, 3277", "341, 8191, 5461"))
                .startsWith("The Lucas steps are left out").endsWith("the strong test to base 2.");
        assertThat(fit("341, 561", "")).startsWith("Fermat's test is trusted");
        assertThat(fit("5459, 5777", "")).startsWith("The base-2 step is left out").endsWith("the strong Lucas test.");
        assertThat(fit("323, 377", "")).endsWith("the plain Lucas test.");
        assertThat(fit("989, 3239", "")).endsWith("the extra strong Lucas test.");
        assertThat(fit("3277", "")).isEmpty();
    }

    /** 1678541 = 1013 * 1657 and 1907851 = 11 * 251 * 691 pass base 2, as 2047 does. */
    @Test
    void onlyACompositeWithNoSmallerFactorTellsAgainstATest() {
        assertThat(fit("1373653, 1530787", "-7, 1, 2047, 1907851")).endsWith("the strong test to base 2.");
        assertThat(fit("1373653, 1530787", "1678541"))
                .endsWith("pass the bases 2, 3. Such fixed bases are meant only for n below 1373653.");
    }

    /** 1194649 = 1093^2 passes base 2, and fails base 3. */
    @Test
    void aTestThatFitsTheSmallerNumbersTooComesFirst() {
        assertThat(fit("1373653, 1530787", "1194649")).contains("pass the bases 2, 3. ");
    }

    /** These pass the strong test to base 2, but for 5461 = 43 * 127, which passes only Fermat's. */
    @Test
    void aTestThatFitsOnlyTheLargerNumbersMustBeTheOnlyOneThatDoes() {
        assertThat(fit("4681, 8321", "4033")).isEmpty();
        assertThat(fit("4681, 8321", "4033, 5461")).endsWith("base 2. Yet it rejects some smaller ones of that kind.");
    }

    @Test
    void fiveAcceptedCompositesShowWhereATestEnds() {
        assertThat(fit("2047, 3277, 4033, 4681, 8321", "42799")).startsWith("The Lucas steps");
        assertThat(fit("2047, 3277, 4033, 4681", "42799")).isEmpty();
        assertThat(fit("2047, 3277, 4033, 4681, 42799", "8321")).isEmpty();
    }

    @Test
    void numbersOfMoreThan130BitsAreNotCompared() {
        assertThat(fit("2047, 3277, " + oddComposite(131, 0), "")).startsWith("The Lucas steps");
        assertThat(fit("2047, 3277, " + oddComposite(130, 0), "")).isEmpty();
        assertThat(fit(oddComposite(131, 0), "")).isEmpty();
    }

    @Test
    void aBoundIsBlamedOnlyIfTheCompositesPastItAreRejected() {
        assertThat(fit("2047", "3277")).contains("passes the base 2, and not the larger ones");
        assertThat(fit("2047", "5461")).isEmpty();
        BaseSet eight = set("the first 8 primes");
        assertThat(fit(eight.bound(), eight.accepted().get(1).n())).contains("bases 2, 3, 5, 7, 11, 13, 17, 19, and");
    }

    @Test
    void aLostBaseLetsAllItsCompositesThroughAndAMistypedOneSome() {
        BaseSet set = set("Sinclair's seven bases");
        List<Composite> without = set.acceptedWithout().get(BigInteger.valueOf(325));
        String others = numbers(set.acceptedWithout().get(BigInteger.valueOf(9375)));
        assertThat(fit(numbers(without), others)).contains("all but one of the bases 2, 325, 9375, ")
                .endsWith("as if 325 were lost.");
        assertThat(fit(numbers(without.subList(29, 32)), others + ", " + numbers(without.subList(0, 29))))
                .endsWith("as if 325 were lost or mistyped.");
        assertThat(fit(without.get(0).n(), "")).isEmpty();
    }

    /** All three pass bases 2 and 3, as if the first three primes had a mistyped 5. */
    @Test
    void noBaseIsCalledLostIfWhatIsLeftIsAPublishedSet() {
        assertThat(fit("1373653, 1530787", "1987021")).isEmpty();
    }

    /** To base 2, 2701 and 2821 fail Euler's criterion and the others pass. 1729 and 2465 are Carmichael numbers. */
    @Test
    void aWeakerTestIsNamedOnlyByACompositeThatSomeBaseShowsUp() {
        assertThat(fit("1905, 2047, 4681", "2701")).contains("pass Euler's criterion to the base 2,");
        assertThat(fit("1729, 2465", "2821")).isEmpty();
    }

    private static BaseSet set(String name) {
        return BaseSets.ALL.stream().filter(set -> set.name().equals(name)).findFirst().orElseThrow();
    }

    private static String numbers(List<Composite> composites) {
        return listed(composites.stream().map(Composite::n));
    }

    private static String fit(Object accepted, Object rejected) {
        Failures failures = new Failures(new Scene("prime").wrong(accepted).right(rejected).seen, FollowUp.NONE);
        return KnownTests.fitting(failures, failures.unexplained()).map(found -> found.explanation().text())
                .orElse("");
    }
}
