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

    private static String verdict(boolean strict, boolean stopped, Counts counts, Kind... kinds) {
        return new Outcome("", 1, 0, strict, stopped, Map.of(Operation.PRIME, counts), findings(kinds), null).verdict();
    }

    private static List<Finding> findings(Kind... kinds) {
        return Stream.of(kinds).map(kind -> Finding.of(kind, List.of(), new Explanation("", ""))).toList();
    }
}
