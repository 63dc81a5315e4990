package bpsw.cli.audit;

import bpsw.cli.shared.ExitStatus;
import bpsw.cli.shared.OverwriteGuard;
import bpsw.cli.shared.output.Console;
import bpsw.cli.shared.output.Messages;
import bpsw.vectors.VectorFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Writes the generated vectors, or compares them with those on disk. */
@Command(name = "vectors", description = "Write the test vectors for ports, or check those on disk.",
        footer = {"", "Examples:", "  bpsw vectors --out my-port/vectors", "  bpsw vectors --check",
            "  bpsw vectors --format wycheproof --out testvectors"})
public final class VectorsCommand implements Callable<Integer> {
    private final Console console;

    @Option(names = {"--out", "--dir"}, paramLabel = "DIR",
            description = "The folder (default: vectors, or vectors/wycheproof for that format).")
    private @Nullable Path chosenFolder;

    @Option(names = "--check", description = "Write nothing; exit 1 if a file is missing, stale or stray.")
    private boolean check;

    @Option(names = "--format", paramLabel = "F",
            description = "text (default) or json, for the summary; or wycheproof, to write only the prime suite, as"
                    + " primality_test.json in that project's format.")
    private Format format = Format.TEXT;

    private enum Format { TEXT, JSON, WYCHEPROOF }

    public VectorsCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        boolean wycheproof = format == Format.WYCHEPROOF;
        Path folder = Objects.requireNonNullElse(chosenFolder, Path.of(wycheproof ? "vectors/wycheproof" : "vectors"));
        if (!Files.isDirectory(folder) && (check || Files.exists(folder))) {
            throw new IllegalArgumentException(folder + " is not a folder; name the vectors' folder with --out");
        }
        VectorFolder vectors = wycheproof ? VectorFolder.wycheproof() : VectorFolder.generate();
        if (!check) {
            for (String name : vectors.fileNames()) {
                OverwriteGuard.refuseStoredRun(folder.resolve(name));
            }
            vectors.write(folder);
        }
        List<String> differences = vectors.differences(folder);
        if (format == Format.JSON) {
            Map<String, Object> summary = new LinkedHashMap<>();
            summary.put("folder", folder.toString());
            summary.put("suites", vectors.suiteCount());
            summary.put("cases", vectors.caseCount());
            summary.put("pass", differences.isEmpty());
            summary.put("differences", differences);
            console.printJson(summary);
        } else {
            differences.stream().map(Messages::printable).forEach(console.out()::println);
            if (differences.isEmpty() || !check) {
                console.out().println((check ? "Up to date: " : "Wrote ") + vectors.caseCount() + " cases in "
                        + vectors.suiteCount() + (wycheproof ? " suite" : " suites") + ", in "
                        + Messages.printable(folder.toString()));
            }
        }
        return differences.isEmpty() ? ExitStatus.PASSED : ExitStatus.FAILED;
    }
}
