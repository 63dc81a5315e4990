package bpsw.proofcheck.openjml;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.proofcheck.shared.Sources;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In proved code every call ends, and runs the one method that it names. */
class CodeStructureTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /*@ diverges true; @*/ void f() {}                                | 'diverges' is not allowed
            void f() { while (true) {} }                                      | no decreases clause in A.f
            static { for (int i = 0; i < 1; i--) {} }                         | no decreases clause in A.<initializer>
            void f() { /*@ decreases 1; @*/ while (true) while (true) {} }    | no decreases clause in A.f
            long f(long x) { return x << 1; }                                 | '<<' is not allowed
            long f(long x) { return x >> 63; }                                | A.f has a right shift
            long f(long x) { return (x & 255) >>> 63; }                       | A.f has a right shift
            long f(long x) { x >>= 60 + 3; return x; }                        | A.f has a right shift
            int f(int x) { return x >>> 1; }                                  | A.f has a right shift
            /*@ ensures true; @*/ public String toString() { return ""; }     | has a contract that nothing checks
            /*@ code_java_math @*/ void f() {}                                | 'code_java_math' is not allowed
            /*@ model void m() {} @*/                                         | must be 'model pure'
            static int x = Loose.g();                                         | calls Loose.g, which is not proved
            static { }                                                        | code would run before the proof
            { }                                                               | code would run before the proof
            static final Integer X = 1;                                       | code would run before the proof
            static int x;                                                     | code would run before the proof
            final int[] x = {};                                               | code would run before the proof
            static class B extends Loose {}                                   | code would run before the proof
            enum E { X(1); E(int i) {} }                                      | code would run before the proof
            enum E { X; E() {} }                                              | code would run before the proof
            int f() { return Loose.count; }                                   | A.f loads Loose, which is not proved
            interface I { int f(); }                                          | I.f is abstract
            Runnable f() { return () -> {}; }                                 | A.f has a lambda
            static class B extends A { int one() { return 2; } }              | B.one overrides A.one()
            enum E { X { int f() { return 1; } }; int f() { return 0; } }     | overrides E.f()
            public int hashCode() { return 0; }                               | A.hashCode overrides Object.hashCode()
            protected Object clone() { return this; }                         | A.clone overrides Object.clone()
            /*@ ensures f(o) == o.f(this); @*/ int f(A o) { return 0; }       | A.f(bpsw.core.A) reaches itself
            /*@ ensures o.g() > 0; @*/ void f(A o) {} int g() { f(this); return 1; } | A.g() reaches itself
            /*@ model pure int p() { return f(); } ensures p() > 0; @*/ int f() { return 1; } | A.f() reaches itself
            """)
    void refuses(String member, String refusal) throws IOException {
        assertThat(refusals(member, "")).anySatisfy(found -> assertThat(found).contains("A.java:3: ", refusal));
    }

    @Test
    void unprovedCodeMayNotOverrideProvedCode() throws IOException {
        assertThat(refusals("", "static class B extends A { int one() { return 2; } }"))
                .singleElement().asString().contains("Loose.java", "B.one overrides A.one()");
    }

    @Test
    void acceptsAMeasuredLoopAListedToStringAndAContractThatNamesAnotherMethod() throws IOException {
        assertThat(refusals("""
                static final long CONSTANT = 3L * 5;
                enum Plain { X, Y }
                public String toString() { return ""; }
                //@ ensures \\result == one();
                /*@ pure @*/ int f(int i) {
                    //@ decreases i;
                    //@ maintaining true;
                    while (i > 0) { i--; }
                    return 1;
                }
                """, "public int hashCode() { while (true) {} }")).isEmpty();
    }

    @Test
    void arithmeticMayWrapInItsOwnFile() throws IOException {
        assertThat(Structure.refusals(new Sources(Map.of(Sources.CORE + "Wrapping.java",
                "class Wrapping { /*@ pure code_java_math @*/ long f(long x) { return x << 1; } }")))).isEmpty();
    }

    @Test
    void theWordPathIsHeldToTheSameRulesOverloadByOverload() throws IOException {
        Sources sources = new Sources(Map.of(Sources.UNPROVED, "A.f(int)\n", Sources.WORD + "internal/A.java", """
                class A {
                    /*@ pure @*/ long f(long x) { return ((x ^ 1) >> 63) + (x >>> 62); }
                    int f(int x) { while (true) {} }
                    /*@ pure @*/ long g() { return f(1L); }
                    /*@ pure @*/ long h() { return f(1); }
                }
                """));
        assertThat(Structure.refusals(sources)).singleElement().asString()
                .endsWith("A.h calls A.f, which is not proved");
        assertThat(Structure.refusals(sources.with(Sources.CORE + "A.java", "package bpsw.core; interface A {}")))
                .anyMatch(refusal -> refusal.endsWith("another class of the checked code has this name"));
    }

    private static List<String> refusals(String proved, String unproved) throws IOException {
        return Structure.refusals(new Sources(Map.of(Sources.UNPROVED, "Loose\nA.toString\nA.clone\n",
                Sources.CORE + "A.java",
                "package bpsw.core;\nclass A { /*@ pure @*/ int one() { return 1; }\n" + proved + "\n}\n",
                Sources.CORE + "Loose.java",
                "package bpsw.core;\nclass Loose { static int count; static int g() { return 1; }\n"
                        + unproved + "\n}\n")));
    }
}
