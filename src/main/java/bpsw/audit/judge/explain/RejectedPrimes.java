package bpsw.audit.judge.explain;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Explains why {@code prime} rejects a few primes. */
final class RejectedPrimes {
    private static final Predicate<Observation> REJECTED = Observation::takesFullWork;

    private RejectedPrimes() {}

    static void explain(Failures failures) {
        List<Observation> rejected = failures.unexplained(REJECTED);
        if (rejected.isEmpty()) {
            return;
        }
        Repeats repeats = Repeats.of(rejected.get(0), failures.followUp);
        if (repeats.varied()) {
            failures.explain(REJECTED, new Explanation("random-witness", "It does so only now and then, as when a"
                    + " random base may be a multiple of n, or be too large for its arithmetic."));
        } else if (repeats.steady()) {
            List<BigInteger> primes = rejected.stream().map(Observation::n).distinct().toList();
            List<BigInteger> accepted = failures.right.stream().filter(REJECTED).map(Observation::n).toList();
            firstPrimes(primes, accepted).or(() -> dividingABase(primes, accepted)).ifPresentOrElse(
                    explanation -> failures.explain(REJECTED, explanation),
                    () -> TrialDivisionFaults.explainWrongEntries(failures, REJECTED, "lacks one" + orABase(primes)));
        }
    }

    /** No reply tells a table that lacks 61 from the bases 2, 7, 61 after trial division by 7. */
    private static String orABase(List<BigInteger> primes) {
        return BaseSets.ALL.stream().anyMatch(set -> set.bases().containsAll(primes))
                ? ", or when n is one of its bases and a base that n divides is taken for a witness" : "";
    }

    private static Optional<Explanation> firstPrimes(List<BigInteger> primes, List<BigInteger> accepted) {
        BigInteger last = primes.get(primes.size() - 1);
        // Most programs settle 2 and 3 apart.
        boolean unbroken = accepted.stream().noneMatch(p -> p.bitLength() > 2 && p.compareTo(last) < 0);
        return !unbroken || primes.size() == 1 || last.bitLength() > Short.SIZE ? Optional.empty()
                : Optional.of(new Explanation("own-divisor", "It rejects the primes up to " + last + " and no others,"
                        + " as when n itself is among its trial divisors or its bases."));
    }

    /** Trial division may settle the small divisors of a base, so only those from the first rejected one on count. */
    private static Optional<Explanation> dividingABase(List<BigInteger> primes, List<BigInteger> accepted) {
        BigInteger last = primes.get(primes.size() - 1);
        if (primes.size() == 1 && last.bitLength() <= Short.SIZE) {
            return Optional.empty();
        }
        return BaseSets.ALL.stream()
                .filter(set -> set.primeDivisors().containsAll(primes) && set.primeDivisors().stream()
                        .noneMatch(p -> p.compareTo(primes.get(0)) > 0 && accepted.contains(p)))
                .flatMap(set -> set.bases().stream().filter(base -> base.mod(last).signum() == 0)).findFirst()
                .map(base -> new Explanation("divides-base", "A base that n divides is taken for a witness: each prime"
                        + " that it rejects divides a base of one well-known set, as " + last + " divides " + base
                        + "."));
    }
}
