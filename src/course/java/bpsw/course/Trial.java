package bpsw.course;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How a Java exercise is tried.
 *
 * @param calls the arguments of each call, small ones first, so that a counterexample is easy to follow
 * @param exhaustive whether the calls are all that the exercise allows
 * @param oracle gives the right result of a call, by another method than the solution's
 */
record Trial(String method, List<long[]> calls, boolean exhaustive, Function<long[], Object> oracle) {
    static Trial onAll(String method, Stream<long[]> calls, Function<long[], Object> oracle) {
        return new Trial(method, smallFirst(calls), true, oracle);
    }

    static Trial onSome(String method, Stream<long[]> calls, Function<long[], Object> oracle) {
        return new Trial(method, smallFirst(calls), false, oracle);
    }

    private static List<long[]> smallFirst(Stream<long[]> calls) {
        return calls.map(call -> Arrays.stream(call).boxed().toList()).distinct()
                .map(call -> call.stream().mapToLong(Long::longValue).toArray())
                .sorted(Comparator.comparingDouble(Trial::size)).toList();
    }

    private static double size(long[] call) {
        double size = 0;
        for (long number : call) {
            size += Math.abs((double) number);
        }
        return size;
    }
}
