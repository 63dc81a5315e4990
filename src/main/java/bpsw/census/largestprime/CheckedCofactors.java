package bpsw.census.largestprime;

import java.util.function.LongConsumer;

/** Checks one congruence of one sequence modulo each cofactor, and passes on the n that may meet it. */
final class CheckedCofactors implements Cofactors {
    private final Choice choice;
    private final Batch anyCofactors;
    private final Batch primeCofactors;
    private final ProgressionSieve anySieve;
    private final ProgressionSieve primeSieve;
    private final long largestPrime;

    CheckedCofactors(SequenceData data, Congruence congruence, LongConsumer survivors) {
        Sequence sequence = data.sequence;
        boolean fermat = congruence == Congruence.FERMAT;
        this.choice = sequence.choice;
        anyCofactors =
                new Batch(fermat ? new FermatModCofactor() : new LucasModCofactor(sequence, congruence), survivors);
        primeCofactors = new Batch(fermat ? new FermatModPrime() : new LucasModPrime(data, congruence), survivors);
        anySieve = new ProgressionSieve(choice, anyCofactors, data.tuning.shortestPart());
        primeSieve = new ProgressionSieve(choice, primeCofactors, data.tuning.shortestPart());
        largestPrime = fermat ? Long.MAX_VALUE : LucasModPrime.largestPrime(sequence);
    }

    @Override
    public void offer(long multiplier, long cofactor) {
        if (choice.allows(multiplier * cofactor)) {
            anyCofactors.add(multiplier, cofactor);
        }
    }

    @Override
    public void walkAll(long multiplier, long residue, long step, long low, long high) {
        anySieve.walk(multiplier, residue, step, low, high, false);
    }

    /** A prime needs only a ladder as long as the multiplier. */
    @Override
    public void walkPrimes(long multiplier, long residue, long step, long low, long high) {
        if (high > largestPrime) {
            walkAll(multiplier, residue, step, low, high);
            return;
        }
        if (primeCofactors.multipliers[0] != multiplier) {
            primeCofactors.flush();
        }
        // The sieving primes get a walk of their own, so that they can strike out their multiples in the other.
        long sieved = Math.max(low, Choice.LARGEST_SIEVING_PRIME + 1);
        if (low < sieved) {
            primeSieve.walk(multiplier, residue, step, low, Math.min(high, sieved - 1), true);
        }
        primeSieve.walk(multiplier, residue, step, sieved, high, true);
    }

    void flush() {
        anyCofactors.flush();
        primeCofactors.flush();
    }
}
