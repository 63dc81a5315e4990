package bpsw.census.sieve;

import bpsw.census.shared.OddRange;
import java.util.Arrays;

/** Marks consecutive blocks of odd numbers with their untabled prime factors; see {@link Block#factors}. */
final class FactorMarks {
    /** How many odd numbers are marked at a time. */
    private static final int SEGMENT = 8 * Block.SIZE;

    private final int[] primes;
    private final int[] marks = new int[SEGMENT];
    /** For each prime, how far its next multiple is from the start of the segment. */
    private final int[] offsets;
    private long startIndex;
    private int primeCount;

    FactorMarks(SievePlan plan) {
        this.primes = plan.primes;
        this.offsets = new int[primes.length];
    }

    /** Finds each prime's first odd multiple from its square on, and returns how many primes have a square. */
    int aim(long start, OddRange range) {
        startIndex = start;
        for (primeCount = 0; primeCount < primes.length; primeCount++) {
            long prime = primes[primeCount];
            if (prime * prime > range.last()) {
                break;
            }
            long toSquare = prime * prime / 2 - start;
            offsets[primeCount] = (int) Math.max(toSquare, Math.floorMod(toSquare, prime));
        }
        return primeCount;
    }

    /** Valid for the block at the start, and then for each next one. */
    void fill(Block block) {
        int done = (int) ((block.firstIndex - startIndex) % SEGMENT);
        if (done == 0) {
            markSegment();
        }
        System.arraycopy(marks, done, block.factors, 0, Block.SIZE);
    }

    private void markSegment() {
        int[] segment = marks;
        Arrays.fill(segment, 0);
        for (int j = 0; j < primeCount; j++) {
            int prime = primes[j];
            int offset = offsets[j];
            for (; offset < SEGMENT; offset += prime) {
                segment[offset] = prime;
            }
            offsets[j] = offset - SEGMENT;
        }
    }
}
