package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.times;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** When a kind of case is blamed. The primes 61, 127, 131, 257 and 521 have 6 to 10 bits. */
class SymptomTest {
    @Test
    void sevenInTenOfTheKindMustFail() {
        assertThat(isNamed(ofTheKind(7).right(times(3, "131 2"), "exit-first"))).isTrue();
        assertThat(isNamed(ofTheKind(6).right(times(3, "131 2"), "exit-first"))).isFalse();
        assertThat(isNamed(ofTheKind(5).right(times(5, "133 2"), "exit-first"))).as("composites").isTrue();
    }

    @Test
    void atMostThreeInTenOthersWithinABitOfTheirSizeMayFail() {
        assertThat(isNamed(ofTheKind(5).wrong(times(3, "257 2")).right(times(7, "257 2")))).isTrue();
        assertThat(isNamed(ofTheKind(5).wrong(times(3, "257 2")).right(times(6, "257 2")))).isFalse();
        assertThat(isNamed(ofTheKind(5).wrong("127 2"))).isFalse();
        assertThat(isNamed(ofTheKind(5).wrong("61 2, 521 2"))).isTrue();
    }

    @Test
    void fewerThanFiveCasesNeedHardlyAnyOtherFailureOfAnySize() {
        assertThat(isNamed(ofTheKind(4).wrong(times(3, "521 2")).right(times(97, "61 2")))).isTrue();
        assertThat(isNamed(ofTheKind(4).wrong(times(3, "521 2")).right(times(96, "61 2")))).isFalse();
    }

    private static Scene ofTheKind(int failures) {
        return new Scene("sprp").wrong(times(failures, "131 2"), "exit-first");
    }

    private static boolean isNamed(Scene scene) {
        return scene.causes(Symptom::explain).startsWith("first-exit");
    }
}
