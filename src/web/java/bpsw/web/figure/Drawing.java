package bpsw.web.figure;

import bpsw.core.Bpsw;
import bpsw.web.view.Html;
import bpsw.web.view.Terms;
import java.math.BigInteger;

/** The pieces that the figures share. A style is that of a banner, or "idle". */
final class Drawing {
    private Drawing() {}

    /** Returns the pictures, and under them the sentence that says what to see. */
    static Html of(String style, String sentence, Html... pictures) {
        return Html.all(Html.of("div.drawing", (Object[]) pictures),
                Html.of("p.verdict." + style, Terms.linked(sentence)).with("role", "status"));
    }

    /** The same for a test of n, which ends by saying what the outcome means. */
    static Html ofTest(int n, boolean passed, String reason, Html... pictures) {
        String meaning = !passed ? " So " + n + " is composite. Indeed, " + factored(n) + "."
                : isPrime(n) ? " So " + n + " passes, and it is prime."
                : " So " + n + " passes, and yet " + factored(n) + ".";
        return of(style(n, passed), reason + meaning, pictures);
    }

    static String style(int n, boolean passed) {
        return !passed ? "failed" : isPrime(n) ? "passed" : "fooled";
    }

    /** A value, with its name above it. */
    static Html cell(String style, String name, Object value) {
        return Html.of("li." + style, Html.of("small", Html.math(name)), " ", Html.of("b", value));
    }

    /** A key to the colours, from styles and their meanings in turn. */
    static Html key(String... stylesAndMeanings) {
        Html key = Html.of("ul.key");
        for (int i = 0; i < stylesAndMeanings.length; i += 2) {
            key.add(Html.of("li." + stylesAndMeanings[i], stylesAndMeanings[i + 1]));
        }
        return key;
    }

    /** A bar of a chart, whose height is this share of the room. */
    static Html bar(String style, int part, int whole) {
        int height = whole == 0 ? 0 : 1000 * part / whole;
        return Html.of("rect." + style).with("y", 1000 - height).with("width", 1).with("height", height);
    }

    /** A column of a chart, with a count above its bars and a name below. */
    static Html column(String style, int count, String name, Html... bars) {
        return Html.of("li." + style, Html.of("small", count), Html.of("svg", (Object[]) bars)
                .with("viewBox", "0 0 1 1000").with("preserveAspectRatio", "none").with("aria-hidden", true),
                " ", Html.of("b", name));
    }

    static boolean isPrime(int n) {
        return Bpsw.isProbablePrime(big(n));
    }

    /** Writes a composite as "341 = 11·31". */
    static String factored(int n) {
        StringBuilder factors = new StringBuilder(n + "\u00a0=\u00a0");
        int rest = n;
        for (int factor = 2; factor * factor <= rest; factor++) {
            for (; rest % factor == 0 && rest > factor; rest /= factor) {
                factors.append(factor).append('·');
            }
        }
        return factors.append(rest).toString();
    }

    static String signed(Object number) {
        return number.toString().replace('-', '−');
    }

    static BigInteger big(int value) {
        return BigInteger.valueOf(value);
    }
}
