package bpsw.cli.audit;

import bpsw.audit.Oracle;
import bpsw.cli.input.NumberReader;
import bpsw.cli.input.NumberSink;
import bpsw.cli.shared.output.Console;
import bpsw.cli.shared.output.Messages;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Reads the files of --cases. Whatever cannot be read stops the audit before it starts, so that no number is lost. */
final class CaseFiles implements NumberSink {
    private static final int MOST = 1_000_000;

    private final Console console;
    private final String name;
    private final List<BigInteger> numbers;

    private CaseFiles(Console console, String path, List<BigInteger> numbers) {
        this.console = console;
        this.name = path.equals("-") ? "standard input" : Messages.printable(path);
        this.numbers = numbers;
    }

    static List<BigInteger> read(List<String> paths, Console console) {
        List<BigInteger> numbers = new ArrayList<>();
        paths.forEach(path -> new CaseFiles(console, path, numbers).read(path));
        return numbers;
    }

    @Override
    public void number(long line, String written, BigInteger value) {
        if (value.abs().bitLength() > Oracle.MAX_BITS || numbers.size() == MOST) {
            problem(line, "an audit takes at most " + MOST + " numbers, of at most " + Oracle.MAX_BITS + " bits");
        }
        numbers.add(value);
    }

    @Override
    public void problem(long line, String cause) {
        throw new IllegalArgumentException(name + ", line " + line + ": " + cause);
    }

    @Override
    public void note(long line, String decision) {
        console.err().println("bpsw: " + name + ", line " + line + ": " + decision);
    }

    private void read(String path) {
        File file = new File(path);
        boolean standard = path.equals("-");
        if (!standard && (!file.canRead() || file.isDirectory())) {
            throw new IllegalArgumentException(name + (file.exists() ? ": cannot be read" : ": no such file"));
        }
        int before = numbers.size();
        try (InputStream in = standard ? console.in() : new FileInputStream(file)) {
            new NumberReader(in).readList(file.getName(), this);
        } catch (IOException e) {
            throw new IllegalArgumentException(name + ": " + Messages.cause(e), e);
        }
        if (numbers.size() == before) {
            throw new IllegalArgumentException(name + ": holds no number");
        }
    }
}
