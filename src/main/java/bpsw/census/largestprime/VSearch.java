package bpsw.census.largestprime;

import bpsw.census.shared.OddRange;
import java.util.Optional;

/**
 * Finds the vpsp of one D whose prime factors are all small, but for the largest. It goes as {@link RankSearch} does,
 * except that a prime leaves the cofactor many residue classes, and not one.
 */
final class VSearch {
    private final SequenceData data;
    private final OddRange range;
    private final Cofactors cofactors;
    private int secondLargest;

    VSearch(SequenceData data, OddRange range, Cofactors cofactors) {
        this.data = data;
        this.range = range;
        this.cofactors = cofactors;
    }

    /** Offers every vpsp whose second largest prime factor, counted with multiplicity, is at this place. */
    void search(int place) {
        secondLargest = data.primes[place];
        visit(secondLargest, ResidueClasses.ALL_ODD, place);
    }

    /**
     * Offers the n = multiplier·cofactor whose cofactor is one prime from the second largest on, times any primes up to
     * the given place. The classes do not yet heed the prime at that place, which has just joined the multiplier.
     */
    private void visit(long multiplier, ResidueClasses inherited, int place) {
        long low = Math.max(secondLargest, (range.first() + multiplier - 1) / multiplier);
        long high = range.last() / multiplier;
        VSolutions solutions = data.vSolutions(data.primes[place]);
        // Classes whose modulus passes the width would cost more to list than the cofactors that they rule out.
        ResidueClasses classes = inherited.growth(solutions) <= (high - low) / inherited.modulus
                ? inherited.solving(solutions, multiplier) : inherited;
        long count = classes.residues.length;
        long walked = (high - low) / classes.modulus * count;
        if (!data.tuning.favoursBranching(walked, data.sequence.choice, place * count)) {
            for (long residue : classes.residues) {
                cofactors.walkAll(multiplier, residue, classes.modulus, low, high);
            }
            return;
        }
        offerLargestPrimes(multiplier, classes, low, high);
        for (int next = 0; next <= place && (long) data.primes[next] * secondLargest <= high; next++) {
            if (data.sequence.admits(data.primes[next])) {
                visit(multiplier * data.primes[next], classes.dividedBy(data.primes[next]), next);
            }
        }
    }

    private void offerLargestPrimes(long multiplier, ResidueClasses classes, long low, long high) {
        Optional<long[]> known = data.known.ofVTerm(multiplier);
        if (known.isPresent()) {
            cofactors.offerKnown(multiplier, known.get(), low, high);
            return;
        }
        for (long residue : classes.residues) {
            cofactors.walkPrimes(multiplier, residue, classes.modulus, low, high);
        }
    }
}
