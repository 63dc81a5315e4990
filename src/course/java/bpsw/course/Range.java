package bpsw.course;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The values that an exercise allows for one argument: least, least + step, and so on up to greatest. */
record Range(long least, long greatest, int step) {
    private static final int RANDOM_CALLS = 2000;

    static Range of(long least, long greatest) {
        return new Range(least, greatest, 1);
    }

    static Range odd(long least, long greatest) {
        return new Range(least, greatest, 2);
    }

    /** Returns every choice of one value from each range. */
    static Stream<long[]> every(Range... ranges) {
        return choices(Range::values, ranges);
    }

    /** Returns every choice of ends and small values, and random choices of all sizes. Each run has the same ones. */
    static Stream<long[]> spread(Range... ranges) {
        Random random = new Random(1);
        return Stream.concat(choices(Range::edges, ranges), Stream.generate(
                () -> Stream.of(ranges).mapToLong(range -> range.draw(random)).toArray()).limit(RANDOM_CALLS));
    }

    private static Stream<long[]> choices(Function<Range, LongStream> values, Range... ranges) {
        Stream<long[]> choices = Stream.of(new long[0]);
        for (Range range : ranges) {
            choices = choices.flatMap(start -> values.apply(range).mapToObj(value -> {
                long[] longer = Arrays.copyOf(start, start.length + 1);
                longer[start.length] = value;
                return longer;
            }));
        }
        return choices;
    }

    private LongStream values() {
        return LongStream.rangeClosed(0, (greatest - least) / step).map(i -> least + i * step);
    }

    private LongStream edges() {
        return LongStream.of(least, least + step, -1, 0, 1, 2, 3, greatest - step, greatest).filter(this::allows)
                .distinct();
    }

    private boolean allows(long value) {
        return least <= value && value <= greatest && (value - least) % step == 0;
    }

    /** Half of the draws are even across the range. In the rest, each length in bits is as likely as another. */
    private long draw(Random random) {
        int bits = 64 - Long.numberOfLeadingZeros(Math.max(-least, greatest));
        long value;
        do {
            value = random.nextLong() >> (63 - (random.nextBoolean() ? bits : random.nextInt(bits + 1)));
        } while (!allows(value));
        return value;
    }
}
