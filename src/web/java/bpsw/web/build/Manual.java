package bpsw.web.build;

import bpsw.web.view.Html;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The course, and all that it links to, as HTML under manual/. Markdown is rendered, pictures are copied, and any other
 * file becomes a listing. A link to a folder or to a large file keeps only its text.
 */
final class Manual {
    private static final long LARGEST_LISTING = 200_000;
    private static final String EXERCISE = "#exercise=";
    private static final String SOLUTIONS = "docs/course/solutions.md";
    private static final List<String> SCRIPTS = List.of("engine.js", "runner.js", "progress.js", "live.js");

    private final Path root;
    private final Path out;
    private final String template;
    private final Typesetter typesetter;
    private final Set<Path> included = new HashSet<>();
    private final Map<String, Path> lessonOfExercise = new TreeMap<>();
    private final Map<Path, String> titles = new HashMap<>();

    Manual(Path root, Path out, String template, Typesetter typesetter) {
        this.root = root;
        this.out = out;
        this.template = template;
        this.typesetter = typesetter;
    }

    /** Writes the file's page, and those that it links to, and returns its address relative to index.html. */
    String include(Path file) throws IOException {
        String address = addressOf(file);
        if (included.add(file)) {
            Path page = out.resolve(address);
            Files.createDirectories(Objects.requireNonNull(page.getParent()));
            if (isPicture(file)) {
                Files.copy(file, page);
            } else if (file.toString().endsWith(".md")) {
                Markdown text = read(file, top(file));
                titles.put(file, text.title());
                write(file, text.title(), text.html(typesetter), text.isLive() ? SCRIPTS : List.of());
            } else {
                write(file, name(file), listing(file).toString(), List.of());
            }
        }
        return address;
    }

    /** Returns a page of Markdown as a part of index.html, and writes the pages that it links to. */
    String fragment(Path file) throws IOException {
        return read(file, "").html(typesetter);
    }

    /** Returns templates for each exercise that a lesson sets: its lesson's title, and links to lesson and solution. */
    Html exerciseLinks() throws IOException {
        Html templates = Html.all();
        for (Map.Entry<String, Path> exercise : new TreeMap<>(lessonOfExercise).entrySet()) {
            String id = exercise.getKey();
            String lesson = addressOf(exercise.getValue());
            String solution = include(root.resolve(SOLUTIONS)) + "#" + id;
            templates.add(Html.of("template", Html.of("a", "Read the lesson").with("href", lesson),
                    Html.of("a", "See the solution").with("href", solution)).with("id", "course-" + id));
            templates.add(Html.of("template", Html.of("a", Objects.requireNonNull(titles.get(exercise.getValue())))
                    .with("href", lesson)).with("id", "lesson-" + id));
        }
        return templates;
    }

    private Markdown read(Path file, String top) throws IOException {
        return new Markdown(Files.readString(file), (target, title) -> resolve(file, top, target, title));
    }

    /** A link whose title is an address of the page, such as "#n=323", leads there in place of its own target. */
    private Optional<String> resolve(Path from, String top, String target, String title) {
        if (title.startsWith("#")) {
            if (title.startsWith(EXERCISE) && name(from).startsWith("docs/course/") && !name(from).equals(SOLUTIONS)) {
                lessonOfExercise.putIfAbsent(title.substring(EXERCISE.length()).split("&", 2)[0], from);
            }
            return Optional.of(top + "index.html" + title);
        }
        if (target.startsWith("#") || target.matches("https?://.*")) {
            return Optional.of(target);
        }
        String path = target.split("#", 2)[0];
        Path file = from.resolveSibling(path).normalize();
        if (!file.startsWith(root) || !Files.exists(file)) {
            // ReferencesTest fails on this. It is no reason to leave a teacher without the page.
            System.err.println("Warning: " + name(from) + " links to " + target + ", which is not in the repository");
            return Optional.empty();
        }
        try {
            return Files.isDirectory(file) || (!isPicture(file) && Files.size(file) > LARGEST_LISTING)
                    ? Optional.empty() : Optional.of(top + include(file) + target.substring(path.length()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Html listing(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        Html listing = Html.of("pre.listing").with("tabindex", 0);
        for (int i = 0; i < lines.size(); i++) {
            listing.add(Html.of("span", lines.get(i) + "\n").with("id", "L" + (i + 1)));
        }
        return Html.all(Html.of("h1", file.getFileName().toString()), Html.of("p.note", name(file)), listing);
    }

    private void write(Path file, String title, String body, List<String> scripts) throws IOException {
        Html tags = Html.all();
        scripts.forEach(script -> tags.add(Html.of("script").with("defer", "").with("src", top(file) + script)));
        Files.writeString(out.resolve(addressOf(file)), Template.fill(template,
                Map.of("top", top(file), "title", Html.all(title), "scripts", tags, "body", body)));
    }

    private String addressOf(Path file) {
        // Some hosts hide a folder whose name starts with a dot.
        String address = ("manual/" + name(file)).replace("/.", "/dot-");
        return isPicture(file) ? address : address.replaceFirst("\\.md$", "") + ".html";
    }

    /** Returns the way up from the file's page to index.html's folder. */
    private String top(Path file) {
        return "../".repeat(root.relativize(file).getNameCount());
    }

    private String name(Path file) {
        return root.relativize(file).toString().replace('\\', '/');
    }

    private static boolean isPicture(Path file) {
        return file.toString().matches(".*\\.(png|svg)");
    }
}
