package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.listed;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.judge.explain.Finding.Kind;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FailuresTest {
    @Test
    void aCauseTakesItsShareAway() {
        Failures failures = new Failures(new Scene("prime").wrong("15, -9, 4, 9").right("7").seen, FollowUp.NONE);
        assertThat(failures.unexplained()).map(Observation::n).hasToString("[4, -9, 9, 15]");
        failures.explain(seen -> seen.n().intValue() == 7, new Explanation("none", ""));
        failures.explain(seen -> seen.n().intValue() > 4, new Explanation("large", ""));
        assertThat(Scene.causes(failures.findings)).isEqualTo("large 2");
        assertThat(failures.inPlay()).map(Observation::n).hasToString("[4, -9, 7]");
    }

    @Test
    void theTextOpensWithWhatTheWrongReplyDoes() {
        assertThat(Stream.of(new Scene("prp").wrong("7 2"), new Scene("prp").wrong("341 2"),
                new Scene("prp").wrong("15 2"), new Scene("prp").got("7 2", "error"), new Scene("prp").got("7 2", "2"),
                new Scene("jacobi").wrong("2 3")))
                .map(scene -> scene.text(failures -> failures.explain(any -> true, new Explanation("", "So."))))
                .containsExactly("It rejects a prime. So.",
                        "It rejects a pseudoprime that this step must let through. So.",
                        "It accepts a number that must fail. So.",
                        "It refuses a request that is within the domain. So.", "So.", "So.");
    }

    @Test
    void aFindingCountsEveryCaseAndKeepsTheTenSmallest() {
        Scene scene = new Scene("jacobi").wrong("10 3, 2 3, -2 3, 2 3, 0 5, 1 3")
                .wrong(listed(IntStream.range(0, 9).mapToObj(a -> a + " 7")));
        Finding finding = Finding.of(Kind.FAULT, scene.seen, new Explanation("", "")).plusCases(5);
        assertThat(finding.count()).isEqualTo(20);
        assertThat(finding.examples()).map(seen -> seen.request().toString()).hasSize(10)
                .startsWith("jacobi 1 3", "jacobi -2 3", "jacobi 2 3", "jacobi 10 3", "jacobi 0 5");
    }
}
