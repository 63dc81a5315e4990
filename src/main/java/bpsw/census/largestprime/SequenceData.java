package bpsw.census.largestprime;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What the searches of one sequence work out once, and share between threads and between ranges. */
final class SequenceData {
    final Sequence sequence;
    final Tuning tuning;
    final int[] primes;
    final Ranks ranks;
    final KnownFactors known;
    final List<ChoiceWheel> wheels;
    final List<LucasModPrime.Start> starts;
    final List<LucasModPrime.Start> scaledStarts;
    private final Map<Integer, VSolutions> vSolutions = new ConcurrentHashMap<>();

    SequenceData(Sequence sequence, SmallPrimes small, Tuning tuning) {
        this.sequence = sequence;
        this.tuning = tuning;
        this.primes = small.primes;
        this.ranks = new Ranks(sequence, small);
        this.known = new KnownFactors(sequence, tuning);
        this.wheels = ChoiceWheel.growing(sequence.choice);
        this.starts = LucasModPrime.starts(sequence, false);
        this.scaledStarts = LucasModPrime.starts(sequence, true);
    }

    VSolutions vSolutions(int prime) {
        return vSolutions.computeIfAbsent(prime, key -> new VSolutions(sequence, key));
    }
}
