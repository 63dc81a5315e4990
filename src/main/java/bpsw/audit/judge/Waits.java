package bpsw.audit.judge;

import bpsw.audit.judge.explain.Cases;
import bpsw.vectors.ProtocolCase;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/** Decides how long to wait for each reply. A wait that is too short loses a verdict, and a long one loses time. */
final class Waits {
    /** After so many hangs in its form, or twice as many in all, a case gets only a short wait. */
    private static final int FULL_WAITS_IN_A_FORM = 2;
    private static final int SHORT_WAITS_IN_A_TIMEOUT = 10;
    private static final int MARGIN = 4;
    private static final int LONGEST_IN_TIMEOUTS = 30;

    private final Settings settings;
    /** Time past the time-out, to see whether the reply to a long number is only late. */
    private Duration graceLeft;
    private Duration startUp = Duration.ZERO;
    private boolean starting = true;
    private boolean hasReplied;
    private int hangs;

    Waits(Settings settings) {
        this.settings = settings;
        this.graceLeft = settings.timeout.multipliedBy(MARGIN);
    }

    /** Whether running out of this wait would show nothing, so that the case would count as skipped. */
    boolean isShort(Tally tally) {
        return tally.hangs() >= FULL_WAITS_IN_A_FORM || (!hasReplied && hangs >= FULL_WAITS_IN_A_FORM)
                || (tally.hangs() > 0 && hangs >= 2 * FULL_WAITS_IN_A_FORM);
    }

    Duration forCase(ProtocolCase asked, Tally tally) {
        int bits = asked.request().bits();
        Duration timeout = settings.timeout;
        Duration expected = tally.times.expectedWork(bits).plus(tally.times.overhead());
        Duration wait;
        if (isShort(tally)) {
            wait = least(timeout, timeout.dividedBy(SHORT_WAITS_IN_A_TIMEOUT)
                    .plus(expected.plus(starting ? startUp : Duration.ZERO).multipliedBy(MARGIN)));
        } else {
            boolean mayBeLate = (bits > Integer.SIZE && !tally.times.hasAnswered(bits))
                    || tally.times.isSlowAt(bits, timeout);
            wait = timeout.plus(mayBeLate ? least(graceLeft, timeout.multipliedBy(2)) : Duration.ZERO);
        }
        // A library with hundreds of fixed bases needs them all to give its wrong verdict.
        return settings.timeoutWasSet || !Cases.hasFlag(asked, Cases.MANY_BASES) ? wait : Collections.max(
                List.of(wait, least(expected.multipliedBy(MARGIN), timeout.multipliedBy(LONGEST_IN_TIMEOUTS))));
    }

    /** Returns whether the time says anything about the request, which it does not if it includes a start. */
    boolean noteReply(Duration took) {
        boolean wasStarting = starting;
        startUp = starting ? took : startUp;
        starting = false;
        hasReplied = true;
        useGrace(took);
        return !wasStarting;
    }

    void noteBreakdown(Duration took, boolean hung) {
        starting = true;
        hangs += hung ? 1 : 0;
        useGrace(took);
    }

    boolean hasReplied() {
        return hasReplied;
    }

    private void useGrace(Duration took) {
        Duration overrun = took.minus(settings.timeout);
        if (!overrun.isNegative()) {
            graceLeft = graceLeft.minus(least(graceLeft, overrun));
        }
    }

    private static Duration least(Duration a, Duration b) {
        return Collections.min(List.of(a, b));
    }
}
