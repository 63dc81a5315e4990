package bpsw.audit;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.judge.explain.Finding;
import bpsw.vectors.Operation;
import bpsw.vectors.Request;
import java.math.BigInteger;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An explanation is true or absent. */
@Tag("slow")
class ExplanationsTest {
    @Test
    void twoFaultsInOneOperationAreTwoFindings() {
        Report report = Audits.of(wrongOn(request -> request.number("k").signum() == 0
                || request.number("P").pow(2).subtract(request.number("Q").shiftLeft(2)).mod(request.n()).signum() == 0,
                "0 1 0"), Operation.LUCAS).run();
        assertThat(Audits.causes(report)).containsExactly("index-zero", "zero-d");
    }

    @Test
    void aSpecialCaseThatIsWrongOnlyForOddPIsNotBlamedOnTheLadder() {
        Report report = Audits.of(wrongOn(request -> request.number("P").testBit(0) && request.number("k").signum() > 0
                && request.number("P").pow(2).subtract(request.number("Q").shiftLeft(2)).mod(request.n()).signum() == 0,
                "0 0 1"), Operation.LUCAS).run();
        assertThat(Audits.causes(report)).containsExactly("zero-d");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRP    | prp 341 2    | 0     | It rejects a pseudoprime that this step must let through. No cause
            PRP    | prp 37 2     | 0     | It rejects a prime. No cause was confirmed; check the definition: 1 if
            PRP    | prp 35 2     | 1     | It accepts a number that must fail. No cause
            LPRP   | lprp 121     | error | It refuses a request that is within the domain. In this case n is a square.
            JACOBI | jacobi 2 7   | 0     | No cause was confirmed
            PARAMS | params A* 13 | 5 1 7 | Its D is not P^2 - 4Q.
            """)
    void oneWrongReplyIsDescribedAndNotGuessedAt(Operation operation, String request, String got, String start) {
        Report report = Audits.of(line -> line.equals(request) ? got : Oracle.reply(line), operation).maxBits(9).run();
        assertThat(Audits.findings(report)).singleElement().satisfies(finding -> {
            assertThat(finding.explanation().text()).startsWith(start);
            assertThat(finding.count()).isEqualTo(1);
        });
    }

    @Test
    void oneReplyToEverythingIsCalledThat() {
        assertThat(Audits.of(line -> "1", Operation.PRIME).maxBits(8).run().text())
                .contains("It replies '1' to everything.");
    }

    @Test
    void aReplyThatChangesIsBlamedOnNoStep() {
        Random random = new Random(1);
        Report report = Audits.of(wrongOn(request -> random.nextInt(5) == 0, "0"), Operation.PRP).maxBits(8).run();
        assertThat(Audits.causes(report)).containsExactly("unsteady");
    }

    @Test
    void anArgumentThatIsNotReducedIsConfirmedByReducingIt() {
        Report report = Audits.of(wrongOn(request -> request.number("a").compareTo(request.n()) > 0, "0"),
                Operation.PRP).maxBits(8).run();
        assertThat(Audits.causes(report)).containsExactly("unreduced");
    }

    /** The vectors have no case between 19 and 22 bits, so only further requests can find the size. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRP   | 21 | size        | goes wrong in this way from 21 bits on.
            VPRP  | 32 | overflow-64 | from 32 bits on. That is where a product overflows 64 bits
            PARAMS| 17 | overflow-32 | from 17 bits on. That is where a product overflows 32 bits.
            PRP   | 12 | ?           | No cause was confirmed
            """)
    void theSizeAtWhichItGoesWrongIsSought(Operation operation, int bits, String cause, String text) {
        Report report = Audits.of(wrongOn(request -> request.bits() >= bits,
                operation == Operation.PARAMS ? "composite" : "0"), operation).maxBits(34).run();
        assertThat(Audits.causes(report)).as(report.text()).containsOnly(cause);
        assertThat(Audits.prose(report)).contains(text);
    }

    /** 2^31 - 1 is among the many primes that it rejects, which says nothing about n + 1. */
    @Test
    void aSpecialNumberAmongManyFailuresIsChance() {
        Report report = Audits.of(new Port(Fault.JACOBI_OF_TWO_LOOKS_MODULO_4)::reply, Operation.PRIME)
                .maxBits(130).run();
        assertThat(Audits.causes(report)).containsExactly("?");
    }

    @Test
    void oneLongNumberIsNoOverflow() {
        Report report = Audits.of(wrongOn(request -> request.n().equals(BigInteger.valueOf(4294967311L)), "0"),
                Operation.PRIME).maxBits(40).run();
        assertThat(Audits.causes(report)).containsExactly("?");
    }

    @Test
    void refusingLongNumbersNamesTheOption() {
        Report report = Audits.of(wrongOn(request -> request.bits() > 32, "error too long"), Operation.PRP).maxBits(64)
                .run();
        assertThat(Audits.prose(report)).contains("If that is its limit, use --max-bits 32.");
    }

    @Test
    void theTenSmallestExamplesAreKeptInOrderAndAllAreCounted() {
        Report report = Audits.of(line -> "7", Operation.JACOBI).maxBits(8).randomCases(6100).run();
        Finding finding = Audits.findings(report).get(0);
        assertThat(finding.count()).isEqualTo(report.outcome.total().failed()).isGreaterThan(6100);
        assertThat(finding.examples()).map(each -> each.request().toString()).hasSize(10)
                .startsWith("jacobi 0 1", "jacobi -1 1", "jacobi 1 1", "jacobi -2 1");
    }

    /** The terms are those of the paper's example of 323, whose ladder to 324 passes through each of these. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            1,  1 4 5,     the increment from k = 0 to 1,  (eq9)
            5,  273 302,   the increment from k = 4 to 5,  (eq8)
            20, 195 262 0, the doubling from k = 10 to 20, (eq7)
            """)
    void findsTheFirstStepOfALadderThatDiffers(int wrongAt, String got, String move, String identity) {
        Report report = Audits.of(line -> line.equals("lucas 5 5 324 323") ? "1 1 1"
                : line.equals("lucas 5 5 " + wrongAt + " 323") ? got : Oracle.reply(line), Operation.LUCAS).run();
        assertThat(Audits.findings(report).get(0).step()).hasValueSatisfying(step -> {
            assertThat(step.move()).isEqualTo(move);
            assertThat(step.identity()).endsWith(identity);
            assertThat(step.got()).isEqualTo(got);
        });
    }

    @ParameterizedTest
    @CsvSource({"0, 7 7 7", "2, unsupported", "2, error no", "2, 328 15 25", "2, rubbish"})
    void noOtherReplyCountsAsAStepThatDiffers(int k, String got) {
        Report report = Audits.of(line -> line.equals("lucas 5 5 324 323") ? "1 1 1"
                : line.equals("lucas 5 5 " + k + " 323") ? got : Oracle.reply(line), Operation.LUCAS).run();
        assertThat(report.text()).contains("first differs in the doubling from k = 162 to 324");
    }

    private static UnaryOperator<String> wrongOn(Predicate<Request> test, String reply) {
        return line -> test.test(Audits.request(line)) ? reply : Oracle.reply(line);
    }
}
