package bpsw.census.shared;

import java.util.BitSet;
import java.util.stream.IntStream;

/** The sieve of Eratosthenes. */
public final class OddPrimes {
    private OddPrimes() {}

    /** Returns the odd primes up to the limit, ascending. */
    public static IntStream upTo(int limit) {
        int end = (limit + 1) / 2;
        BitSet prime = new BitSet();
        prime.set(1, Math.max(1, end));
        for (int p = 3; p * p <= limit; p += 2) {
            if (prime.get(p / 2)) {
                for (int index = p * p / 2; index < end; index += p) {
                    prime.clear(index);
                }
            }
        }
        return prime.stream().map(index -> 2 * index + 1);
    }
}
