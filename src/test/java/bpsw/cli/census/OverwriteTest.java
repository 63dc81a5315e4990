package bpsw.cli.census;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No output lands on a stored run. In the commands, ~ stands for a scratch folder. */
@DisabledOnOs(OS.WINDOWS)
class OverwriteTest {
    private static final Path RUN = Path.of("src/test/resources/released/1.0.0/finished/census.txt");

    @TempDir
    Path folder;

    @BeforeEach
    void storeARunAndLinkToIt() throws IOException {
        Path stored = Files.copy(RUN, Files.createDirectory(folder.resolve("run")).resolve("census.txt"));
        Files.createLink(folder.resolve("hard.svg"), stored);
        Files.createDirectory(folder.resolve("empty"));
        link("soft.svg", "run/census.txt");
        link("alias", "empty");
        link("dangling.svg", "new/census.txt");
        link("chain.svg", "dangling.svg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--to 30000 --out ~/run --plot ~/run/census.txt", "--to 999 --plot ~/run/census.txt",
        "--to 999 --out ~/new --plot ~/soft.svg", "merge ~/run --plot ~/run/census.txt",
        "merge ~/run --plot ~/soft.svg", "merge ~/run --plot ~/hard.svg",
        "--to 999 --out ~/empty --plot ~/empty/census.txt", "--to 999 --out ~/alias --plot ~/empty/./census.txt",
        "--to 999 --out ~/empty --plot ~/run/../alias/census.txt", "--to 999 --out ~/new --plot ~/chain.svg"})
    void aPlotOnARunIsRefusedBeforeAnyWork(String options) {
        CommandRun run = census(options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).containsAnyOf("--plot would write over", "holds a stored census").hasLineCount(1);
        assertThat(folder.resolve("run/census.txt")).hasSameBinaryContentAs(RUN);
        assertThat(folder.resolve("empty")).isEmptyDirectory();
        assertThat(folder.resolve("new")).doesNotExist();
    }

    @Test
    void aPlotMayLieBesideItsRunAndReplaceAnOlderPlot() {
        for (int time = 0; time < 2; time++) {
            assertThat(census("--to 999 --out ~/empty --plot ~/empty/census.svg").status()).isZero();
        }
        assertThat(folder.resolve("empty/census.svg")).content().contains("<svg");
    }

    @Test
    void aRunIsNotStoredOverAnotherFile() throws IOException {
        Path numbers = Files.writeString(folder.resolve("numbers.txt"), "97\n");
        link("empty/census.txt", "../numbers.txt");
        assertThat(census("--to 999 --out ~/empty").status()).isEqualTo(2);
        assertThat(numbers).hasContent("97");
    }

    @Test
    void vectorsAreNotWrittenThroughALinkToARun() throws IOException {
        link("empty/primality_test.json", "../run/census.txt");
        assertThat(CommandRun.of("vectors", "--format", "wycheproof", "--out", folder + "/empty").err())
                .contains("holds a stored census");
        assertThat(folder.resolve("run/census.txt")).hasSameBinaryContentAs(RUN);
    }

    @Test
    void aLoopOfLinksIsAnError() throws IOException {
        link("loop", "loop");
        assertThat(census("--to 999 --out ~/empty --plot ~/loop").status()).isEqualTo(2);
    }

    private void link(String name, String target) throws IOException {
        Files.createSymbolicLink(folder.resolve(name), Path.of(target));
    }

    private CommandRun census(String options) {
        return CommandRun.of(Stream.of(("census " + options).split(" "))
                .map(word -> word.replace("~", folder.toString())).toArray(String[]::new));
    }
}
