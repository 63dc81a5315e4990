package bpsw.census.sieve;

import bpsw.word.WordLadder;

/** What the sieve's steps must decide modulo one prime, by a ladder to the whole exponent. */
final class Congruences {
    private Congruences() {}

    static boolean fermatHolds(long n, int prime) {
        return WordLadder.qk(prime, 2, n - 1) == 1;
    }

    /** Whether U(n+1) ≡ 0 or V(n+1) ≡ 2Q. */
    static boolean lucasHolds(long n, int prime, Candidate c) {
        return WordLadder.u(prime, c.p, c.q, n + 1) == 0
                || WordLadder.v(prime, c.p, c.q, n + 1) == Math.floorMod(2 * c.q, prime);
    }
}
