package bpsw.cli.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.CommandRun;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class AuditCommandTest {
    /** Knows that 7 is prime, and says the same of -7. */
    private static final String PORT =
            "while read -r op n; do case $n in 7|-7) echo 1;; *) echo unsupported;; esac; done";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --random 0                | 0 | PASSED: 1 passed, 0 failed, 1 by another convention
            --random 0 --strict       | 1 | FAILED: 1 passed
            --random 3 --seed 9       | 0 | then 3 random cases from seed 9
            --seconds 2^3-8           | 0 | then 0 random cases
            --random 0 --budget 0.0   | 0 | PASSED
            --budget 0                | 0 | The searches did not finish.
            --budget 0 --require-complete | 1 | INCOMPLETE
            --seconds 0 --format json | 0 | "pass":true,"seed":"1","randomCases":0
            --format junit            | 0 | <testsuite name="bpsw audit of sh -c while
            """)
    void auditsAProgram(String options, int status, String output) {
        CommandRun run = CommandRun.of(Stream.concat(
                Stream.of(("audit --only prime,jacobi --max-bits 8 --timeout 60 " + options).split(" ")),
                Stream.of("--", "sh", "-c", PORT)).toArray(String[]::new));
        assertThat(run.out()).contains(output);
        assertThat(run.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            audit                               | say what to audit
            audit --peer go -- cat              | say what to audit
            audit --command --peer go           | say what to audit
            audit --java a.B.c -- cat           | say what to audit
            audit --lines --command -- cat      | say what to audit
            audit --cases none.txt -- cat       | none.txt: no such file
            audit --cases README.md -- cat      | README.md, line
            audit --accept pom.xml -- cat       | pom.xml: this is no report
            audit --java isPrime                | name the class and the method
            audit --class-path . -- cat         | goes with --java
            audit --budget soon -- cat          | 'soon'
            audit --budget=-1 -- cat            | the budget must be
            audit --peer maple                  | the peers are jdk,
            audit -- no-such-program            | cannot start 'no-such-program'
            audit --only lukas -- cat           | the operations are prime,
            audit --random 1 --seconds 1 -- cat | not both
            audit --seconds NaN -- cat          | the time must be
            audit --timeout 0 -- cat            | the time-out must be
            """)
    void refusesBadUsage(String words, String cause) {
        CommandRun run = CommandRun.of(words.split(" "));
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void auditsACommandThatTakesTheNumber() {
        CommandRun run = CommandRun.of("audit", "--command", "--max-bits", "8", "--random", "0", "--timeout", "60",
                "--", "test", "{}", "=", "7");
        assertThat(run.out()).contains("smallest: prime 2 ", "FAILED: 209 passed, 53 failed");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void auditsAProgramThatReadsBareNumbersOnTheUsersOwnToo() {
        CommandRun run = CommandRun.withInput("# mine\n2^8+145\n".getBytes(UTF_8), "audit", "--lines", "--cases", "-",
                "--max-bits", "9", "--random", "0", "--budget", "0", "--timeout", "60", "--", "sh", "-c",
                "while read -r n; do case $n in 7) echo yes;; 401) echo no;; *) echo unsupported;; esac; done");
        assertThat(run.out()).contains("smallest: prime 401  [cases]", "FAILED: 1 passed, 1 failed");
    }

    @Test
    void theOracleGoesOnAfterABadLine() {
        byte[] input = "vprp 913\nprime x\nzeta 3\njacobi -1 3\n".getBytes(UTF_8);
        assertThat(CommandRun.withInput(input, "oracle"))
                .isEqualTo(new CommandRun(0, "1\nerror n must be a decimal integer\nunsupported\n-1\n", ""));
        assertThat(CommandRun.withInput(input, "oracle", "--format", "json").lines()).startsWith("{\"reply\":\"1\"}");
    }
}
