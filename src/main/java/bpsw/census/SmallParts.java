package bpsw.census;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * For n = s·q with s small and q prime, each congruence modulo q says that q divides an integer which depends on s
 * alone: see {@link FermatLanes} and {@link LucasLanes}. Unless that integer is 0, it bounds n.
 */
final class SmallParts {
    /** From here on, the bound for base 2 is past 2^63. */
    static final int LIMIT = 64;

    private final List<Candidate> candidates;
    private final long[] fermatBounds = new long[LIMIT];
    private final long[][] lucasBounds;

    SmallParts(List<Candidate> candidates) {
        this.candidates = candidates;
        for (int s = 1; s < LIMIT; s += 2) {
            fermatBounds[s] = bound(s, BigInteger.TWO.pow(s - 1).subtract(BigInteger.ONE));
        }
        lucasBounds = candidates.stream().map(SmallParts::lucasBounds).toArray(long[][]::new);
    }

    /** Returns, for each odd s, the flags that s·q can keep if it is at least n. The mask at the limit keeps all. */
    int[] masksFrom(long n) {
        int[] masks = new int[LIMIT + 1];
        Arrays.fill(masks, -1);
        for (int s = 1; s < LIMIT; s += 2) {
            masks[s] ^= n > fermatBounds[s] ? Cell.FERMAT : 0;
            for (int i = 0; i < lucasBounds.length; i++) {
                masks[s] ^= n > lucasBounds[i][s] ? candidates.get(i).flag : 0;
            }
        }
        return masks;
    }

    private static long[] lucasBounds(Candidate candidate) {
        BigInteger[] u = terms(0, 1, candidate);
        BigInteger[] v = terms(2, candidate.p, candidate);
        BigInteger twiceQ = BigInteger.valueOf(2L * candidate.q);
        long[] bounds = new long[LIMIT];
        for (int s = 1; s < LIMIT; s += 2) {
            bounds[s] = bound(s, u[s + 1], u[s - 1], v[s + 1].subtract(twiceQ), v[s - 1].subtract(BigInteger.TWO));
        }
        return bounds;
    }

    private static BigInteger[] terms(int first, int second, Candidate candidate) {
        BigInteger[] terms = new BigInteger[LIMIT + 1];
        terms[0] = BigInteger.valueOf(first);
        terms[1] = BigInteger.valueOf(second);
        for (int k = 2; k <= LIMIT; k++) {
            terms[k] = terms[k - 1].multiply(BigInteger.valueOf(candidate.p))
                    .subtract(terms[k - 2].multiply(BigInteger.valueOf(candidate.q)));
        }
        return terms;
    }

    /** The largest that s·q can be if q divides one of the multiples. */
    private static long bound(int s, BigInteger... multiples) {
        BigInteger none = BigInteger.valueOf(Long.MAX_VALUE);
        return Arrays.stream(multiples).map(x -> x.signum() == 0 ? none : x.abs().multiply(BigInteger.valueOf(s)))
                .mapToLong(bound -> bound.min(none).longValue()).max().orElseThrow();
    }
}
