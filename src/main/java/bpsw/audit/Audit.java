package bpsw.audit;

import bpsw.audit.judge.Examination;
import bpsw.audit.judge.Settings;
import bpsw.audit.talk.CommandSubject;
import bpsw.audit.talk.FunctionSubject;
import bpsw.audit.talk.Peer;
import bpsw.audit.talk.ProgramSubject;
import bpsw.audit.talk.Replies;
import bpsw.audit.talk.StaticMethod;
import bpsw.audit.talk.Subject;
import bpsw.vectors.Operation;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Runs another implementation through the vectors, seeded random cases, and searches for a weak primality test. In a
 * JUnit test:
 *
 * <pre>{@code
 * Audit.of(MyPort::reply).run().assertPassed();
 * Audit.ofPredicate(MyLibrary::isPrime).run().assertPassed();
 * }</pre>
 *
 * <p>It needs jackson-databind on the class path. Each setter changes this audit and returns it.
 */
public final class Audit {
    private static final int LEAST_MAX_BITS = 8;
    private static final Duration LONGEST = Duration.ofDays(365);

    final Settings settings = new Settings();

    private final String name;
    private final Function<Duration, Subject> opener;
    private Consumer<Report> whenStopped = report -> { };

    Audit(String name, Function<Duration, Subject> opener) {
        this.name = name;
        this.opener = opener;
    }

    /** Audits a function from a request's line to its reply's. It is called on other threads than the caller's. */
    public static Audit of(UnaryOperator<String> port) {
        return new Audit("a port in this JVM",
                timeout -> new FunctionSubject(request -> port.apply(request.toString())));
    }

    /** Audits a primality test, which answers only {@code prime}. It is called on other threads than the caller's. */
    public static Audit ofPredicate(Predicate<BigInteger> isPrime) {
        return new Audit("a primality test in this JVM", timeout -> new FunctionSubject(request ->
                request.operation() == Operation.PRIME ? Replies.bit(isPrime.test(request.n())) : Replies.UNSUPPORTED));
    }

    /** Audits a program, given with its arguments, that speaks the protocol on its standard input and output. */
    public static Audit ofProgram(List<String> command) {
        List<String> words = List.copyOf(command);
        return new Audit(nameOf(words), timeout -> new ProgramSubject(words, timeout));
    }

    /**
     * Audits a command that tests one number. The number takes the place of the word "{}", or else comes last. The
     * command prints its verdict, or prints nothing and exits with 0 for a prime and 1 for any other number.
     */
    public static Audit ofCommand(List<String> command) {
        List<String> words = List.copyOf(command);
        return new Audit(nameOf(words), timeout -> new CommandSubject(words));
    }

    /**
     * Audits a static method that takes one BigInteger, String, long or int and returns a boolean, in a JVM of its own.
     *
     * @param method its class and name, as in "com.google.common.math.LongMath.isPrime"
     * @param classPath where to find the class, as for the java command
     * @throws IllegalArgumentException if there is no such method
     */
    public static Audit ofStaticMethod(String method, String classPath) {
        return ofReady(StaticMethod.prepare(method, classPath));
    }

    /**
     * Audits jdk, gmpy2, sympy, pari, mpu, flint, go, node, bouncycastle, guava, tommath, cryptopp or mathjs through
     * the adapter in the jar.
     *
     * @throws IllegalArgumentException if there is no such peer, or it is not installed; the message says what to do
     */
    public static Audit ofPeer(String peer) {
        return ofReady(Peer.named(peer).prepare());
    }

    /** Asks only for these operations. */
    public Audit only(Collection<Operation> chosen) {
        require(!chosen.isEmpty(), "choose at least one operation");
        settings.operations = EnumSet.copyOf(chosen);
        return this;
    }

    /** Leaves out each case with a number of more bits than this, which is at least 8. */
    public Audit maxBits(int bits) {
        require(bits >= LEAST_MAX_BITS, "the largest size must be at least " + LEAST_MAX_BITS + " bits");
        settings.maxBits = bits;
        return this;
    }

    /**
     * Sets how long one reply may take, a program's start included. Unless it is set, it is 10 seconds, and a late
     * reply to a long number is not held against the subject.
     */
    public Audit timeout(Duration limit) {
        require(limit.compareTo(Duration.ofMillis(1)) >= 0 && limit.compareTo(LONGEST) <= 0,
                "the time-out must be between a millisecond and a year");
        settings.timeout = limit;
        settings.timeoutWasSet = true;
        return this;
    }

    /**
     * Sets how long the searches for a weak {@code prime} may take. Unless it is set, it is 40 seconds, and four times
     * that on a busy machine or for a test that works in rounds. The report says what they had no time for.
     */
    public Audit budget(Duration time) {
        require(!time.isNegative() && time.compareTo(LONGEST) <= 0, "the budget must be between 0 and a year");
        settings.budget = time;
        settings.budgetWasSet = true;
        return this;
    }

    /** Sets the seed of the random cases: 1 unless set. */
    public Audit seed(long value) {
        settings.seed = value;
        return this;
    }

    /** Asks so many random cases. Unless this or {@link #randomFor} is set, it asks 1000, for at most 20 seconds. */
    public Audit randomCases(long count) {
        require(count >= 0, "the number of random cases must not be negative");
        settings.randomCases = count;
        settings.randomTime = LONGEST;
        return this;
    }

    /** Asks random cases for so long. */
    public Audit randomFor(Duration time) {
        require(!time.isNegative() && time.compareTo(LONGEST) <= 0, "the time must be between 0 and a year");
        settings.randomCases = Long.MAX_VALUE;
        settings.randomTime = time;
        return this;
    }

    /** Sets whether a difference of convention fails the audit. Unless set, it is only reported. */
    public Audit strict(boolean value) {
        settings.strict = value;
        return this;
    }

    /** Reports the share of the work done, from 0 to 1, before each case. */
    public Audit onProgress(DoubleConsumer listener) {
        settings.progress = listener;
        return this;
    }

    /** Hands over what was found so far if the audit is stopped, just before {@link #run} throws. */
    public Audit onStop(Consumer<Report> listener) {
        whenStopped = listener;
        return this;
    }

    /**
     * Runs the audit, and leaves no process behind.
     *
     * @throws IllegalArgumentException if the program cannot be started
     * @throws CancellationException if the thread is interrupted
     */
    public Report run() {
        try (Subject subject = opener.apply(settings.timeout)) {
            Examination examination = new Examination(name, subject, settings);
            try {
                return new Report(examination.run());
            } catch (CancellationException stop) {
                handOver(examination);
                throw stop;
            }
        }
    }

    /** The reference heeds an interrupt too, so it is held back while the report is made. */
    private void handOver(Examination examination) {
        boolean interrupted = Thread.interrupted();
        try {
            whenStopped.accept(new Report(examination.soFar()));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static Audit ofReady(Peer.Ready ready) {
        return new Audit(ready.version(), timeout -> new ProgramSubject(ready.command(), timeout, true));
    }

    private static String nameOf(List<String> command) {
        require(!command.isEmpty(), "the command is empty");
        return Replies.printable(String.join(" ", command));
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
