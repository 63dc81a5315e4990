package bpsw.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.shared.output.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            explian 7             | Unknown command 'explian'; did you mean explain?
            tset 7                | did you mean test?
            isprime 7             | did you mean test?
            merge run             | did you mean census merge?
            theory pair 341       | did you mean pairs?
            help cenus            | did you mean census?
            97                    | run: bpsw test 97
            -7                    | run: bpsw test -7
            2^61-1                | run: bpsw test "2^61-1"
            pom.xml               | run: bpsw test --file pom.xml
            --file x              | as in: bpsw test --file
            test --fiel x         | Unknown option '--fiel'; did you mean --file?
            explain               | Missing required parameter: 'N'
            explain 7 11          | Unexpected argument '11'
            explain 1,234         | Invalid value for N: '1,234': a comma
            explain 7 --test mr   | 'mr' is not one of enhanced, bpsw, prp
            test 7 --format xml   | text, json
            theorem1 7 --k 2^31   | below 2^31
            test 7 --seed 2^63    | below 2^63
            """)
    void misuseGetsTheCauseAndAPointerToHelp(String command, String cause) {
        CommandRun run = CommandRun.of(command.split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("bpsw: ").contains(cause, "--help'.").hasLineCount(2);
    }

    @Test
    void noCommandListsThem() {
        CommandRun run = CommandRun.of();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Commands:", "explain");
    }

    @Test
    void quietLeavesTheStatusAndTheErrors() {
        assertThat(CommandRun.of("test", "--quiet", "7")).isEqualTo(new CommandRun(0, "", ""));
        assertThat(CommandRun.of("--quiet", "test", "7", "9")).isEqualTo(new CommandRun(1, "", ""));
        assertThat(CommandRun.of("test", "7", "x", "--quiet").err()).contains("'x'");
        assertThat(CommandRun.of("test", "--quiet", "--help").out()).startsWith("Usage");
        assertThat(CommandRun.of("theory", "korselt", "561", "--quiet"))
                .isEqualTo(CommandRun.of("theory", "korselt", "561"));
    }

    @ParameterizedTest
    @CsvSource({"test, 97", "theorem1, 2047"})
    void quietGivenTwiceIsStillQuiet(String command, String n) {
        assertThat(CommandRun.of("--quiet", command, "--quiet", n)).isEqualTo(new CommandRun(0, "", ""));
    }

    @ParameterizedTest
    @CsvSource({"--help, Usage: bpsw", "--version, bpsw"})
    void noOtherFlagCancelsItself(String flag, String start) {
        assertThat(CommandRun.of(flag, "test", flag, "97").out()).startsWith(start);
    }

    @ParameterizedTest
    @ValueSource(strings = {"97", "913 2^89-1 1", "7 x 1,234", "[3,5]", "@pom.xml help ${user.home}", "'7'"})
    void aPlainTestGivesWhatAParsedOneGives(String numbers) {
        String[] plain = ("test " + numbers).split(" ");
        String[] parsed = ("test -- " + numbers).split(" ");
        assertThat(CommandRun.of(plain)).isEqualTo(CommandRun.of(parsed));
        assertThat(CommandRun.onATerminal(plain)).isEqualTo(CommandRun.onATerminal(parsed));
    }

    @Test
    void onlyTheCommandThatIsAskedForIsBuilt() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
        assertThat(RootCommand.commandsFor(console, "--quiet", "test", "97").getSubcommands()).containsOnlyKeys("test");
        assertThat(CommandRun.of("--help", "test").out()).contains("census");
        assertThat(CommandRun.of("completion").out()).contains("--no-trial-division");
    }

    @ParameterizedTest
    @ValueSource(strings = {"census --to 9 --out", "census --to 9 --plot", "census merge", "vectors --out",
        "test --file"})
    void anEmptyPathIsNotTheCurrentFolder(String command) {
        CommandRun run = CommandRun.of((command + " ").split(" ", -1));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("the path is empty");
    }

    @ParameterizedTest
    @ValueSource(strings = {"census merge ", "census --to 9 --plot absent/", "census --to 9 --out pom.xml/",
        "vectors --check --out ", "test --file ", "test --format ", "census --to 9 --method ", "help "})
    void noMessageActsOnTheTerminal(String command) {
        CommandRun run = CommandRun.of((command + "a\033[2Jb").split(" "));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).startsWith("bpsw: ").doesNotContain("\033");
    }

    @ParameterizedTest
    @CsvSource({"--to -1, --to", "--to 0, --to", "--to 2^63+1, --to", "--from -1 --to 9, --from",
        "--from 9 --to 9, --from"})
    void aBadRangeBlamesItsOwnOption(String range, String option) {
        assertThat(CommandRun.of(("census " + range).split(" ")).err()).startsWith("bpsw: " + option + " must be");
    }

    @Test
    void negativeNumbersAreNoOptions() {
        assertThat(CommandRun.of("test", "-7", "-2^5", "-0x1F", "-(3)").lines())
                .hasSize(4).allMatch(line -> line.endsWith(": not-prime (below-two)"));
        assertThat(CommandRun.of("explain", "-2^5").out()).contains("-32 is below 2");
        assertThat(CommandRun.of("test", "7", "--test", "lprp", "--p", "1", "--q", "-2^0").out()).contains("Q = -1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "test 7", "explain 2^127-1"})
    void aClosedPipeIsQuietAndAFullDiskIsNot(String command) {
        assertThat(withFailingOutput("Broken pipe", command)).isEqualTo(new CommandRun(141, "", ""));
        CommandRun full = withFailingOutput("No space left on device", command);
        assertThat(full.status()).isEqualTo(2);
        assertThat(full.err().lines()).containsExactly("bpsw: cannot write the output: No space left on device");
    }

    private static CommandRun withFailingOutput(String reason, String command) {
        OutputStream out = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(reason);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(new Console(InputStream.nullInputStream(), out, err, false), command.split(" "));
        return new CommandRun(status, "", err.toString(UTF_8));
    }
}
