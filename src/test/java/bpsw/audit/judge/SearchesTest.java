package bpsw.audit.judge;

import static bpsw.audit.judge.explain.Scene.caseOf;
import static bpsw.audit.judge.explain.Scene.primeCase;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.Audits;
import bpsw.audit.Oracle;
import bpsw.audit.Simulation;
import bpsw.audit.judge.explain.Observation;
import bpsw.vectors.ProtocolCase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Each case takes a second of simulated time, unless a test says otherwise. */
class SearchesTest {
    private final Simulation subject = new Simulation(Oracle::reply);
    private final Settings settings = subject.settings();
    private final Session session = new Session(subject, settings);
    private final List<Double> shares = new ArrayList<>();

    SearchesTest() {
        settings.maxBits = 8;
        subject.timeFor = request -> ofSeconds(1);
        session.ask(primeCase(2));
        session.ask(primeCase(2));
        subject.asked.clear();
    }

    @Test
    void seeksFiveRoundsUpTo1024BitsAndThreeAbove() {
        settings.maxBits = 1536;
        assertThat(new Searches(session, settings).worstCases).map(search -> search.bits + ": " + search.length)
                .startsWith("31: 7168").endsWith("1024: 7168", "1536: 445");
    }

    @Test
    void stopsAtTheBudgetAndReportsTheShareOfItThatIsSpent() {
        assertThat(run(Double.MAX_VALUE).ranOutOfTime()).isTrue();
        assertThat(subject.asked).hasSize(40);
        assertThat(shares).last().isEqualTo(39.0 / 40);
    }

    /** With 8 bits the stages of the small numbers end after 4, 32 and 256 cases. */
    @Test
    void aQuickSubjectIsAskedEachNumberOnceAndTheProgressFollowsTheWork() {
        subject.timeFor = request -> Duration.ZERO;
        Searches searches = new Searches(session, settings);
        ProtocolCase known = primeCase(100);
        searches.noteVector(known, Optional.of(new Observation(known, "0")));
        searches.noteVector(caseOf("prp 101 2"), Optional.empty());
        searches.run(Double.MAX_VALUE, shares::add);
        assertThat(subject.asked).contains("prime 101", "prime 255").doesNotContain("prime 100");
        assertThat(searches.smallNumbers.answered()).isEqualTo(256);
        assertThat(searches.ranOutOfTime()).isFalse();
        assertThat(shares).isSorted().last().satisfies(share -> assertThat(share).isBetween(0.99, 0.9999));
    }

    /** A case of 200 bits costs 2, and one of 128 bits 1.26. The first stage of a size has 25 cases. */
    @Test
    void theCheapStagesCanBeRunAlone() {
        settings.maxBits = 192;
        subject.timeFor = request -> Duration.ZERO;
        assertThat(run(32).worstCases).map(Search::done).containsExactly(25, 25, 25, 25, 25, 25, 25, 25, 0);
    }

    @Test
    void everySizeHasItsFirstRoundBeforeAnyHasItsSecond() {
        settings.maxBits = 128;
        settings.budget = ofSeconds(8 * 25 + 30);
        assertThat(run(Double.MAX_VALUE).worstCases).map(Search::done).containsOnly(25);
    }

    @Test
    void aBusyMachineGetsFourBudgetsUnlessOneWasSet() {
        subject.timeFor = request -> request.n().intValue() <= 2 ? ofMillis(1) : ofSeconds(1);
        assertThat(secondsOfARun()).isEqualTo(160);
        settings.budgetWasSet = true;
        assertThat(secondsOfARun()).isEqualTo(40);
    }

    /** Of the time for a prime, one second is what every reply costs. */
    @Test
    void aTestThatTakesOverTwiceAsLongForAPrimeGetsFourBudgets() {
        ReplyTimes times = session.tally(Audits.request("prime 2")).times;
        settings.maxBits = 31;
        times.note(31, ofMillis(3001));
        assertThat(secondsOfARun()).isEqualTo(160);
        times.note(31, ofMillis(3000));
        assertThat(secondsOfARun()).isEqualTo(40);
    }

    @Test
    void aPrimeThatWasSlowOnlyAtFirstEarnsNoOvertime() {
        settings.maxBits = 31;
        session.tally(Audits.request("prime 2")).times.note(31, ofSeconds(9));
        Searches searches = new Searches(session, settings);
        for (ProtocolCase asked : List.of(primeCase(2147483647), primeCase(2147483645))) {
            searches.noteVector(asked, Optional.of(new Observation(asked, asked.reply())));
        }
        searches.run(Double.MAX_VALUE, shares::add);
        assertThat(subject.asked).hasSize(40 + 1).endsWith("prime 2147483647");
    }

    @Test
    void theLastStageOfASizeBetweenTheUsualOnesGetsNoOvertime() {
        settings.maxBits = 31;
        subject.timeFor = request -> ofMillis(50);
        session.tally(Audits.request("prime 2")).times.note(31, ofSeconds(9));
        assertThat(run(Double.MAX_VALUE).worstCases.get(0).done()).isEqualTo(RandomRounds.casesToCatch(4));
    }

    @Test
    void aWrongVerdictLeavesFifteenSecondsOfTheDefaultBudgetButAConventionDoesNot() {
        assertThat(casesAfterVector(909, 0)).isEqualTo(15);
        assertThat(casesAfterVector(909, 30)).isEqualTo(10);
        assertThat(casesAfterVector(-7, 0)).isEqualTo(40);
        settings.budgetWasSet = true;
        assertThat(casesAfterVector(909, 0)).isEqualTo(40);
    }

    @Test
    void aWrongVerdictInASearchCountsFromThenOn() {
        subject.port = line -> subject.asked.size() == 5 ? "error" : Oracle.reply(line);
        assertThat(secondsOfARun()).isEqualTo(5 + 15);
    }

    private int casesAfterVector(int accepted, int secondsGone) {
        subject.asked.clear();
        Searches searches = new Searches(session, settings);
        subject.elapsed = subject.elapsed.plusSeconds(secondsGone);
        ProtocolCase asked = primeCase(accepted);
        searches.noteVector(asked, Optional.of(new Observation(asked, "1")));
        searches.run(Double.MAX_VALUE, shares::add);
        return subject.asked.size();
    }

    private long secondsOfARun() {
        subject.asked.clear();
        Duration before = subject.elapsed;
        run(Double.MAX_VALUE);
        return subject.elapsed.minus(before).toSeconds();
    }

    private Searches run(double greatestCost) {
        Searches searches = new Searches(session, settings);
        searches.run(greatestCost, shares::add);
        return searches;
    }
}
