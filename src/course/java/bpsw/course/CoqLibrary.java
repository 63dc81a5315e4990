package bpsw.course;

import bpsw.proofcheck.shared.Sources;
import bpsw.proofcheck.shared.Tool;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The course's Toolbox.v, with the few files of proofs/coq that it loads.
 *
 * @param path the folders in which to look for Coq
 */
record CoqLibrary(Path root, String path) {
    private static final String TOOLBOX = "src/course/coq/Toolbox.v";

    Tool tool(String name) throws IOException {
        try {
            return Tool.find(name, path, "on PATH", Duration.ofMinutes(10));
        } catch (IOException e) {
            throw new IOException("there is no " + name + " on PATH; on Debian, install the package coq", e);
        }
    }

    /** Returns the folder of the compiled files. It is named by a hash, and appears only when it is complete. */
    Path compiled() throws IOException, InterruptedException {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String file : run("coqdep", root, "-Q", "proofs/coq", "Bpsw", "-sort", TOOLBOX).strip().split("\\s+")) {
            texts.put(file.replaceFirst("^(proofs|src/course)/coq/", ""), Files.readString(root.resolve(file)));
        }
        Path home = Files.createDirectories(root.resolve("target/course").toAbsolutePath());
        Path folder = home.resolve("coq-" + Sources.sha256(run("coqc", root, "--version") + texts).substring(0, 16));
        if (!Files.isDirectory(folder)) {
            Path unfinished = Files.createTempDirectory(home, "unfinished");
            new Sources(texts).writeTo(unfinished);
            for (String file : texts.keySet()) {
                run("coqc", unfinished, "-q", "-Q", ".", "Bpsw", file);
            }
            try {
                Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException e) {
                // Another run may have got there first.
                if (!Files.isDirectory(folder)) {
                    throw e;
                }
            }
        }
        return folder;
    }

    private String run(String program, Path folder, String... arguments) throws IOException, InterruptedException {
        Tool.Run run = tool(program).run(folder, List.of(arguments));
        if (!run.succeeded()) {
            throw new IOException(program + " failed on the course's own files:\n" + run.output());
        }
        return run.output();
    }
}
