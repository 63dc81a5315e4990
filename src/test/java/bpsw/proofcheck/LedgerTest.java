package bpsw.proofcheck;

import static org.assertj.core.api.Assertions.assertThat;

import bpsw.proofcheck.shared.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LedgerTest {
    @Test
    void theSourcesAreThoseThatWereProved() throws IOException {
        String ledger = Files.readString(Path.of(Sources.LEDGER));
        assertThat(Ledger.stale(ledger, Sources.read(Path.of("."))))
                .as("files that differ from the ledger; run proofs/check, which needs OpenJML and Coq").isEmpty();
        System.out.println(Boolean.getBoolean("bpsw.proved")
                ? "PROOFS: re-run by OpenJML and Coq in this build."
                : "PROOFS: NOT re-run in this build. The sources match proofs/ledger.txt, the record of the last"
                        + " full run. With OpenJML and Coq installed, mvn verify -Pprove re-runs them.");
    }

    @Test
    void aChangedAddedOrRemovedFileIsNamed() {
        Sources before = new Sources(Map.of("spec/A.java", "a", "spec/B.java", "b", "spec/C.java", "c"));
        Sources after = new Sources(Map.of("spec/A.java", "e", "spec/B.java", "b", "spec/D.java", "d"));
        String ledger = Ledger.text(List.of("z3"), before, List.of("proved A.a"));
        assertThat(Ledger.stale(ledger, before)).isEmpty();
        assertThat(Ledger.stale(ledger, after)).containsExactly("spec/A.java", "spec/C.java", "spec/D.java");
        assertThat(Ledger.stale("", before)).containsExactly(Sources.LEDGER);
    }

    @Test
    void onlyTheManualsPagesAreLeftOut() {
        Sources before = new Sources(Map.of("spec/README.md", "a", "proofs/faults.txt", "a // b"));
        String ledger = Ledger.text(List.of(), before, List.of());
        assertThat(Ledger.stale(ledger, before.with("spec/README.md", "b"))).isEmpty();
        assertThat(Ledger.stale(ledger, before.with("proofs/faults.txt", "a // c")))
                .containsExactly("proofs/faults.txt");
    }

    @Test
    void aCommentCanBeAddedToEachRealSource() throws IOException {
        Sources sources = Sources.read(Path.of("."));
        Map<String, String> commented = new TreeMap<>(sources.files());
        commented.replaceAll((path, text) -> path.endsWith(".v") ? "(* New. *)\n" + text
                : path.matches(".*\\.(java|jml)") ? "// New.\n" + text : text);
        assertThat(Ledger.stale(Ledger.text(List.of(), sources, List.of()), new Sources(commented)))
                .as("files that are hashed whole, since JavaContent or CoqContent does not find them plain").isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1.0.0, bpsw-ledger 1", "1.1.0, bpsw-ledger 2"})
    void aReleasedLedgerIsStillReadByItsOwnRule(String release, String format) throws IOException {
        Path folder = Path.of("src/test/resources/released", release);
        String ledger = Files.readString(folder.resolve("ledger.txt"));
        String path = Sources.CORE + "Jacobi.java";
        Sources then = new Sources(Map.of(path, Files.readString(folder.resolve("Jacobi.txt"))));
        assertThat(ledger).startsWith(format + "\n");
        assertThat(Ledger.stale(ledger, then)).contains(Sources.CORE + "Bpsw.java").doesNotContain(path);
        assertThat(Ledger.stale(ledger, then.with(path, then.text(path) + " "))).contains(path);
        assertThat(Ledger.stale(ledger.replace(format, "bpsw-ledger 4"), then)).containsExactly(Sources.LEDGER);
    }
}
