package bpsw.vectors;

import bpsw.core.Bpsw;
import java.math.BigInteger;
import java.util.List;

/**
 * The two requests of the protocol that ask for the nearest probable prime on one side of n.
 *
 * @since 1.2.0
 */
public enum Neighbour implements Verb {
    /** The least probable prime above n. */
    NEXT("next", "The least probable prime above n."),
    /** The greatest probable prime below n, for n of at least 3. */
    PREVIOUS("previous", "The greatest probable prime below n.");

    private final String word;
    private final String meaning;

    Neighbour(String word, String meaning) {
        this.word = word;
        this.meaning = meaning;
    }

    @Override
    public String word() {
        return word;
    }

    @Override
    public String meaning() {
        return meaning;
    }

    /** Returns 1 if the reply lies above n, and -1 if it lies below. */
    public int side() {
        return this == NEXT ? 1 : -1;
    }

    /** Whether n is in its domain. */
    public boolean takes(BigInteger n) {
        return this == NEXT || n.compareTo(BigInteger.TWO) > 0;
    }

    BigInteger of(BigInteger n) {
        if (!takes(n)) {
            throw new IllegalArgumentException("n must be at least 3");
        }
        if (this == NEXT) {
            return Bpsw.nextProbablePrime(n);
        }
        BigInteger candidate = n.subtract(BigInteger.ONE);
        while (!Bpsw.isProbablePrime(candidate)) {
            candidate = candidate.subtract(BigInteger.ONE);
        }
        return candidate;
    }

    List<String> argumentNames(int count) {
        if (count != 1) {
            throw new IllegalArgumentException(word + " takes n");
        }
        return List.of("n");
    }
}
