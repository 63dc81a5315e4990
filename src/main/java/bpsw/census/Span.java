package bpsw.census;

import bpsw.census.shared.OddRange;
import java.math.BigInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The integers from first to last. Both ends are included, so that a range can end at 2^63.
 *
 * @param first at least 0
 * @param last at least first
 */
public record Span(long first, long last) {
    /** Checks the ends. */
    public Span {
        if (first < 0 || last < first) {
            throw new IllegalArgumentException("a span must not start below 0, nor end before it starts");
        }
    }

    /** Returns the span of from ≤ n &lt; to, for 0 ≤ from &lt; to ≤ 2^63. */
    public static Span of(BigInteger from, BigInteger to) {
        if (from.signum() < 0) {
            throw new IllegalArgumentException("from must not be negative");
        }
        if (from.compareTo(to) >= 0) {
            throw new IllegalArgumentException("from must be less than to");
        }
        BigInteger last = to.subtract(BigInteger.ONE);
        if (last.bitLength() >= Long.SIZE) {
            throw new IllegalArgumentException("to must be at most 2^63");
        }
        return new Span(from.longValue(), last.longValue());
    }

    /** Returns last + 1. */
    public BigInteger to() {
        return BigInteger.valueOf(last).add(BigInteger.ONE);
    }

    /** Cuts the span into pieces of one size, but for the last. */
    Stream<Span> chunks(long size) {
        return LongStream.rangeClosed(0, (last - first) / size).map(i -> first + i * size)
                .mapToObj(start -> new Span(start, start + Math.min(size - 1, last - start)));
    }

    OddRange odd() {
        return new OddRange(first, last);
    }

    @Override
    public String toString() {
        return first + " <= n < " + to();
    }
}
