package bpsw.census.largestprime;

/** The powers α^(start + i) for i below a bound, each as one product from two tables of about √bound entries. */
final class PowerTable {
    private final QuadraticRing ring;
    private final int lowBits;
    private final long[] low;
    private final long[] high;

    PowerTable(QuadraticRing ring, long start, int bound) {
        this.ring = ring;
        this.lowBits = (Integer.SIZE - Integer.numberOfLeadingZeros(bound)) / 2;
        this.low = progression(QuadraticRing.ONE, QuadraticRing.ALPHA, (1 << lowBits) + 1);
        this.high = progression(ring.power(QuadraticRing.ALPHA, start), low[1 << lowBits], (bound >> lowBits) + 1);
    }

    long at(int i) {
        return ring.times(high[i >> lowBits], low[i & (1 << lowBits) - 1]);
    }

    private long[] progression(long first, long ratio, int length) {
        long[] powers = new long[length];
        powers[0] = first;
        for (int i = 1; i < length; i++) {
            powers[i] = ring.times(powers[i - 1], ratio);
        }
        return powers;
    }
}
