package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.primeCase;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.Audits;
import bpsw.vectors.Request;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FollowUpTest {
    @Test
    void aConventionIsRightAndARefusalIsNeitherRightNorWrong() {
        assertThat(Stream.of("prime 7:1", "prime -7:1", "prime 7:0", "prime 7:error", "prime 7:unsupported"))
                .map(exchange -> {
                    FollowUp followUp = request -> Optional.of(exchange.split(":")[1]);
                    Request request = Audits.request(exchange.split(":")[0]);
                    return (followUp.isRightOn(request) ? "right" : "") + (followUp.isWrongOn(request) ? "wrong" : "");
                }).containsExactly("right", "right", "wrong", "", "");
    }

    @Test
    void aQuickRequestIsRepeatedTwentyTimesAndASlowOneFive() {
        assertThat(repeats(99, "1".repeat(30))).isEqualTo(new Repeats(20, 20));
        assertThat(repeats(100, "1011111")).isEqualTo(new Repeats(5, 4));
        assertThat(repeats(0, "001")).isEqualTo(new Repeats(3, 1));
    }

    @Test
    void oneOtherReplyShowsChanceButItTakesFiveAlikeToRuleItOut() {
        List<Repeats> runs = List.of(new Repeats(5, 5), new Repeats(4, 4), new Repeats(5, 4));
        assertThat(runs).map(Repeats::steady).containsExactly(true, false, false);
        assertThat(runs).map(Repeats::varied).containsExactly(false, false, true);
    }

    private static Repeats repeats(int millis, String replies) {
        Iterator<String> next = List.of(replies.split("")).iterator();
        return Repeats.of(new Observation(primeCase(9), "1", ofMillis(millis)),
                request -> next.hasNext() ? Optional.of(next.next()) : Optional.empty());
    }
}
