package bpsw.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a text file as people save them, in bounded memory and as its lines arrive. */
public final class NumberReader {
    private final PhysicalLines source;
    private final LongUnaryOperator bytesAt;
    private final @Nullable Layout layout;

    /** Finds the compression and the encoding from the first bytes, and refuses a file that is not text. */
    public NumberReader(InputStream in) throws IOException {
        this(in, null);
    }

    /** Takes the layout from the caller, unless it is null. */
    public NumberReader(InputStream in, @Nullable Layout layout) throws IOException {
        DecodedText text = DecodedText.of(in);
        this.source = new PhysicalLines(text.reader());
        this.bytesAt = text.bytesAt();
        this.layout = layout;
    }

    /** Reads any layout but a table. A file's name may tell that it is an OEIS b-file. */
    public void readList(String fileName, NumberSink sink) throws IOException {
        source.breakLongLists();
        LogicalLines lines = new LogicalLines(source);
        if (layout == Layout.JSON || (layout == null && JsonLayout.starts(lines))) {
            new JsonLayout(layout != null, new Findings(sink)).read(lines);
        } else {
            new TextReader(lines, layout, fileName, new Findings(sink)).read();
        }
    }

    /** Reads hexadecimal, in blocks unless the layout is {@link Layout#LINES}. */
    public void readHex(NumberSink sink) throws IOException {
        new HexLayout(new Findings(sink)).read(new LogicalLines(source), layout == Layout.LINES);
    }

    /** Reads one column of a table. */
    public void readColumn(Column column, NumberSink sink) throws IOException {
        new TableLayout(new LogicalLines(source), column, layout, new Findings(sink)).read();
    }

    /** Returns about how many bytes have been dealt with. */
    public long position() {
        return bytesAt.applyAsLong(source.position());
    }

    /** A column, by its name or its position from 1. Its delimiter is detected if it is null. */
    public record Column(String name, @Nullable Character delimiter, boolean hex) {}
}
