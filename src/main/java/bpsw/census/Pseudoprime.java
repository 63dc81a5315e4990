package bpsw.census;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A composite that passes at least one test.
 *
 * @param n the number
 * @param kinds each kind that it is of, among those that the census looks for, in the order of {@link Kind}
 * @param unitQ whether it is a vpsp with Q ≡ ±1 (mod n), which the paper's Table 3 counts apart
 */
public record Pseudoprime(long n, Set<Kind> kinds, boolean unitQ) {
    /** A census can hold millions of pseudoprimes at once, so they share their sets. */
    private static final Map<Set<Kind>, Set<Kind>> SHARED = new ConcurrentHashMap<>();

    /** Keeps a copy of the kinds, of which there must be one at least. */
    public Pseudoprime {
        kinds = SHARED.computeIfAbsent(EnumSet.copyOf(kinds), Collections::unmodifiableSet);
    }
}
