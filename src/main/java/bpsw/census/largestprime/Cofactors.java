package bpsw.census.largestprime;

/** Takes the numbers n = multiplier·cofactor that a search could not rule out. */
interface Cofactors {
    /** Takes one cofactor, prime or not. */
    void offer(long multiplier, long cofactor);

    /** Takes every cofactor from low to high that is congruent to the residue modulo the even step. */
    void walkAll(long multiplier, long residue, long step, long low, long high);

    /** Takes the primes among those. */
    void walkPrimes(long multiplier, long residue, long step, long low, long high);

    /** Takes those of the known primes that lie from low to high. */
    default void offerKnown(long multiplier, long[] primes, long low, long high) {
        for (long prime : primes) {
            if (low <= prime && prime <= high) {
                offer(multiplier, prime);
            }
        }
    }
}
