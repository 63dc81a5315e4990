package bpsw.census;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * For one candidate and one prime p, the few odd multiples n = p·(2t + 1) at which U(n+1) ≡ 0 or V(n+1) ≡ 2Q (mod p).
 *
 * <p>Raising either root to the power p - (D/p) gives 1 if (D/p) = 1, and Q if (D/p) = -1. So when t grows by a row of
 * (p - (D/p))/2, both terms are multiplied by that factor, and the first row tells all the others.
 */
final class SparseTable {
    private final int prime;
    private final int row;
    /** The t of the first row at which U is 0. */
    private final int[] uHolds;
    private final int vPeriod;
    /** The t below the period at which V is 2Q, ascending. */
    private final int[] vHolds;

    /** Valid for an odd prime below 2^15 that divides neither D nor Q. */
    SparseTable(int prime, Candidate candidate) {
        int symbol = candidate.symbol(prime);
        int factor = symbol == 1 ? 1 : Math.floorMod(candidate.q, prime);
        TermsAtMultiples terms = new TermsAtMultiples(prime, candidate);
        this.prime = prime;
        this.row = (prime - symbol) / 2;

        // A V that is 2Q·factor^k comes to 2Q after order - k more rows. Values that never do keep k = 0.
        int[] logarithms = new int[prime];
        int order = 0;
        for (int v = terms.twiceQ * factor % prime; logarithms[v] == 0; v = v * factor % prime) {
            logarithms[v] = ++order;
        }

        IntStream.Builder uFound = IntStream.builder();
        int[] vFound = new int[row];
        int vCount = 0;
        for (int t = 0; t < row; t++, terms.advance()) {
            if (terms.u == 0) {
                uFound.add(t);
            }
            if (logarithms[terms.v] != 0) {
                vFound[vCount++] = t + row * (order - logarithms[terms.v]);
            }
        }
        uHolds = uFound.build().toArray();
        vPeriod = row * order;
        vHolds = Arrays.copyOf(vFound, vCount);
        Arrays.sort(vHolds);
    }

    /** Sets bit i if the odd number of index start + i, below the end, is such a multiple. */
    void spare(long start, long end, BitSet spared) {
        spare(uHolds, row, start, end, spared);
        spare(vHolds, vPeriod, start, end, spared);
    }

    private void spare(int[] holds, int period, long start, long end, BitSet spared) {
        // The multiple p·(2t + 1) has the index p·t + (p - 1)/2.
        long firstT = (start + prime / 2) / prime;
        long endT = (end + prime / 2) / prime;
        int found = Arrays.binarySearch(holds, (int) (firstT % period));
        int j = found < 0 ? ~found : found;
        for (long lap = firstT - firstT % period; lap < endT; lap += period, j = 0) {
            for (; j < holds.length && lap + holds[j] < endT; j++) {
                spared.set((int) ((lap + holds[j]) * prime + prime / 2 - start));
            }
        }
    }
}
