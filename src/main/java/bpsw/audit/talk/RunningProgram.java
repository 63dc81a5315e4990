package bpsw.audit.talk;

import static java.nio.charset.StandardCharsets.UTF_8;

import bpsw.audit.talk.Breakdown.Cause;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** One run of a program, from its start until it is killed. No shell sees the command. */
final class RunningProgram {
    static final Duration TIME_TO_BUILD = Duration.ofMinutes(2);

    private static final Duration GRACE = Duration.ofSeconds(1);
    private static final Duration SETTLING = Duration.ofMillis(60);

    private final ProcessFamily family = new ProcessFamily();
    private final Process process;
    private final PrintStream stdin;
    private final LineReader stdout;
    private final Watchdog watchdog = new Watchdog();
    private final Future<String> endOfStderr;
    private boolean hasReplied;

    RunningProgram(List<String> command) throws IOException {
        this.process = family.start(command);
        this.stdin = new PrintStream(process.getOutputStream(), false, UTF_8);
        this.stdout = new LineReader(new InputStreamReader(process.getInputStream(), UTF_8));
        InputStream stderr = process.getErrorStream();
        this.endOfStderr = watchdog.start(() -> Outputs.end(stderr));
    }

    /** Runs a program for one reply, and allows it the time that a compiler needs. */
    static String firstLine(List<String> command, String request) throws IOException, Breakdown {
        RunningProgram program = new RunningProgram(command);
        ShutdownHook onCtrlC = new ShutdownHook(program::kill);
        try (onCtrlC) {
            return program.ask(request, TIME_TO_BUILD, false);
        } finally {
            program.kill();
        }
    }

    /** A program that is known to flush, from an earlier run, is only slow if its first reply comes late. */
    String ask(String request, Duration timeout, boolean knownToFlush) throws Breakdown {
        Future<String> pending = watchdog.start(() -> exchange(request));
        try {
            String reply = Watchdog.await(pending, timeout);
            if (!hasReplied) {
                family.noteDescendants();
            }
            hasReplied = true;
            return reply;
        } catch (Breakdown breakdown) {
            if (breakdown.kind() == Cause.DEATH || (breakdown.kind() == Cause.HANG && !process.isAlive())) {
                throw death("");
            }
            if (breakdown.kind() == Cause.HANG && !knownToFlush && repliesOnceInputEnds(pending)) {
                throw new Breakdown(Cause.UNFLUSHED, "no reply until its input was closed");
            }
            throw breakdown;
        }
    }

    boolean hasReplied() {
        return hasReplied;
    }

    boolean neverRan() {
        return ProcessFamily.neverRan(process);
    }

    void settle(Duration timeout) throws Breakdown {
        boolean exited = exits(SETTLING);
        Watchdog.await(watchdog.start(() -> requireSilence("")), timeout);
        if (exited) {
            throw death(" after its reply");
        }
    }

    /** Lets the program end by itself, as it would at the end of a file. */
    void finish() {
        endInput();
        exits(GRACE);
    }

    void kill() {
        family.kill();
        exits(GRACE);
        watchdog.close();
    }

    private String exchange(String request) throws IOException, Breakdown {
        // A PrintStream hides a failed write: what the program printed before it closed its input says more.
        stdin.print(request + "\n");
        stdin.flush();
        String reply = stdout.next().orElseThrow(() -> new IOException("the output ended"));
        if (reply.length() > LineReader.LONGEST) {
            throw new Breakdown(Cause.FLOOD, "a line of more than " + LineReader.LONGEST + " characters");
        }
        return requireSilence(reply);
    }

    private String requireSilence(String reply) throws IOException, Breakdown {
        if (stdout.hasMore()) {
            throw new Breakdown(Cause.FLOOD,
                    "more than one line" + (reply.isEmpty() ? "" : ", the first '" + Replies.printable(reply) + "'"));
        }
        return reply;
    }

    private boolean repliesOnceInputEnds(Future<String> pending) {
        endInput();
        return result(pending).isPresent();
    }

    private Breakdown death(String when) {
        String how = exits(GRACE) ? "exited with status " + process.exitValue() : "closed its output";
        return new Breakdown(Cause.DEATH, how + when + Outputs.lastWords(result(endOfStderr).orElse("")));
    }

    private void endInput() {
        family.noteDescendants();
        watchdog.closeWithoutWaiting(stdin);
    }

    private boolean exits(Duration wait) {
        try {
            return process.waitFor(wait.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private static Optional<String> result(Future<String> work) {
        try {
            return Optional.of(Watchdog.await(work, GRACE));
        } catch (Breakdown none) {
            return Optional.empty();
        }
    }
}
