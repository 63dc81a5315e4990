package bpsw.census.sieve;

import bpsw.word.WordMethod;
import java.util.stream.LongStream;

/** Tests each number that the tables left modulo one more prime factor, and what still passes modulo itself. */
final class Survivors {
    private final SievePlan plan;
    private final FermatLanes fermat = new FermatLanes(this::keepIfPrp);
    private final LucasLanes lucas = new LucasLanes(this::keepIfLucas);
    private final TraceLanes trace = new TraceLanes(this::keepIfLucas);
    private LongStream.Builder pseudoprimes = LongStream.builder();

    Survivors(SievePlan plan) {
        this.plan = plan;
    }

    /** For n with an untabled prime factor within the sieve limit, and a Lucas flag as its whole cell. */
    void addFactored(long n, int cell, int prime) {
        if (cell == Cell.LATER_CANDIDATE) {
            addBySearch(n, prime, n / prime % ((long) prime * prime - 1));
        } else {
            trace.add(n, prime, plan.candidates[Integer.numberOfTrailingZeros(cell)]);
        }
    }

    /** For n with no such factor. What its tabled part leaves of it is 1 or a prime, if that is within reach. */
    void addUnfactored(long n, int cell, float tabledPart) {
        long part = (long) tabledPart;
        long rest = n / part;
        if (part == 1) {
            if (n > plan.reach && plan.tests.isPseudoprime(n)) {
                keep(n);
            }
        } else if (part < Block.EXACT_PART && rest > 1 && rest <= Math.min(plan.reach, Lanes.PRIME_LIMIT)) {
            addByLargePrime(n, cell, rest, part);
        } else {
            if ((cell & Cell.FERMAT) != 0) {
                keepIfPrp(n);
            }
            if ((cell & Cell.LUCAS) != 0) {
                keepIfLucas(n);
            }
        }
    }

    void keep(long pseudoprime) {
        pseudoprimes.add(pseudoprime);
    }

    /** Returns the pseudoprimes found since the last call, in any order, and some of them twice. */
    LongStream drain() {
        fermat.flush();
        lucas.flush();
        trace.flush();
        LongStream found = pseudoprimes.build();
        pseudoprimes = LongStream.builder();
        return found;
    }

    private void addByLargePrime(long n, int cell, long prime, long part) {
        if ((cell & Cell.FERMAT) != 0) {
            fermat.add(n, prime, part);
        }
        if ((cell & Cell.LATER_CANDIDATE) != 0) {
            addBySearch(n, prime, part);
        } else if ((cell & Cell.LUCAS) != 0) {
            Candidate candidate = plan.candidates[Integer.numberOfTrailingZeros(cell)];
            lucas.add(n, prime, part, candidate.p, candidate.q);
        }
    }

    private void addBySearch(long n, long prime, long exponent) {
        WordMethod method = plan.tests.method();
        long choice = method.select(n);
        if (choice != WordMethod.COMPOSITE) {
            lucas.add(n, prime, exponent, method.p(n, choice) % prime, method.q(n, choice) % prime);
        }
    }

    private void keepIfPrp(long n) {
        if (plan.tests.passesFermatsTest(n)) {
            keep(n);
        }
    }

    private void keepIfLucas(long n) {
        if (plan.tests.passesALucasTest(n)) {
            keep(n);
        }
    }
}
