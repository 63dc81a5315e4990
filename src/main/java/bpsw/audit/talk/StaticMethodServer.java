package bpsw.audit.talk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The program that {@link StaticMethod} starts. It speaks the protocol for one method, and needs only the JDK. */
final class StaticMethodServer {
    private static final Pattern NAME = Pattern.compile("(.+?)(?:\\.|#|::)([\\w$]+)(?:\\(([\\w, ]*)\\))?");

    private StaticMethodServer() {}

    public static void main(String[] args) throws IOException {
        PrintStream replies = System.out;
        // What the library prints must not be taken for a reply.
        System.setOut(System.err);
        UnaryOperator<String> server = serving(args[0], args[args.length - 1]);
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = requests.readLine(); line != null; line = requests.readLine()) {
            replies.println(server.apply(line).replaceAll("\\R", " "));
        }
    }

    /** Returns the function from a request's line to its reply's. It replies with an error if the name is wrong. */
    static UnaryOperator<String> serving(String name, String verb) {
        try {
            Call call = find(name);
            return line -> reply(call, verb, Replies.words(line));
        } catch (ClassNotFoundException e) {
            return line -> "error the class path has no class " + e.getMessage()
                    + "; give its package too, and its jar or folder with --class-path";
        } catch (IllegalArgumentException e) {
            return line -> "error " + e.getMessage();
        } catch (LinkageError | RuntimeException e) {
            return line -> "error its class cannot be loaded or opened: " + e;
        }
    }

    private static Call find(String name) throws ClassNotFoundException {
        Matcher parts = NAME.matcher(name.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("name the class and the method, as in com.example.Primes.isPrime");
        }
        List<String> wanted = parts.group(3) == null ? List.of() : List.of(parts.group(3).strip().split(" *, *"));
        Class<?> owner = load(parts.group(1));
        return Stream.concat(Stream.of(owner.getDeclaredMethods()), Stream.of(owner.getMethods()))
                .filter(each -> each.getName().equals(parts.group(2)))
                .flatMap(each -> Call.of(owner, each, wanted).stream()).min(Call.WIDEST_FIRST)
                .orElseThrow(() -> new IllegalArgumentException("the class has no such method that takes a BigInteger,"
                        + " String, long or int, and perhaps a certainty, and returns a boolean or a number"));
    }

    /** People write a nested class with a dot, where the JVM has a dollar sign. */
    private static Class<?> load(String name) throws ClassNotFoundException {
        try {
            return Class.forName(name.equals("BigInteger") ? BigInteger.class.getName() : name);
        } catch (ClassNotFoundException e) {
            String nested = name.replaceFirst("((?:^|\\.)[A-Z][^.]*)\\.", "$1\\$");
            if (nested.equals(name)) {
                throw e;
            }
            return load(nested);
        }
    }

    private static String reply(Call call, String verb, List<String> words) {
        if (words.get(0).equals("version")) {
            return call.verb() + " " + call.longestBits() + " " + call;
        }
        if (!words.get(0).equals(verb) || verb.equals("prime") != call.verb().equals("prime")) {
            return Replies.UNSUPPORTED;
        }
        BigInteger n = new BigInteger(words.get(1));
        if (!call.takes(n, verb.equals("next"))) {
            return Replies.UNSUPPORTED;
        }
        try {
            Object result = call.on(n);
            return result instanceof Boolean verdict ? Replies.bit(verdict) : String.valueOf(result);
        } catch (InvocationTargetException e) {
            return "error " + e.getCause();
        } catch (ReflectiveOperationException e) {
            return "error " + e;
        }
    }
}
