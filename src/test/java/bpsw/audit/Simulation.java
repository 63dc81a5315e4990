package bpsw.audit;

import bpsw.audit.judge.Settings;
import bpsw.audit.talk.Breakdown;
import bpsw.audit.talk.Replies;
import bpsw.audit.talk.Subject;
import bpsw.vectors.Request;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A subject with a clock of its own, so that no test waits or depends on the machine's speed. */
public final class Simulation implements Subject {
    public static final Duration TICK = Duration.ofMillis(1);
    public static final Duration FOREVER = Duration.ofDays(1);

    public final List<String> asked = new ArrayList<>();
    public Function<Request, Duration> timeFor = request -> TICK;
    public Function<Request, Breakdown> breakdownOn = request -> null;
    public Breakdown onSettling;
    public int settlings;
    public int resets;
    public Duration elapsed = Duration.ZERO;

    public UnaryOperator<String> port;

    public Simulation(UnaryOperator<String> port) {
        this.port = port;
    }

    Audit audit() {
        Audit audit = new Audit("a simulation", settings -> this);
        audit.settings.clock = () -> elapsed.toNanos();
        return audit;
    }

    /** The default options, on this subject's clock. */
    public Settings settings() {
        Settings settings = new Settings();
        settings.clock = () -> elapsed.toNanos();
        return settings;
    }

    @Override
    public String ask(Request request, Duration wait) throws Breakdown {
        asked.add(request.toString());
        Duration time = timeFor.apply(request);
        if (time.compareTo(wait) > 0) {
            elapsed = elapsed.plus(wait);
            throw new Breakdown(Breakdown.Cause.HANG, "no reply within " + Replies.seconds(wait));
        }
        elapsed = elapsed.plus(time);
        Breakdown breakdown = breakdownOn.apply(request);
        if (breakdown != null) {
            throw breakdown;
        }
        return Replies.tidy(request.verb(), port.apply(request.toString()));
    }

    @Override
    public void reset() {
        resets++;
    }

    @Override
    public void settle() throws Breakdown {
        settlings++;
        if (onSettling != null) {
            throw onSettling;
        }
    }
}
