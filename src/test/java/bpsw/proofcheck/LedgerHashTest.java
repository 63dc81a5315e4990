package bpsw.proofcheck;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.proofcheck.shared.Sources;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits the ledger notices. In the tables, ¶ is a line feed, ¬ a carriage return and § a backslash. */
class LedgerHashTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            A.java => /** Teh sum. */ int a;            => /** The sum, of {@code b}.¶ * @return it¶ */ int a;
            A.java => int a; // it's "one"              => int a; /* it is /* 1 */
            A.java => a=b+-1;f(x,y);                    => a = b + -1;¶¶    f( x ,¶ y ) ;
            A.java => int/**/a;                         => int a;
            A.java => s = "//"; // one                  => s = "//"; // two
            A.java => c = '"'; // one                   => c = '"'; // two
            A.java => s = "§§"; /* one */               => s = "§§"; /* two */
            A.java => s = "§§u"; // one                 => s = "§§u"; // two
            A.java => s = ""\"¶ " /* ""\"; // one       => s = ""\"¶ " /* ""\"; // two
            A.java => // see x@y                        => // - and {@link y}
            A.java => //@ assert a;¶b();                => //@   assert  a; // it's so¶  b();
            A.jml  => /*@ ensures a && b; @*/           => /*@ ensures a // why¶  @     && b;¶  @*/
            A.v    => (* Teh (* "*)" *) sum *) Check a. => (** The sum. *)¶Check¶  a. (* Done. *)
            """)
    void commentsAndLayoutMayChange(String file, String before, String after) {
        assertThat(notices(file, spelt(before), spelt(after))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            A.java => // a                              => // §u000a b();
            A.java => // §u000a b();                    => // §u000a c();
            A.java => // §§§uuu000d b();                => // §§§uuu000d c();
            A.java => /* a */                           => /* §u002a/ b(); /* */
            A.java => // a                              => //§u0040 assume false;
            A.java => // a                              => // a¬b();
            A.java => // a¶b();                         => // a b();
            A.java => /* a */ b(); /* c */              => /* a b(); c */
            A.java => /*/ a */ b();                     => /**/ a */ b();
            A.java => a();                              => a(); /* open
            A.java => int a;                            => inta;
            A.java => int/**/a;                         => inta;
            A.java => a + + b                           => a ++ b
            A.java => a - /**/ - b                      => a -- b
            A.java => a + ++b                           => a++ + b
            A.java => a > > b                           => a >> b
            A.java => a / / b                           => a // b
            A.java => 1 . 5                             => 1.5
            A.java => 1e + 5                            => 1e+5
            A.java => s = "a b";                        => s = "a  b";
            A.java => s = "// a";                       => s = "// b";
            A.java => s = "/*"; a(); s = "*/";          => s = "/*"; b(); s = "*/";
            A.java => s = "§" // a";                    => s = "§" // b";
            A.java => c = '"'; s = " // a";             => c = '"'; s = " // b";
            A.java => c = '§''; s = "' // a";           => c = '§''; s = "' // b";
            A.java => s = ""\"¶ // a¶""\";              => s = ""\"¶ // b¶""\";
            A.java => s = ""\"¶ §""\" /* a */ ""\";     => s = ""\"¶ §""\" /* b */ ""\";
            A.java => s = ""\"¶ a¶ ""\";                => s = ""\"¶ a¶""\";
            A.java => //@ assert a;                     => //@ assert b;
            A.java => //@ assert a;                     => // assert a;
            A.java => //@ assert a;                     => // @ assert a;
            A.java => //@ assert a;                     => ///@ assert a;
            A.java => //@ assert a;                     => //-ESC@ assert a;
            A.java => //@ assert a;                     => /* //@ assert a; */
            A.java => /*@ pure @*/                      => /**@ pure @*/
            A.java => //@ assert a;¶b();                => //@ assert a; b();
            A.java => //@ assert a;¶b();                => b(); //@ assert a;
            A.java => //@ ensures a¶//@ && b;           => //@ ensures a //@ && b;
            A.java => //@ ensures a¶//@ && b;           => //@ ensures a¶// && b;
            A.java => //@ ensures a == > b;             => //@ ensures a ==> b;
            A.java => //@ ensures a; //@ ensures b;     => //@ ensures a; //@ ensures c;
            A.java => //@ ensures a; /*@ // */ b;       => //@ ensures a; /*@ // */ c;
            A.java => //@ ensures s == "// a";          => //@ ensures s == "// b";
            A.java => //@ ensures (* // *) && a;        => //@ ensures (* // *) && b;
            A.java => //@#-¶a();¶//@#¶                  => //@#-¶a();¶//@# // b¶
            A.java => /*@ a; // b¶ c; @*/               => /*@ a; // b c;¶ @*/
            A.java => /*@ a; // b */¶ c();              => /*@ a; // b */ c();
            A.java => /*@ a¶ @B c; @*/                  => /*@ a @B c; @*/
            A.java => /*@ a( */                         => /*@ a(*/
            A.java => //+ESC@ assume a;                 => //+ESC@ assume b;
            A.java => /*-RAC+É$@ assume a; */           => /*-RAC+É$@ assume b; */
            A.java => //+@ assume a;                    => //+@ assume b;
            A.java => //@@ assume a;                    => //@@ assume b;
            A.java => // @ assume a;                    => // @ assume b;
            A.jml  => /*¶ @ assume a; */                => /*¶ @ assume b; */
            A.v    => Check a b.                        => Check ab.
            A.v    => Check a. b                        => Check a.b
            A.v    => Check a (* *) b.                  => Check a(* *)b.
            A.v    => (* (* *) Axiom a. *)              => (* *) Axiom a. (* *)
            A.v    => (* " *) Axiom a. (* " *)          => (* *) Axiom a. (* *)
            A.v    => Check "a (* b *)".                => Check "a (* c *)".
            A.v    => Check "a"" (* b *)".              => Check "a"" (* c *)".
            A.v    => Check "a b".                      => Check "a  b".
            A.v    => Check a.(* b *).                  => Check a.(* c *).
            A.v    => Check a.                          => Check a. (* open
            """)
    void noOtherChangeCanHide(String file, String before, String after) {
        assertThat(notices(file, spelt(before), spelt(after))).isTrue();
    }

    /** Inserts each awkward piece at each place, or deletes a character. The compiler says what is code. */
    @Test
    void anEditThatGoesUnnoticedLeavesTheCompilerTheSameTree() throws IOException {
        String source = spelt("class A { /** d */ int f(int a) { // e¶ char c = '\"'; /* f */ String s = \"/* §\" g\""
                + " + \"\"\"¶ // h¶\"\"\"; return a - -a + +1 >> 2; } }");
        List<String> unnoticed = new ArrayList<>();
        for (int at = 0; at < source.length(); at++) {
            unnoticed.add(source.substring(0, at) + source.substring(at + 1));
            for (String piece : spelt(" ,¶,¬,/,*,//,/*,*/,/**/,\",',§,§u000a,§u002a/,x").split(",")) {
                unnoticed.add(source.substring(0, at) + piece + source.substring(at));
            }
        }
        unnoticed.removeIf(edited -> notices("A.java", source, edited));
        assertThat(trees(unnoticed)).hasSizeGreaterThan(source.length()).containsOnly(trees(List.of(source)).get(0));
    }

    private static List<String> trees(List<String> sources) throws IOException {
        List<? extends JavaFileObject> files = sources.stream()
                .map(source -> new SimpleJavaFileObject(URI.create("text:///A.java"), JavaFileObject.Kind.SOURCE) {
                    @Override
                    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                        return source;
                    }
                }).toList();
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, errors, List.of("-proc:none"), null, files);
        List<String> trees = new ArrayList<>();
        for (CompilationUnitTree unit : task.parse()) {
            trees.add(unit.getTypeDecls().toString());
        }
        assertThat(errors.getDiagnostics()).isEmpty();
        return trees;
    }

    private static boolean notices(String file, String before, String after) {
        String ledger = Ledger.text(List.of(), new Sources(Map.of(file, before)), List.of());
        return !Ledger.stale(ledger, new Sources(Map.of(file, after))).isEmpty();
    }

    private static String spelt(String text) {
        return text.replace('¶', '\n').replace('¬', '\r').replace('§', '\\');
    }
}
