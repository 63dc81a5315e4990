package bpsw.web.view;

import bpsw.cli.shared.numbers.Expression;
import bpsw.core.LucasParameters;
import bpsw.core.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** The page's state, read and checked. docs/page.md lists its parts, which must keep working in links handed out. */
final class Address {
    /** The limit on n, P and Q. */
    static final int MAX_BITS = 1024;

    /** The limit on the parts of an expression, such as the numerator of a quotient. It keeps a refusal quick. */
    private static final int MAX_BITS_ON_THE_WAY = 16 * MAX_BITS;
    private static final String LIMIT =
            ". This page takes at most " + MAX_BITS + " bits; the command line takes larger numbers.";
    private static final String OWN_PAIR = "pair";
    private static final List<String> NAMES = List.of(
            "v", "view", "n", "method", "p", "q", "seed", "digits", "rung", "k", "m", "exercise", "answer", "figure");

    private final Map<String, String> fields;

    Address(Map<String, String> fields) {
        this.fields = fields;
        if (has("v") && !text("v").equals("1")) {
            throw new BadField("v", "This link is for a later version of the page, which this one cannot read.");
        }
        for (String name : fields.keySet()) {
            if (!NAMES.contains(name)) {
                throw new BadField(name, "The address has a part named “" + name + "”, which this page does not know.");
            }
        }
    }

    /** Returns the parts of an address that give this pair. */
    static String partsFor(LucasParameters pair) {
        return "p=" + pair.p() + "&q=" + pair.q();
    }

    boolean has(String name) {
        return fields.containsKey(name);
    }

    String text(String name) {
        return fields.getOrDefault(name, "");
    }

    BigInteger n() {
        return number("n", "n");
    }

    BigInteger number(String name, String label) {
        if (text(name).isBlank()) {
            throw new BadField(name, "Type a number for " + label + ".");
        }
        BigInteger value;
        try {
            value = Expression.evaluate(text(name), MAX_BITS_ON_THE_WAY);
        } catch (NumberFormatException e) {
            String cause = String.valueOf(e.getMessage());
            throw new BadField(name, cause.startsWith("too large")
                    ? "The value for " + label + ", or a part of it, is far too large" + LIMIT
                    : "Cannot read " + label + ": " + cause + ".");
        }
        if (value.abs().bitLength() > MAX_BITS) {
            throw new BadField(name, "The value for " + label + " has " + value.abs().bitLength() + " bits" + LIMIT);
        }
        return value;
    }

    int count(String name, int least, int most) {
        BigInteger value = number(name, name);
        if (value.bitLength() >= Integer.SIZE || value.intValue() < least || value.intValue() > most) {
            throw new BadField(name, name + " must be from " + least + " to " + most + ".");
        }
        return value.intValue();
    }

    boolean hasOwnPair() {
        return text("method").equals(OWN_PAIR);
    }

    LucasParameters ownPair() {
        return LucasParameters.of(number("p", "P"), number("q", "Q"));
    }

    Method method() {
        if (has("p") || has("q")) {
            throw new BadField("method", "The address gives both a method and P or Q. Give one or the other.");
        }
        BigInteger seed = text("method").equals("R") ? number("seed", "the seed") : BigInteger.ONE;
        if (seed.bitLength() >= Long.SIZE) {
            throw new BadField("seed", "The seed must fit in 64 bits, with its sign.");
        }
        try {
            return Method.named(text("method"), seed.longValue());
        } catch (IllegalArgumentException e) {
            throw new BadField("method", "The " + e.getMessage() + ".");
        }
    }

    Digits digits() {
        if (has("digits") && !text("digits").equals("all")) {
            throw new BadField("digits", "In the address, digits can only be “all”.");
        }
        return new Digits(has("digits"));
    }
}
