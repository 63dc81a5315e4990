package bpsw.course;

import bpsw.oracle.Naive;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongToIntFunction;
import java.util.stream.Stream;

/** Calls a student's method, in a process of its own. It reports what came of each call, and judges nothing. */
public final class Caller {
    static final String READY = "caller: ready";
    static final String OUTCOME = "outcome: ";

    private Caller() {}

    /** Takes the names of a class and its method, and a file with the arguments of one call on each line. */
    public static void main(String[] args) throws IOException {
        PrintStream outcomes = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        System.setErr(System.out);
        outcomes.println(READY);
        try {
            Method method = Stream.of(Class.forName(args[0]).getDeclaredMethods())
                    .filter(one -> one.getName().equals(args[1])).reduce(Caller::refuseOverload)
                    .orElseThrow(() -> new NoSuchMethodException(args[0] + "." + args[1]));
            method.setAccessible(true);
            for (String line : Files.readAllLines(Path.of(args[2]))) {
                long[] numbers = Stream.of(line.split(", ")).mapToLong(Long::parseLong).toArray();
                outcomes.println(OUTCOME + returned(method.invoke(null, arguments(method, numbers))));
            }
        } catch (InvocationTargetException e) {
            outcomes.println(OUTCOME + "threw " + e.getCause());
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            outcomes.println(OUTCOME + "could not be called as the exercise declares it: " + e);
        }
        // The answer may have left threads running.
        Runtime.getRuntime().halt(0);
    }

    static String returned(Object value) {
        return "returned " + (value instanceof long[] array ? Arrays.toString(array) : String.valueOf(value));
    }

    private static Method refuseOverload(Method one, Method other) {
        throw new IllegalArgumentException("two methods are named " + one.getName() + "; rename your own");
    }

    /** A parameter that is a function gets the Jacobi symbol modulo the first number. */
    private static Object[] arguments(Method method, long[] numbers) {
        Class<?>[] types = method.getParameterTypes();
        Object[] arguments = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            if (types[i] == LongToIntFunction.class) {
                arguments[i] = (LongToIntFunction) d -> Naive.jacobi(d, numbers[0]);
            } else if (types[i] == int.class) {
                arguments[i] = (int) numbers[i];
            } else {
                arguments[i] = numbers[i];
            }
        }
        return arguments;
    }
}
