package bpsw.proofcheck.openjml;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.proofcheck.openjml.Obligation.Outcome;
import bpsw.proofcheck.shared.Line;
import bpsw.proofcheck.shared.Report;
import bpsw.proofcheck.shared.Scripts;
import bpsw.proofcheck.shared.Sources;
import bpsw.proofcheck.shared.Tool;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each release is given, and what happens when one hangs. A script records the call and proves nothing. */
class OpenJmlTest {
    private static final String FILE = "proofs/bpsw/proofs/A.java";
    private static final Sources SOURCES = new Sources(Map.of(FILE, "", "spec/B.java", "heap_free"));

    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({
        "openjml 0.21.0-alpha-0,     0, heap_free, 90000, false",
        "openjml 0.17.0-alpha-15,    0, heap_free, 90000, true",
        "openjml 0.21.0,             0, no_state,  90,    true",
        "openjml 21-0.22,            0, no_state,  90,    true",
        "openjml 21.0.29,            0, no_state,  90,    true",
        "version info not available, 0, heap_free, 90000, true",
        "version info not available, 1, no_state,  90,    true"})
    void eachReleaseGetsItsKeywordAndUnit(String version, int statusOnHeapFree, String keyword, String timeout,
            boolean untried) throws IOException, InterruptedException {
        Tool launcher = Scripts.write(home, "openjml", """
                case $1 in
                  --version) echo %s ;;
                  --check) exit %d ;;
                  *) echo "$(cat spec/B.java) $*" > '%s' ;;
                esac""".formatted(version, statusOnHeapFree, home.resolve("call")));
        OpenJml openJml = new OpenJml(launcher, launcher);
        assertThat(openJml.check(SOURCES, FILE, Set.of("f"))).isEmpty();
        assertThat(Files.readString(home.resolve("call"))).startsWith(keyword).contains("--timeout " + timeout + " ");
        assertThat(openJml.untried().filter(warning -> warning.contains("untried")).isPresent()).isEqualTo(untried);
    }

    @Test
    void aTimeOutIsTriedAgainAloneUnderTheSameSeedAndIsReported() throws IOException, InterruptedException {
        Tool launcher = Scripts.write(home, "openjml", """
                [ $1 = --version ] && exec echo openjml 0.21.0-alpha-0
                echo "$*" >> '%s'
                case $* in *'.f,'*) ;; *) exit ;; esac
                echo 'Starting proof of bpsw.proofs.A.f(int) with prover z3
                Completed proof of bpsw.proofs.A.f(int) with prover z3 - UNKNOWN [90.5 secs]'
                """.formatted(home.resolve("calls")));
        OpenJml openJml = new OpenJml(launcher, launcher);
        openJml.useSeed(7);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Report report = new Report(new PrintStream(out));
        new OpenJmlCheck(openJml, new Sources(Map.of(Sources.CORE + "B.java", "interface B {}",
                FILE, "/*@ model pure void f() {} model pure void g() {} @*/"))).proofsAlone(report);
        assertThat(out.toString()).startsWith("note A.f timed out, and is tried again alone");
        assertThat(report.lines()).map(Line::text).containsExactly("time-out A.f", "skipped A.g");
        assertThat(Files.readAllLines(home.resolve("calls"))).allMatch(call -> call.contains("--solver-seed 7 "))
                .map(call -> call.contains(".g ")).containsExactly(true, false, true);
    }

    @Test
    void theProofThatHangsIsATimeOut() throws IOException, InterruptedException {
        Path script = Scripts.write(home, "openjml", """
                [ $1 = --version ] && exec echo openjml 21.0.29
                echo 'Starting proof of bpsw.proofs.A.f(int) with prover z3
                Completed proof of bpsw.proofs.A.f(int) with prover z3 - UNKNOWN [1.0 secs]
                Starting proof of bpsw.proofs.A.g(int) with prover z3'
                sleep 600""").program();
        List<Obligation> obligations = Scripts.untilItPrints(patience -> {
            Tool launcher = new Tool(script, patience);
            return new OpenJml(launcher, launcher).check(SOURCES, FILE, Set.of("f", "g"));
        }, Object::toString);
        assertThat(obligations).extracting(Obligation::name).containsExactly("A.f", "A.g");
        assertThat(obligations).extracting(Obligation::outcome).containsExactly(Outcome.UNKNOWN, Outcome.TIME_OUT);
    }
}
