package bpsw.audit.talk;

import bpsw.vectors.Operation;
import bpsw.vectors.Verb;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a reply may look like, and when it is the right one. */
public final class Replies {
    public static final String UNSUPPORTED = "unsupported";

    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern INTEGERS = Pattern.compile("-?[0-9]+( -?[0-9]+){0,2}");
    private static final int LONGEST_QUOTE = 200;

    private Replies() {}

    /** At least one word, which is empty for a blank line. */
    public static List<String> words(String line) {
        return List.of(SPACES.split(line.strip(), -1));
    }

    /** The reply with single spaces, if it has the shape of a reply to this verb, right or not. */
    public static String tidy(Verb verb, String line) throws Breakdown {
        List<String> words = words(line);
        String reply = String.join(" ", words);
        if (isError(reply)) {
            return printable(reply);
        }
        boolean fits = verb == Operation.LUCAS ? words.size() != 1 : words.size() == (verb == Operation.PARAMS ? 3 : 1);
        if (reply.equals(UNSUPPORTED) || (verb == Operation.PARAMS && reply.equals("composite"))
                || (fits && INTEGERS.matcher(reply).matches())) {
            return reply;
        }
        throw new Breakdown(Breakdown.Cause.RUBBISH, "printed '" + printable(line) + "'");
    }

    public static boolean isError(String reply) {
        return (reply + " ").startsWith("error ");
    }

    /** Only a reply to lucas can have two words: it has left Q^k off. */
    public static boolean agree(String expected, String got) {
        return expected.equals(got) || (got.contains(" ") && expected.startsWith(got + " "));
    }

    /** Another program's text, shortened and made harmless to terminals and XML. */
    public static String printable(String text) {
        return text.chars().limit(LONGEST_QUOTE)
                .mapToObj(c -> c >= ' ' && c <= '~' ? Character.toString(c) : String.format("<U+%04X>", c))
                .collect(Collectors.joining()) + (text.length() > LONGEST_QUOTE ? "..." : "");
    }

    /** A time in seconds, with no more digits than it has. */
    public static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    public static String bit(boolean holds) {
        return holds ? "1" : "0";
    }
}
