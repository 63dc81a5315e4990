package bpsw.census.largestprime;

import java.util.BitSet;

/** The odd n at which V(n+1) ≡ 2Q modulo one prime. They repeat with a period that divides prime² - 1. */
final class VSolutions {
    /** Keeps a table under 300 kB. */
    static final int LARGEST_PRIME = 1 << 11;

    /** It is even. */
    final int period;
    /** Bit i stands for n = 2i + 1. */
    private final BitSet holds = new BitSet();

    /** Valid for a prime that the sequence admits. */
    VSolutions(Sequence sequence, int prime) {
        // V(m+4) = V(2)·V(m+2) - Q²·V(m).
        int firstV = Math.floorMod(sequence.p * sequence.p - 2 * sequence.q, prime);
        int minusQSquared = Math.floorMod(-sequence.q * sequence.q, prime);
        int secondV = (firstV * firstV + 2 * minusQSquared) % prime;
        int twiceQ = Math.floorMod(2 * sequence.q, prime);
        int v = firstV;
        int nextV = secondV;
        int index = 0;
        do {
            if (v == twiceQ) {
                holds.set(index);
            }
            int laterV = (firstV * nextV + minusQSquared * v) % prime;
            v = nextV;
            nextV = laterV;
            index++;
        } while (v != firstV || nextV != secondV);
        period = 2 * index;
    }

    /** Valid for odd n below the period. */
    boolean holdsAt(int n) {
        return holds.get(n >> 1);
    }
}
