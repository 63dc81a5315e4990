package bpsw.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** All that a reader found. Its summary has "2=97" for a number on line 2, "2!" for a problem and "2~" for a note. */
final class Reading implements NumberSink {
    final List<BigInteger> numbers = new ArrayList<>();
    final List<String> problems = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    private final List<String> events = new ArrayList<>();

    static Reading ofList(String text) throws IOException {
        return ofList("list.txt", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    static Reading ofList(String name, InputStream in) throws IOException {
        Reading reading = new Reading();
        new NumberReader(in).readList(name, reading);
        return reading;
    }

    static Reading ofColumn(String text, String column, Character delimiter) throws IOException {
        Reading reading = new Reading();
        new NumberReader(new ByteArrayInputStream(text.getBytes(UTF_8)))
                .readColumn(new NumberReader.Column(column, delimiter, false), reading);
        return reading;
    }

    static Reading ofHex(String text) throws IOException {
        Reading reading = new Reading();
        new NumberReader(new ByteArrayInputStream(text.getBytes(UTF_8))).readHex(reading);
        return reading;
    }

    /** Reads as the command would with these options, any of which may be null. A stop counts as a problem, "0!". */
    static Reading of(String text, Layout layout, String column, Character delimiter) {
        Reading reading = new Reading();
        try {
            NumberReader reader = new NumberReader(new ByteArrayInputStream(text.getBytes(UTF_8)), layout);
            if (column == null) {
                reader.readList("list.txt", reading);
            } else {
                reader.readColumn(new NumberReader.Column(column, delimiter, false), reading);
            }
        } catch (IOException stop) {
            reading.problem(0, stop.getMessage());
        }
        return reading;
    }

    String summary() {
        return String.join(" ", events);
    }

    @Override
    public void number(long line, String written, BigInteger value) {
        numbers.add(value);
        events.add(line + "=" + value);
    }

    @Override
    public void problem(long line, String cause) {
        problems.add(cause);
        events.add(line + "!");
    }

    @Override
    public void note(long line, String decision) {
        notes.add(decision);
        events.add(line + "~");
    }
}
