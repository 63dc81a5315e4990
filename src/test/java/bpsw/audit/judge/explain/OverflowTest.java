package bpsw.audit.judge.explain;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.Audits;
import bpsw.oracle.Naive;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OverflowTest {
    private static final Consumer<Failures> EXPLAIN = Overflow::explain;

    @Test
    void aCauseIsNamedAtItsSizeAndOneBitLater() {
        assertThat(IntStream.of(12, 13, 15, 16, 17, 18).mapToObj(bits -> wrongFrom(bits, "prp", "524287 2")
                .causes(EXPLAIN))).containsExactly("", "size 1", "size 1", "overflow-32 1", "overflow-32 1", "size 1");
        assertThat(wrongFrom(16, "prp", "524287 2").text(EXPLAIN)).endsWith(
                "goes wrong in this way from 16 bits on. That is where a product overflows 32 bits.");
    }

    @Test
    void aWholeTestMayOnlyHaveChangedItsMethod() {
        Scene scene = wrongFrom(16, "prime", "524287");
        assertThat(scene.causes(EXPLAIN)).isEqualTo("size 1");
        assertThat(scene.text(EXPLAIN)).endsWith("Either it changes its method there, or a product overflows 32 bits.");
    }

    @Test
    void aShortFailureRulesOverflowOutAtOnce() {
        Scene scene = wrongFrom(13, "prime", "4093, 8191");
        assertThat(scene.causes(EXPLAIN)).isEmpty();
        assertThat(scene.asked).isEmpty();
    }

    @Test
    void threeProbesOfTwoSizesMustFail() {
        assertThat(causeAfterFailing(1, 2)).isEqualTo("size 1");
        assertThat(causeAfterFailing(0, 3)).isEqualTo("size 1");
        assertThat(causeAfterFailing(1, 1)).isEmpty();
    }

    @Test
    void eachProbeHasTheFormOfTheFailureAndLongArgumentsAndAPrimeOfItsSize() {
        for (String line : List.of("prime 8191", "jacobi 2 8191", "params B 8191", "lucas 1 2 3 8191", "sprp 8191 2",
                "vprp 8191", "vprp 8233 1 -1")) {
            String[] words = line.split(" ", 2);
            Scene scene = new Scene(words[0]).wrong(words[1]).thenWrongOn(any -> false);
            scene.findings(EXPLAIN);
            assertThat(scene.asked).map(Audits::request).hasSizeGreaterThan(20).allSatisfy(probe -> {
                assertThat(probe.form()).isEqualTo(Audits.request(line).form());
                assertThat(Naive.isPrime(probe.n().longValue())).isTrue();
                assertThat(probe.n().testBit(probe.bits() - 2)).isTrue();
                assertThat(probe.numbers()).allMatch(number -> number.bitLength() >= probe.bits() - 1);
            });
            assertThat(Audits.request(scene.asked.get(0)).bits()).isEqualTo(12);
        }
    }

    private static String causeAfterFailing(int at13Bits, int at14Bits) {
        Map<Integer, Integer> calls = new HashMap<>();
        return new Scene("prime").wrong("8191").thenWrongOn(request -> calls.merge(request.bits(), 1, Integer::sum) % 6
                < Map.of(13, at13Bits, 14, at14Bits).getOrDefault(request.bits(), 0)).causes(EXPLAIN);
    }

    private static Scene wrongFrom(int bits, String operation, String failures) {
        return new Scene(operation).wrong(failures).thenWrongOn(request -> request.bits() >= bits);
    }
}
