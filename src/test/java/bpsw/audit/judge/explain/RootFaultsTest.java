package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.caseOf;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.judge.explain.Finding.Kind;
import bpsw.vectors.Operation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** For 19, Method A* tries D = 5 and takes D = -7, P = 1, Q = 2. And 19 + 1 = 5 * 2^2. */
class RootFaultsTest {
    private final Scene subject = new Scene("");

    @Test
    void asksForTheEarlierStepsOnTheSameNumber() {
        assertThat(asked("jacobi 2 3", "prime 19")).containsExactly("jacobi 5 19", "jacobi -7 19", "jacobi 2 19");
        assertThat(asked("lucas 1 1 1 3", "vprp 19"))
                .containsExactly("lucas 1 2 5 19", "lucas 1 2 10 19", "lucas 1 2 20 19");
        assertThat(asked("params A* 7", "slprp 19")).containsExactly("params A* 19");
        assertThat(asked("sprp 7 2", "prime 3")).containsExactly("sprp 3 2");
        assertThat(asked("euler-q 7", "prime 19")).containsExactly("euler-q 19");
        assertThat(asked("jacobi 2 3", "lprp 19 1 2")).containsExactly("jacobi 2 19");
        assertThat(asked("jacobi 2 3", "euler 19 3")).containsExactly("jacobi 3 19");
        assertThat(asked("jacobi 2 3", "params A 9")).hasSize(21).endsWith("jacobi -43 9", "jacobi 45 9");
    }

    @Test
    void someRequestsHaveNoEarlierStep() {
        assertThat(List.of("prime 1", "prime 2", "prime 4", "sprp 7 2", "jacobi 2 7"))
                .allMatch(request -> asked("jacobi 2 3", request).isEmpty());
    }

    @Test
    void theRootMustBeWrongOnTheWayToThreeQuartersOfTheFailures() {
        subject.thenWrongOn(request -> request.n().intValue() > 7);
        Finding root = finding(Kind.VARIANT, "sprp 11 2");
        assertThat(traced(finding(Kind.FAULT, "prime 7, prime 11, prime 13, prime 17"), root))
                .containsExactly("sprp n a", "prime n after sprp n a");
        assertThat(traced(finding(Kind.FAULT, "prime 7, prime 11, prime 13"), root))
                .containsExactly("sprp n a", "prime n");
    }

    @Test
    void wrongRepliesComeFirstAndNothingElseFollowsOrIsFollowed() {
        subject.thenWrongOn(request -> true);
        assertThat(traced(finding(Kind.CONVENTION, "jacobi 2 3"), finding(Kind.BREAKDOWN, "vprp 19"),
                finding(Kind.FAULT, "prime 19"), finding(Kind.VARIANT, "params A* 19")))
                .containsExactly("params A* n", "prime n after params A* n", "vprp n", "jacobi a n");
    }

    @Test
    void whatFollowsFromAFollowerIsPutUnderTheRoot() {
        subject.thenWrongOn(request -> request.operation() != Operation.JACOBI || request.n().intValue() == 7);
        assertThat(traced(finding(Kind.FAULT, "jacobi 2 7"), finding(Kind.FAULT, "params A* 7"),
                finding(Kind.FAULT, "lprp 19"))).endsWith("params A* n after jacobi a n", "lprp n after jacobi a n");
    }

    private List<String> asked(String root, String later) {
        subject.asked.clear();
        traced(finding(Kind.FAULT, root), finding(Kind.FAULT, later));
        return subject.asked;
    }

    private List<String> traced(Finding... findings) {
        return RootFaults.traced(List.of(findings), subject.followUp()).stream()
                .map(finding -> finding.form() + finding.follows().map(root -> " after " + root).orElse("")).toList();
    }

    private static Finding finding(Kind kind, String lines) {
        return Finding.of(kind, Stream.of(lines.split(", ")).map(line -> new Observation(caseOf(line), "7")).toList(),
                new Explanation("", ""));
    }
}
