package bpsw.audit;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.judge.explain.Finding;
import bpsw.audit.talk.Replies;
import bpsw.oracle.Naive;
import bpsw.vectors.Operation;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class VariantTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            SLPRP  | slprp      | lprp      | This is not the strong Lucas test: this is the plain Lucas test.
            LPRP   | lprp       | slprp     | This is not the plain Lucas test: this is the strong Lucas test.
            VPRP   | vprp       | lprp      | This is not the Lucas-V test: this is the plain Lucas test.
            SPRP   | sprp       | euler     | This is not the strong test: this is Euler's criterion.
            PRP    | prp        | sprp      | This is not Fermat's test: this is the strong test.
            PARAMS | params A\\* | params A  | This is Method A, not A*.
            PARAMS | params B\\* | params B  | This is Method B, not B*.
            """)
    void namesTheOperationThatIsAnsweredInstead(Operation operation, String asked, String answered, String meaning) {
        assertVariant(operation, line -> Oracle.reply(line.replaceFirst(asked, answered)), meaning);
    }

    @ParameterizedTest
    @CsvSource({"false, this is the extra strong test.", "true, this is the almost extra strong test."})
    void tellsTheExtraStrongTestsApart(boolean almost, String meaning) {
        assertVariant(Operation.SLPRP, line -> {
            int[] x = numbers(line);
            int p = IntStream.range(3, 50).filter(each -> Naive.jacobi(each * each - 4, x[0]) == -1)
                    .findFirst().orElse(0);
            return x.length > 1 ? "unsupported" : Replies.bit(p != 0 && Naive.extraStrong(x[0], p, almost));
        }, meaning);
    }

    @Test
    void seesMethodAInTheLucasVTest() {
        assertVariant(Operation.VPRP, line -> {
            int[] x = numbers(line);
            return Oracle.reply(x.length == 1 && Naive.jacobi(5, x[0]) == -1 ? line + " 1 -1" : line);
        }, "This is Method A, not A*.");
    }

    @Test
    void namesTheFrobeniusTest() {
        assertVariant(Operation.LPRP, line -> numbers(line).length == 1 ? "unsupported"
                : Replies.bit(Oracle.reply(line).equals("1") && Oracle.reply("v" + line.substring(1)).equals("1")),
                "this is the Frobenius test.");
    }

    @Test
    void namesAWholeTestAndEulersWithoutTheSymbol() {
        assertVariant(Operation.SLPRP, line -> numbers(line).length > 1 ? "unsupported"
                : Replies.bit(Naive.isPrime(numbers(line)[0])), "this is a test that passed only the primes.");
        assertVariant(Operation.EULER, line -> {
            int n = numbers(line)[0];
            long power = Naive.powers(numbers(line)[1], n / 2, n)[n / 2];
            return Replies.bit(power == 1 || power == n - 1);
        }, "this is Euler's test without the Jacobi symbol.");
    }

    @Test
    void oneReplyThatNoVariantGivesMakesItAFault() {
        Report report = Audits.of(line -> line.equals("slprp 37") ? "0" : Oracle.reply(line.substring(1)),
                Operation.SLPRP).run();
        assertThat(Audits.findings(report)).filteredOn(finding -> finding.form().equals("slprp n")).isNotEmpty()
                .allMatch(finding -> finding.kind() == Finding.Kind.FAULT);
    }

    /** FLINT's test, which also gives -1 for a large square. */
    @Test
    void aVariantIsToldFromAFaultBesideIt() {
        Report report = Audits.of(line -> {
            int[] x = numbers(line);
            String[] dpq = Oracle.reply("params A " + x[0]).split(" ");
            return x.length > 1 ? "unsupported" : x[0] == 961 ? "-1" : Replies.bit(dpq.length == 3
                    && Naive.u(1, Long.parseLong(dpq[2]), 2 * x[0] + 2, x[0])[2 * x[0] + 2] == 0);
        }, Operation.LPRP).maxBits(10).run();
        assertThat(Audits.causes(report)).containsExactly("doubled-index", "no-verdict");
        assertThat(Audits.prose(report)).contains("VARIANT in 'lprp n'", "smallest: lprp 209 ", "U(2(n+1)) = 0",
                "Its reply is neither 0 nor 1. In this case n is a square.");
    }

    /** Crypto++'s two tests, which reject the prime 5, since its first D is 5. */
    @ParameterizedTest
    @CsvSource({"SLPRP, almost-extra-strong-odd-p", "LPRP, lucas-v-odd-p"})
    void namesTheTestsThatTryOnlyOddP(Operation operation, String cause) {
        Report report = Audits.of(line -> {
            int n = numbers(line)[0];
            int p = IntStream.iterate(3, each -> each + 2).limit(100)
                    .filter(each -> Naive.jacobi(each * each - 4, n) != 1).findFirst().orElse(2);
            return numbers(line).length > 1 ? "unsupported" : Replies.bit(Naive.jacobi(p * p - 4, n) == -1
                    && (operation == Operation.SLPRP ? Naive.extraStrong(n, p, true)
                            : Naive.v(p, 1, n + 1, n)[n + 1] == 2));
        }, operation).maxBits(14).run();
        assertThat(Audits.causes(report)).containsExactly("?", cause, cause);
        assertThat(Audits.findings(report).get(0).examples()).map(seen -> seen.request().n().intValue())
                .containsOnly(5);
        assertThat(report.text()).doesNotContain("base-2");
    }

    private static void assertVariant(Operation operation, UnaryOperator<String> port, String meaning) {
        Report report = Audits.of(port, operation).run();
        assertThat(Audits.findings(report)).isNotEmpty().allSatisfy(finding -> {
            assertThat(finding.explanation().text()).contains(meaning);
            assertThat(finding.kind()).isEqualTo(Finding.Kind.VARIANT);
        });
        assertThat(report.passed()).isFalse();
    }

    private static int[] numbers(String line) {
        return Replies.words(line).stream().skip(1).mapToInt(Integer::parseInt).toArray();
    }
}
