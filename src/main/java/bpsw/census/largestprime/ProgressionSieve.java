package bpsw.census.largestprime;

import java.util.Arrays;

/** Feeds a batch with those cofactors of an arithmetic progression that residue filters allow, 64 at a time. */
final class ProgressionSieve {
    private static final int BLOCK_WORDS = 1024;
    /** Fewer terms than this are quicker to judge one by one. */
    private static final int FEWEST_TO_SIEVE = 8;
    /** A prime's filter repays its cost in a progression that is this many times as long as the prime. */
    private static final int TERMS_PER_MODULUS = 8;

    private final Choice choice;
    private final Batch batch;
    private final long shortestPart;
    private long[] bits = {};
    private long[] pattern = {};
    private long multiplier;
    /** The filters of the choice are numbered first, and then as many prime filters as are in use. */
    private int filterCount;

    /** A progression is split into one for each residue that the choice allows, if they are still this long. */
    ProgressionSieve(Choice choice, Batch batch, long shortestPart) {
        this.choice = choice;
        this.batch = batch;
        this.shortestPart = shortestPart;
    }

    /**
     * Walks the cofactors from low to high that are congruent to the residue modulo the even step. It keeps each for
     * which the choice allows multiplier·cofactor, but may drop composite ones if only primes are wanted.
     */
    void walk(long multiplier, long residue, long step, long low, long high, boolean onlyPrimes) {
        long first = low + Math.floorMod(residue - low, step);
        if (first > high) {
            return;
        }
        long count = (high - first) / step + 1;
        if (count < FEWEST_TO_SIEVE) {
            for (long cofactor = first; cofactor <= high; cofactor += step) {
                if (choice.allows(multiplier * cofactor)) {
                    batch.add(multiplier, cofactor);
                }
            }
            return;
        }
        this.multiplier = multiplier;
        // A filter would strike out its own prime too, so it must be below the first term.
        filterCount = choice.filters.length
                + (onlyPrimes ? primeFiltersBelow(Math.min(first, count / TERMS_PER_MODULUS)) : 0);
        split(first, step, count, 0);
    }

    private int primeFiltersBelow(long bound) {
        int count = 0;
        while (count < choice.primeFilters.length && choice.primeFilters[count].modulus < bound) {
            count++;
        }
        return count;
    }

    private void split(long first, long step, long count, int index) {
        int parts = index < filterCount ? filter(index).period(scale(index) * step) : 0;
        if (parts == 0 || (parts > 1 && (index >= choice.filters.length || count < parts * shortestPart))) {
            long blockTerms = (long) BLOCK_WORDS * Long.SIZE;
            for (long done = 0; done < count; done += blockTerms) {
                sieve(first + done * step, step, (int) Math.min(blockTerms, count - done), index);
            }
            return;
        }
        for (int part = 0; part < parts; part++) {
            long start = first + part * step;
            if (filter(index).allows(scale(index) * start)) {
                split(start, step * parts, (count - part + parts - 1) / parts, index + 1);
            }
        }
    }

    private void sieve(long first, long step, int count, int firstFilter) {
        int words = (count + Long.SIZE - 1) / Long.SIZE;
        if (bits.length < words) {
            bits = new long[Math.min(BLOCK_WORDS, 2 * words)];
            pattern = new long[bits.length];
        }
        Arrays.fill(bits, 0, words, -1);
        bits[words - 1] >>>= words * Long.SIZE - count;
        for (int index = firstFilter; index < filterCount; index++) {
            ResidueFilter filter = filter(index);
            if (words > 2 * filter.modulus + Long.SIZE) {
                clearByPattern(filter, scale(index) * first, scale(index) * step, words);
            } else if (filter.clearRefused(scale(index) * first, scale(index) * step, bits, words) == 0) {
                return;
            }
        }
        batch.addEach(multiplier, first, step, bits, words);
    }

    /** A filter's words repeat after its modulus, so copies of the first few serve a long block. */
    private void clearByPattern(ResidueFilter filter, long first, long step, int words) {
        Arrays.fill(pattern, 0, filter.modulus, -1);
        filter.clearRefused(first, step, pattern, filter.modulus);
        for (int filled = filter.modulus; filled < words; filled *= 2) {
            System.arraycopy(pattern, 0, pattern, filled, Math.min(filled, words - filled));
        }
        intersect(bits, pattern, words);
    }

    private static void intersect(long[] bits, long[] pattern, int words) {
        for (int i = 0; i < words; i++) {
            bits[i] &= pattern[i];
        }
    }

    private ResidueFilter filter(int index) {
        return index < choice.filters.length ? choice.filters[index]
                : choice.primeFilters[index - choice.filters.length];
    }

    /** The choice judges n, and a prime filter judges the cofactor. */
    private long scale(int index) {
        return index < choice.filters.length ? multiplier : 1;
    }
}
