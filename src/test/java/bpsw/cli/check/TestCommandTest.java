package bpsw.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.CommandRun;
import bpsw.oracle.Naive;
import bpsw.oracle.Paper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1                                  | 1 | 1: not-prime (below-two)
            2                                  | 0 | 2: prime (parity)
            1e10                               | 1 | 1e10: composite (parity: factor 2)
            2^64-59                            | 0 | 2^64-59: prime (euler-q
            2^64+13                            | 0 | 2^64+13: probable-prime (euler-q
            913                                | 1 | 913: composite (trial-division: factor 11)
            913 --method astar                 | 1 | 913: composite (trial-division: factor 11)
            913 --test bpsw                    | 1 | 913: composite (trial-division: factor 11)
            913 --no-trial-division            | 1 | 913: composite (sprp: base 2)
            913 --method B                     | 1 | 913: composite (sprp: base 2)
            97 --test bpsw                     | 0 | 97: prime (slprp
            1194649                            | 1 | 1194649: composite (square: factor 1093)
            913 --test vprp                    | 0 | 913: probable-prime (vprp: D = 5, P = 5, Q = 5, V(n+1) = 10)
            323 --test slprp                   | 1 | 323: composite (slprp: D = 5, P = 5, Q = 5, V((n+1)/2) = 211)
            341 --test euler                   | 1 | 341: composite (euler: base 2)
            121 --test sprp --base 3           | 0 | 121: probable-prime (sprp: base 3)
            341 --test frobenius --p 27 --q 47 | 0 | 341: probable-prime (vprp: D = 541, P = 27, Q = 47, V(n+1) = 94)
            64469 --test vprp --method bstar   | 0 | 64469: probable-prime (vprp: D = 13, P = 5, Q = 3, V(n+1) = 6)
            989 --test extra-strong            | 0 | 989: probable-prime (extra-strong
            7 --test extra-strong --p 3        | 0 | 7: probable-prime (extra-strong: D = 5, P = 3, Q = 1
            97 --method R --seed 5             | 0 | 97: probable-prime (euler-q
            """)
    void namesTheDecidingStep(String arguments, int status, String verdict) {
        CommandRun run = test(arguments);
        assertThat(run.out()).startsWith(verdict).hasLineCount(1);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"prp, psp", "sprp, spsp", "lprp, lpsp", "slprp, slpsp"})
    void aTestAloneLetsThePapersPseudoprimesThrough(String test, String kind) {
        List<Long> firstTen = Paper.firstTen(kind);
        String numbers = LongStream.rangeClosed(4, firstTen.get(9)).filter(n -> !Naive.isPrime(n))
                .mapToObj(Long::toString).collect(Collectors.joining("\n"));
        assertThat(CommandRun.withInput(numbers.getBytes(UTF_8), "test", "--test", test).lines().stream()
                .filter(line -> line.contains("probable-prime")).map(line -> Long.valueOf(line.split(":")[0])))
                .isEqualTo(firstTen);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7 --base 3                           | enhanced test takes no --base
            7 --test sprp --method A             | takes no --method
            7 --test extra-strong --method A     | takes no --method
            7 --test prp --p 1 --q 2             | takes no --p
            7 --method A --p 1 --q 2             | not both
            7 --p 1                              | go together
            7 --q 1 --test extra-strong          | go together
            7 --test extra-strong --p 3 --q 2    | needs Q = 1
            7 --seed 2                           | --method R
            7 --method E                         | must be one of
            7 --test lprp --no-trial-division    | never has trial division
            7 --column 2                         | goes with --file
            7 --layout list                      | goes with --file
            --layout table                       | needs --column
            --layout list --column 1             | table or indexed
            --layout list --hex                  | --layout lines
            --column 0                           | from 1
            --delimiter ,                        | goes with --column
            --column 1 --delimiter ab            | punctuation
            --file - --file -                    | only once
            7 --test sprp --base 14              | number 1: '7': the base must not be a multiple of n
            11 --test lprp --p 1 --q -1          | (D/n) = -1
            pom.xml                              | put --file before it
            --file absent.txt                    | absent.txt: no such file
            --hex pom.xml                        | put --file before it
            c90fdaa2                             | give --hex
            --file src                           | src: is a folder
            --file -                             | standard input: holds no number
            """)
    void refusesWhatDoesNotFit(String arguments, String cause) {
        CommandRun run = test(arguments);
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void badInputLosesNoOtherVerdict(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.txt"), "n\n11\n1,234\n1\u2009000\n");
        CommandRun run = CommandRun.withInput("13".getBytes(UTF_8),
                "test", "x", "7", "--file", "absent", "--file", file.toString(), "--file", "-");
        assertThat(run.lines()).map(line -> line.split(" ")[0]).containsExactly("7:", "11:", "1000:", "13:");
        assertThat(run.err()).contains("number 1: 'x'", "absent: no such file", "a.txt, line 3: '1,234': a comma");
        assertThat(run.status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7, 323, 11          | 7 323 11
            [7, 323] {11}       | 7 323 11
            [7 323] 11          | 7 323 11
            2047=23*89 5!+1     | 2047 5!+1
            --hex 1f 01:01 0x11 | 0x1f 0x0101 0x11
            """)
    void argumentsMayBePastedWithoutQuotes(String arguments, String labels) {
        CommandRun run = test(arguments);
        assertThat(run.lines()).map(line -> line.split(":")[0]).containsExactly(labels.split(" "));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void aLayoutSettlesWhatIsRefusedWithoutIt() {
        assertThat(CommandRun.withInput("1 - 7\n2 - 11".getBytes(UTF_8), "test", "--layout", "indexed").lines())
                .map(line -> line.split(":")[0]).containsExactly("7", "11");
        assertThat(CommandRun.withInput("07\n0b".getBytes(UTF_8), "test", "--hex", "--layout", "lines").lines())
                .map(line -> line.split(":")[0]).containsExactly("0x07", "0x0b");
    }

    @Test
    void hexAppliesToAColumnToo() {
        CommandRun run = CommandRun.withInput("id,n\na,11\nb,01:01\nc,xy".getBytes(UTF_8),
                "test", "--hex", "--column", "n");
        assertThat(run.lines()).map(line -> line.split(" \\(")[0]).containsExactly("0x11: prime", "0x0101: prime");
        assertThat(run.err()).contains("line 4: 'xy': --hex takes");
    }

    @Test
    void jsonHasTheEvidenceAsStrings() {
        assertThat(CommandRun.withInput("\n0x143\n".getBytes(UTF_8), "test", "--test", "vprp", "--format", "json")
                .lines()).containsExactly("{\"n\":\"323\",\"pass\":false,\"verdict\":\"composite\",\"step\":\"vprp\","
                        + "\"d\":\"5\",\"p\":\"5\",\"q\":\"5\",\"residue\":\"135\",\"line\":2}");
        assertThat(test("913 --format json").lines()).containsExactly("{\"n\":\"913\",\"pass\":false,"
                + "\"verdict\":\"composite\",\"step\":\"trial-division\",\"factor\":\"11\"}");
    }

    @Test
    void theSampleFileHasItsKnownVerdicts() {
        CommandRun run = test("--file src/examples/numbers.txt");
        assertThat(run.lines()).map(line -> line.split(" ")[1]).containsExactly("probable-prime", "probable-prime",
                "probable-prime", "prime", "composite", "prime", "composite", "composite", "composite", "composite",
                "composite");
        assertThat(run.err()).isEmpty();
    }

    private static CommandRun test(String arguments) {
        return CommandRun.of(("test " + arguments).split(" "));
    }
}
