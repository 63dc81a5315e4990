package bpsw.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * What came of a program that ran a student's text. Unlike a run of the proof check, it cannot buy time by printing.
 *
 * @param output the start of what it wrote to both streams
 * @param stopped whether we ended it, because it took too long or wrote too much
 */
record TimedRun(String output, boolean succeeded, boolean stopped) {
    private static final int MOST_BYTES = 4_000_000;

    static TimedRun of(List<String> command, Path folder, Duration patience) throws IOException, InterruptedException {
        Path log = Files.createTempFile("bpsw-course", ".log");
        long deadline = System.nanoTime() + patience.toNanos();
        Process process = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true)
                .redirectOutput(log.toFile()).start();
        try (InputStream written = Files.newInputStream(log)) {
            process.getOutputStream().close();
            boolean ended;
            do {
                ended = process.waitFor(50, TimeUnit.MILLISECONDS);
            } while (!ended && System.nanoTime() - deadline < 0 && written.available() < MOST_BYTES);
            return new TimedRun(
                    new String(written.readNBytes(MOST_BYTES), UTF_8), ended && process.exitValue() == 0, !ended);
        } finally {
            List<ProcessHandle> started = process.isAlive() ? process.descendants().toList() : List.of();
            process.destroyForcibly().waitFor();
            started.forEach(ProcessHandle::destroyForcibly);
            Files.deleteIfExists(log);
        }
    }
}
