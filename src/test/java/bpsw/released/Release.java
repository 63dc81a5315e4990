package bpsw.released;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A released version, with the folder of files that its own jar wrote. */
record Release(String version) {
    static List<Release> all() {
        return List.of(new Release("1.0.0"), new Release("1.1.0"));
    }

    Path folder() {
        return Path.of("src/test/resources/released", version);
    }

    Path file(String name) {
        return folder().resolve(name);
    }

    String text(String name) throws IOException {
        return Files.readString(file(name));
    }

    /** The options of the runs in finished/ and shards/. */
    String shortCensus() throws IOException {
        return text("census-runs.txt").lines().toList().get(0);
    }

    /** The options of the runs in half-done/ and undisturbed/. */
    String longCensus() throws IOException {
        return text("census-runs.txt").lines().toList().get(1);
    }
}
