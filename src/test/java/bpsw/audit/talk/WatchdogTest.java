package bpsw.audit.talk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import bpsw.audit.Audits;
import bpsw.audit.talk.Breakdown.Cause;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    @Test
    void anInterruptIsHeededEvenIfTheWorkIsDone() {
        Thread.currentThread().interrupt();
        assertThatExceptionOfType(CancellationException.class)
                .isThrownBy(() -> Watchdog.await(CompletableFuture.completedFuture("1"), Audits.AMPLE));
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void aBreakdownInTheWorkIsPassedOnAndAnyOtherExceptionIsADeath() {
        Breakdown flood = new Breakdown(Cause.FLOOD, "much");
        assertThat(failure(flood)).isSameAs(flood);
        assertThat(failure(new IOException("gone"))).hasMessage("threw java.io.IOException: gone");
    }

    @Test
    void aClosedSubjectHasNoThreadsToWorkWith() {
        Subject subject = new FunctionSubject(request -> "1");
        subject.close();
        assertThatExceptionOfType(RejectedExecutionException.class)
                .isThrownBy(() -> subject.ask(Audits.request("prime 2"), Audits.AMPLE));
    }

    private static Breakdown failure(Exception thrown) {
        return catchThrowableOfType(Breakdown.class,
                () -> Watchdog.await(CompletableFuture.failedFuture(thrown), Audits.AMPLE));
    }
}
