package bpsw.census.shared;

import java.util.stream.LongStream;

/** The odd numbers from first to last, both included. The odd number 2i + 1 has the index i. */
public record OddRange(long first, long last) {
    public long startIndex() {
        return first / 2;
    }

    /** The index after that of the last odd number. */
    public long endIndex() {
        return (last + 1) >>> 1;
    }

    /** All of them but 1, which no test takes. */
    public LongStream numbers() {
        return LongStream.range(Math.max(1, startIndex()), endIndex()).map(index -> 2 * index + 1);
    }
}
