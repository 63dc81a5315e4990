package bpsw.audit.judge.explain;

import static bpsw.audit.judge.explain.Scene.listed;
import static bpsw.audit.judge.explain.Scene.oddComposite;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.audit.Audits;
import bpsw.audit.judge.explain.Finding.Kind;
import bpsw.oracle.Naive;
import bpsw.vectors.Request;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VariantsTest {
    private static final Consumer<Failures> EXPLAIN = Variant::explain;

    @Test
    void eachFormHasOnlyTheVariantsThatCanStandInItsPlace() {
        String lucasTests = "lprp, slprp, vprp, euler-q, frobenius, doubled-index, cannot-fail";
        String methods = "method-A, method-A*, method-B, method-B*, method-C, method-D";
        assertThat(causes("prime 7") + causes("jacobi 2 7")).isEmpty();
        assertThat(causes("params A 7")).isEqualTo(methods);
        assertThat(causes("prp 7 2"))
                .isEqualTo("whole-test, prp, euler, sprp, euler-without-symbol, zero-symbol-passes");
        assertThat(causes("vprp 7 1 -1")).isEqualTo("whole-test, " + lucasTests + ", doubles-too-often, unreduced-2q");
        assertThat(causes("euler-q 7 1 -1")).endsWith("cannot-fail, symbol-left-out, doubles-too-often");
        assertThat(causes("lprp 7")).isEqualTo("whole-test, " + methods
                + ", extra-strong, almost-extra-strong, almost-extra-strong-odd-p, lucas-v-odd-p, " + lucasTests);
    }

    @Test
    void theVariantsOfATestToABase() {
        assertGives("prp # 3", "whole-test", Naive::isPrime);
        assertGives("sprp # 3", "prp", n -> Naive.prp(n, 3));
        assertGives("prp # 3", "euler-without-symbol", n -> halfPower(n) == 1 || halfPower(n) == n - 1);
        assertGives("prp # 3", "zero-symbol-passes", n -> halfPower(n) == Math.floorMod(Naive.jacobi(3, n), n));
    }

    @Test
    void theVariantsOfALucasTest() {
        assertGives("slprp # 1 2", "lprp", n -> Naive.lprp(n, 1, 2));
        assertGives("lprp # 1 2", "frobenius", n -> Naive.lprp(n, 1, 2) && Naive.vprp(n, 1, 2));
        assertGives("lprp # 1 2", "doubled-index", n -> Naive.u(1, 2, 2 * n + 2, n)[2 * n + 2] == 0);
        assertGives("vprp # 1 2", "doubles-too-often", n -> Naive.v(1, 2, 2 * n + 2, n)[2 * n + 2] == 4 % n);
        assertGives("vprp # 3 1", "doubles-too-often", n -> Naive.v(3, 1, 2 * n + 2, n)[2 * n + 2] == 2);
        assertGives("vprp # 1 2", "unreduced-2q", n -> Naive.v(1, 2, n + 1, n)[n + 1] == 4);
        assertGives("euler-q # 1 2", "symbol-left-out", n -> Naive.powers(2, n, n)[n / 2 + 1] == 2);
        assertGives("euler-q # 1 -1", "doubles-too-often", n -> Naive.jacobi(-1, n) == -1);
    }

    @Test
    void theVariantsThatChooseTheirOwnParameters() {
        assertGives("lprp #", "almost-extra-strong-odd-p", n -> oddP(n) > 0 && Naive.extraStrong(n, oddP(n), true));
        assertGives("lprp #", "lucas-v-odd-p", n -> oddP(n) > 0 && Naive.v(oddP(n), 1, n + 1, n)[n + 1] == 2);
        assertThat(List.of(reply("params A 7", "method-A*"), reply("lprp 323", "method-A"),
                reply("lprp 9", "method-A"), reply("lprp 33", "cannot-fail"), reply("lprp 9", "cannot-fail")))
                .containsExactly("5 5 5", "1", "0", "1", "0");
    }

    /** 341 passes only Fermat's test to base 2, 561 Euler's too, and 2047 all three. */
    @Test
    void aVariantMustGiveEveryReplyUpTo130Bits() {
        Scene scene = new Scene("prp").wrong("341 2, 561 2").right("2047 2").wrong(oddComposite(131, 0) + " 2");
        assertThat(scene.findings(EXPLAIN)).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo(Kind.VARIANT);
            assertThat(finding.count()).isEqualTo(2);
            assertThat(finding.explanation().text()).isEqualTo("This is not Fermat's test: this is the strong test.");
        });
        assertThat(scene.wrong(oddComposite(130, 0) + " 2").causes(EXPLAIN)).isEmpty();
        assertThat(new Scene("prp").right("7 2").wrong(oddComposite(131, 0) + " 2").causes(EXPLAIN)).isEmpty();
    }

    @Test
    void aSoundVariantMayDifferOnACommonFactorButATinyPrimeThatItRejectsIsAnotherFault() {
        Scene scene = new Scene("prp").wrong("341 2, 13 2").wrong("15 3", "shared-factor")
                .wrong("21 3", "zero-symbol").wrong("19 2", "zero-symbol");
        assertThat(scene.causes(EXPLAIN)).isEqualTo("whole-test 2, whole-test 1");
        assertThat(scene.wrong("17 2").causes(EXPLAIN)).isEmpty();
    }

    @Test
    void aSlipMustGiveEveryReply() {
        Scene scene = new Scene("vprp").wrong("33");
        assertThat(scene.findings(EXPLAIN)).map(finding -> finding.kind() + " " + finding.explanation().cause())
                .containsExactly("FAULT cannot-fail");
        assertThat(scene.wrong("15", "zero-symbol").causes(EXPLAIN)).isEmpty();
    }

    private static long halfPower(int n) {
        return Naive.powers(3, n / 2, n)[n / 2];
    }

    /** The first odd P whose symbol is not 1, or 0 if that symbol is 0. */
    private static int oddP(int n) {
        int p = IntStream.iterate(3, each -> each + 2).filter(each -> Naive.jacobi(each * each - 4, n) != 1)
                .findFirst().orElseThrow();
        return Naive.jacobi(p * p - 4, n) == 0 ? 0 : p;
    }

    private static void assertGives(String pattern, String cause, IntPredicate passes) {
        for (int n = 3; n < 125; n += 2) {
            String line = pattern.replace("#", "" + n);
            Request request = Audits.request(line);
            if (!request.has("P") || Naive.jacobi(
                    request.number("P").pow(2).longValue() - 4 * request.number("Q").longValue(), n) == -1) {
                assertThat(reply(line, cause)).as("%s: %s", cause, line).isEqualTo(passes.test(n) ? "1" : "0");
            }
        }
    }

    private static String reply(String line, String cause) {
        Request request = Audits.request(line);
        return Variants.of(request).stream().filter(variant -> variant.explanation().cause().equals(cause))
                .findFirst().orElseThrow().reply().apply(request);
    }

    private static String causes(String line) {
        return listed(Variants.of(Audits.request(line)).stream().map(variant -> variant.explanation().cause()));
    }
}
