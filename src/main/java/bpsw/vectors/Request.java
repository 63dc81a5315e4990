package bpsw.vectors;

import bpsw.core.Method;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One request of the protocol: a verb and its named arguments. */
public final class Request {
    private static final Pattern INTEGER = Pattern.compile("[-+]?[0-9]+");
    private static final String METHOD = "method";
    private static final long SEED_OF_METHOD_R = 1;

    private final Verb verb;
    private final Map<String, String> words = new LinkedHashMap<>();
    private final Map<String, BigInteger> numbers = new LinkedHashMap<>();
    private final int bits;
    private final String form;

    private Request(Verb verb, List<String> arguments) {
        this.verb = verb;
        List<String> names = verb instanceof Neighbour neighbour ? neighbour.argumentNames(arguments.size())
                : ((Operation) verb).argumentNames(arguments.size());
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            words.put(name, arguments.get(i));
            if (!name.equals(METHOD)) {
                numbers.put(name, integer(name, arguments.get(i)));
            }
        }
        this.bits = numbers.values().stream().mapToInt(number -> number.abs().bitLength()).max().orElseThrow();
        this.form = verb.word() + " " + String.join(" ", names).replace(METHOD, words.getOrDefault(METHOD, ""));
    }

    /**
     * Returns the request whose words are the arguments' strings, in the protocol's order.
     *
     * @throws IllegalArgumentException if they are too few or too many, or one is no decimal integer
     */
    public static Request of(Operation operation, Object... arguments) {
        return of((Verb) operation, arguments);
    }

    /**
     * Returns the same for any verb.
     *
     * @since 1.2.0
     */
    public static Request of(Verb verb, Object... arguments) {
        return new Request(verb, Stream.of(arguments).map(Object::toString).toList());
    }

    private static BigInteger integer(String name, String word) {
        if (!INTEGER.matcher(word).matches()) {
            throw new IllegalArgumentException(name + " must be a decimal integer");
        }
        return new BigInteger(word);
    }

    /**
     * Returns what it asks for.
     *
     * @since 1.2.0
     */
    public Verb verb() {
        return verb;
    }

    /**
     * Returns the operation.
     *
     * @throws IllegalStateException if it asks for a {@link Neighbour}, which only {@link #verb} can return
     */
    public Operation operation() {
        if (verb instanceof Operation operation) {
            return operation;
        }
        throw new IllegalStateException(verb.word() + " is no Operation; call verb()");
    }

    /** Returns n, which every request has. */
    public BigInteger n() {
        return number("n");
    }

    /** Whether the request has the argument a, k, P or Q. */
    public boolean has(String name) {
        return numbers.containsKey(name);
    }

    /** Returns the argument a, k, n, P or Q. */
    public BigInteger number(String name) {
        BigInteger number = numbers.get(name);
        if (number == null) {
            throw new IllegalArgumentException(form() + " has no " + name);
        }
        return number;
    }

    /** Returns the integer arguments in order. */
    public List<BigInteger> numbers() {
        return List.copyOf(numbers.values());
    }

    /** Returns the length in bits of the largest argument, without its sign. */
    public int bits() {
        return bits;
    }

    /** Returns the method that the request names, or else Method A*. */
    public Method method() {
        return Method.named(words.getOrDefault(METHOD, "A*"), SEED_OF_METHOD_R);
    }

    /** Returns the request with names for its integers, such as "params B n". A port may support only some forms. */
    public String form() {
        return form;
    }

    Map<String, String> words() {
        return words;
    }

    /** Returns the request's line. */
    @Override
    public String toString() {
        return verb.word() + " " + String.join(" ", words.values());
    }
}
