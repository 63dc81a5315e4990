package bpsw.vectors;

/** The flags of the protocol's suites and of Theorem 1's. An audit quotes what they catch as the likely fault. */
final class Flags {
    static final Flag SMALL = new Flag("small", "Part of a sweep of the least inputs.",
            "A wrong formula, or a shortcut that fails for tiny numbers.");
    static final Flag BELOW_THREE = new Flag("below-three", "n is below 3.",
            "0, 1, 2 or a negative number reaches code that was written for odd n >= 3.");
    static final Flag EVEN = new Flag("even", "n is even.", "Even numbers are not settled first.");
    static final Flag NEGATIVE = new Flag("negative", "An argument, or the D or Q chosen, is negative.",
            "A lost sign: an absolute value, an unsigned type, or a remainder that stays negative.");
    static final Flag UNREDUCED = new Flag("unreduced", "a, P or Q is at least n.",
            "An argument is used before it is reduced modulo n.");
    static final Flag SHARED_FACTOR = new Flag("shared-factor", "a or Q has a factor in common with n.",
            "A common factor is overlooked, so that a Jacobi symbol or a power that is 0 is mishandled.");
    static final Flag ZERO_SYMBOL = new Flag("zero-symbol", "The search for D meets a factor of n: (D/n) = 0.",
            "A Jacobi symbol of 0 ends the search for D as if it were -1, or is not taken as a factor.");
    static final Flag D_MEETS_N = new Flag("d-meets-n", "The D chosen is at least n in size.",
            "A Jacobi symbol of 0 is taken for a factor even where n divides D, as for n = 5 and 11.");
    static final Flag SQUARE = new Flag("square", "n is a square, so that no D has (D/n) = -1.",
            "The square check is missing or wrong, so that the search for D does not end as it should.");
    static final Flag NEAR_SQUARE = new Flag("near-square", "n is a prime just above a large square.",
            "A square check in floating point takes n for a square.");
    static final Flag LONG_SEARCH = new Flag("long-search", "Method A* goes past |D| = 50.",
            "The search for D has a cap, or keeps D in too small a type.");
    static final Flag WORD_BOUNDARY = new Flag("word-boundary",
            "n or k is near 2^31, 2^32, 2^53, 2^63, 2^64, 2^127 or 2^128.",
            "A sum or product overflows, or loses digits in floating point.");
    static final Flag ALL_ONES = new Flag("all-ones", "n + 1 is 2^31, 2^32, 2^63, 2^64, 2^127 or 2^128.",
            "n + 1 wraps around.");
    static final Flag LARGE_PRIME = new Flag("large-prime", "n is a prime of 89 to 4096 bits.",
            "A buffer, counter or shift has a fixed size.");
    static final Flag PSP = new Flag("psp", "n is a composite that passes Fermat's test to base 2.",
            "Fermat's test stands where a stronger one should.");
    static final Flag CARMICHAEL = new Flag("carmichael", "n is a Carmichael number.",
            "Fermat's test is trusted, to however many bases.");
    static final Flag SPSP = new Flag("spsp", "n is a composite that passes the strong test to base 2.",
            "The Lucas steps are left out, or cannot fail.");
    static final Flag MANY_BASES = new Flag("many-bases", "n is an spsp to the first two prime bases, or to many more.",
            "Strong tests to fixed bases stand in for the Lucas steps.");
    static final Flag AT_BOUND = new Flag("at-bound",
            "n is the bound of a published set of bases, and passes them all.",
            "A set of bases is used at its bound, as when <= stands for <, or beyond it.");
    static final Flag PAST_BOUND = new Flag("past-bound",
            "n is a composite above the bound of a published set of bases, and passes them all.",
            "A set of bases is used past its bound.");
    static final Flag LOST_BASE = new Flag("lost-base",
            "n is a composite below the bound of a published set of bases, and passes all of them but one.",
            "One base of a set is lost or mistyped.");
    static final Flag DIVIDES_BASE = new Flag("divides-base", "n is a prime that divides a base of a published set.",
            "A base that is 0 modulo n is taken for a witness, where it should be skipped.");
    static final Flag WORST_CASE = new Flag("worst-case",
            "n is a composite that passes the strong test to a quarter of the bases that are prime to it.",
            "There are too few strong tests, and no Lucas step.");
    static final Flag TRIAL_DIVISION = new Flag("trial-division",
            "n is the square of a prime at which trial division often ends.",
            "Trial division stops one prime too soon, or is trusted one prime too far.");
    static final Flag LPSP = new Flag("lpsp", "n is a composite that passes the Lucas test by Method A*.",
            "The base-2 step is left out, and the Lucas test is not the strong one.");
    static final Flag SLPSP = new Flag("slpsp", "n is a composite that passes the strong Lucas test by Method A*.",
            "The base-2 step is left out, or cannot fail.");
    static final Flag VPSP = new Flag("vpsp", "n is a composite that passes the Lucas-V test, by P and Q or by A*.",
            "The Lucas-V test is mixed up with another, or its parameters are not the ones asked for.");
    static final Flag EXTRA_STRONG = new Flag("extra-strong", "n is a composite that is almost extra strong, or more.",
            "A Lucas test with Q = 1 stands where Method A* should.");
    static final Flag EXPLICIT = new Flag("explicit", "P and Q are given.",
            "A shortcut holds only for P = 1, or for the Q of Method A*.");
    static final Flag THEOREM_1 = new Flag("theorem-1", "n is a composite that passes every step with this P and Q.",
            "The given P and Q are ignored, or are cut to a word.");
    static final Flag EXIT_FIRST = new Flag("exit-first", "The strong test passes by a^d = 1, or by U(d) = 0.",
            "The strong test's first condition, a^d = 1 or U(d) = 0, is left out.");
    static final Flag EXIT_R0 = new Flag("exit-r0", "The strong test passes at r = 0: a^d = -1, or V(d) = 0.",
            "The strong test doubles before it looks, and so skips a^d = -1 or V(d) = 0.");
    static final Flag EXIT_MIDDLE = new Flag("exit-middle", "The strong test passes at an r between 0 and s - 1.",
            "The strong test's loop forgets a pass, or does not square Q^k.");
    static final Flag EXIT_LAST = new Flag("exit-last", "The strong test passes at the last r, which is s - 1.",
            "The strong test's loop stops one r too soon.");
    static final Flag INDEX_ZERO = new Flag("index-zero", "k is 0.", "The ladder starts at k = 1 whatever k is.");
    static final Flag ZERO_D = new Flag("zero-d", "D is 0 modulo n.",
            "D = 0 modulo n has a wrong special case, or U is recovered from V by dividing by D.");
    static final Flag SINGULAR_D = new Flag("singular-d", "D is not 0 modulo n, but has a factor in common with it.",
            "U is recovered from V by dividing by D.");
    static final Flag TRACE = new Flag("trace", "The evidence lists [k, U, V, Qk] for each step of the ladder.",
            "One of the six identities of the ladder is wrong.");

    static final Flag LONG_GAP = new Flag("long-gap",
            "n is in or beside a gap between primes that is over three times as long as is usual there.",
            "A search ends with its sieve's window, or loses a candidate where two windows meet.");
    static final Flag NEAR_PSEUDOPRIME = new Flag("near-pseudoprime",
            "The first candidate is a composite that some weak test accepts.",
            "The search trusts a weaker test than the library's own test for a prime.");

    private Flags() {}
}
