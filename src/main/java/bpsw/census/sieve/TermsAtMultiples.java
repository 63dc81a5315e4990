package bpsw.census.sieve;

import bpsw.word.WordLadder;

/**
 * Steps U(n+1) and V(n+1) modulo an odd prime p below 2^15 through n = p, 3p, 5p and so on. Every 2p-th term of a
 * Lucas sequence follows the recurrence with V(2p) for P and Q^(2p) for Q.
 */
final class TermsAtMultiples {
    /** What V(n+1) is for a vpsp. */
    final int twiceQ;
    int u;
    int v;
    private final int prime;
    private final int stepP;
    private final int minusStepQ;
    private int nextU;
    private int nextV;

    TermsAtMultiples(int prime, Candidate candidate) {
        long p = candidate.p;
        long q = candidate.q;
        this.prime = prime;
        twiceQ = Math.floorMod(2 * q, prime);
        stepP = (int) WordLadder.v(prime, p, q, 2L * prime);
        minusStepQ = prime - (int) WordLadder.qk(prime, q, 2L * prime);
        u = (int) WordLadder.u(prime, p, q, prime + 1L);
        v = (int) WordLadder.v(prime, p, q, prime + 1L);
        nextU = (int) WordLadder.u(prime, p, q, 3L * prime + 1);
        nextV = (int) WordLadder.v(prime, p, q, 3L * prime + 1);
    }

    void advance() {
        int laterU = (stepP * nextU + minusStepQ * u) % prime;
        int laterV = (stepP * nextV + minusStepQ * v) % prime;
        u = nextU;
        v = nextV;
        nextU = laterU;
        nextV = laterV;
    }
}
