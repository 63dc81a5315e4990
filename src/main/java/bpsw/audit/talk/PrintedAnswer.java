package bpsw.audit.talk;

import bpsw.vectors.Neighbour;
import bpsw.vectors.Request;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the answer of a program that has one function from its last line, in the ways that programs give it. */
final class PrintedAnswer {
    /** GMP says 2 for a number that is certainly prime. */
    private static final Pattern VALUE = Pattern.compile("(?:^|[:=>?]\\s*)(?:(1|2|true|yes)|0|false|no)\\.?$");
    /** What follows "n:" where factor has found none, or more than one. */
    private static final Pattern FACTORS = Pattern.compile("| [0-9]+[ ^][0-9][0-9 ^]*");
    private static final Pattern LAST_NUMBER = Pattern.compile("(?:^|[\\s:=>])(-?[0-9]+)\\.?$");
    private static final Pattern COMPOSITE =
            Pattern.compile("\\bcomposite\\b|(\\bnot|n't|\\bnon|\\bno)[-_ ]?(an? )?(probabl[ey][-_ ])?prime\\b");
    private static final Pattern PRIME = Pattern.compile("(\\b|_)prime\\b");
    /** A line with one of these may mention primes without calling the number one. */
    private static final Pattern DOUBT = Pattern.compile("\\b(not|neither|error|usage|invalid|cannot|must)\\b");

    private PrintedAnswer() {}

    /** Returns it as a reply of the protocol. */
    static Optional<String> read(Request request, String output) {
        String line = output.strip().lines().reduce("", (first, second) -> second).strip().toLowerCase(Locale.ROOT);
        if (line.equals(Replies.UNSUPPORTED)) {
            return Optional.of(line);
        }
        if (request.verb() instanceof Neighbour) {
            return LAST_NUMBER.matcher(line).results().map(number -> number.group(1)).findFirst()
                    .filter(any -> !DOUBT.matcher(line).find());
        }
        return byFactors(request.n().toString(), line).or(() -> byWords(line)).map(Replies::bit);
    }

    static Breakdown unreadable(String output) {
        return new Breakdown(Breakdown.Cause.UNREADABLE, "printed '" + Replies.printable(output.strip()) + "'");
    }

    private static Optional<Boolean> byFactors(String n, String line) {
        if (line.equals(n + ": " + n) && !n.equals("0")) {
            return Optional.of(true);
        }
        return line.startsWith(n + ":") && FACTORS.matcher(line.substring(n.length() + 1)).matches()
                ? Optional.of(false) : Optional.empty();
    }

    private static Optional<Boolean> byWords(String line) {
        boolean composite = COMPOSITE.matcher(line).find();
        Matcher value = VALUE.matcher(line);
        if (!composite && value.find() && !DOUBT.matcher(line).find()) {
            return Optional.of(value.group(1) != null);
        }
        if (composite) {
            return Optional.of(false);
        }
        return PRIME.matcher(line).find() && !DOUBT.matcher(line).find() ? Optional.of(true) : Optional.empty();
    }
}
