package bpsw.audit;

import static bpsw.audit.Libraries.big;
import static bpsw.audit.Libraries.onOdd;
import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.judge.explain.Observation;
import bpsw.vectors.Operation;
import bpsw.vectors.Request;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Subjects whose faults look like others, or hide from ordinary cases, and what is said of each. */
@Tag("slow")
class MisleadingSubjectsTest {
    /** As npm's number-theory does: seven bases at any size, and products that lose digits past 2^52. */
    @Test
    void anAcceptedCompositeAndRejectedPrimesAreTwoFindings() {
        Report report = prime(Libraries.bases(Libraries.primesBelow(18)).and(n -> n.bitLength() < 53), 53).run();
        assertThat(Audits.findings(report)).map(finding -> finding.examples().stream().map(Observation::got).distinct()
                .toList() + " " + finding.explanation().cause()).containsExactly("[1] fixed-bases", "[0] size");
        assertThat(Audits.prose(report)).containsSubsequence("prime 341550071728321 ", "It accepts a number",
                "It rejects a prime.", "from 53 bits on", "floating point");
    }

    @Test
    void aSymbolThatIsWrongOnlyModuloOneIsToldSo() {
        Report report = Audits.of(line -> line.endsWith(" 1") ? "0" : Oracle.reply(line), Operation.JACOBI).run();
        assertThat(Audits.causes(report)).containsExactly("modulus-one");
        assertThat(report.text()).contains("The symbol is 1 for n = 1");
    }

    @Test
    void fermatsTestToPublishedBasesIsNotCalledTheStrongTest() {
        Report report = prime(onOdd(n -> LongStream.of(Libraries.SINCLAIR).mapToObj(Libraries::big)
                .allMatch(a -> a.mod(n).signum() == 0 || a.modPow(n.subtract(ONE), n).equals(ONE))), 64)
                .budget(Duration.ofMillis(1500)).run();
        assertThat(Audits.causes(report)).as(report.text()).containsExactly("fermat-test");
        assertThat(Audits.prose(report)).contains("Fermat's test").doesNotContainIgnoringCase("strong tests");
    }

    @Test
    void trialDivisionThatOverflowsIsBlamedNeitherOnNPlusOneNorOnTheSign() {
        // For the largest int, i*i never exceeds n, and the loop runs on until n divides itself.
        Report report = prime(n -> n.intValue() != Integer.MAX_VALUE && (n.intValue() < 2 || Libraries.SOUND.test(n)),
                31).run();
        assertThat(Audits.findings(report)).map(finding -> finding.explanation().cause())
                .containsExactly("below-two", "");
        assertThat(Audits.prose(report)).contains("No number below 2 is prime.", "prime 2147483647 ")
                .doesNotContain("wraps", "|n|");
    }

    /** Rings 2.5.8 needs 3.2 seconds for this number. */
    @Test
    void oneLateReplyIsNoHang() {
        Simulation rings = new Simulation(Oracle::reply);
        BigInteger hard = new BigInteger("1178727437457859353034750603");
        rings.timeFor = request -> request.n().equals(hard) ? Duration.ofMillis(3200) : Simulation.TICK;
        Report report = rings.audit().only(Operation.PRIME).cases(List.of(hard)).maxBits(96).randomCases(0)
                .budget(Duration.ZERO).timeout(Duration.ofSeconds(3)).run();
        assertThat(Audits.causes(report)).containsExactly("slow");
        assertThat(report.text()).contains("a reply only after 3.2 s", "INCOMPLETE").doesNotContain("hangs");
    }

    @Test
    void tenRoundsOfSolovayStrassenAreCaughtAndCalledThat() {
        Random random = new Random(1);
        Report report = prime(onOdd(n -> n.bitLength() < 31 ? Libraries.SOUND.test(n) : IntStream.range(0, 10)
                .allMatch(i -> passesEuler(n, Libraries.base(n, random)))), 48).budget(Duration.ofDays(1)).run();
        assertThat(Audits.causes(report)).as(report.text()).containsExactly("random-bases");
        assertThat(report.text()).contains("one round of Solovay-Strassen").containsPattern("(as 10|to 1[012]) rounds");
    }

    @Test
    void oneRoundOfEulersTestIsNotCalledFermats() {
        Report report = prime(onOdd(n -> passesEuler(n, big(1_000_003))), 130).budget(Duration.ofSeconds(1)).run();
        assertThat(report.passed()).isFalse();
        assertThat(Audits.causes(report)).doesNotContain("fermat-test");
    }

    /** One number in 256 gets the base 1234 alone. */
    @Test
    void aWrongEntryInAHashedTableIsCaught() {
        Report report = prime(onOdd(n -> (n.intValue() * 0x9E3779B1) >>> 24 == 77 && n.bitLength() > 16
                ? Libraries.strong(n, big(1234)) : Libraries.bases(2, 7, 61).test(n)), 32).budget(Duration.ofDays(1))
                .run();
        assertThat(Audits.causes(report)).as(report.text()).containsExactly("too-few-bases");
    }

    @Test
    void aSymbolThatComparesOnlyLeadingWordsIsCaught() {
        Report report = Audits.of(line -> "" + byLeadingWords(Audits.request(line)), Operation.JACOBI).maxBits(256)
                .run();
        assertThat(Audits.causes(report)).as(report.text()).containsExactly("structured-operands");
    }

    @ParameterizedTest
    @EnumSource(names = {"LUCAS", "SPRP"})
    void aCarryThatIsLostInAZeroWordAndAFullOneIsCaught(Operation operation) {
        Report report = Audits.of(line -> {
            String bits = Audits.request(line).n().toString(2);
            boolean loses = bits.contains("0".repeat(32)) && bits.contains("1".repeat(32));
            return loses ? operation == Operation.LUCAS ? "0 0 0" : "0" : Oracle.reply(line);
        }, operation).maxBits(129).run();
        assertThat(Audits.causes(report)).as(report.text()).containsOnly("structured-operands");
    }

    /** The binary algorithm, which forgets the sign that a subtraction of the larger from the smaller needs. */
    private static int byLeadingWords(Request request) {
        BigInteger n = request.n();
        BigInteger a = request.number("a").mod(n);
        int sign = 1;
        while (a.signum() != 0) {
            int twos = a.getLowestSetBit();
            a = a.shiftRight(twos);
            sign *= twos % 2 == 1 && n.testBit(1) != n.testBit(2) ? -1 : 1;
            int hidden = Math.max(0, a.max(n).bitLength() - 64);
            if (a.shiftRight(hidden).compareTo(n.shiftRight(hidden)) < 0) {
                sign *= a.testBit(1) && n.testBit(1) ? -1 : 1;
                BigInteger smaller = a;
                a = n;
                n = smaller;
            }
            a = a.subtract(n).abs();
        }
        return n.equals(ONE) ? sign : 0;
    }

    private static boolean passesEuler(BigInteger n, BigInteger a) {
        int symbol = Integer.parseInt(new Port(null).reply("jacobi " + a + " " + n));
        return symbol != 0 && a.modPow(n.shiftRight(1), n).equals(big(symbol).mod(n));
    }

    private static Audit prime(Predicate<BigInteger> isPrime, int maxBits) {
        return Audits.of(Libraries.port(isPrime), Operation.PRIME).maxBits(maxBits);
    }
}
