package bpsw.audit.talk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bpsw.audit.Audit;
import bpsw.audit.Audits;
import bpsw.oracle.Naive;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.math.BigInteger;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaticMethodTest {
    private static final String LIBRARY = "bpsw.audit.talk.StaticMethodTest.Library";

    static final class Library {
        static boolean isPrime(int n) {
            return n == 4;
        }

        static boolean isPrime(long n) {
            System.out.print(n == 251 ? "a log line\n" : "");
            return Naive.isPrime(n);
        }

        static Boolean digits(String n) {
            return n.equals("7");
        }

        static boolean refuses(BigInteger n) {
            throw new ArithmeticException("not " + n);
        }

        static int count(long n) {
            return 1;
        }

        boolean instance(long n) {
            return true;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .isPrime       | version                   | bpsw.audit.talk.StaticMethodTest$Library.isPrime(long)
            .isPrime       | prime 7                   | 1
            '#isPrime'     | prime 4                   | 0
            .isPrime       | prime 9223372036854775808 | unsupported
            .isPrime       | jacobi 1 3                | unsupported
            ::isPrime(int) | prime 4                   | 1
            .isPrime(int)  | prime 2147483648          | unsupported
            .digits        | prime 7                   | 1
            .refuses       | prime 7                   | error java.lang.ArithmeticException: not 7
            .count         | version                   | error the class has no static method
            .instance      | version                   | error the class has no static method
            s.isPrime      | version                   | error the class path has no class
            ' !'           | version                   | error name the class and the method
            """)
    void answersByTheWidestOverload(String name, String request, String reply) {
        assertThat(StaticMethodServer.serving(LIBRARY + name).apply(request)).startsWith(reply);
    }

    @Test
    void whatTheLibraryPrintsIsKeptOutOfTheReplies() throws IOException {
        InputStream in = System.in;
        PrintStream out = System.out;
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        try {
            System.setIn(new ByteArrayInputStream("prime 251\nprime 9\n".getBytes(UTF_8)));
            System.setOut(new PrintStream(replies, true, UTF_8));
            StaticMethodServer.main(new String[] {LIBRARY + ".isPrime"});
        } finally {
            System.setIn(in);
            System.setOut(out);
        }
        assertThat(replies.toString(UTF_8).lines()).containsExactly("1", "0");
    }

    @Tag("slow")
    @Test
    void runsInAJvmOfItsOwnWhereItMayPrint() {
        Audit audit = Audit.ofStaticMethod(LIBRARY + ".isPrime", "target/test-classes");
        assertThat(audit.maxBits(8).randomCases(0).budget(Duration.ZERO).timeout(Audits.AMPLE).run().text())
                .contains("Library.isPrime(long): the vectors", "PASSED: 262 passed");
    }

    @Test
    void aMissingClassIsRefusedAtOnce() {
        assertThatIllegalArgumentException().isThrownBy(() -> Audit.ofStaticMethod("no.Such.isPrime", "."))
                .withMessageStartingWith("cannot audit 'no.Such.isPrime': the class path has no class no.Such;");
    }
}
