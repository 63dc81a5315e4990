package bpsw.cli.census;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real process that dies, and the run that takes up its work. The time-out only ends a hang. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@EnabledOnOs({OS.LINUX, OS.MAC})
class ResumeIT {
    private static final List<String> CENSUS = List.of("census", "--to", "10^7", "--list", "lpsp", "--out");

    @TempDir
    static Path undisturbed;
    private static CommandRun expected;

    @TempDir
    Path folder;

    @BeforeAll
    static void runUndisturbed() {
        expected = runIn(undisturbed);
    }

    /** With no sieve and a slow compiler, the victim is still far from its end when the kill comes. */
    @Test
    void afterAKill() throws Exception {
        Process victim = start("exec \"$0\" -XX:TieredStopAtLevel=1 \"$@\" --no-sieve --threads 1");
        try {
            assertThat(victim.inputReader().readLine()).isEqualTo("323");
            assertThat(runIn(folder).err()).contains("another census is writing it");
        } finally {
            victim.destroyForcibly();
        }
        assertThat(victim.waitFor()).isEqualTo(128 + 9);
        checkResume();
    }

    /** A limit on the size of files fails a write as a full disk does. The sieve has printed some numbers by then. */
    @Test
    void afterAFailedWrite() throws Exception {
        Process starved = start("ulimit -f 8; exec \"$0\" -XX:-UsePerfData \"$@\" --sieve");
        assertThat(expected.lines()).startsWith(starved.inputReader().lines().toArray(String[]::new));
        assertThat(starved.errorReader().lines()).singleElement().asString().contains("census.txt", "last checkpoint");
        assertThat(starved.waitFor()).isEqualTo(2);
        checkResume();
    }

    private void checkResume() throws IOException {
        Path journal = folder.resolve("census.txt");
        assertThat(Files.size(journal)).isBetween(1L, Files.size(undisturbed.resolve("census.txt")) - 1);
        assertThat(runIn(folder)).isEqualTo(expected);
        assertThat(journal).hasSameBinaryContentAs(undisturbed.resolve("census.txt"));
    }

    private Process start(String script) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", "-c", script,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "target/bpsw.jar"));
        command.addAll(CENSUS);
        command.add(folder.toString());
        return new ProcessBuilder(command).start();
    }

    private static CommandRun runIn(Path out) {
        List<String> arguments = new ArrayList<>(CENSUS);
        arguments.add(out.toString());
        return CommandRun.of(arguments.toArray(String[]::new));
    }
}
