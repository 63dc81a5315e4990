package bpsw.audit.talk;

import bpsw.audit.talk.Breakdown.Cause;
import bpsw.vectors.Operation;
import bpsw.vectors.Request;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** A command that is run once for each number, which it takes as an argument. It answers only {@code prime}. */
public final class CommandSubject implements Subject {
    private static final String PLACEHOLDER = "{}";
    /** Looking for stray processes costs more than a small command does, so it is done once for several runs. */
    private static final int RUNS_BETWEEN_CLEANUPS = 20;
    /** Java reports death by a signal as this status plus the signal's number. */
    private static final int SIGNALLED = 128;
    private static final int INTERRUPTED = SIGNALLED + 2;

    private final List<String> command;
    private final ProcessFamily family = new ProcessFamily();
    private final Watchdog watchdog = new Watchdog();
    private final ShutdownHook atShutdown;
    private long runs;
    private boolean hasRun;
    private boolean closed;

    /** The number takes the place of each word "{}", and of the "{}" that ends "--name={}"; or else it comes last. */
    public CommandSubject(List<String> command) {
        this.command = command.stream().anyMatch(CommandSubject::takesNumber) ? command
                : Stream.concat(command.stream(), Stream.of(PLACEHOLDER)).toList();
        this.atShutdown = new ShutdownHook(this::stopForGood);
    }

    @Override
    public String ask(Request request, Duration wait) throws Breakdown {
        if (request.operation() != Operation.PRIME) {
            return Replies.UNSUPPORTED;
        }
        Process process = start(request.n().toString());
        try {
            String reply = await(process, wait);
            if (!hasRun && Replies.isError(reply) && ProcessFamily.neverRan(process)) {
                throw ProcessFamily.cannotStart(command, reply.substring("error ".length()));
            }
            hasRun = true;
            return reply;
        } catch (Breakdown breakdown) {
            // Ctrl-C reaches a command in the moment before it has a session of its own.
            if (process.isAlive() || process.exitValue() != INTERRUPTED) {
                throw breakdown;
            }
            return await(start(request.n().toString()), wait);
        }
    }

    private String await(Process process, Duration wait) throws Breakdown {
        Future<String> stderr = watchdog.start(() -> Outputs.end(process.getErrorStream()));
        try {
            return Watchdog.await(watchdog.start(() -> {
                process.getOutputStream().close();
                return reply(Outputs.end(process.getInputStream()), process.waitFor(), stderr.get());
            }), wait);
        } catch (Breakdown breakdown) {
            family.kill();
            throw breakdown;
        } finally {
            requireOpen();
        }
    }

    @Override
    public void close() {
        stopForGood();
        watchdog.close();
        atShutdown.close();
    }

    /** What it printed decides. Only a command that prints nothing at all answers by its status, as test(1) does. */
    static String reply(String stdout, int status, String stderr) throws Breakdown {
        String exit = "exited with status " + status + Outputs.lastWords(stderr);
        if (status > SIGNALLED) {
            throw new Breakdown(Cause.DEATH, exit);
        }
        Optional<Boolean> verdict = stdout.isBlank() && stderr.isBlank() && status <= 1 ? Optional.of(status == 0)
                : PrintedVerdict.read(stdout);
        if (verdict.isPresent()) {
            return Replies.bit(verdict.get());
        }
        if (stdout.strip().equals(Replies.UNSUPPORTED)) {
            return Replies.UNSUPPORTED;
        }
        if (status != 0 || stdout.isBlank()) {
            return "error " + exit;
        }
        throw new Breakdown(Cause.RUBBISH, "printed '" + Replies.printable(stdout.strip()) + "'");
    }

    private synchronized Process start(String n) {
        requireOpen();
        if (++runs % RUNS_BETWEEN_CLEANUPS == 0) {
            family.kill();
        }
        try {
            return family.start(
                    command.stream().map(word -> takesNumber(word) ? word.replace(PLACEHOLDER, n) : word).toList());
        } catch (IOException e) {
            throw ProcessFamily.cannotStart(command, e);
        }
    }

    private static boolean takesNumber(String word) {
        return word.matches("(-[-\\w]+=)?\\{}");
    }

    private synchronized void requireOpen() {
        if (closed) {
            throw new CancellationException("the audit was stopped");
        }
    }

    private synchronized void stopForGood() {
        closed = true;
        family.kill();
    }
}
