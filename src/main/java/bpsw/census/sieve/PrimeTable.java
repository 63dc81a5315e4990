package bpsw.census.sieve;

import java.util.List;

/**
 * For one small odd prime p, which congruences hold modulo p at each odd multiple n = p·y.
 *
 * <p>The roots of x² - Px + Q lie in the field of p² elements, so all of them repeat when y grows by p² - 1. That
 * fails if p divides D, but then the method does not choose that D for n.
 */
final class PrimeTable {
    final int prime;
    /** How many odd y there are from 1 to p² - 2. */
    private final int length;
    /** One for each of them, and then as many again as one block can need. */
    private final int[] masks;

    PrimeTable(int prime, List<Candidate> candidates) {
        this.prime = prime;
        this.length = prime * prime / 2;
        this.masks = new int[length + Block.SIZE / prime + 1];
        int power = 1;
        for (int j = 0; j < masks.length; j++) {
            // From one odd multiple to the next, 2^(n-1) gains the factor 2^(2p) ≡ 4.
            masks[j] = Cell.LATER_CANDIDATE | (power == 1 ? Cell.FERMAT : 0);
            power = 4 * power % prime;
        }
        candidates.forEach(this::allow);
    }

    /** How many odd numbers pass before {@link #maskOf} repeats. */
    int period() {
        return prime * length;
    }

    int maskOf(int n) {
        return n % prime == 0 ? masks[n / prime / 2] : -1;
    }

    /** Clears the flags that this prime rules out, and multiplies it into the parts once. */
    void sieve(Block block) {
        int[] cells = block.cells;
        float[] parts = block.parts;
        int i = (int) block.firstMultiple(prime);
        int j = (int) ((block.firstIndex + i) / prime % length);
        float factor = prime;
        for (int end = j + (Block.SIZE - i + prime - 1) / prime; j < end; j++, i += prime) {
            cells[i] &= masks[j];
            parts[i] *= factor;
        }
    }

    /** Multiplies this prime into the parts once more for each higher power of it. */
    void sievePowers(Block block) {
        float[] parts = block.parts;
        for (long power = (long) prime * prime; power < Block.EXACT_PART * prime; power *= prime) {
            long first = block.firstMultiple(power);
            if (first >= Block.SIZE) {
                return;
            }
            for (long i = first; i < Block.SIZE; i += power) {
                parts[(int) i] *= prime;
            }
        }
    }

    private void allow(Candidate candidate) {
        TermsAtMultiples terms = new TermsAtMultiples(prime, candidate);
        for (int j = 0; j < masks.length; j++, terms.advance()) {
            if (terms.u == 0 || terms.v == terms.twiceQ) {
                masks[j] |= candidate.flag;
            }
        }
    }
}
