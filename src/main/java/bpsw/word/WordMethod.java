package bpsw.word;

import java.util.Locale;

/**
 * A way to choose Lucas parameters; each chooses as the {@link bpsw.core.Method} of its name does.
 *
 * <p>So that nothing is allocated, {@link #select} returns a <em>choice</em>, from which {@link #p} and {@link #q}
 * give the parameters. For every method but R, choice i is candidate i, counted from 0, whatever n is.
 */
public final class WordMethod {
    /** What {@link #select} returns for a square, or on meeting (D/n) = 0 with a D that n does not divide. */
    public static final long COMPOSITE = -1L;

    /** Selfridge's: D from 5, -7, 9, -11, …, with P = 1. */
    public static final WordMethod A = new WordMethod(FixedCandidates.A);
    /** Method A, but P = Q = 5 where it has Q = -1. The paper's choice. */
    public static final WordMethod A_STAR = new WordMethod(FixedCandidates.A_STAR);
    /** D from 5, 9, 13, …, with P the least odd number above √D. */
    public static final WordMethod B = new WordMethod(FixedCandidates.B);
    /** Method B, but (P + 2, P + 2) where it has (P, 1). */
    public static final WordMethod B_STAR = new WordMethod(FixedCandidates.B_STAR);
    /** Method A from D = 41 on. */
    public static final WordMethod C = new WordMethod(FixedCandidates.C);
    /** P from 4, 5, 6, …, with Q = 2. */
    public static final WordMethod D = new WordMethod(FixedCandidates.D);

    static final WordMethod EXTRA_STRONG = new WordMethod(FixedCandidates.EXTRA_STRONG);

    private final CandidatePairs candidates;

    private WordMethod(CandidatePairs candidates) {
        this.candidates = candidates;
    }

    /** Method R: P and Q uniform in [1, n-1], fixed by the seed and n. A value x ≥ 2^63 is given as x - n. */
    public static WordMethod random(long seed) {
        return new WordMethod(new RandomCandidates(seed));
    }

    /**
     * Returns the method called A, A*, B, B*, C, D or R, in any case, with "star" for "*". Only R uses the seed.
     *
     * @throws IllegalArgumentException if the name is none of those
     */
    public static WordMethod named(String name, long seed) {
        return switch (name.toUpperCase(Locale.ROOT).replace("STAR", "*")) {
            case "A" -> A;
            case "A*" -> A_STAR;
            case "B" -> B;
            case "B*" -> B_STAR;
            case "C" -> C;
            case "D" -> D;
            case "R" -> random(seed);
            default -> throw new IllegalArgumentException(
                    "method must be one of A, A*, B, B*, C, D, R, astar and bstar, not '" + name + "'");
        };
    }

    /**
     * Returns the choice of the first candidate with (D/n) = -1, or {@link #COMPOSITE}, for odd unsigned n ≥ 3. See
     * sections 2.3 and 5. Tested, and not proved.
     *
     * @throws IllegalArgumentException if n is even or below 3
     */
    public long select(long n) {
        Modulus.require(n);
        if (WordSquares.isSquare(n)) {
            return COMPOSITE;
        }
        for (long position = 0;; position = candidates.after(n, position)) {
            long p = candidates.p(n, position);
            long q = candidates.q(n, position);
            int symbol = Discriminant.symbol(n, p, q);
            if (symbol == -1) {
                return position;
            }
            if (symbol == 0 && !Discriminant.isMultipleOf(n, p, q)) {
                return COMPOSITE;
            }
        }
    }

    /**
     * Returns the signed P of a choice made for n.
     *
     * @throws IllegalArgumentException if n is even or below 3, or the choice is negative
     */
    public long p(long n, long choice) {
        requireChoice(n, choice);
        return candidates.p(n, choice);
    }

    /**
     * Returns the signed Q of a choice made for n.
     *
     * @throws IllegalArgumentException if n is even or below 3, or the choice is negative
     */
    public long q(long n, long choice) {
        requireChoice(n, choice);
        return candidates.q(n, choice);
    }

    private static void requireChoice(long n, long choice) {
        Modulus.require(n);
        if (choice < 0) {
            throw new IllegalArgumentException("choice must not be negative: a composite has no parameters");
        }
    }
}
