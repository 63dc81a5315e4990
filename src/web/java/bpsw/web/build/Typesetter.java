package bpsw.web.build;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** Turns TeX into HTML with KaTeX. It runs in GraalJS, so that the build needs nothing but Java. */
final class Typesetter implements AutoCloseable {
    private final String folder;
    private final Context javaScript =
            Context.newBuilder("js").option("engine.WarnInterpreterOnly", "false").build();
    private final Value render;
    private final Map<String, String> done = new HashMap<>();

    Typesetter() throws IOException {
        Properties artifact = new Properties();
        try (InputStream in = open("META-INF/maven/org.webjars.npm/katex/pom.properties")) {
            artifact.load(in);
        }
        folder = "META-INF/resources/webjars/katex/" + artifact.getProperty("version") + "/";
        javaScript.eval("js", new String(read("dist/katex.min.js"), StandardCharsets.UTF_8));
        render = javaScript.eval("js", "(tex, displayMode) => katex.renderToString(tex, { displayMode })");
    }

    String typeset(String tex, boolean displayed) {
        try {
            return done.computeIfAbsent(displayed + tex, any -> render.execute(tex, displayed).asString());
        } catch (PolyglotException e) {
            throw new IllegalArgumentException("cannot typeset $" + tex + "$: " + e.getMessage(), e);
        }
    }

    /** Writes KaTeX's licence, its style sheet, and its fonts in the one format that today's browsers all choose. */
    void writeStyles(Path out) throws IOException {
        Files.createDirectories(out.resolve("fonts"));
        Files.write(out.resolve("LICENSE"), read("LICENSE"));
        Path styles = Files.write(out.resolve("katex.min.css"), read("dist/katex.min.css"));
        for (String font : Pattern.compile("fonts/[\\w-]+\\.woff2").matcher(Files.readString(styles)).results()
                .map(MatchResult::group).toList()) {
            Files.write(out.resolve(font), read("dist/" + font));
        }
    }

    @Override
    public void close() {
        javaScript.close();
    }

    private byte[] read(String name) throws IOException {
        try (InputStream in = open(folder + name)) {
            return in.readAllBytes();
        }
    }

    private static InputStream open(String resource) {
        return Objects.requireNonNull(Typesetter.class.getResourceAsStream("/" + resource), resource);
    }
}
