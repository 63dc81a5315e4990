package bpsw.audit.talk;

import bpsw.vectors.Request;
import bpsw.vectors.Verb;
import java.time.Duration;
import java.util.List;

/** A program that reads one number a line and writes one answer a line. If it does not flush, it is run for each. */
public final class LinesSubject implements Subject {
    private final List<String> command;
    private final Verb verb;
    private Subject current;

    public LinesSubject(List<String> command, Verb verb, Duration timeout) {
        this.command = command;
        this.verb = verb;
        this.current = new ProgramSubject(command, timeout, ProgramSubject.Dialect.NUMBERS);
    }

    @Override
    public String ask(Request request, Duration wait) throws Breakdown {
        try {
            return request.verb().equals(verb) ? current.ask(request, wait) : Replies.UNSUPPORTED;
        } catch (Breakdown breakdown) {
            if (breakdown.kind() != Breakdown.Cause.UNFLUSHED) {
                throw breakdown;
            }
            current.close();
            current = new CommandSubject(command, verb, true);
            return current.ask(request, wait);
        }
    }

    @Override
    public void settle() throws Breakdown {
        current.settle();
    }

    @Override
    public List<String> warnings() {
        return current instanceof CommandSubject ? List.of("It gave no answer until its input ended, so it was run once"
                + " for each number. If it flushes each line, the searches get much further.") : List.of();
    }

    @Override
    public void close() {
        current.close();
    }
}
