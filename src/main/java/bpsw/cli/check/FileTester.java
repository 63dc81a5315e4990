package bpsw.cli.check;

import bpsw.cli.input.Layout;
import bpsw.cli.input.NumberReader;
import bpsw.cli.input.NumberSink;
import bpsw.cli.shared.output.Console;
import bpsw.cli.shared.output.Messages;
import bpsw.cli.shared.output.ProgressDisplay;
import java.io.File;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** The run of the test command over one file, or over standard input. */
final class FileTester implements NumberSink {
    static final String STANDARD_INPUT = "-";

    private static final long UNKNOWN_SIZE = -1;
    private static final int MORE_THAN_ANYONE_TYPES = 1000;

    private final Console console;
    private final VerdictPrinter verdicts;
    private final String path;
    private final String name;
    private final long size;
    private @Nullable NumberReader reader;
    private @Nullable ProgressDisplay display;
    private long entries;

    FileTester(Console console, VerdictPrinter verdicts, String path) {
        this.console = console;
        this.verdicts = verdicts;
        this.path = path;
        boolean standard = path.equals(STANDARD_INPUT);
        this.name = standard ? "standard input" : Messages.printable(path);
        this.size = !standard && new File(path).isFile() ? new File(path).length() : UNKNOWN_SIZE;
    }

    void run(NumberReader.@Nullable Column column, boolean hex, @Nullable Layout layout) {
        try (InputStream in = new FlushingInput(open())) {
            NumberReader numbers = new NumberReader(in, layout);
            reader = numbers;
            if (column != null) {
                numbers.readColumn(column, this);
            } else if (hex) {
                numbers.readHex(this);
            } else {
                numbers.readList(new File(path).getName(), this);
            }
            if (entries == 0) {
                verdicts.complain(name + ": holds no number");
            }
        } catch (IOException e) {
            verdicts.complain(name + ": " + Messages.cause(e));
        } finally {
            hideProgress();
        }
    }

    @Override
    public void number(long line, String written, BigInteger value) {
        if (display == null) {
            display = console.progress(size == UNKNOWN_SIZE ? "numbers" : "bytes", size);
        }
        verdicts.judge(value, written, line, () -> place(line));
        entries++;
        display.advanceTo(size == UNKNOWN_SIZE || reader == null ? entries : reader.position());
    }

    @Override
    public void problem(long line, String cause) {
        entries++;
        verdicts.complain(place(line) + ": " + cause);
    }

    @Override
    public void note(long line, String decision) {
        verdicts.tell(place(line) + ": " + decision);
    }

    private String place(long line) {
        return name + ", line " + line;
    }

    /** Uses FileInputStream, since the stream of Files cannot say what is waiting in a named pipe. */
    private InputStream open() throws IOException {
        if (path.equals(STANDARD_INPUT)) {
            return console.in();
        }
        File file = new File(path);
        if (!file.exists()) {
            throw new IOException(path.contains("\ufffd")
                    ? "the locale cannot spell this name; use a UTF-8 locale, or give the file as standard input"
                    : "no such file");
        }
        if (file.isDirectory() || !file.canRead()) {
            throw new IOException(file.isDirectory() ? "is a folder, not a file" : "permission denied");
        }
        return new FileInputStream(file);
    }

    private void hideProgress() {
        if (display != null) {
            display.close();
            display = null;
        }
    }

    /** Shows the verdicts so far before it waits for input, and keeps the bar out of the way of typing. */
    private final class FlushingInput extends FilterInputStream {
        FlushingInput(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            console.out().flush();
            if (size == UNKNOWN_SIZE && entries < MORE_THAN_ANYONE_TYPES && available() == 0) {
                hideProgress();
            }
            return super.read(bytes, offset, length);
        }
    }
}
