package bpsw.audit.talk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import bpsw.audit.talk.Breakdown.Cause;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommandSubjectTest {
    @Test
    void theStatusIsAVerdictOnlyIfNothingWasPrinted() throws Breakdown {
        assertThat(List.of(CommandSubject.reply("", 0, ""), CommandSubject.reply("\n", 1, ""),
                CommandSubject.reply("prime", 1, "a warning"), CommandSubject.reply("unsupported\n", 1, "")))
                .containsExactly("1", "0", "1", "unsupported");
    }

    @Test
    void anyOtherExitIsARefusal() throws Breakdown {
        assertThat(List.of(CommandSubject.reply("", 2, ""), CommandSubject.reply("usage", 128, ""),
                CommandSubject.reply("", 0, "too\nlong\n"))).containsExactly("error exited with status 2",
                "error exited with status 128", "error exited with status 0; standard error ends: too long");
    }

    @Test
    void aSignalOrOutputThatIsNoVerdictIsABreakdown() {
        assertThat(catchThrowableOfType(Breakdown.class, () -> CommandSubject.reply("prime", 129, "")).kind())
                .isEqualTo(Cause.DEATH);
        assertThatExceptionOfType(Breakdown.class).isThrownBy(() -> CommandSubject.reply("maybe\n", 0, ""))
                .withMessage("printed 'maybe'");
    }
}
