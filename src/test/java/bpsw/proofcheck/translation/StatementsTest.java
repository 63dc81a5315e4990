package bpsw.proofcheck.translation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import bpsw.proofcheck.shared.Sources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generator, held to translations that were worked out from the grammars of Java, JML and Coq. */
class StatementsTest {
    private static final String MODEL = " public static model pure helper ";
    private static final String FUNCTIONS = "/*@ public normal_behavior ensures true;" + MODEL
            + "heap_free \\bigint f(\\bigint x); public normal_behavior ensures true;" + MODEL
            + "heap_free boolean p(\\bigint x); @*/";

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            a - b - 1 == a - (b - 1)             # a - b - 1 = a - (b - 1)
            (a + b) * -a != -(a * b)             # (a + b) * -a <> -(a * b)
            -a / b * 2 <= a % (b * 2)            # quot (-a) b * 2 <= rem a (b * 2)
            f(f(a) + 1) > -BigInteger.f(-1)      # f (f a + 1) > -f (-1)
            (\\bigint) 3 * 4L == a               # 3 * 4 = a
            p(a) || p(b) && !p(0)                # p a \\/ p b /\\ ~ p 0
            p(a) | p(b) && !(a < b)              # (p a \\/ p b) /\\ ~ (a < b)
            p(a) ==> p(b) ==> false              # p a -> (p b -> False)
            p(a) ==> p(b) <==> p(0) == p(1)      # (p a -> p b) <-> (p 0 <-> p 1)
            p(a) != p(b)                         # ~ (p a <-> p b)
            a == (a != 0 || !(b >= 1) ? 1 : b)   # a = (if (negb (a =? 0)) || (negb (b >=? 1)) then 1 else b)
            a == (a < 0 ? -1 : a > 0 ? 1 : 0)    # a = (if a <? 0 then -1 else (if a >? 0 then 1 else 0))
            """)
    void translatesAnExpression(String jml, String coq) {
        assertThat(only(rule("ensures " + jml + ";"))).isEqualTo("r: forall a b : Z, " + coq);
    }

    @Test
    void preconditionsAreHypothesesAndAResultExists() {
        assertThat(only("/*@ public normal_behavior requires p(p) && end > 0; requires end < 9 || false;\n"
                + " @ ensures \\result > p; // a remark\n @ ensures \\result < end;" + MODEL
                + "\\bigint r(\\bigint p, \\bigint end); @*/"))
                .isEqualTo("r: forall p' end' : Z, p p' -> end' > 0 -> end' < 9 \\/ False -> exists result : Z,"
                        + " result > p' /\\ result < end'");
    }

    @Test
    void aFunctionIsItsOwnResult() {
        assertThat(only("//@ public normal_behavior ensures \\result == (x > 0);" + MODEL
                + "heap_free boolean g(\\bigint x);")).isEqualTo("g_spec: forall x : Z, g x <-> x > 0");
    }

    @Test
    void aMethodOfTheJdkHasAResultThatFitsItsType() {
        assertThat(only("//@ also public normal_behavior ensures \\result == value - val.value + n;\n"
                + "public /*@ pure helper @*/ int m(BigInteger val, int n);"))
                .isEqualTo("BigInteger_m: forall value val n : Z, -2147483648 <= n <= 2147483647 -> exists result : Z,"
                        + " result = value - val + n"
                        + " /\\ -2147483648 <= result <= 2147483647");
        assertThat(only("//@ public normal_behavior ensures true;\npublic static /*@ pure @*/ long m();")).isEqualTo(
                "BigInteger_m: exists result : Z, True /\\ -9223372036854775808 <= result <= 9223372036854775807");
    }

    @Test
    void allInvariantsMustHoldAtOnce() {
        assertThat(only("public static final BigInteger A;\n//@ public static final invariant A.value == 0;\n"
                + "//@ public static final invariant A.value == 1;"))
                .isEqualTo("BigInteger_invariant: exists A : Z, A = 0 /\\ A = 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a << 1 == b", "a == 010", "a == 0x10", "a == 1.5", "--a == a", "p(a) ^ p(b)", "a < b < 3",
        "p(a) <== p(b)", "p(a) <=!=> p(b)", "(\\forall \\bigint c; c == c)", "\\old(a) == a", "\\result == 1", "c == 1",
        "g(a)", "r(a, b)", "p(a, b)", "p()", "Other.p(a)", "a + 1", "p(a) + 1 == 2", "a.value == 1", "a == 1 + 1",
        "a == (p(a) ? 1 : 0)", "a > 0 ? p(a) : p(b)", "a = b", "a == (int) b", "a == 1 @ 2", "a == ٣"})
    void refusesAnExpressionThatItDoesNotKnow(String jml) {
        assertRefusedAtLineFour(rule("ensures " + jml + ";"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"requires \\result > 0;", "signals (Exception) false;", "diverges true;",
        "old \\bigint c = a;", "ensures true; also public normal_behavior ensures false;", "assignable \\everything;"})
    void refusesAClauseThatItDoesNotKnow(String clauses) {
        assertRefusedAtLineFour(rule(clauses));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "//@ axiom false;",
        "//@ public invariant value > 0;",
        "//@ public static final invariant value > 0;",
        "//+ESC@ public static final invariant false;",
        "// \\u000a //@ axiom false;",
        "// \r //@ axiom false;",
        "public int m();",
        "public static final int A = 1;",
        "public class Inner {}",
        "} public class Second {",
        "//@ public behavior ensures false;" + MODEL + "void r();",
        "//@ public normal_behavior ensures false;" + MODEL + "void r() {}",
        "//@ public normal_behavior ensures false; public static model void r();",
        "//@ public normal_behavior ensures true;" + MODEL + "void f();",
        "//@ public normal_behavior ensures true;" + MODEL + "void r(double x);",
        "//@ public normal_behavior ensures true;" + MODEL + "heap_free int g();",
        "//@ public normal_behavior ensures true;" + MODEL + "heap_free boolean p(\\bigint x, \\bigint y);",
        "//@ public normal_behavior ensures x == y;" + MODEL + "void r(BigInteger x, BigInteger y);",
        "//@ public normal_behavior ensures -x > 0;" + MODEL + "void r(int x);"})
    void refusesAMemberThatItDoesNotKnow(String member) {
        assertRefusedAtLineFour(member);
    }

    @Test
    void refusesAFileThatItDoesNotKnow() {
        assertThatThrownBy(() -> Statements.of(spec("").with("spec/Extra.spec", "axiom false;")))
                .isInstanceOf(Refusal.class).hasMessageStartingWith("spec/Extra.spec:1: ");
    }

    @Test
    void theLinksSayWhichFunctionIsATextbookNotion() {
        assertThat(Statements.of(spec("").with(Links.PATH, "textbook p prime")).text())
                .contains("p x1 := (Bpsw.Definitions.prime x1)", "f x1 := (Bpsw.Meanings.f x1)");
        for (String link : List.of("textbook q prime", "textbook p", "lemma L.absent")) {
            assertThatThrownBy(() -> Statements.of(spec("").with(Links.PATH, link))).isInstanceOf(Refusal.class);
        }
    }

    @Test
    void aLinkedLemmaGivesItsContractAndNotItsProof() {
        String lemmas = "interface L { /*@ public normal_behavior ensures false;" + MODEL + "void first() { wanted(); }"
                + " public normal_behavior ensures p(1);" + MODEL + "void wanted() { first(); } @*/ }";
        Sources sources = spec("").with(Links.PATH, "lemma L.wanted").with(Sources.LEMMAS + "L.java", lemmas);
        assertThat(Statements.of(sources).all()).extracting(Statement::proposition).containsExactly("p 1");
        Sources hidden = sources.with(Sources.LEMMAS + "M.java", "//@ static model boolean p(\\bigint x) {}");
        assertThatThrownBy(() -> Statements.of(hidden)).hasMessageContaining("p would hide");
    }

    @Test
    void everyContractOfSpecThatSaysSomethingBecomesAStatement() throws IOException {
        Sources sources = Sources.read(Path.of("."));
        String spec = String.join("", sources.under("spec/").stream().map(sources::text).toList());
        long contracts = Pattern.compile("normal_behavior(?! ensures true;[^;]*heap_free)|final invariant")
                .matcher(spec).results().count();
        assertThat(Statements.of(sources).all()).filteredOn(statement -> statement.place().startsWith("spec/"))
                .hasSize((int) contracts).extracting(Statement::name)
                .contains("defineEulerQ", "isModulus_spec", "definePower", "BigInteger_mod", "BigInteger_invariant");
    }

    @Test
    void bothProversGetEachReading() {
        Readings readings = Readings.read(new Sources(Map.of(Readings.PATH, "# remark\ntrue a > b\nfalse a < b\n")));
        assertThat(readings.java()).contains("ensures a > b;", "void line2(", "ensures a < b;", "void line3(");
        assertThat(flat(readings.coq())).contains("line2 : forall a b : Z, a = 7 -> b = 2 -> a > b.",
                "line3 : ~ (forall a b : Z, a = 7 -> b = 2 -> a < b).");
    }

    private static void assertRefusedAtLineFour(String member) {
        assertThatThrownBy(() -> Statements.of(spec(member)))
                .isInstanceOf(Refusal.class).hasMessageStartingWith("spec/BigInteger.jml:4: ");
    }

    private static String rule(String clauses) {
        return "/*@ public normal_behavior " + clauses + MODEL + "void r(\\bigint a, \\bigint b); @*/";
    }

    private static String only(String member) {
        List<Statement> all = Statements.of(spec(member)).all();
        assertThat(all).hasSize(1);
        return all.get(0).name() + ": " + flat(all.get(0).proposition());
    }

    private static Sources spec(String member) {
        return new Sources(Map.of("spec/BigInteger.jml",
                "package a;\npublic class BigInteger {\n" + FUNCTIONS + "\n" + member + "\n}\n"));
    }

    private static String flat(String text) {
        return text.replaceAll("\\s+", " ");
    }
}
