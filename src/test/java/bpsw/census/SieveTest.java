package bpsw.census;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.core.Method;
import bpsw.oracle.Naive;
import bpsw.word.WordBpsw;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.IntRange;

/** The sieve against the plain search. A random high window is empty, so most are put round a pseudoprime. */
class SieveTest {
    /** Of the tables, of the sparse tables and of the sieve. */
    private static final int[][] LIMITS =
            {{19, 0, 1}, {19, 0, 1200}, {19, 1200, 1200}, {61, 1200, 300}, {151, 500, 1200}};

    @Example
    void thePlainSearchFollowsTheDefinitions() {
        for (Method method : List.of(Method.A, Method.random(5))) {
            Runs runs = Runs.of(new Census(method, new Span(0, 1000)), Runs.PLAIN);
            assertThat(runs.list(Kind.PSP)).containsExactly(341L, 561L, 645L);
            assertThat(runs.list(Kind.LPSP)).isNotEmpty().isEqualTo(LongStream.rangeClosed(4, 499).map(i -> 2 * i + 1)
                    .filter(n -> !Naive.isPrime(n) && method.select(BigInteger.valueOf(n)).parameters()
                            .filter(pair -> Naive.lprp((int) n, pair.p().longValue(), pair.q().longValue()))
                            .isPresent()).boxed().toList());
        }
    }

    @Example
    void lowNumbersWithAFullAndWithAShortSieve() {
        Span span = new Span(0, 40_000);
        for (Method method : List.of(Method.B, Method.random(3))) {
            List<Pseudoprime> plain = new Examiner(method).searchPlainly(span);
            assertThat(new Sieve(new SievePlan(method, 19, 100, 200)).search(span)).isEqualTo(plain);
            assertThat(new Sieve(new SievePlan(method, 29, 0, 40)).search(span)).isEqualTo(plain);
        }
    }

    /** Row 6 of the paper's Table 1, by one sieve that is used twice, over several segments. */
    @Example
    void aSieveCanBeUsedAgain() {
        Sieve sieve = new Sieve(new SievePlan(Method.A_STAR, 31, 300, 1000));
        assertThat(sieve.search(new Span(0, 99_999))).hasSize(78 + 57 + 1);
        assertThat(sieve.search(new Span(100_000, 999_999))).hasSize(245 + 219 - 78 - 57);
    }

    /** 1093² is a psp(2); 2047 = 23·89, 5777 = 53·109 and 10877 = 73·149. */
    @Example
    void aPseudoprimeAtEitherEndOfTheSpanIsIn() {
        Sieve sieve = new Sieve(new SievePlan(Method.A_STAR, 19, 100, 1100));
        for (long n : new long[] {913, 1105, 2047, 5777, 10877, 1194649}) {
            assertThat(sieve.search(new Span(n, n))).extracting(Pseudoprime::n).containsExactly(n);
            assertThat(sieve.search(new Span(n - 1, n + 1))).extracting(Pseudoprime::n).containsExactly(n);
            assertThat(sieve.search(new Span(n - 2, n - 1))).isEmpty();
            assertThat(sieve.search(new Span(n + 1, n + 2))).isEmpty();
        }
    }

    @Example
    @Tag("slow")
    void lowNumbersByEveryMethodAndManyLimits() {
        Span span = new Span(0, 1_300_000);
        for (Method method : Runs.METHODS) {
            List<Pseudoprime> plain = new Examiner(method).searchPlainly(span);
            for (int[] limits : LIMITS) {
                SievePlan plan = new SievePlan(method, limits[0], limits[1], limits[2]);
                assertThat(new Sieve(plan).search(span)).isEqualTo(plain);
            }
        }
    }

    /** One sieve takes a window of each length of n, round a product of two primes that passes some test. */
    @Property(seed = "1", tries = 4)
    @Tag("slow")
    void windowsOfEverySize(@ForAll long seed, @ForAll @IntRange(min = 19, max = 120) int tableLimit) {
        Random random = new Random(seed);
        for (Method method : Runs.METHODS) {
            int sparseLimit = 1 << 8 + random.nextInt(5);
            Sieve sieve = new Sieve(new SievePlan(method, tableLimit, sparseLimit, 1 << 8 + random.nextInt(11)));
            Examiner examiner = new Examiner(method);
            for (int bits = 16; bits <= 62; bits++) {
                boolean lucas = method.seed().isEmpty() && random.nextInt(3) > 0;
                long n = product(1L << bits / 2 - 2, random, examiner, lucas);
                Span span = Runs.around(n, random.nextInt(600));
                assertThat(sieve.search(span)).isNotEmpty().isEqualTo(examiner.searchPlainly(span));
            }
        }
    }

    /** The primes up to 71 divide the first D and Q; 1093² and 3511² divide pseudoprimes. */
    @Property(seed = "2", tries = 3)
    @Tag("slow")
    void windowsRoundSquaresAndFactorsOfDAndQ(@ForAll @IntRange(max = 1 << 20) int cofactor) {
        for (Method method : Runs.METHODS) {
            Sieve sieve = new Sieve(new SievePlan(method, 19, 3511, 1 << 17));
            Examiner examiner = new Examiner(method);
            LongStream.concat(LongStream.of(1093, 3511), SievePlan.oddPrimes(71).asLongStream())
                    .flatMap(p -> LongStream.of(p * p, p * p * (cofactor | 1), 3279 * p * p))
                    .mapToObj(n -> Runs.around(n, 500))
                    .forEach(span -> assertThat(sieve.search(span)).isEqualTo(examiner.searchPlainly(span)));
        }
    }

    @Example
    @Tag("slow")
    void theLargestSieveAtTheEndOfItsReachAndOfTheRange() {
        SievePlan plan = new SievePlan(Method.C, 19, SievePlan.LARGEST_SPARSE_LIMIT, SievePlan.LARGEST_SIEVE_LIMIT);
        Sieve sieve = new Sieve(plan);
        Random random = new Random(3);
        for (long n : new long[] {product(1 << 23, random, plan.examiner, true), plan.reach, Long.MAX_VALUE,
            product(1 << 24, random, plan.examiner, true), product(1 << 23, random, plan.examiner, false)}) {
            Span span = Runs.around(n, 40_000);
            assertThat(sieve.search(span)).isEqualTo(plan.examiner.searchPlainly(span));
        }
    }

    /** Searches p·q with q near p, 2p or 3p, from a random p of the given size on. */
    private static long product(long size, Random random, Examiner examiner, boolean lucas) {
        return LongStream.iterate(size + random.nextLong(size) | 1, p -> p + 2).filter(WordBpsw::isProbablePrime)
                .flatMap(p -> LongStream.of(p + 2, 2 * p - 1, 2 * p - 3, 2 * p + 3, 3 * p + 4).map(q -> p * q))
                .filter(n -> lucas ? examiner.passesALucasTest(n) : examiner.isPseudoprime(n))
                .findFirst().orElseThrow();
    }
}
