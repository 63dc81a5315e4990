package bpsw.cli;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.shared.output.Console;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class HelpTest {
    static Stream<String> commands() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
        return names(RootCommand.commandsFor(console));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpInAsciiWithItsOwnExample(String command) {
        CommandRun run = CommandRun.of((command + " --help").substring("bpsw ".length()).split(" "));
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("Usage: " + command).matches("\\p{ASCII}*")
                .containsPattern("(?s)Example.*" + command + "\\b");
        assertThat(CommandRun.of(command.replace("bpsw", "help").split(" "))).isEqualTo(run);
    }

    private static Stream<String> names(CommandLine command) {
        return Stream.concat(Stream.of(command.getCommandSpec().qualifiedName()),
                command.getSubcommands().values().stream().distinct().flatMap(HelpTest::names));
    }
}
