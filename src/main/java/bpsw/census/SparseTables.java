package bpsw.census;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Settles the Lucas tests at nearly all multiples of some primes, for the candidates that most numbers choose. */
final class SparseTables {
    /** Each candidate takes about half of the numbers that the earlier ones left. */
    private static final int CANDIDATES = 4;

    final int primeCount;
    /** The flags of those candidates. */
    final int flags;
    private final List<SparseTable> tables;

    /** Valid for primes above every |Q|. A multiple of one that divides D does not choose that D. */
    SparseTables(int[] primes, List<Candidate> candidates) {
        List<Candidate> common = candidates.stream().filter(Candidate::canBeChosen).limit(CANDIDATES).toList();
        primeCount = primes.length;
        flags = common.stream().mapToInt(candidate -> candidate.flag).sum();
        tables = common.stream().flatMap(candidate -> Arrays.stream(primes)
                .filter(prime -> candidate.symbol(prime) != 0).mapToObj(prime -> new SparseTable(prime, candidate)))
                .toList();
    }

    /** Leaves bit i set just if some table says that the odd number of index start + i, below the end, may pass. */
    void spare(long start, long end, BitSet spared) {
        spared.clear();
        tables.forEach(table -> table.spare(start, end, spared));
    }
}
