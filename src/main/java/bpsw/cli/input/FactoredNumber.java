package bpsw.cli.input;

import bpsw.cli.shared.numbers.Expression;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A number followed by its factors. Only their product tells "561 3 11 17" from a row of unrelated numbers. */
record FactoredNumber(String written, BigInteger value) {
    static final Pattern AFTER_A_DASH = Pattern.compile("(\\d++)(?: *+[\u2013\u2014]| ++- |-(?=.*[*×·^]))([^-+]++)");
    private static final Pattern AFTER_A_SIGN = Pattern.compile("([^=:]++)[=:](.*+)");
    private static final Pattern AFTER_A_GAP = Pattern.compile("(\\d++)[ \t,;|]++([\\d(\\[].*+)");
    private static final Pattern GROUPED_OR_LIST = Pattern.compile("\\d{1,3}[ ,]\\d{3}|.*[ ,]0\\d.*|.*, [01](,.*)?");
    /** What stands between two factors in place of a star. The x of 0x is no such thing. */
    private static final Pattern TIMES =
            Pattern.compile("(?<=[\\d)}⁰¹²³⁴-⁹])(?:[ \t]*+(?:[.,;|]|(?<!\\b0)x)[ \t]*+|[ \t]++)(?=[\\d(])");

    /** Where factors are expected, "101 101" is a prime with its factor and not grouped digits. */
    static Optional<FactoredNumber> of(String text, boolean expected) {
        boolean gap = expected || !GROUPED_OR_LIST.matcher(text).matches();
        return Stream.of(AFTER_A_DASH, AFTER_A_SIGN, AFTER_A_GAP).limit(gap ? 3 : 2).map(form -> form.matcher(text))
                .filter(Matcher::matches).findFirst().flatMap(parts -> checked(parts.group(1), parts.group(2)));
    }

    /** Whether the text has the shape "n = factors", "n: factors" or "n [factors]", whatever they multiply to. */
    static boolean isClaimedBy(String text) {
        Matcher signed = AFTER_A_SIGN.matcher(text);
        return text.matches("\\d++ *+[\\[(]\\d.*+") || (signed.matches() && valueOf(signed.group(1)).isPresent());
    }

    /** The program "factor" prints "1:", with no factor at all, and "2^11-1 = 2047 = 23*89" has two other forms. */
    private static Optional<FactoredNumber> checked(String written, String factors) {
        String product = TIMES.matcher(factors.replace('[', '(').replace(']', ')')).replaceAll("*");
        Stream<String> forms = Stream.of((factors.isBlank() ? "1" : product).split("=", 2));
        return valueOf(written).filter(value -> forms.allMatch(form -> valueOf(form).equals(Optional.of(value))))
                .map(value -> new FactoredNumber(CellText.trim(written), value));
    }

    private static Optional<BigInteger> valueOf(String text) {
        try {
            return Optional.of(Expression.evaluate(text));
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }
}
