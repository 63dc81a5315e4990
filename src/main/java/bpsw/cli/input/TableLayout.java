package bpsw.cli.input;

import bpsw.cli.shared.output.Messages;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One column of a table. The header, or else the first row, fixes the {@link TableShape} for all rows. */
final class TableLayout {
    private static final Pattern SPREADSHEET_HINT = Pattern.compile("\"?sep=([,;|\t])\"?");
    private static final Pattern EMPTY_ROW_OR_RULE = Pattern.compile("[,;|\t \"]*+|(?=.*--)[-=+|: ]{3,}+");

    private final LogicalLines lines;
    private final NumberReader.Column column;
    private final @Nullable Layout given;
    private final Findings found;
    private final Headings headings;
    /** The index of a column that is chosen by position, or -1. */
    private final int position;
    private String delimiters;
    private String header = "";
    private @Nullable TableShape shape;
    private long rows;

    TableLayout(LogicalLines lines, NumberReader.Column column, @Nullable Layout given, Findings found) {
        this.lines = lines;
        this.column = column;
        this.given = given;
        this.found = found;
        this.headings = new Headings(found.sink());
        String name = CellText.trim(column.name());
        this.position = name.matches("[1-9]\\d{0,5}") ? Integer.parseInt(name) - 1 : -1;
        // A comma comes after the others, since their cells may hold one without quotes.
        this.delimiters = column.delimiter() == null ? "\t;|," : column.delimiter().toString();
    }

    void read() throws IOException {
        for (Line line = lines.nextAsItStands(); line != null; line = lines.nextAsItStands()) {
            String text = CellText.trim(line.text());
            Matcher hint = SPREADSHEET_HINT.matcher(line.text());
            if (line.fault() != null) {
                found.sink().problem(line.number(), line.fault());
            } else if (shape == null && hint.matches()) {
                delimiters = delimiters.length() == 1 ? delimiters : hint.group(1);
            } else if (!EMPTY_ROW_OR_RULE.matcher(text).matches() && !text.equals(CellText.trim(header))
                    && !headings.repeats(line) && !(CellText.isBlankOrComment(text) && isComment(line))) {
                readLine(line);
            }
        }
        if (shape == null && position < 0) {
            throw noSuchColumn();
        }
    }

    /** A line that starts as a comment does is a row all the same if it has a number in the chosen column. */
    private boolean isComment(Line line) {
        String text = CellText.trim(line.text());
        TableShape table = shape == null ? new TableShape(delimiterOf(text), position, 0) : shape;
        List<String> cells = RowSplitter.split(line.text(), table.delimiter());
        boolean prose = table.delimiter() == RowSplitter.BLANKS ? !text.matches("#\\d.*")
                : shape == null && header.isEmpty() && text.matches("(\"?#++|//) .*");
        boolean fits = table.index() < 0 ? namesIn(text, table.delimiter()).length > 0
                : table.hasNumber(cells) || (cells.isEmpty() && shape != null);
        if (table.delimiter() != RowSplitter.BLANKS && cells.size() > 1 && (prose ? fits : !fits && shape != null)) {
            found.once(line.number(), "a line that starts with # is taken for a comment, although it has cells");
        }
        return prose || !fits;
    }

    private void readLine(Line line) throws IOException {
        if (shape != null) {
            accept(line, shape);
        } else if (position < 0) {
            if (!beginAtName(line) && !headings.skipWhateverItSays(line)) {
                throw noSuchColumn();
            }
        } else if (!CellText.isBlankOrComment(line.text()) && headings.skip(line, CellText.trim(line.text()))) {
            // The rows most likely share the header's delimiter, whatever else their cells hold.
            char likely = delimiterOf(line.text());
            delimiters = delimiters.length() == 1 || likely == RowSplitter.BLANKS ? delimiters : likely + delimiters;
            header = line.text();
        } else {
            accept(line, new TableShape(delimiterOf(line.text()), position, 0));
        }
    }

    private boolean beginAtName(Line line) throws IOException {
        char likely = delimiterOf(line.text());
        // A title may hold the name as one of its words, so blanks part a header only if asked to.
        for (char tried : ((likely == RowSplitter.BLANKS ? "" : likely) + delimiters).toCharArray()) {
            int[] matches = namesIn(line.text(), tried);
            if (matches.length > 1) {
                throw new IOException("line " + line.number() + " has " + matches.length + " columns named "
                        + Messages.quote(column.name()) + "; give --column a position");
            }
            if (matches.length == 1) {
                header = line.text();
                shape = new TableShape(tried, matches[0], RowSplitter.split(header, tried).size());
                return true;
            }
        }
        return false;
    }

    private int[] namesIn(String text, char delimiter) {
        String name = CellText.trim(column.name());
        List<String> names = RowSplitter.split(text, delimiter).stream().map(CellText::unquoted).toList();
        boolean exact = names.contains(name);
        return IntStream.range(0, names.size())
                .filter(i -> exact ? names.get(i).equals(name) : names.get(i).equalsIgnoreCase(name)).toArray();
    }

    private char delimiterOf(String text) {
        return delimiters.length() == 1 ? delimiters.charAt(0)
                : (char) delimiters.chars().filter(tried -> RowSplitter.split(text, (char) tried).size() > 1)
                        .findFirst().orElse(text.indexOf('"') < 0 || text.contains("\" ") ? RowSplitter.BLANKS : ',');
    }

    private void accept(Line first, TableShape known) throws IOException {
        Line line = RowSplitter.wholeRow(first, known, given != null, lines);
        List<String> cells = RowSplitter.split(line.text(), known.delimiter());
        TableShape table = rows > 0 || line.fault() != null || cells.size() <= known.index() ? known
                : settled(line, cells, known);
        String fault = line.fault() != null ? line.fault() : table.faultOf(cells, given != null, column.hex(),
                RowSplitter.split(header, table.delimiter()).size() == cells.size());
        if (fault != null) {
            found.refuse(line.number(), first.text(), fault);
        } else if (column.hex()) {
            HexLayout.deliver(line.number(), table.cell(cells), found);
        } else {
            found.number(line.number(), table.cell(cells), "");
        }
    }

    /** Fixes the shape by the first row, or stops the file if that row can be read in two ways. */
    private TableShape settled(Line line, List<String> cells, TableShape known) throws IOException {
        rows++;
        if (position >= 0) {
            shape = new TableShape(known.delimiter(), position, cells.size());
            boolean headed = RowSplitter.split(header, known.delimiter()).size() == cells.size();
            if (given == null && column.delimiter() == null && !headed && shape.mayBeGrouped(line, lines)) {
                throw new IOException("line " + line.number() + ": " + Messages.quote(line.text()) + " may be "
                        + "grouped digits; give --layout table if these are cells, or --layout lines and no --column");
            }
        } else if (given == null ? known.hasRowNames(header, line, cells) : given == Layout.INDEXED) {
            shape = new TableShape(known.delimiter(), known.index() + 1, known.width() + 1);
            found.once(line.number(), "the header has no name for the first cell of each row, which is taken for an "
                    + "index (--layout indexed)");
        } else {
            // Some programs end every row but the header with a delimiter.
            boolean padded = cells.size() == known.width() + 1 && cells.get(known.width()).isBlank();
            shape = new TableShape(known.delimiter(), known.index(), known.width() + (padded ? 1 : 0));
        }
        return shape;
    }

    private IOException noSuchColumn() {
        return new IOException("no header names a column " + Messages.quote(column.name())
                + "; give --column a name from the header or a position from 1, and perhaps --delimiter");
    }
}
