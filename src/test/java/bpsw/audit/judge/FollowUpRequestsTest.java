package bpsw.audit.judge;

import static bpsw.audit.judge.explain.Scene.primeCase;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.Audits;
import bpsw.audit.Simulation;
import bpsw.audit.judge.explain.FollowUp;
import bpsw.audit.judge.explain.Observation;
import bpsw.vectors.Request;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FollowUpRequestsTest {
    private static final Request NINE = Audits.request("prime 9");
    private final Simulation subject = new Simulation(line -> "1");
    private final Settings settings = subject.settings();
    private final FollowUp followUp = new FollowUpRequests(subject, settings);

    @Test
    void asksNothingLongerThanTheAuditMay() {
        settings.maxBits = 8;
        assertThat(followUp.ask(Audits.request("prime 255"))).contains("1");
        assertThat(followUp.ask(Audits.request("prime 256"))).isEmpty();
    }

    @Test
    void stopsAfterFortySeconds() {
        subject.timeFor = request -> ofSeconds(10);
        assertThat(IntStream.range(0, 6).filter(i -> followUp.ask(NINE).isPresent())).hasSize(4);
    }

    @Test
    void stopsAfterThreeBreakdowns() {
        subject.timeFor = request -> ofSeconds(11);
        assertThat(IntStream.range(0, 5).filter(i -> followUp.ask(NINE).isPresent())).isEmpty();
        assertThat(subject.asked).hasSize(3);
    }

    /** Such is mathjs, which tries one base thousands of times. */
    @Test
    void aSlowReplyIsRepeatedPastTheTimeOutAndTheAllowanceButNoOtherAfterIt() {
        subject.timeFor = request -> ofSeconds(46);
        Observation slow = new Observation(primeCase(9), "1", ofSeconds(12));
        assertThat(IntStream.range(0, 5).filter(i -> followUp.askAgain(slow).isPresent())).hasSize(5);
        assertThat(followUp.askAgain(new Observation(primeCase(15), "1", ofSeconds(12)))).isEmpty();
    }
}
