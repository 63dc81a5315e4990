package bpsw.audit.judge;

import static bpsw.audit.judge.explain.Scene.primeCase;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.vectors.ProtocolCase;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SkipPolicyTest {
    private static final ProtocolCase SQUARE = primeCase(49, "square");
    private final SkipPolicy policy = new SkipPolicy();

    SkipPolicyTest() {
        policy.noteReply(primeCase(2), true);
    }

    @Test
    void aKindThatTwoBreakdownsShareGetsTwoMoreTriesFromTheirSizeOn() {
        breakDown(3, SQUARE);
        assertThat(policy.allows(SQUARE)).isTrue();
        breakDown(1, SQUARE);
        assertThat(List.of(SQUARE, primeCase(25, "square"), primeCase(51))).map(policy::allows)
                .containsExactly(false, true, true);
    }

    @Test
    void anAnswerOfThatKindClearsItButNoOtherDoes() {
        breakDown(1, SQUARE);
        policy.noteReply(SQUARE, true);
        breakDown(3, SQUARE);
        assertThat(policy.allows(SQUARE)).isTrue();
        policy.noteReply(primeCase(51), true);
        breakDown(1, SQUARE);
        assertThat(policy.allows(SQUARE)).isFalse();
        policy.noteReply(SQUARE, true);
        assertThat(policy.allows(SQUARE)).isTrue();
    }

    @Test
    void sizeAloneIsAKindOnlyAboveSixteenBits() {
        assertThat(List.of(primeCase(65535, "small"), primeCase(65521), primeCase(0, "negative"),
                primeCase(-7, "negative"), primeCase(65537))).map(asked -> {
                    SkipPolicy fresh = new SkipPolicy();
                    fresh.noteReply(asked, true);
                    IntStream.range(0, 4).forEach(i -> fresh.noteBreakdown(asked));
                    return fresh.allows(asked);
                }).containsExactly(true, true, true, false, false);
    }

    @Test
    void afterASlowPrimeTheCompositesAndTheShorterPrimesAreStillAsked() {
        policy.noteTooSlow(primeCase(17));
        assertThat(List.of(19, 13, 21)).map(n -> policy.allows(primeCase(n))).containsExactly(false, true, true);
    }

    @Test
    void aFormIsGivenUpAfterThirtyBreakdownsOrTwoWithoutAnyReply() {
        breakDown(29, primeCase(7));
        assertThat(policy.isLive()).isTrue();
        breakDown(1, primeCase(7));
        assertThat(policy.isLive()).isFalse();
        SkipPolicy silent = new SkipPolicy();
        silent.noteBreakdown(SQUARE);
        assertThat(silent.allows(primeCase(7))).isTrue();
        silent.noteBreakdown(SQUARE);
        assertThat(silent.allows(primeCase(7))).isFalse();
    }

    private void breakDown(int count, ProtocolCase asked) {
        IntStream.range(0, count).forEach(i -> policy.noteBreakdown(asked));
    }
}
