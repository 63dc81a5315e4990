package bpsw.audit.judge.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Method A chooses 5 1 -1 for 7, and -7 1 2 for 19, 31, 41 and 59. */
class ChoiceSlipsTest {
    private static final Consumer<Failures> EXPLAIN = ChoiceSlips::explain;
    private final Scene scene = new Scene("params A");

    @Test
    void aSlipIsNamedOnlyIfEveryWrongChoiceShowsIt() {
        assertThat(scene.got("7", "5 1 1").got("19", "composite").causes(EXPLAIN)).isEqualTo("sign-of-q 1");
        assertThat(scene.got("31", "-7 1 3").causes(EXPLAIN)).isEqualTo("inconsistent-parameters 2");
        assertThat(scene.got("41", "13 1 -3").causes(EXPLAIN)).isEmpty();
    }

    @Test
    void aChoiceWhoseSymbolIsZeroEndedTheSearchTooSoon() {
        assertThat(scene.got("15", "5 1 -1").causes(EXPLAIN)).isEqualTo("zero-symbol-ends-search 1");
    }

    @Test
    void threeMissedNegativeChoicesAndNoneMadeShowThatTheSignIsLost() {
        assertThat(scene.got("7, 19, 31", "13 1 -3").causes(EXPLAIN)).isEmpty();
        assertThat(scene.got("41", "13 1 -3").causes(EXPLAIN)).isEqualTo("sign-of-d 4");
        assertThat(scene.right("59").causes(EXPLAIN)).isEmpty();
    }
}
