package bpsw.cli.census;

import bpsw.census.CensusPlan;
import bpsw.census.Pseudoprime;
import bpsw.census.Span;
import bpsw.census.Tally;
import bpsw.cli.shared.OverwriteGuard;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The running counts as an SVG picture, with a logarithmic count. */
final class PlotReport implements CensusReport {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 460;
    private static final double LEFT = 80;
    private static final double RIGHT = 625;
    private static final double TOP = 50;
    private static final double BOTTOM = 400;
    /** The count 1 is drawn this far above the frame, so that its line shows. */
    private static final double FLOOR = 14;
    private static final double LINE_HEIGHT = 16;
    /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
    private static final List<String> COLOURS = List.of("#0072b2", "#56b4e9", "#d55e00", "#e69f00", "#009e73");

    private final CensusPlan census;
    private final Path file;
    private final PlotAxis axis;
    private final List<ColumnHeading> curves;
    private final Tally tally;
    private final StringBuilder svg = new StringBuilder();

    PlotReport(CensusPlan census, Path file) {
        this.census = census;
        this.file = file;
        this.axis = new PlotAxis(census.span());
        this.curves = ColumnHeading.of(census).stream().filter(ColumnHeading.KINDS::contains).toList();
        this.tally = new Tally(axis.samples());
    }

    @Override
    public void add(Span span, List<Pseudoprime> found) {
        tally.searched(span, found);
    }

    @Override
    public void finish() throws IOException {
        element("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
                .formatted(WIDTH, HEIGHT) + " font-family='sans-serif' font-size='13'>");
        element("<title>" + census.toString().replace("<", "&lt;") + "</title>");
        element("<rect width='100%' height='100%' fill='white'/>");
        text((LEFT + RIGHT) / 2, TOP - 22, "middle", "black",
                "Pseudoprimes with " + census.span().first() + " ≤ n &lt; x, Method " + census.method());
        text((LEFT + RIGHT) / 2, BOTTOM + 44, "middle", "black", "x");
        element("<text transform='translate(24 " + (TOP + BOTTOM) / 2 + ") rotate(-90)' text-anchor='middle'>"
                + "count</text>");
        drawGrid();
        drawCurves();
        element("</svg>");
        // A census may have been stored there since the options were checked.
        OverwriteGuard.refuseStoredRun(file);
        try {
            Files.writeString(file, svg);
        } catch (IOException e) {
            throw new IOException(file + ": the plot could not be written: " + e.getMessage(), e);
        }
    }

    private void drawGrid() {
        axis.ticks().forEach((bound, label) -> {
            polyline(point(x(bound), TOP) + " " + point(x(bound), BOTTOM), "#dddddd", 1);
            text(x(bound), BOTTOM + 22, "middle", "black", label);
        });
        for (int exponent = 0; exponent <= decades(); exponent++) {
            double y = y(Math.pow(10, exponent));
            polyline(point(LEFT, y) + " " + point(RIGHT, y), "#dddddd", 1);
            text(LEFT - 8, y + 4, "end", "black", PlotAxis.powerOfTen(exponent));
        }
    }

    /** Each curve is named at its end, from the top down, and a name moves down if the one above is in its way. */
    private void drawCurves() {
        double lowestName = 0;
        for (ColumnHeading heading : curves.stream().sorted(Comparator.comparing(this::total).reversed()).toList()) {
            String colour = COLOURS.get(ColumnHeading.KINDS.indexOf(heading));
            polyline(tally.bounds().stream().filter(bound -> tally.below(bound, heading.column()) > 0)
                    .map(bound -> point(x(bound), y((double) tally.below(bound, heading.column()))))
                    .collect(Collectors.joining(" ")), colour, 2);
            lowestName = Math.max(lowestName + LINE_HEIGHT, y(Math.max(1.0, (double) total(heading))) + 4);
            text(RIGHT + 8, lowestName, "start", colour, heading.title() + ": " + total(heading));
        }
    }

    private long total(ColumnHeading heading) {
        return tally.below(census.span().to(), heading.column());
    }

    private int decades() {
        return Long.toString(curves.stream().mapToLong(this::total).max().orElseThrow()).length();
    }

    private double x(BigInteger bound) {
        return LEFT + (RIGHT - LEFT) * axis.place(bound);
    }

    private double y(double count) {
        return BOTTOM - FLOOR - (BOTTOM - FLOOR - TOP) * StrictMath.log10(count) / decades();
    }

    private static String point(double x, double y) {
        return String.format(Locale.ROOT, "%.1f,%.1f", x, y);
    }

    private void polyline(String points, String colour, int width) {
        element("<polyline points='" + points + "' fill='none' stroke='" + colour + "' stroke-width='" + width + "'/>");
    }

    private void text(double x, double y, String anchor, String colour, String content) {
        element(String.format(Locale.ROOT, "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>",
                x, y, anchor, colour, content));
    }

    private void element(String markup) {
        svg.append(markup).append('\n');
    }
}
