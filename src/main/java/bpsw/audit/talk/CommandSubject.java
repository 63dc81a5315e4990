package bpsw.audit.talk;

import static java.nio.charset.StandardCharsets.UTF_8;

import bpsw.audit.talk.Breakdown.Cause;
import bpsw.vectors.Operation;
import bpsw.vectors.Request;
import bpsw.vectors.Verb;
import java.io.IOException;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** A command that is run once for each number, and answers one verb. */
public final class CommandSubject implements Subject {
    private static final String PLACEHOLDER = "{}";
    /** Looking for stray processes costs more than a small command does, so it is done once for several runs. */
    private static final int RUNS_BETWEEN_CLEANUPS = 20;
    /** Java reports death by a signal as this status plus the signal's number. */
    private static final int SIGNALLED = 128;
    private static final int INTERRUPTED = SIGNALLED + 2;

    private final List<String> command;
    private final Verb verb;
    private final boolean readsInput;
    private final ProcessFamily family = new ProcessFamily();
    private final Watchdog watchdog = new Watchdog();
    private final ShutdownHook atShutdown;
    private long runs;
    private boolean hasRun;
    private boolean closed;

    /** The number takes the place of each word "{}", and of the "{}" that ends "--name={}"; or else it comes last. */
    public CommandSubject(List<String> command, Verb verb) {
        this(command.stream().anyMatch(CommandSubject::takesNumber) ? command
                : Stream.concat(command.stream(), Stream.of(PLACEHOLDER)).toList(), verb, false);
    }

    CommandSubject(List<String> command, Verb verb, boolean readsInput) {
        this.command = command;
        this.verb = verb;
        this.readsInput = readsInput;
        this.atShutdown = new ShutdownHook(this::stopForGood);
    }

    @Override
    public String ask(Request request, Duration wait) throws Breakdown {
        if (!request.verb().equals(verb)) {
            return Replies.UNSUPPORTED;
        }
        Process process = start(request.n().toString());
        try {
            String reply = await(request, process, wait);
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
            return await(request, start(request.n().toString()), wait);
        }
    }

    private String await(Request request, Process process, Duration wait) throws Breakdown {
        Future<String> stderr = watchdog.start(() -> Outputs.end(process.getErrorStream()));
        try {
            return Watchdog.await(watchdog.start(() -> {
                try (PrintStream stdin = new PrintStream(process.getOutputStream(), false, UTF_8)) {
                    stdin.print(readsInput ? request.n() + "\n" : "");
                }
                return reply(request, Outputs.end(process.getInputStream()), process.waitFor(), stderr.get());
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

    /** What it printed decides. Only a test that prints nothing at all answers by its status, as test(1) does. */
    static String reply(Request request, String stdout, int status, String stderr) throws Breakdown {
        String exit = "exited with status " + status + Outputs.lastWords(stderr);
        if (status > SIGNALLED) {
            throw new Breakdown(Cause.DEATH, exit);
        }
        if (request.verb() == Operation.PRIME && stdout.isBlank() && stderr.isBlank() && status <= 1) {
            return Replies.bit(status == 0);
        }
        Optional<String> answer = PrintedAnswer.read(request, stdout);
        if (answer.isPresent()) {
            return answer.get();
        }
        if (status != 0 || stdout.isBlank()) {
            return "error " + exit;
        }
        throw PrintedAnswer.unreadable(stdout);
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
