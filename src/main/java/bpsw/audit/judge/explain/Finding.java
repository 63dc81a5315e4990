package bpsw.audit.judge.explain;

import bpsw.vectors.Verb;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/**
 * One thing to tell about one form of request.
 *
 * @param count how many cases show it
 * @param examples the smallest of them, in order
 * @param follows the form of request whose fault this one follows from
 */
public record Finding(Kind kind, long count, List<Observation> examples, Explanation explanation,
        Optional<LadderStep> step, Optional<String> follows) {
    public static final int EXAMPLES = 10;

    /** The kinds of finding, the gravest first. */
    public enum Kind {
        FAULT, VARIANT, BREAKDOWN, SLOW, CONVENTION;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static Finding of(Kind kind, List<Observation> cases, Explanation explanation) {
        TreeSet<Observation> distinct = new TreeSet<>(Observation.SMALLEST_FIRST);
        distinct.addAll(cases);
        return new Finding(kind, cases.size(), distinct.stream().limit(EXAMPLES).toList(), explanation,
                Optional.empty(), Optional.empty());
    }

    public Finding plusCases(long more) {
        return new Finding(kind, count + more, examples, explanation, step, follows);
    }

    public Observation smallest() {
        return examples.get(0);
    }

    public String form() {
        return smallest().request().form();
    }

    public Verb verb() {
        return smallest().request().verb();
    }

    public boolean isWrongReply() {
        return kind == Kind.FAULT || kind == Kind.VARIANT;
    }
}
