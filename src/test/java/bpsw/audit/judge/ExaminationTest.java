package bpsw.audit.judge;

import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.Audits;
import bpsw.audit.Simulation;
import bpsw.construct.stored.ManyBases;
import bpsw.vectors.Operation;
import bpsw.vectors.ProtocolCase;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExaminationTest {
    private static final Map<String, String> RIGHT = ProtocolCase.read(Operation.PRIME).stream()
            .collect(Collectors.toMap(each -> each.request().toString(), ProtocolCase::reply));
    private final Simulation subject = new Simulation(line -> RIGHT.getOrDefault(line, "0"));
    private final Settings settings = subject.settings();
    private final List<Double> shares = new ArrayList<>();

    ExaminationTest() {
        settings.verbs = Set.of(Operation.PRIME);
        settings.randomCases = 0;
        settings.budget = Duration.ZERO;
        settings.progress = shares::add;
    }

    @Test
    void theCheapSearchesRunBeforeTheVectorsOfMoreThan64Bits() {
        settings.maxBits = 65;
        run();
        List<String> vectors = List.copyOf(subject.asked);
        subject.asked.clear();
        shares.clear();
        settings.budget = ofMillis(1);
        Outcome outcome = run();
        int search = IntStream.range(0, vectors.size()).filter(i -> !vectors.get(i).equals(subject.asked.get(i)))
                .findFirst().orElseThrow();
        assertThat(List.of(search - 1, search + 1)).map(i -> Audits.request(subject.asked.get(i)).bits())
                .containsExactly(64, 65);
        assertThat(shares).isSorted().hasSizeGreaterThanOrEqualTo(subject.asked.size());
        assertThat(outcome.coverage().ruledOut()).contains("overflow on primes of up to 65 bits");
        assertThat(subject.settlings).as("once in each run").isEqualTo(2);
    }

    @Test
    void theSearchesFillTheSecondHalfOfTheProgressBar() {
        settings.maxBits = 9;
        settings.budget = ofMillis(2);
        run();
        assertThat(shares).isSorted().last().satisfies(share -> assertThat(share).isBetween(0.75, 0.999));
    }

    @Test
    void afterALongCompositeHasPassedItsBasesNothingPast1024BitsIsAsked() {
        settings.maxBits = 1400;
        assertThat(longestAskedIfItAccepts("prime " + ManyBases.all().get(1).composite().n())).isEqualTo(1024);
        assertThat(longestAskedIfItAccepts("prime 2047")).isEqualTo(1307);
    }

    private int longestAskedIfItAccepts(String accepted) {
        subject.asked.clear();
        subject.port = line -> line.equals(accepted) ? "1" : RIGHT.getOrDefault(line, "unsupported");
        run();
        return subject.asked.stream().mapToInt(line -> Audits.request(line).bits()).max().orElseThrow();
    }

    private Outcome run() {
        return new Examination("", subject, settings).run();
    }
}
