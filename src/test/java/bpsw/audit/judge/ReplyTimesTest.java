package bpsw.audit.judge;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReplyTimesTest {
    private final ReplyTimes times = new ReplyTimes();

    ReplyTimesTest() {
        times.note(8, ofMillis(7));
        times.note(4, ofMillis(5));
        times.note(100, ofMillis(130));
        times.note(100, ofMillis(900));
    }

    @Test
    void theWorkGrowsAsTheCubeOfTheSizeButAtMostAHundredfold() {
        assertThat(IntStream.of(3, 4, 16, 99, 100, 200).mapToObj(times::expectedWork)).map(Duration::toMillis)
                .containsExactly(0L, 0L, 16L, 200L, 125L, 1000L);
        assertThat(times.overhead()).isEqualTo(ofMillis(5));
    }

    @Test
    void aSubjectIsSlowFromATenthOfTheTimeOutOn() {
        assertThat(times.isSlowAt(200, ofSeconds(10))).isTrue();
        assertThat(times.isSlowAt(199, ofSeconds(10))).isFalse();
    }

    @Test
    void suggestsAShorterSizeThatWasAnsweredInTimeAndThatTheOptionTakes() {
        assertThat(times.sizeBelow(101, ofMillis(130))).contains(100);
        assertThat(times.sizeBelow(101, ofMillis(129))).contains(8);
        assertThat(times.sizeBelow(8, ofSeconds(1))).isEmpty();
        assertThat(times.describe(100)).isEqualTo("it took 0.13 s at 100 bits");
        assertThat(List.of(times.hasAnswered(100), times.hasAnswered(101))).containsExactly(true, false);
    }
}
