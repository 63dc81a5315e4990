package bpsw.audit;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bpsw.oracle.Naive;
import bpsw.vectors.Operation;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The user's own numbers, and the findings of an earlier report. */
class DailyUseTest {
    @TempDir
    private Path folder;

    @Test
    void theUsersNumbersAreAskedInEachFormThatTakesThem() {
        Simulation port = new Simulation(line -> line.matches("params [^B].*") ? "unsupported" : Oracle.reply(line));
        Report report = port.audit().maxBits(9).randomCases(0).budget(Duration.ZERO)
                .cases(Stream.of(401, 400, 401, -400, 600).map(BigInteger::valueOf).toList()).run();
        assertThat(port.asked.subList(port.asked.indexOf("prime 401"), port.asked.size())).containsExactlyInAnyOrder(
                "prime 401", "prime 400", "prime -400", "jacobi 2 401", "params B 401", "params B* 401", "prp 401 2",
                "euler 401 2", "sprp 401 2", "lprp 401", "slprp 401", "vprp 401", "euler-q 401", "next 401",
                "next 400", "next -400", "previous 401", "previous 400");
        assertThat(report.text()).contains("Warning: --max-bits leaves out 1 of your numbers.");
        assertThat(report.json()).contains("\"complete\":false,\"warnings\":[\"--max-bits");
        assertThat(report.complete()).isFalse();
    }

    @Test
    void aNumberPastTheOraclesSizeIsRefused() {
        Audit audit = wrongOn().cases(List.of(ONE.shiftLeft(Oracle.MAX_BITS - 1)));
        assertThatIllegalArgumentException().isThrownBy(() -> audit.cases(List.of(ONE.shiftLeft(Oracle.MAX_BITS))));
    }

    @Test
    void aListedFaultPassesAndANewOneOfTheSameCauseDoesNot() throws IOException {
        Path earlier = saved(wrongOn(211, 223));
        Report again = wrongOn(211).accept(earlier).run();
        again.assertPassed();
        assertThat(again.text()).contains("FAULT in", "accepted: ", "Findings accepted: 1.");
        assertThat(again.json()).contains("\"accepted\":true");
        assertThat(again.junitXml()).contains("failures=\"0\"");
        assertThat(List.of(wrongOn(211, 227), wrongOn(211, 91))).noneMatch(each -> each.accept(earlier).run().passed());
    }

    @Test
    void aFindingWithMoreCasesThanAReportListsIsKnownByItsCauseOrByAnExample() throws IOException {
        int[] ten = {101, 103, 107, 109, 113, 127, 131, 137, 139, 149};
        assertThat(wrongOn(211).accept(saved(wrongOn(ten))).run().passed()).as("the same cause").isTrue();
        Path noCause = Files.writeString(folder.resolve("no-cause.json"),
                wrongOn(ten).run().json().replace("wrong-table", ""));
        assertThat(wrongOn(211).accept(noCause).run().passed()).isFalse();
        assertThat(Stream.of(149, 151).map(first -> wrongOn(IntStream.range(first, 300)
                .filter(Naive::isPrime).toArray()).maxBits(9).accept(noCause).run().passed()))
                .containsExactly(true, false);
    }

    @Test
    void whatIsNoReportIsRefused() throws IOException {
        String good = wrongOn(211).run().json();
        for (String text : List.of("", "PASSED", "[]", good.replace("\"version\":1", "\"version\":2"),
                good.replace("prime 211", "zeta 211"), good.replace("examples", "samples"))) {
            Path file = Files.writeString(folder.resolve("bad.json"), text);
            assertThatIllegalArgumentException().isThrownBy(() -> wrongOn().accept(file))
                    .withMessageContaining("bad.json: ");
        }
        assertThatIllegalArgumentException().isThrownBy(() -> wrongOn().accept(folder.resolve("none")))
                .withMessageEndingWith("none: no such file");
    }

    @ParameterizedTest
    @CsvSource({"1.0.0", "1.1.0"})
    void aReportOfAReleaseIsRead(String version) {
        Path released = Path.of("src/test/resources/released", version, "audit.json");
        assertThat(wrongOn(211).accept(released).run().passed()).isFalse();
    }

    private Path saved(Audit audit) throws IOException {
        return Files.writeString(folder.resolve("earlier.json"), audit.run().json());
    }

    private static Audit wrongOn(int... numbers) {
        return Audits.of(Libraries.port(n -> Libraries.SOUND.test(n) != IntStream.of(numbers)
                .anyMatch(each -> each == n.intValue())), Operation.PRIME).maxBits(8);
    }
}
