package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.listed;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.Audits;
import bpsw.vectors.Reference;
import bpsw.vectors.Request;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The ladder to 324 passes through 1, 2, 4, 5, 10, 20, 40, 80, 81 and 162. Modulo 323, one half is 162. */
class LadderStepTest {
    private static final Consumer<Failures> EXPLAIN = LadderStep::explain;
    private final Scene scene = new Scene("lucas");

    @Test
    void namesTheIdentityOfTheFirstValueThatDiffers() {
        scene.wrong("5 5 324 323");
        assertThat(IntStream.of(20, 5).boxed().flatMap(k -> IntStream.range(0, 3)
                .mapToObj(place -> scene.then(request -> shifted(request, k, place, 7)).causes(EXPLAIN))))
                .containsExactly("eq5 1", "eq6 1", "eq7 1", "eq8 1", "eq9 1", "eq10 1");
    }

    @Test
    void onlyUAndVOfAnIncrementAreHalved() {
        scene.wrong("5 5 324 323");
        assertThat(scene.then(request -> shifted(request, 5, 0, 162)).causes(EXPLAIN)).isEqualTo("halving 1");
        assertThat(scene.then(request -> shifted(request, 81, 1, -162)).causes(EXPLAIN)).isEqualTo("halving 1");
        assertThat(scene.then(request -> shifted(request, 5, 2, 162)).causes(EXPLAIN)).isEqualTo("eq10 1");
        assertThat(scene.then(request -> shifted(request, 20, 0, 162)).causes(EXPLAIN)).isEqualTo("eq5 1");
    }

    @Test
    void theStartIsAskedOnlyForAnIndexOfZero() {
        assertThat(step(0, 0)).contains("the start, at k = 0: V(0) = 2");
        assertThat(step(324, 0)).isEmpty();
        assertThat(step(324, 1)).contains("the increment from k = 0 to 1: V(k+1) = (D*U(k) + P*V(k))/2 (eq9)");
        assertThat(step(324, 324)).contains("the doubling from k = 162 to 324: V(2k) = V(k)^2 - 2*Q^k (eq6)");
    }

    @Test
    void twoThirdsOfTheFailuresModuloSevenBitsOrMoreMustAgree() {
        scene.then(request -> shifted(request, 2, request.n().intValue() < 66 ? 0 : 1, 1));
        assertThat(scene.wrong("1 2 2 61, 1 2 2 63, 1 2 2 65, 1 2 2 67").causes(EXPLAIN)).isEmpty();
        assertThat(scene.wrong("1 2 2 69").causes(EXPLAIN)).isEqualTo("eq6 5");
    }

    @Test
    void nineFailuresFromTheSmallerHalfAreTraced() {
        scene.wrong(listed(IntStream.range(0, 36).mapToObj(i -> "1 2 1 " + (101 + 2 * i)))).findings(EXPLAIN);
        assertThat(scene.asked).hasSize(9).startsWith("lucas 1 2 1 101", "lucas 1 2 1 105").endsWith("lucas 1 2 1 133");
    }

    private Optional<String> step(int k, int wrongAt) {
        return LadderStep.first(scene.then(request -> shifted(request, wrongAt, 1, 1)).followUp(),
                Audits.request("lucas 5 5 " + k + " 323")).map(step -> step.move() + ": " + step.identity());
    }

    /** The right reply, but for an error in one value at one index. */
    private static String shifted(Request request, int k, int place, int error) {
        String[] values = Reference.reply(request).split(" ");
        if (request.number("k").intValue() == k) {
            values[place] = "" + Math.floorMod(Integer.parseInt(values[place]) + error, request.n().intValue());
        }
        return String.join(" ", values);
    }
}
