package bpsw.audit.judge;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.judge.explain.Explanation;
import bpsw.audit.judge.explain.Finding;
import bpsw.audit.judge.explain.Finding.Kind;
import bpsw.vectors.Operation;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    private static final Counts SOME = new Counts(1, 0, 0, 0, 0);

    @Test
    void countsAddUp() {
        Counts sum = new Counts(1, 2, 3, 4, 5).plus(new Counts(10, 20, 30, 40, 50));
        assertThat(sum).isEqualTo(new Counts(11, 22, 33, 44, 55));
        assertThat(sum.judged()).isEqualTo(66);
        assertThat(sum.summary(findings(Kind.SLOW))).endsWith("44 unsupported, 55 skipped.");
        assertThat(sum.summary(findings(Kind.BREAKDOWN))).endsWith("55 skipped after breakdowns.");
        assertThat(SOME.summary(findings(Kind.BREAKDOWN))).endsWith("0 unsupported.");
    }

    @Test
    void theVerdictFollowsTheGravestFinding() {
        assertThat(verdict(false, false, SOME, Kind.CONVENTION)).startsWith("PASSED: 1 passed");
        assertThat(verdict(true, false, SOME, Kind.CONVENTION)).startsWith("FAILED: 1 passed");
        assertThat(verdict(false, false, SOME, Kind.SLOW, Kind.CONVENTION)).startsWith("INCOMPLETE: ");
        assertThat(verdict(false, false, SOME, Kind.SLOW, Kind.VARIANT)).startsWith("FAILED: ");
        assertThat(verdict(false, true, SOME)).startsWith("INCOMPLETE: ").endsWith("stopped before its end.");
        assertThat(verdict(false, false, new Counts(0, 0, 1, 0, 0))).startsWith("FAILED: 0 passed");
        assertThat(verdict(false, false, Counts.NONE)).startsWith("FAILED: nothing was supported");
    }

    @Test
    void anAuditThatIsNotCompleteSaysSoAndFailsOnlyOnRequest() {
        Settings settings = new Settings();
        assertThat(outcome(settings, false, false, SOME).verdict()).startsWith("PASSED: ")
                .endsWith(" unsupported. The searches did not finish.");
        assertThat(outcome(settings, true, true, SOME).isComplete()).isFalse();
        settings.requireComplete = true;
        assertThat(outcome(settings, false, false, SOME).verdict()).startsWith("INCOMPLETE: ");
        assertThat(outcome(settings, false, true, new Counts(1, 0, 0, 0, 1)).passed()).isFalse();
        assertThat(outcome(settings, false, false, SOME, Kind.FAULT).verdict()).startsWith("FAILED: ");
        assertThat(outcome(settings, false, true, SOME).verdict()).startsWith("PASSED: ").endsWith(" unsupported.");
    }

    @Test
    void onlyAFindingThatWouldFailIsCountedAsAccepted() {
        Settings settings = new Settings();
        settings.accepted = finding -> finding.kind() != Kind.VARIANT;
        assertThat(outcome(settings, false, true, SOME, Kind.FAULT, Kind.CONVENTION).verdict()).startsWith("PASSED: ")
                .endsWith(" Findings accepted: 1.");
        assertThat(outcome(settings, false, true, SOME, Kind.FAULT, Kind.VARIANT).verdict()).startsWith("FAILED: ");
    }

    private static String verdict(boolean strict, boolean stopped, Counts counts, Kind... kinds) {
        Settings settings = new Settings();
        settings.strict = strict;
        return outcome(settings, stopped, true, counts, kinds).verdict();
    }

    private static Outcome outcome(Settings settings, boolean stopped, boolean finished, Counts counts, Kind... kinds) {
        return new Outcome("", settings, 0, stopped, Map.of(Operation.PRIME, counts), findings(kinds),
                new Coverage(List.of(), List.of(), List.of(), finished), List.of());
    }

    private static List<Finding> findings(Kind... kinds) {
        return Stream.of(kinds).map(kind -> Finding.of(kind, List.of(), new Explanation("", ""))).toList();
    }
}
