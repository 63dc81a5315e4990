package bpsw.audit.judge.explain;

import bpsw.vectors.Operation;
import bpsw.vectors.Verb;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the size at which the replies begin to go wrong, by asking about ordinary numbers of each size in turn. */
final class Overflow {
    /** No type is so short that a number of this size overflows it. */
    private static final int SAFE_BITS = 12;
    private static final int LONGEST = 131;
    private static final int PROBES_A_SIZE = 6;
    /** Of the probes of two sizes, so many must fail before the size is blamed, and not some rare input. */
    private static final int FAILING_PROBES = 3;
    /** By the size of the first numbers that go wrong. A fault may show only one bit later. */
    private static final Map<Integer, Explanation> CAUSES = Map.of(
            16, new Explanation("overflow-32", "a product overflows 32 bits"),
            27, new Explanation("floating-point", "a product in floating point loses digits past 2^53"),
            31, new Explanation("overflow-32", "a sum overflows 32 bits"),
            32, new Explanation("overflow-64", "a product overflows 64 bits, or a number or a sum 32"),
            53, new Explanation("floating-point", "a number in floating point loses digits past 2^53"),
            63, new Explanation("overflow-64", "a sum overflows 64 bits, or the top bit is read as a sign"),
            65, new Explanation("overflow-128", "a product overflows 128 bits, or a number is cut to 64"),
            127, new Explanation("overflow-128", "a sum overflows 128 bits, or the top bit is read as a sign"),
            129, new Explanation("overflow-128", "a number is cut to 128 bits"));

    private Overflow() {}

    /** A test that wrongly accepts is asked about composites, and all else about primes. */
    static void explain(Failures failures) {
        for (boolean accepts : List.of(false, true)) {
            explain(failures, accepts, seen -> (seen.direction() == Direction.ACCEPTS) == accepts);
        }
    }

    private static void explain(Failures failures, boolean accepts, Predicate<Observation> thatWay) {
        int shortest = failures.unexplained(thatWay).stream().mapToInt(Observation::bits).min().orElse(0);
        if (shortest <= SAFE_BITS) {
            return;
        }
        IntToLongFunction failing = bits -> failing(failures, accepts, bits);
        int onset = IntStream.rangeClosed(SAFE_BITS, Math.min(shortest, LONGEST))
                .filter(bits -> failing.applyAsLong(bits) > 0).findFirst().orElse(shortest);
        if (onset > SAFE_BITS && onset < LONGEST
                && failing.applyAsLong(onset) + failing.applyAsLong(onset + 1) >= FAILING_PROBES) {
            failures.explain(thatWay, explanation(onset, failures.verb()));
        }
    }

    private static Explanation explanation(int onset, Verb verb) {
        String fact = "On ordinary numbers it goes wrong in this way from " + onset + " bits on.";
        Explanation cause = CAUSES.getOrDefault(onset, CAUSES.get(onset - 1));
        if (cause == null) {
            return new Explanation("size", fact);
        }
        // A whole test often takes another path for longer numbers, at the very sizes at which types overflow.
        return verb == Operation.PRIME
                ? new Explanation("size", fact + " Either it changes its method there, or " + cause.text() + ".")
                : new Explanation(cause.cause(), fact + " That is where " + cause.text() + ".");
    }

    private static long failing(Failures failures, boolean accepts, int bits) {
        Probes probes = new Probes(failures.form, bits);
        return Stream.generate(accepts ? probes::ofComposite : probes::ofPrime).limit(PROBES_A_SIZE)
                .filter(failures.followUp::isWrongOn).count();
    }
}
