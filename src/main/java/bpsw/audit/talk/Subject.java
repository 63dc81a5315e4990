package bpsw.audit.talk;

import bpsw.vectors.Request;
import java.time.Duration;
import java.util.List;

/** The implementation under audit. After a breakdown it can be asked again. */
public interface Subject extends AutoCloseable {
    /** Returns the reply as {@link Replies#tidy} leaves it, if it comes within the wait. */
    String ask(Request request, Duration wait) throws Breakdown;

    /** Waits a moment for surplus output, which would mean that replies and requests are out of step. */
    default void settle() throws Breakdown {}

    /** Drops whatever state the last request may have left. */
    default void reset() {}

    /** What the user should know about the way in which it was asked. */
    default List<String> warnings() {
        return List.of();
    }

    @Override
    default void close() {}
}
