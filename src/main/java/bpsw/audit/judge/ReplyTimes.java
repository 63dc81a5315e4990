package bpsw.audit.judge;

import bpsw.audit.talk.Replies;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;

/** How long the full work on one form of request takes at each size. It tells a slow subject from one that hangs. */
final class ReplyTimes {
    /** A modular power, by schoolbook multiplication, takes a time that grows as the cube of the size. */
    private static final int GROWTH = 3;
    /** A subject is slow at a size at which it should need more than this part of the time-out. */
    private static final int PARTS_OF_THE_TIMEOUT = 10;
    private static final BinaryOperator<Duration> QUICKER = BinaryOperator.minBy(Duration::compareTo);

    /** The quickest reply of each size, since a busy machine only ever adds time. */
    private final TreeMap<Integer, Duration> bySize = new TreeMap<>();
    private Duration overhead = Duration.ZERO;

    void note(int bits, Duration took) {
        overhead = bySize.isEmpty() ? took : QUICKER.apply(overhead, took);
        bySize.merge(bits, took, QUICKER);
    }

    /** What the time at the nearest shorter size suggests, without the time that every reply costs. */
    Duration expectedWork(int bits) {
        Map.Entry<Integer, Duration> nearest = bySize.floorEntry(bits);
        if (nearest == null) {
            return Duration.ZERO;
        }
        double growth = Math.pow((double) bits / Math.max(1, nearest.getKey()), GROWTH);
        // From a much shorter number, the noise of the clock would grow into seconds.
        return Duration.ofNanos((long) (nearest.getValue().minus(overhead).toNanos() * Math.min(growth, 100)));
    }

    /** The time that every reply costs. */
    Duration overhead() {
        return overhead;
    }

    boolean isSlowAt(int bits, Duration timeout) {
        return expectedWork(bits).compareTo(timeout.dividedBy(PARTS_OF_THE_TIMEOUT)) >= 0;
    }

    boolean hasAnswered(int bits) {
        return bySize.ceilingKey(bits) != null;
    }

    /** The longest size below this one that was answered within the time-out, if --max-bits can be set to it. */
    Optional<Integer> sizeBelow(int bits, Duration timeout) {
        return bySize.headMap(bits, false).descendingMap().entrySet().stream()
                .filter(entry -> entry.getKey() >= Byte.SIZE && entry.getValue().compareTo(timeout) <= 0)
                .map(Map.Entry::getKey).findFirst();
    }

    String describe(int bits) {
        return "it took " + Replies.seconds(bySize.getOrDefault(bits, Duration.ZERO)) + " at " + bits + " bits";
    }
}
