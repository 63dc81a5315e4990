package bpsw.audit.talk;

import bpsw.vectors.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** A program that is started when first asked, again after each breakdown, and killed at the latest with the JVM. */
public final class ProgramSubject implements Subject {
    /** How far back a breakdown is traced. */
    public static final int REMEMBERED = 3;

    private final List<String> command;
    private final Duration timeout;
    private final Dialect dialect;
    private final Deque<Request> recent = new ArrayDeque<>();
    private final ShutdownHook atShutdown;
    private @Nullable RunningProgram program;
    private boolean knownToFlush;
    private boolean closed;

    /** What the program reads and writes. */
    public enum Dialect {
        PROTOCOL,
        /** The protocol, by a program of ours. It may have to be compiled, so its start is not timed. */
        ADAPTER,
        /** Only the number, and then an answer as a command would print it. */
        NUMBERS
    }

    /** The time-out is for the requests that it repeats by itself. */
    public ProgramSubject(List<String> command, Duration timeout, Dialect dialect) {
        this.dialect = dialect;
        this.command = command;
        this.timeout = timeout;
        this.atShutdown = new ShutdownHook(this::stopForGood);
    }

    @Override
    public String ask(Request request, Duration wait) throws Breakdown {
        if (recent.size() == REMEMBERED) {
            recent.removeFirst();
        }
        recent.addLast(request);
        try {
            return exchange(request, wait);
        } catch (Breakdown breakdown) {
            if (!knownToFlush && running().neverRan()) {
                throw ProcessFamily.cannotStart(command, breakdown.whatItDid());
            }
            throw traced(breakdown);
        }
    }

    @Override
    public void settle() throws Breakdown {
        try {
            if (!recent.isEmpty()) {
                running().settle(timeout);
            }
        } catch (Breakdown breakdown) {
            throw traced(breakdown);
        }
    }

    @Override
    public void reset() {
        stop();
        recent.clear();
    }

    @Override
    public void close() {
        finish();
        stopForGood();
        atShutdown.close();
    }

    private String exchange(Request request, Duration wait) throws Breakdown {
        if (dialect == Dialect.ADAPTER && !running().hasReplied()) {
            running().ask("version", RunningProgram.TIME_TO_BUILD, true);
        }
        String line = running().ask(String.valueOf(dialect == Dialect.NUMBERS ? request.n() : request), wait,
                knownToFlush);
        knownToFlush = true;
        return dialect != Dialect.NUMBERS || Replies.isError(line) ? Replies.tidy(request.verb(), line)
                : PrintedAnswer.read(request, line).orElseThrow(() -> PrintedAnswer.unreadable(line));
    }

    /** Surplus output, or an exit after a reply, may show a request or two late. A fresh run of each finds which. */
    private Breakdown traced(Breakdown breakdown) {
        requireOpen();
        stop();
        recent.removeLast();
        List<Request> suspects = breakdown.kind() == Breakdown.Cause.HANG ? List.of() : List.copyOf(recent);
        recent.clear();
        for (Request suspect : suspects) {
            try {
                exchange(suspect, timeout);
                running().settle(timeout);
            } catch (Breakdown again) {
                requireOpen();
                return again.causedBy(suspect);
            } finally {
                stop();
            }
        }
        return breakdown;
    }

    /** A program that was killed because the JVM is ending has not broken down. */
    private synchronized void requireOpen() {
        if (closed) {
            throw new CancellationException("the audit was stopped");
        }
    }

    private synchronized RunningProgram running() {
        requireOpen();
        if (program == null) {
            try {
                program = new RunningProgram(command);
            } catch (IOException e) {
                recent.clear();
                throw ProcessFamily.cannotStart(command, e);
            }
        }
        return program;
    }

    private synchronized void finish() {
        if (program != null) {
            program.finish();
        }
    }

    private synchronized void stop() {
        if (program != null) {
            program.kill();
            program = null;
        }
    }

    private synchronized void stopForGood() {
        closed = true;
        stop();
    }
}
