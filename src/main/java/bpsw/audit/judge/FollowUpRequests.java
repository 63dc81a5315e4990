package bpsw.audit.judge;

import bpsw.audit.judge.explain.FollowUp;
import bpsw.audit.judge.explain.Observation;
import bpsw.audit.talk.Breakdown;
import bpsw.audit.talk.Subject;
import bpsw.vectors.Request;
import java.time.Duration;
import java.util.Optional;

/** Lets the search for causes ask the subject, for a limited time and within the audit's options. */
final class FollowUpRequests implements FollowUp {
    private static final Duration ALLOWANCE = Duration.ofSeconds(40);
    private static final int MOST_BREAKDOWNS = 3;
    /** A reply that is asked for again may take so many times as long as it did, on top of the time-out. */
    private static final int MARGIN = 3;

    private final Subject subject;
    private final Settings settings;
    private Duration spent = Duration.ZERO;
    private int breakdowns;
    private Optional<Observation> beingRepeated = Optional.empty();

    FollowUpRequests(Subject subject, Settings settings) {
        this.subject = subject;
        this.settings = settings;
    }

    @Override
    public Optional<String> ask(Request request) {
        return hasTime() ? ask(request, settings.timeout) : Optional.empty();
    }

    /** A run of repeats that began in time may finish, or else no cause could be confirmed for a slow subject. */
    @Override
    public Optional<String> askAgain(Observation seen) {
        if (hasTime()) {
            beingRepeated = Optional.of(seen);
        }
        return beingRepeated.filter(seen::equals)
                .flatMap(same -> ask(same.request(), settings.timeout.plus(same.took().multipliedBy(MARGIN))));
    }

    private boolean hasTime() {
        return spent.compareTo(ALLOWANCE) < 0;
    }

    private Optional<String> ask(Request request, Duration wait) {
        if (request.bits() > settings.maxBits || breakdowns == MOST_BREAKDOWNS) {
            return Optional.empty();
        }
        long start = settings.clock.getAsLong();
        try {
            return Optional.of(subject.ask(request, wait));
        } catch (Breakdown noReply) {
            breakdowns++;
            return Optional.empty();
        } finally {
            spent = spent.plus(settings.since(start));
        }
    }
}
