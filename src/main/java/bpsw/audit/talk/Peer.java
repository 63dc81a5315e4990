package bpsw.audit.talk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A library for which the jar carries an adapter.
 *
 * @param build the command that compiles SOURCE to BINARY, if any
 * @param commands the ways to run it, of which the first that answers "version" is taken
 */
public record Peer(String name, String file, List<String> build, List<List<String>> commands, String install) {
    private static final List<List<String>> COMPILED = List.of(List.of("BINARY"));
    /** Debian's modules belong to Debian's Python, which may not be the first on the PATH. */
    private static final List<List<String>> PYTHON =
            List.of(List.of("python3", "SOURCE"), List.of("/usr/bin/python3", "SOURCE"));

    static final List<Peer> ALL = List.of(
            new Peer("jdk", "JdkAdapter.java", List.of(),
                    List.of(List.of(StaticMethod.JAVA, "--add-opens=java.base/java.math=ALL-UNNAMED", "SOURCE")),
                    "a whole JDK (Debian: apt install default-jdk-headless)"),
            new Peer("gmpy2", "gmpy2_adapter.py", List.of(), PYTHON,
                    "gmpy2 (pip install gmpy2; Debian: apt install python3-gmpy2)"),
            new Peer("sympy", "sympy_adapter.py", List.of(), PYTHON,
                    "SymPy (pip install sympy; Debian: apt install python3-sympy)"),
            new Peer("pari", "pari_adapter.gp", List.of(), List.of(List.of("gp", "-q", "-f", "SOURCE")),
                    "PARI/GP (Debian: apt install pari-gp)"),
            new Peer("mpu", "mpu_adapter.pl", List.of(), List.of(List.of("perl", "SOURCE")),
                    "Math::Prime::Util (Debian: apt install libmath-prime-util-perl libmath-prime-util-gmp-perl)"),
            new Peer("flint", "flint_adapter.c", List.of("cc", "-o", "BINARY", "SOURCE", "-lflint", "-lgmp"), COMPILED,
                    "a C compiler and FLINT (Debian: apt install gcc libflint-dev)"),
            new Peer("go", "go_adapter.go", List.of("go", "build", "-o", "BINARY", "SOURCE"), COMPILED,
                    "Go (Debian: apt install golang-go)"),
            new Peer("node", "node_adapter.mjs", List.of(), List.of(List.of("node", "SOURCE")),
                    "Node.js 16 or later (Debian: apt install nodejs)"),
            new Peer("bouncycastle", "BouncyCastleAdapter.java", List.of(), withJar("bcprov"),
                    "a whole JDK, and bcprov's jar in CLASSPATH (Debian: apt install libbcprov-java)"),
            new Peer("guava", "GuavaAdapter.java", List.of(), withJar("guava"),
                    "a whole JDK, and Guava's jar in CLASSPATH (Debian: apt install libguava-java)"),
            new Peer("tommath", "tommath_adapter.c", List.of("cc", "-o", "BINARY", "SOURCE", "-ltommath"), COMPILED,
                    "a C compiler and libtommath (Debian: apt install gcc libtommath-dev)"),
            new Peer("cryptopp", "cryptopp_adapter.cpp", List.of("c++", "-o", "BINARY", "SOURCE", "-lcryptopp"),
                    COMPILED, "a C++ compiler and Crypto++ (Debian: apt install g++ libcrypto++-dev)"),
            new Peer("mathjs", "mathjs_adapter.mjs", List.of(), List.of(List.of("node", "SOURCE")),
                    "Node.js, and mathjs in the current folder or in NODE_PATH (npm install mathjs)"),
            new Peer("number-theory", "number_theory_adapter.mjs", List.of(), List.of(List.of("node", "SOURCE")),
                    "Node.js, and number-theory in the current folder or in NODE_PATH (npm install number-theory)"));

    /** The adapter, unpacked and known to start. */
    public record Ready(String version, List<String> command) {}

    public static Peer named(String name) {
        return ALL.stream().filter(peer -> peer.name.equalsIgnoreCase(name)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no peer '" + Replies.printable(name)
                        + "'; the peers are " + String.join(", ", ALL.stream().map(Peer::name).toList())));
    }

    public Ready prepare() {
        Path source = unpack();
        String trouble = build.isEmpty() ? "" : compile(filled(build, source)).orElse("");
        for (List<String> command : trouble.isEmpty() ? commands : List.<List<String>>of()) {
            try {
                List<String> words = filled(command, source);
                return new Ready(Replies.printable(RunningProgram.firstLine(words, "version")), words);
            } catch (IOException | Breakdown e) {
                trouble = String.valueOf(e.getMessage());
            }
        }
        throw new IllegalArgumentException("the peer " + name + " needs " + install + ". What went wrong: " + trouble);
    }

    /** The user's own copy of a Java library comes before Debian's. */
    private static List<List<String>> withJar(String name) {
        String classPath = System.getenv().getOrDefault("CLASSPATH", ".") + File.pathSeparator
                + "/usr/share/java/" + name + ".jar";
        return List.of(List.of(StaticMethod.JAVA, "-cp", classPath, "SOURCE"));
    }

    /** A compiler prints no reply, so its success is a quiet exit with status 0. */
    private static Optional<String> compile(List<String> command) {
        try {
            return Optional.of(Replies.printable(RunningProgram.firstLine(command, "")));
        } catch (IOException | Breakdown e) {
            return Optional.ofNullable(e.getMessage()).filter(how -> !how.startsWith("exited with status 0"));
        }
    }

    private Path unpack() {
        try (InputStream adapter = Peer.class.getResourceAsStream("/bpsw/audit/adapters/" + file)) {
            Path source = Files.createTempDirectory("bpsw-peer").resolve(file);
            List.of(source.resolveSibling(""), source, binary(source)).forEach(path -> path.toFile().deleteOnExit());
            Files.copy(adapter, source);
            return source;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot unpack the adapter", e);
        }
    }

    private static Path binary(Path source) {
        return source.resolveSibling("adapter.exe");
    }

    private static List<String> filled(List<String> command, Path source) {
        return command.stream().map(word -> switch (word) {
            case "SOURCE" -> source.toString();
            case "BINARY" -> binary(source).toString();
            default -> word;
        }).toList();
    }
}
