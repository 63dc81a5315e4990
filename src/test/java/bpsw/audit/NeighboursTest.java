package bpsw.audit;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.talk.Breakdown;
import bpsw.vectors.Neighbour;
import bpsw.vectors.Operation;
import java.math.BigInteger;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Functions that find the next or the previous prime, and programs that were written before those requests. */
class NeighboursTest {
    private static final Neighbour NEXT = Neighbour.NEXT;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            next -5     | 2
            next 1      | 2
            next 2      | 3
            next 2046   | 2053
            previous 3  | 2
            previous 11 | 7
            previous 2  | error n must be at least 3
            next 1 2    | error next takes n
            """)
    void theOracleAnswers(String request, String reply) {
        assertThat(Oracle.reply(request)).isEqualTo(reply);
    }

    @Test
    void theOracleTakesNoStartOfMoreThan4096Bits() {
        assertThat(Oracle.reply("next -" + ONE.shiftLeft(4095))).isEqualTo("2");
        assertThat(Oracle.reply("next -" + ONE.shiftLeft(4096))).isEqualTo("unsupported");
    }

    @Test
    void theJdkPassesButForRefusingANegativeStart() {
        Report report = Audit.ofNextPrime(BigInteger::nextProbablePrime).maxBits(8).randomCases(30)
                .timeout(Audits.AMPLE).requireComplete(true).run();
        report.assertPassed();
        assertThat(report.complete()).isTrue();
        assertThat(report.text()).contains("CONVENTION in 'next n', 4 cases", "refuses a number below 2");
    }

    @Test
    void countingNItselfIsAConventionOnlyIfItAlwaysDoes() {
        Report always = Audit.ofPreviousPrime(n -> search(n.add(ONE), -1, Libraries.SOUND)).maxBits(8).randomCases(0)
                .timeout(Audits.AMPLE).run();
        always.assertPassed();
        assertThat(always.json()).contains("\"cause\":\"includes-n\"");
        assertThat(Audits.causes(audit(n -> n.equals(TWO) ? n : search(n, 1, Libraries.SOUND), 8).run()))
                .containsExactly("wrong-side");
    }

    @Test
    void aSkippedPrimeAndAReturnedCompositeAreTwoFindings() {
        Report report = audit(n -> search(n, 1, Libraries.bases(2).and(p -> !p.equals(TWO))), 12).run();
        assertThat(Audits.causes(report)).containsExactly("skips-a-prime", "returns-no-prime");
        assertThat(Audits.prose(report)).containsSubsequence("next 0 ", "It skips a prime.", "next 2046 ",
                "It returns a composite", "passes the strong test to base 2.");
    }

    @Tag("slow")
    @Test
    void theSearchFindsALostSpokeOfAWheelAndALostCandidateBetweenWindows() {
        Report wheel = audit(n -> search(n, 1, Libraries.SOUND.and(p -> p.bitLength() < 24
                || p.intValue() % 210 != 169)), 28).budget(Duration.ofSeconds(4)).run();
        assertThat(Audits.causes(wheel)).containsExactly("skips-a-prime");
        Report window = audit(n -> search(n, 1, Libraries.SOUND.and(p -> p.subtract(n).intValue() != 201)), 31)
                .budget(Duration.ofMinutes(1)).run();
        assertThat(Audits.findings(window)).singleElement()
                .satisfies(finding -> assertThat(finding.smallest().request()).hasToString("next 1453168232"));
    }

    @ParameterizedTest
    @CsvSource({"error unknown request", "0", "1", "what?", "HANG", "DEATH", "FLOOD"})
    void aProgramThatIsOlderThanTheseRequestsPassesWhateverItDoesWithThem(String reply) {
        Predicate<String> isNew = line -> line.matches("(next|previous) .*");
        Simulation old = new Simulation(line -> isNew.test(line) ? reply
                : line.startsWith("prime") ? Oracle.reply(line) : "unsupported");
        old.breakdownOn = request -> isNew.test(request.toString()) && reply.matches("[A-Z]+")
                ? new Breakdown(Breakdown.Cause.valueOf(reply), "broke") : null;
        Report report = old.audit().maxBits(8).randomCases(3).run();
        report.assertPassed();
        assertThat(old.asked).filteredOn(isNew).containsExactly("next 50", "previous 50");
        assertThat(old.resets).isEqualTo(2);
        assertThat(Audits.prose(report)).contains("euler-q, next, previous\n", "--only next judges such replies.");
        assertThat(old.audit().only(Operation.PRIME, NEXT).maxBits(8).randomCases(0).run().passed()).isFalse();
    }

    @Test
    void aProgramThatAnswersTheTrialIsAskedTheRestUnbidden() {
        Simulation port = new Simulation(line -> line.startsWith("next") ? "53" : "unsupported");
        Report report = port.audit().maxBits(8).randomCases(0).run();
        assertThat(Audits.causes(report)).containsExactly("skips-a-prime", "wrong-side");
        assertThat(report.text()).doesNotContain("Warning");
        assertThat(port.asked).filteredOn(line -> line.startsWith("previous")).hasSize(1);
        assertThat(port.resets).isZero();
    }

    private static Audit audit(UnaryOperator<BigInteger> next, int maxBits) {
        return Audits.of(line -> next.apply(Audits.request(line).n()).toString(), NEXT).maxBits(maxBits);
    }

    private static BigInteger search(BigInteger n, int side, Predicate<BigInteger> isPrime) {
        BigInteger step = BigInteger.valueOf(side);
        return Stream.iterate(n.max(ZERO).add(step), step::add).filter(isPrime).findFirst().orElseThrow();
    }
}
