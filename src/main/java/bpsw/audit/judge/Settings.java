package bpsw.audit.judge;

import bpsw.vectors.Operation;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** The options of one audit, at their defaults. {@code Audit} checks each value before it sets it. */
public final class Settings {
    public Set<Operation> operations = EnumSet.allOf(Operation.class);
    public int maxBits = Integer.MAX_VALUE;
    public boolean strict;

    public Duration timeout = Duration.ofSeconds(10);
    /** A time-out that the user did not set is stretched for long numbers. */
    public boolean timeoutWasSet;

    /** How long the searches for a weak {@code prime} may take. */
    public Duration budget = Duration.ofSeconds(40);
    public boolean budgetWasSet;

    public long seed = 1;
    public long randomCases = 1000;
    public Duration randomTime = Duration.ofSeconds(20);

    public DoubleConsumer progress = share -> { };
    /** In nanoseconds. Tests put their own in its place, so that none has to wait. */
    public LongSupplier clock = System::nanoTime;

    Duration since(long start) {
        return Duration.ofNanos(clock.getAsLong() - start);
    }
}
