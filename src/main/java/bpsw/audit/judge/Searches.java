package bpsw.audit.judge;

import bpsw.audit.judge.explain.Cases;
import bpsw.audit.judge.explain.Convention;
import bpsw.audit.judge.explain.Observation;
import bpsw.construct.stored.WorstCases;
import bpsw.vectors.Operation;
import bpsw.vectors.ProtocolCase;
import bpsw.vectors.Request;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;

/**
 * The searches for a weak {@code prime}. They are cut into stages and run cheap and likely ones first, so that a
 * slow subject has spent the budget on the likeliest faults of every kind and size when it runs out.
 */
final class Searches {
    private static final int MOST_ROUNDS = 5;
    private static final int MOST_ROUNDS_AT_LONG_SIZES = 3;
    private static final int LONGEST_WITH_MOST_ROUNDS = 1024;
    /** At about this size, a modular power costs as much as sending the request does. */
    private static final double BITS_OF_UNIT_COST = 200;
    /** These sizes lie between the usual ones, so their last stage gets only what time is left. */
    private static final List<Integer> SIZES_BETWEEN = List.of(31, 83, 192, 384, 768, 1536);
    /** Each further round makes a weak test so many times less urgent to look for. */
    private static final double RARITY_OF_A_ROUND = 3;
    /** Once the audit has failed, more cases only sharpen the report. */
    private static final Duration AFTER_A_WRONG_VERDICT = Duration.ofSeconds(15);
    private static final int OVERTIME_IN_BUDGETS = 4;
    /** Even on an idle machine, the mean reply takes about twice as long as the quickest. */
    private static final int BUSY_SLOWDOWN = 3;

    final Search smallNumbers;
    final Search trialDivision;
    final Search baseSets;
    final List<Search> worstCases;

    private final Session session;
    private final Settings settings;
    private final long start;
    private final List<Stage> stages = new ArrayList<>();
    /** The vectors' answers, which no search asks for again. */
    private final Map<BigInteger, Optional<Observation>> known = new HashMap<>();
    /** By size, a prime of the vectors that was accepted. */
    private final TreeMap<Integer, ProtocolCase> primes = new TreeMap<>();
    private final Set<ProtocolCase> timedAgain = new HashSet<>();
    private Duration spent = Duration.ZERO;
    private Optional<Duration> spentAtFirstWrong = Optional.empty();
    /** What the cases would have taken if each were as quick as the quickest of its search. */
    private Duration spentAtBest = Duration.ZERO;
    private boolean outOfTime;

    /** The first so many cases of a search. The level is 1 for its first stage, 2 for the next, and so on. */
    private record Stage(Search search, int level, int length) {
        double rank() {
            return cost() * Math.pow(RARITY_OF_A_ROUND, level);
        }

        double cost() {
            return length * (1 + Math.pow(search.bits / BITS_OF_UNIT_COST, 3));
        }

        boolean isSpare() {
            return SIZES_BETWEEN.contains(search.bits) && length == search.length;
        }
    }

    Searches(Session session, Settings settings) {
        this.session = session;
        this.settings = settings;
        this.start = settings.clock.getAsLong();
        this.smallNumbers = Search.smallNumbers(settings.maxBits);
        this.trialDivision = Search.trialDivision(settings.maxBits);
        this.baseSets = Search.baseSets(settings.maxBits);
        this.worstCases = WorstCases.sizes().stream().filter(bits -> bits <= settings.maxBits)
                .map(bits -> Search.worstCases(bits, RandomRounds.casesToCatch(roundsSought(bits)))).toList();
        for (Search search : List.of(smallNumbers, trialDivision, baseSets)) {
            stages.addAll(List.of(new Stage(search, 1, search.length / 64), new Stage(search, 2, search.length / 8),
                    new Stage(search, 3, search.length)));
        }
        worstCases.forEach(search -> IntStream.rangeClosed(1, roundsSought(search.bits))
                .forEach(rounds -> stages.add(new Stage(search, rounds, RandomRounds.casesToCatch(rounds)))));
        stages.sort(Comparator.comparing(Stage::isSpare).thenComparingDouble(Stage::rank));
    }

    private static int roundsSought(int bits) {
        return bits <= LONGEST_WITH_MOST_ROUNDS ? MOST_ROUNDS : MOST_ROUNDS_AT_LONG_SIZES;
    }

    void noteVector(ProtocolCase asked, Optional<Observation> answer) {
        if (asked.request().operation() == Operation.PRIME) {
            known.put(asked.request().n(), answer);
            noteIfWrong(answer);
            answer.filter(seen -> seen.isRight() && Cases.takesFullWork(asked))
                    .ifPresent(seen -> primes.put(asked.request().bits(), asked));
        }
    }

    /** Runs the stages up to this cost, in replies to short requests, and reports the share of the work done. */
    void run(double greatestCost, DoubleConsumer progress) {
        Tally tally = session.tally(Request.of(Operation.PRIME, 0));
        double total = stages.stream().mapToDouble(Stage::cost).sum();
        double before = 0;
        for (Stage stage : stages) {
            Search search = stage.search;
            while (stage.cost() <= greatestCost && search.hasNext(stage.length) && tally.policy.isLive()
                    && hasTimeFor(stage, tally)) {
                progress.accept(Math.min(1, Math.max((before + stage.cost() * search.done() / stage.length) / total,
                        (double) spent.toNanos() / settings.budget.toNanos())));
                askNext(search);
            }
            before += stage.cost();
        }
    }

    /** Whether this vector was asked, and was called composite. */
    boolean wasRejected(BigInteger n) {
        return known.getOrDefault(n, Optional.empty()).filter(seen -> seen.got().equals("0")).isPresent();
    }

    /** Whether the budget left some case unasked. */
    boolean ranOutOfTime() {
        return outOfTime;
    }

    private void askNext(Search search) {
        long asked = settings.clock.getAsLong();
        ProtocolCase next = search.next();
        if (!search.isOfWorstCases && known.containsKey(next.request().n())) {
            search.note(next, known.get(next.request().n()));
            return;
        }
        Optional<Observation> answer = session.ask(next);
        Duration took = settings.since(asked);
        search.note(next, answer);
        search.noteTime(took);
        spent = spent.plus(took);
        spentAtBest = spentAtBest.plus(search.quickest());
        noteIfWrong(answer);
    }

    private void noteIfWrong(Optional<Observation> answer) {
        if (spentAtFirstWrong.isEmpty()
                && answer.filter(seen -> !seen.isRight() && Convention.explaining(seen).isEmpty()).isPresent()) {
            spentAtFirstWrong = Optional.of(spent);
        }
    }

    private boolean hasTimeFor(Stage stage, Tally tally) {
        if (!settings.budgetWasSet && spentAtFirstWrong.isPresent()) {
            return spent.minus(spentAtFirstWrong.get()).compareTo(AFTER_A_WRONG_VERDICT) < 0
                    && settings.since(start).compareTo(settings.budget) < 0;
        }
        boolean hasTime = spent.compareTo(settings.budget) < 0 || (!settings.budgetWasSet
                && spent.compareTo(settings.budget.multipliedBy(OVERTIME_IN_BUDGETS)) < 0
                && (machineIsBusy() || (!stage.isSpare() && worksInRounds(stage.search, tally))));
        outOfTime |= !hasTime;
        return hasTime;
    }

    /** A quick subject should not escape the searches because other work has taken the time. */
    private boolean machineIsBusy() {
        return spentAtBest.multipliedBy(BUSY_SLOWDOWN).compareTo(settings.budget) < 0;
    }

    /**
     * A test of several rounds rejects a worst case in much less time than it takes over a prime, and BPSW does not.
     * Only the former can be caught by more worst cases, so it is worth going past the default budget for.
     */
    private boolean worksInRounds(Search search, Tally tally) {
        if (!search.isOfWorstCases) {
            return false;
        }
        // The first time may have been taken before a JIT compiler had done its work.
        Optional.ofNullable(primes.floorEntry(search.bits)).map(Map.Entry::getValue).filter(timedAgain::add)
                .ifPresent(session::ask);
        return search.quickest().multipliedBy(2).compareTo(tally.times.expectedWork(search.bits)) < 0;
    }
}
