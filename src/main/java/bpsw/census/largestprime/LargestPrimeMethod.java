package bpsw.census.largestprime;

import bpsw.census.shared.OddRange;
import bpsw.census.shared.WordTests;
import bpsw.word.WordLucas;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/**
 * The plan of one census by any method but R. It cuts the search of a range into tasks that threads can run in any
 * order. Every composite that meets a wanted congruence comes from some task; so may other pseudoprimes, and repeats.
 */
public final class LargestPrimeMethod {
    /** The ladders are exact, and the primes fit their tables, for n below this. */
    public static final long LIMIT = 1L << 50;

    private final WordTests tests;
    private final Set<Congruence> wanted;
    private final Tuning tuning;
    private final int[] primes;
    private final SequenceData baseTwo;
    private final List<SequenceData> early;
    private final Choice late;

    /** Prepares for ranges that are about as wide as the stride, and that end at or before the last number. */
    public LargestPrimeMethod(WordTests tests, Set<Congruence> wanted, long stride, long last) {
        this(tests, wanted, Tuning.of(stride, last, wanted.contains(Congruence.LUCAS_V)), last);
    }

    LargestPrimeMethod(WordTests tests, Set<Congruence> wanted, Tuning tuning, long last) {
        this.tests = tests;
        this.wanted = wanted;
        this.tuning = tuning;
        SmallPrimes small = new SmallPrimes((int) Math.sqrt((double) last));
        EarlyCandidates candidates = new EarlyCandidates(tests.method(), wantsLucas() ? tuning.candidates() : 0);
        primes = small.primes;
        baseTwo = new SequenceData(Sequence.baseTwo(), small, tuning);
        early = candidates.sequences.stream().map(sequence -> new SequenceData(sequence, small, tuning)).toList();
        late = candidates.late;
    }

    /** Returns the tasks for a range. Each takes a run of primes, but for the first, which takes the other cases. */
    public List<Supplier<LongStream>> tasks(OddRange range) {
        List<Supplier<LongStream>> tasks = new ArrayList<>();
        tasks.add(() -> LongStream.concat(tinyNumbers(range), lateNumbers(range)));
        for (int from = 0; from < primes.length && (long) primes[from] * primes[from] <= range.last();
                from = endOfRun(from)) {
            int place = from;
            tasks.add(() -> searchRun(range, place));
        }
        return tasks;
    }

    /** The work falls off with the size of the prime, so the runs grow. */
    private int endOfRun(int from) {
        return Math.min(primes.length, from + from / 4 + 8);
    }

    private boolean wantsLucas() {
        return wanted.contains(Congruence.LUCAS_U) || wanted.contains(Congruence.LUCAS_V);
    }

    /** Such an n may divide an early D, and then the search for D goes on past a symbol 0. */
    private LongStream tinyNumbers(OddRange range) {
        return range.numbers().takeWhile(n -> n <= ResidueFilter.LARGEST_MODULUS).filter(tests::isPseudoprime);
    }

    /** The numbers whose search for D goes past the early candidates are few enough to test one by one. */
    private LongStream lateNumbers(OddRange range) {
        LongStream.Builder found = LongStream.builder();
        if (wantsLucas()) {
            double[] zeros = new double[Batch.WIDTH];
            Batch all = new Batch(batch -> zeros, n -> {
                if (tests.isLucasPseudoprime(n)) {
                    found.add(n);
                }
            });
            new ProgressionSieve(late, all, tuning.shortestPart())
                    .walk(1, 1, 2, Math.max(3, range.first()), range.last(), false);
            all.flush();
        }
        return found.build();
    }

    private LongStream searchRun(OddRange range, int from) {
        LongStream.Builder found = LongStream.builder();
        for (Congruence congruence : wanted) {
            LongConsumer survivors = n -> {
                if (holds(congruence, n)) {
                    found.add(n);
                }
            };
            for (SequenceData data : congruence == Congruence.FERMAT ? List.of(baseTwo) : early) {
                CheckedCofactors cofactors = new CheckedCofactors(data, congruence, survivors);
                IntConsumer search = congruence == Congruence.LUCAS_V
                        ? vSearch(data, range, cofactors) : new RankSearch(data, range, cofactors)::search;
                for (int place = from; place < endOfRun(from); place++) {
                    if ((long) primes[place] * primes[place] <= range.last() && data.sequence.admits(primes[place])) {
                        search.accept(place);
                    }
                }
                cofactors.flush();
            }
        }
        return found.build();
    }

    private IntConsumer vSearch(SequenceData data, OddRange range, Cofactors cofactors) {
        int largestTabled = Math.min(VSolutions.LARGEST_PRIME,
                tuning.largestTabledPrime(range.last() - range.first(), data.sequence.choice));
        VSearch search = new VSearch(data, range, cofactors);
        VScan scan = new VScan(data, range, cofactors);
        return place -> {
            if (primes[place] <= largestTabled) {
                search.search(place);
            } else {
                scan.scan(primes[place]);
            }
        };
    }

    private boolean holds(Congruence congruence, long n) {
        return switch (congruence) {
            case FERMAT -> tests.passesFermatsTest(n);
            case LUCAS_U -> WordLucas.isLprp(n, tests.method());
            case LUCAS_V -> WordLucas.isVprp(n, tests.method());
        };
    }
}
