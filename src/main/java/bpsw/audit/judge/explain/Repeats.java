package bpsw.audit.judge.explain;

import java.time.Duration;
import java.util.Optional;

/**
 * What came of asking one request again and again, which tells chance from a fixed fault.
 *
 * @param calls how many further replies came
 * @param same how many of them were the first reply again
 */
record Repeats(int calls, int same) {
    /** A base chosen at random lets a composite through so many times running less than once in 1,000. */
    private static final int FEWEST = 5;
    private static final int MOST = 20;
    private static final Duration QUICK = Duration.ofMillis(100);

    static Repeats of(Observation seen, FollowUp followUp) {
        int wanted = seen.took().compareTo(QUICK) < 0 ? MOST : FEWEST;
        int calls = 0;
        int same = 0;
        for (; calls < wanted; calls++) {
            Optional<String> reply = followUp.askAgain(seen);
            if (reply.isEmpty()) {
                break;
            }
            same += reply.get().equals(seen.got()) ? 1 : 0;
        }
        return new Repeats(calls, same);
    }

    boolean varied() {
        return same < calls;
    }

    boolean steady() {
        return same == calls && calls >= FEWEST;
    }
}
