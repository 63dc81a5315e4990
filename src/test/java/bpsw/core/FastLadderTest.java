package bpsw.core;

import static bpsw.oracle.Exact.big;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.oracle.Exact;
import bpsw.oracle.WideInteger;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FastLadderTest {
    @Property(seed = "1", tries = 300)
    void equalsTheMatrixPower(@ForAll @IntRange(min = -34, max = 34) int q, @ForAll boolean starred,
            @ForAll(supplier = WideInteger.class) BigInteger k, @ForAll(supplier = WideInteger.class) BigInteger x) {
        BigInteger n = WideInteger.asModulus(x);
        LucasParameters pair = LucasParameters.of(starred ? q : 1, q);
        LucasTerm term = fast(n, pair, k.abs());
        assertThat(List.of(term.u(), term.v(), term.qk())).isEqualTo(Exact.term(pair.p(), pair.q(), k.abs(), n));
    }

    // The spare bits are fewest just before another limb is taken, and the carries longest when n is all ones.
    @Test
    void equalsTheReferenceAtEverySizeAroundALimbBoundary() {
        Random random = new Random(1);
        for (int limbs : new int[] {1, 2, 5, 19, 38, 75, 80}) {
            for (int bits = 55 * limbs - 20; bits <= 55 * limbs - 16; bits++) {
                BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
                for (BigInteger n : List.of(ones, new BigInteger(bits, random).setBit(bits - 1).setBit(0))) {
                    LucasParameters pair = LucasParameters.of(1, bits % 2 == 0 ? 31 : -31);
                    BigInteger k = new BigInteger(40, random);
                    assertThat(fast(n, pair, k)).isEqualTo(new LucasLadder(n, pair).at(k));
                }
            }
        }
    }

    // Both ladders give the same term, so only the memory that they take tells which one ran.
    @ParameterizedTest
    @CsvSource({
        "65, 5, 5, true", "65, 1, 31, true", "65, 1, -31, true", "4382, 1, 2, true",
        "4383, 1, 2, false", "65, 1, 32, false", "65, 1, -32, false", "65, 3, 2, false"})
    void climbsWithoutAllocatingWhereLimbsApply(int bits, int p, int q, boolean onLimbs) {
        BigInteger n = BigInteger.ONE.shiftLeft(bits).subtract(big(3));
        LucasParameters pair = LucasParameters.of(p, q);
        BigInteger shortClimb = big(3).pow(20);
        BigInteger longClimb = big(3).pow(400);
        fast(n, pair, shortClimb);
        long extraBytes = bytesTaken(() -> fast(n, pair, longClimb)) - bytesTaken(() -> fast(n, pair, shortClimb));
        int extraRounds = longClimb.bitLength() - shortClimb.bitLength();
        // No object is smaller than 16 bytes.
        assertThat(extraBytes < 16L * extraRounds).isEqualTo(onLimbs);
    }

    private static LucasTerm fast(BigInteger n, LucasParameters pair, BigInteger k) {
        return FastLadder.at(n, pair, k);
    }

    private static long bytesTaken(Runnable work) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = thread.getCurrentThreadAllocatedBytes();
        work.run();
        return thread.getCurrentThreadAllocatedBytes() - before;
    }
}
