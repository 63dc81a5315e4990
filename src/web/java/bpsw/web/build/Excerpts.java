package bpsw.web.build;

import bpsw.web.view.Html;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** For each identity of the ladder, its line of Java and the lemma that proves it, cut from the sources. */
final class Excerpts {
    private static final String CODE = "src/main/java/bpsw/core/ReferenceBpsw.java";

    private record Identity(String label, String method, String lemmaClass, String lemma) {}

    private static final List<Identity> IDENTITIES = List.of(
            new Identity("eq5", "doubled", "Rungs", "rungEq5"),
            new Identity("eq6", "doubled", "Rungs", "rungEq6"),
            new Identity("eq7", "doubled", "Powers", "doubleExponent"),
            new Identity("eq8", "incremented", "Rungs", "rungEq8"),
            new Identity("eq9", "incremented", "Rungs", "rungEq9"),
            new Identity("eq10", "incremented", "Powers", "incrementExponent"));

    private final Path root;
    private final Manual manual;

    Excerpts(Path root, Manual manual) {
        this.root = root;
        this.manual = manual;
    }

    /** Returns a template for each identity, which the page puts beside the numbers. */
    Html templates() throws IOException {
        List<String> ledger = Files.readAllLines(root.resolve("proofs/ledger.txt"));
        Html templates = Html.all();
        for (Identity identity : IDENTITIES) {
            String name = identity.lemmaClass() + "." + identity.lemma();
            if (!ledger.contains("proved " + name)) {
                throw new IllegalStateException("the page calls " + name + " proved, but the ledger does not");
            }
            templates.add(Html.of("template", code(identity), lemma(identity)).with("id", identity.label()));
        }
        return templates;
    }

    private Html code(Identity identity) throws IOException {
        Path file = root.resolve(CODE);
        List<String> lines = Files.readAllLines(file);
        int start = find(lines, 0, 1, line -> line.contains(" Term " + identity.method() + "("), identity);
        String comment = "// " + identity.label() + ":";
        int at = find(lines, start, 1, line -> line.contains(";") && line.contains(comment), identity);
        String statement = lines.get(at).substring(0, lines.get(at).indexOf(comment)).strip();
        return excerpt("Java", "ReferenceBpsw." + identity.method(), file, at, statement);
    }

    private Html lemma(Identity identity) throws IOException {
        Path file = root.resolve("proofs/bpsw/proofs/" + identity.lemmaClass() + ".java");
        List<String> lines = Files.readAllLines(file);
        int name = find(lines, 0, 1, line -> line.contains(" void " + identity.lemma() + "("), identity);
        int start = find(lines, name, -1, line -> line.contains("/*@"), identity);
        String statement = lines.subList(start + 1, name).stream().map(line -> line.replaceFirst("^ *@ *", ""))
                .collect(Collectors.joining("\n"));
        return excerpt("Lemma", identity.lemmaClass() + "." + identity.lemma(), file, start, statement);
    }

    private Html excerpt(String kind, String name, Path file, int line, String text) throws IOException {
        Html link = Html.of("a", name).with("href", manual.include(file) + "#L" + (line + 1));
        return Html.of("div.excerpt", Html.of("p.note", kind + " ", link), Html.of("pre", text));
    }

    private static int find(List<String> lines, int from, int direction, Predicate<String> wanted, Identity identity) {
        for (int i = from; i >= 0 && i < lines.size(); i += direction) {
            if (wanted.test(lines.get(i))) {
                return i;
            }
        }
        throw new IllegalStateException("the sources no longer have what the page quotes for " + identity);
    }
}
