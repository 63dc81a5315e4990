package bpsw.audit.talk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import bpsw.audit.Audit;
import bpsw.audit.Audits;
import bpsw.oracle.Naive;
import bpsw.vectors.Neighbour;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Random;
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

        static double count(long n) {
            return 1;
        }

        boolean instance(long n) {
            return n == 4;
        }

        static boolean rounds(BigInteger n, Random random, int rounds) {
            return random != null && n.intValue() == rounds;
        }

        static boolean rounds(long n) {
            return false;
        }

        static boolean own(BigDecimal n, int rounds) {
            return n.intValue() == 7;
        }

        static boolean own(BigInteger n, int rounds, int more) {
            return false;
        }

        static boolean own(Double n) {
            return false;
        }

        static boolean own() {
            return false;
        }

        static int after(int n) {
            return n + 1;
        }

        static long prevPrime(long n) {
            return n - 1;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .isPrime       | version                   | prime 63 bpsw.audit.talk.StaticMethodTest$Library.isPrime(long)
            .isPrime       | prime 7                   | 1
            '#isPrime'     | prime 4                   | 0
            .isPrime()     | prime 9223372036854775807 | 0
            .isPrime       | prime 9223372036854775808 | unsupported
            .isPrime       | jacobi 1 3                | unsupported
            .isPrime       | next 3                    | unsupported
            ::isPrime(int) | prime 4                   | 1
            .isPrime(int)  | prime 2147483648          | unsupported
            .digits        | prime 7                   | 1
            .refuses       | prime 7                   | error java.lang.ArithmeticException: not 7
            .instance      | prime 4                   | 1
            .rounds        | prime 40                  | 1
            .rounds(5)     | prime 5                   | 1
            .rounds(long)  | prime 40                  | 0
            .own           | prime 7                   | 1
            .after         | version                   | next 31
            .after         | next 2147483646           | 2147483647
            .after         | next 2147483647           | unsupported
            .after         | previous 2147483647       | -2147483648
            .after         | prime 7                   | unsupported
            .prevPrime     | version                   | previous 63
            .count         | version                   | error the class has no such method
            .isPrime(5)    | version                   | error the class has no such method
            s.isPrime      | version                   | error the class path has no class
            ' !'           | version                   | error name the class and the method
            """)
    void answersByTheWidestOverload(String name, String request, String reply) {
        assertThat(StaticMethodServer.serving(LIBRARY + name, request.split(" ")[0].replace("jacobi", "prime"))
                .apply(request)).startsWith(reply);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BigInteger.isProbablePrime               | version  | prime 0 java.math.BigInteger.isProbablePrime(40)
            java.math.BigInteger.isProbablePrime(20) | prime 97 | 1
            BigInteger.isProbablePrime(0)            | prime 91 | 1
            BigInteger.nextProbablePrime             | next 89  | 97
            """)
    void theNumberMayBeTheReceiver(String name, String request, String reply) {
        assertThat(StaticMethodServer.serving(name, request.split(" ")[0]).apply(request)).isEqualTo(reply);
    }

    @ParameterizedTest
    @CsvSource({"java.util.function.LongPredicate.test", "java.io.File.setLastModified"})
    void anInstanceMethodNeedsAReceiverThatCanBeMade(String name) {
        assertThat(StaticMethodServer.serving(name, "prime").apply("version")).startsWith("error the class has no");
    }

    @Test
    void anOverloadForWordsEarnsAWarning() {
        assertThat(StaticMethod.described("next 0 a.B.c(BigInteger, 5)", List.of()))
                .isEqualTo(new StaticMethod("a.B.c(BigInteger, 5)", Neighbour.NEXT, List.of(), List.of()));
        assertThat(StaticMethod.described("prime 63 a.B.c(long)", List.of()).warnings()).singleElement().asString()
                .contains("no number of more than 63 bits");
    }

    @Test
    void whatTheLibraryPrintsIsKeptOutOfTheReplies() throws IOException {
        InputStream in = System.in;
        PrintStream out = System.out;
        ByteArrayOutputStream replies = new ByteArrayOutputStream();
        try {
            System.setIn(new ByteArrayInputStream("prime 251\nprime 9\n".getBytes(UTF_8)));
            System.setOut(new PrintStream(replies, true, UTF_8));
            StaticMethodServer.main(new String[] {LIBRARY + ".isPrime", "prime"});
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
                .contains("Library.isPrime(long): the vectors", "Warning: This overload", "PASSED: 262 passed");
    }

    @Test
    void aMissingClassIsRefusedAtOnce() {
        assertThatIllegalArgumentException().isThrownBy(() -> Audit.ofStaticMethod("no.Such.isPrime", "."))
                .withMessageStartingWith("cannot audit 'no.Such.isPrime': the class path has no class no.Such;");
    }
}
