package bpsw.census.largestprime;

/**
 * The rank of each small prime in one sequence: the least r ≥ 1 for which it divides U(r). Ranks are found when first
 * asked for. Threads may race to store one, since they store the same byte.
 */
final class Ranks {
    private static final int LARGEST_STORED = 255;

    private final Sequence sequence;
    private final SmallPrimes small;
    /** How many times the rank goes into p - (D/p), or 0 if that is unknown or too large. */
    private final byte[] quotients;

    Ranks(Sequence sequence, SmallPrimes small) {
        this.sequence = sequence;
        this.small = small;
        this.quotients = new byte[small.primes.length];
    }

    /** Valid for the place of a prime that the sequence admits. */
    int of(int place) {
        int prime = small.primes[place];
        int multiple = prime - sequence.symbol(prime);
        int stored = Byte.toUnsignedInt(quotients[place]);
        if (stored != 0) {
            return multiple / stored;
        }
        int rank = lower(multiple, new QuadraticRing(sequence, prime));
        if (multiple / rank <= LARGEST_STORED) {
            quotients[place] = (byte) (multiple / rank);
        }
        return rank;
    }

    /** Takes each prime factor out of a multiple of the rank for as long as it stays one. */
    private int lower(int multiple, QuadraticRing ring) {
        int rank = multiple;
        int rest = multiple;
        while (rest > 1) {
            int factor = small.factorOf(rest);
            for (; rest % factor == 0; rest /= factor) {
                rank /= factor;
            }
            for (long x = ring.power(QuadraticRing.ALPHA, rank); !ring.isRational(x); x = ring.power(x, factor)) {
                rank *= factor;
            }
        }
        return rank;
    }
}
