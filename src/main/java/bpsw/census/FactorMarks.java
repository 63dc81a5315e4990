package bpsw.census;

import java.util.Arrays;
import java.util.BitSet;

/** Marks consecutive blocks of odd numbers with their untabled prime factors; see {@link Block#factors}. */
final class FactorMarks {
    /** How many odd numbers are marked at a time. */
    private static final int SEGMENT = 8 * Block.SIZE;
    /** How many the sparse tables are asked about at a time: enough to repay a search in each. */
    static final int STRETCH = 64 * SEGMENT;

    private final int[] primes;
    private final SparseTables sparse;
    private final int[] marks = new int[SEGMENT];
    /** For each prime, how far its next multiple is from the start of the segment. */
    private final int[] offsets;
    private final BitSet spared = new BitSet();
    private long startIndex;
    private long endIndex;
    private int primeCount;

    FactorMarks(SievePlan plan) {
        this.primes = plan.primes;
        this.sparse = plan.sparse;
        this.offsets = new int[primes.length];
    }

    /** Finds each prime's first odd multiple from its square on, and returns how many primes have a square. */
    int aim(long start, Span span) {
        startIndex = start;
        endIndex = span.endIndex();
        for (primeCount = 0; primeCount < primes.length; primeCount++) {
            long prime = primes[primeCount];
            if (prime * prime > span.last()) {
                break;
            }
            long toSquare = prime * prime / 2 - start;
            offsets[primeCount] = (int) Math.max(toSquare, Math.floorMod(toSquare, prime));
        }
        return primeCount;
    }

    /** Valid for the block at the start, and then for each next one. */
    void fill(Block block) {
        int done = (int) ((block.firstIndex - startIndex) % STRETCH);
        if (done == 0) {
            sparse.spare(block.firstIndex, Math.min(endIndex, block.firstIndex + STRETCH), spared);
        }
        if (done % SEGMENT == 0) {
            markSegment(done);
        }
        System.arraycopy(marks, done % SEGMENT, block.factors, 0, Block.SIZE);
    }

    private void markSegment(int done) {
        int sparseCount = Math.min(primeCount, sparse.primeCount);
        Arrays.fill(marks, 0);
        mark(sparseCount, primeCount, 1);
        mark(0, sparseCount, -1);
        for (int i = spared.nextSetBit(done); i >= 0 && i < done + SEGMENT; i = spared.nextSetBit(i + 1)) {
            marks[i - done] = Math.abs(marks[i - done]);
        }
    }

    private void mark(int from, int to, int sign) {
        int[] segment = marks;
        for (int j = from; j < to; j++) {
            int prime = primes[j];
            int mark = sign * prime;
            int offset = offsets[j];
            for (; offset < SEGMENT; offset += prime) {
                segment[offset] = mark;
            }
            offsets[j] = offset - SEGMENT;
        }
    }
}
