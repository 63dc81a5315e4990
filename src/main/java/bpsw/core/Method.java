package bpsw.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;

/**
 * A way to choose Lucas parameters for n (sections 2.3 and 5).
 *
 * <p>Each tries its candidates in order, with no cap, and stops at the first with (D/n) = -1. It reports a factor
 * instead if n is a square, or on meeting (D/n) = 0 with a D that n does not divide.
 */
public final class Method {
    /** Selfridge's: D from 5, -7, 9, -11, …, with P = 1. */
    public static final Method A = new Method("A", Selfridge::methodA);
    /** Method A, but P = Q = 5 where it has Q = -1. The paper's choice. */
    public static final Method A_STAR = new Method("A*", Selfridge::methodAStar);
    /** D from 5, 9, 13, …, with P the least odd number above √D. */
    public static final Method B = new Method("B", n -> PairSearch.select(Candidates.METHOD_B, n));
    /** Method B, but (P + 2, P + 2) where it has (P, 1). */
    public static final Method B_STAR = new Method("B*", n -> PairSearch.select(Candidates.METHOD_B_STAR, n));
    /** Method A from D = 41 on. */
    public static final Method C = new Method("C", n -> PairSearch.select(Candidates.METHOD_C, n));
    /** P from 4, 5, 6, …, with Q = 2. */
    public static final Method D = new Method("D", n -> PairSearch.select(Candidates.METHOD_D, n));

    private final String name;
    private final OptionalLong seed;
    private final Function<BigInteger, Selection> search;

    private Method(String name, Function<BigInteger, Selection> search) {
        this(name, OptionalLong.empty(), search);
    }

    private Method(String name, OptionalLong seed, Function<BigInteger, Selection> search) {
        this.name = name;
        this.seed = seed;
        this.search = search;
    }

    /** Method R: P and Q uniform in [1, n-1], from a stream fixed by the seed and n. It is not PARI's stream. */
    public static Method random(long seed) {
        return new Method("R", OptionalLong.of(seed), n -> RandomPairs.select(seed, n));
    }

    /**
     * Returns the method called A, A*, B, B*, C, D or R, in any case, with "star" for "*". Only R uses the seed.
     *
     * @throws IllegalArgumentException if the name is none of those
     */
    public static Method named(String name, long seed) {
        String wanted = name.toUpperCase(Locale.ROOT).replace("STAR", "*");
        return List.of(A, A_STAR, B, B_STAR, C, D, random(seed)).stream()
                .filter(method -> method.name.equals(wanted))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "method must be one of A, A*, B, B*, C, D, R, astar and bstar, not '" + name + "'"));
    }

    /**
     * Chooses parameters for odd n ≥ 3. Every search but that of Method R is proved to end, at the first candidate that
     * decides.
     *
     * @param n odd, at least 3, and of at most 10^8 bits
     * @throws IllegalArgumentException if n is even or below 3
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    public Selection select(BigInteger n) {
        return search.apply(n);
    }

    /** Returns A, A*, B, B*, C, D or R. */
    public String name() {
        return name;
    }

    /** Returns the seed of Method R; the others have none. */
    public OptionalLong seed() {
        return seed;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Method that && name.equals(that.name) && seed.equals(that.seed);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    @Override
    public String toString() {
        return seed.isPresent() ? name + " (seed " + seed.getAsLong() + ")" : name;
    }
}
