package bpsw.audit.talk;

import bpsw.vectors.Request;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.function.Function;

/** A port in this JVM. One that overstays is interrupted, which is all that Java can do to it. */
public final class FunctionSubject implements Subject {
    private final Watchdog watchdog = new Watchdog();
    private final Function<Request, String> port;

    public FunctionSubject(Function<Request, String> port) {
        this.port = port;
    }

    @Override
    public String ask(Request request, Duration wait) throws Breakdown {
        Future<String> reply = watchdog.start(() -> {
            try {
                return String.valueOf(port.apply(request));
            } catch (IllegalArgumentException refusal) {
                return "error " + refusal;
            }
        });
        try {
            return Replies.tidy(request.verb(), Watchdog.await(reply, wait));
        } finally {
            reply.cancel(true);
        }
    }

    @Override
    public void close() {
        watchdog.close();
    }
}
