package bpsw.audit.talk;

import bpsw.vectors.Request;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The subject gave no reply that can be judged. The message says what it did instead. */
public final class Breakdown extends Exception {
    private static final long serialVersionUID = 1;

    private final Cause kind;
    private final transient @Nullable Request earlier;

    /** The ways to break down. */
    public enum Cause {
        HANG("It hangs."),
        UNFLUSHED("It does not flush, unless it is just slow to start. Read a line at a time, and flush each reply."),
        DEATH("It dies. It should reply 'unsupported' to what it lacks, and go on to the next line."),
        FLOOD("It floods: each request gets one line, and all else belongs on standard error."),
        RUBBISH("It prints what is no reply to this request. Prompts and logs belong on standard error."),
        UNREADABLE("Its answer cannot be read. A verdict is 1 or 0, true or false, a sentence with 'prime' or"
                + " 'composite', or n's factors; the next or previous prime is a decimal number at the line's end.");

        private final String advice;

        Cause(String advice) {
            this.advice = advice;
        }

        public String advice() {
            return advice;
        }
    }

    public Breakdown(Cause kind, String whatItDid) {
        this(kind, whatItDid, null);
    }

    private Breakdown(Cause kind, String whatItDid, @Nullable Request earlier) {
        super(whatItDid, null, false, false);
        this.kind = kind;
        this.earlier = earlier;
    }

    public Breakdown causedBy(Request request) {
        return new Breakdown(kind, whatItDid(), request);
    }

    public Cause kind() {
        return kind;
    }

    public String whatItDid() {
        return String.valueOf(getMessage());
    }

    /** The request at fault, if it is not the one just asked. */
    public Optional<Request> earlier() {
        return Optional.ofNullable(earlier);
    }
}
