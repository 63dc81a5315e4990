package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.times;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.oracle.Naive;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SymptomsTest {
    private static final Consumer<Failures> EXPLAIN = Symptom::explain;

    @Test
    void theEdgesOfPrime() {
        assertThat(causes("prime", "0, 1")).isEqualTo("below-two 2");
        assertThat(new Scene("prime").got("1", "2").causes(EXPLAIN)).isEmpty();
        assertThat(causes("prime", "2", "even")).isEqualTo("two 1");
        assertThat(causes("prime", "4, 6", "even")).isEqualTo("even 2");
        assertThat(causes("prime", "6", "even")).isEmpty();
        assertThat(new Scene("prime").wrong("2, 4", "even").causes(EXPLAIN)).isEqualTo("two 1, even 1");
    }

    @Test
    void twoIsNotSingledOutIfOtherSmallPrimesAreRejected() {
        assertThat(Stream.of("2, 3", "2, 7", "2, 13"))
                .map(wrong -> new Scene("prime").wrong(wrong).right(times(40, "17")).causes(EXPLAIN))
                .containsExactly("", "", "two 1");
    }

    @Test
    void aZeroSymbolAndASquareAreBlamedWhereTheOperationHasThem() {
        assertThat(causes("jacobi", "3 9")).isEqualTo("zero-symbol 1");
        assertThat(causes("jacobi", "2 9")).isEmpty();
        assertThat(causes("lprp", "9")).isEqualTo("square-check 1");
        assertThat(List.of(causes("lprp", "15"), causes("prime", "9"), causes("prp", "9 2"))).containsOnly("");
    }

    @Test
    void fiveAndElevenDivideACandidateOfMethodAOnly() {
        assertThat(new Scene("params A*").wrong("5, 11").right("7").causes(EXPLAIN)).isEqualTo("d-meets-n 2");
        assertThat(List.of(causes("params A", "5"), causes("params B", "5, 11"))).containsOnly("");
    }

    @Test
    void onlyALucasTestNeedsNPlusOne() {
        assertThat(new Scene("lprp").wrong("2147483647").right("7").text(EXPLAIN)).contains("where n + 1 = 2^31,");
        assertThat(causes("prime", "2147483647")).isEmpty();
        assertThat(causes("vprp", "2147483647")).isEqualTo("n-plus-1-wraps 1");
        assertThat(causes("prp", "2147483647 2")).isEmpty();
    }

    @Test
    void aRootInDoublesIsBlamedOnlyAtSizesWhereItCanTellSquaresFromOthers() {
        BigInteger nearSquare = BigInteger.ONE.shiftLeft(98).nextProbablePrime();
        Scene scene = new Scene("lprp").wrong(nearSquare, "near-square").right(times(40, "7"));
        assertThat(scene.causes(EXPLAIN)).isEqualTo("square-in-doubles 1");
        assertThat(scene.wrong("101").causes(EXPLAIN)).isEmpty();
        assertThat(causes("lprp", nearSquare)).isEmpty();
        assertThat(causes("lprp", BigInteger.valueOf(9).shiftLeft(96).nextProbablePrime(), "near-square")).isEmpty();
    }

    @Test
    void aCapIsBlamedIfEveryFailureHasALongerSearchThanEverySuccess() {
        int n = primeWhoseSearchReaches(23);
        Scene scene = new Scene("prime").wrong(n, "long-search").right("2, 7, 9, " + primeWhoseSearchReaches(19));
        assertThat(scene.text(EXPLAIN)).contains("just where the search reaches |D| = 23 or more");
        assertThat(scene.right(n).causes(EXPLAIN)).isEmpty();
        assertThat(new Scene("prime").wrong(n, "long-search").wrong("16").causes(EXPLAIN)).isEmpty();
        assertThat(causes("prime", n)).isEmpty();
        assertThat(causes("prime", primeWhoseSearchReaches(19), "long-search")).isEmpty();
    }

    @Test
    void anIndexOfZeroNeedsTwoFailures() {
        assertThat(causes("lucas", "2 1 0 7, 2 1 0 9, 2 1 0 5", "index-zero", "zero-d")).isEqualTo("index-zero 3");
        assertThat(causes("lucas", "2 1 0 7", "index-zero", "singular-d")).isEmpty();
    }

    @Test
    void aSpecialCaseForDNeedsThreeFailuresAndNoOtherSmallOne() {
        Scene scene = new Scene("lucas").right(times(100, "1 2 3 7")).wrong("2 1 3 7, 2 1 3 9", "zero-d");
        assertThat(scene.causes(EXPLAIN)).isEmpty();
        scene.wrong("2 1 3 11", "zero-d").wrong("1 1 2 15", "singular-d").wrong("1 2 3 257");
        assertThat(scene.causes(EXPLAIN)).isEqualTo("zero-d 3, singular-d 1");
        assertThat(scene.wrong("1 2 3 251").causes(EXPLAIN)).isEmpty();
    }

    @Test
    void anArgumentIsBlamedIfTwoRequestsAreRightOnceItIsReduced() {
        Scene scene = new Scene("lucas").wrong("-1 2 9 7");
        assertThat(scene.causes(EXPLAIN)).isEmpty();
        assertThat(scene.asked).containsOnly("lucas 6 2 9 7");
        assertThat(scene.wrong("1 -2 9 7").right(times(40, "0 2 9 7")).wrong("0 3 9 7").causes(EXPLAIN))
                .isEqualTo("lost-sign 2");
        assertThat(scene.wrong("0 -4 9 7").causes(EXPLAIN)).isEmpty();
        assertThat(causes("prp", "7 9, 7 10", "unreduced")).isEqualTo("unreduced 2");
        assertThat(new Scene("prp").wrong("7 9, 7 10").causes(EXPLAIN)).isEmpty();
    }

    /** With P = 1 and Q = -1, the strong Lucas test passes 43 at r = 1, and 127 at r = 6. */
    @Test
    void eachWayOutOfAStrongTestHasItsSlip() {
        assertThat(Stream.of("exit-first", "exit-r0", "exit-last", "exit-middle", "none"))
                .map(exit -> causes("sprp", "17 3", exit))
                .containsExactly("first-exit 1", "skips-r0 1", "loop-short 1", "loop 1", "");
        assertThat(new Scene("slprp").wrong("43 1 -1", "exit-r0").text(EXPLAIN)).endsWith("skips V(d) = 0.");
        assertThat(causes("slprp", "43 1 -1", "exit-middle")).isEqualTo("loop 1");
        assertThat(causes("slprp", "127 1 -1", "exit-middle")).isEqualTo("stale-power 1");
    }

    private static int primeWhoseSearchReaches(int size) {
        return IntStream.iterate(101, n -> n + 2).filter(Naive::isPrime).filter(n -> size == IntStream
                .iterate(5, d -> d + 2).filter(d -> Naive.jacobi(n, d) == -1).findFirst().orElseThrow())
                .findFirst().orElseThrow();
    }

    private static String causes(String operation, Object wrong, String... flags) {
        return new Scene(operation).wrong(wrong, flags).causes(EXPLAIN);
    }
}
