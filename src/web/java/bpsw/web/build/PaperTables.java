package bpsw.web.build;

import bpsw.web.view.Html;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The paper's Tables 1 and 2, from the files in vectors/paper. */
final class PaperTables {
    private static final List<String> KINDS = List.of("psp", "spsp", "lpsp", "slpsp", "vpsp");
    private static final int LEFT = 52;
    private static final int BOTTOM = 296;
    private static final int PER_ROW = 26;
    private static final int PER_DECADE = 42;
    private static final int DECADES = 6;

    private final List<JsonNode> counts;
    private final List<JsonNode> lucasV;

    PaperTables(Path folder) throws IOException {
        counts = new ObjectMapper().readTree(folder.resolve("table1.json").toFile()).findValues("values");
        lucasV = new ObjectMapper().readTree(folder.resolve("table2.json").toFile()).findValues("values");
    }

    /** Returns Table 2's numbers as items of the list of famous ones. */
    Html lucasVPseudoprimes() {
        Html items = Html.all();
        for (JsonNode row : lucasV) {
            items.add(Html.of("li", Html.link("method=A*&n=" + row.get("n").asText(), row.get("n").asText())));
        }
        return items;
    }

    /** Returns Table 1 as a chart, and as a table beside it. */
    Html counts() {
        Html body = Html.of("tbody");
        for (JsonNode row : counts) {
            Html cells = Html.of("tr", Html.of("th", Html.math("10^" + row.get("k").asText())).with("scope", "row"));
            KINDS.forEach(kind -> cells.add(Html.of("td", String.format(Locale.ROOT, "%,d", row.get(kind).asLong()))));
            body.add(cells);
        }
        Html head = Html.of("tr", Html.of("th", "below"));
        KINDS.forEach(kind -> head.add(
                Html.of("th", Html.of("a.term", kind).with("href", "manual/docs/glossary.html#" + kind))));
        return Html.all(chart(), Html.scrolling("Table 1", Html.of("table.numbers", Html.of("thead", head), body)));
    }

    private Html chart() {
        Html chart = Html.of("svg.chart").with("viewBox", "0 0 450 340").with("role", "img")
                .with("aria-label", "The counts of the table, on logarithmic axes. Four kinds rise in nearly straight "
                        + "lines, while the vpsp stay close to the bottom.");
        int right = x(counts.size() - 1);
        for (int decade = 0; decade <= DECADES; decade++) {
            int y = BOTTOM - PER_DECADE * decade;
            chart.add(Html.of("path.grid").with("d", "M" + LEFT + " " + y + "H" + right),
                    power(decade, LEFT - 18, y + 4));
        }
        for (int row = 1; row < counts.size(); row += 3) {
            chart.add(power(counts.get(row).get("k").asInt(), x(row), BOTTOM + 20));
        }
        KINDS.forEach(kind -> chart.add(series(kind)));
        return chart.add(label("bound on n", (LEFT + right) / 2, BOTTOM + 40), label("count", LEFT - 18, 22));
    }

    private Html series(String kind) {
        Html series = Html.of("g.series." + kind);
        StringBuilder points = new StringBuilder();
        long y = 0;
        for (int row = 0; row < counts.size(); row++) {
            long count = counts.get(row).get(kind).asLong();
            if (count > 0) {
                y = Math.round(BOTTOM - PER_DECADE * Math.log10((double) count));
                points.append(x(row)).append(',').append(y).append(' ');
            }
        }
        // The lines end close together, so their names are moved apart.
        int nudge = switch (kind) {
            case "lpsp" -> -5;
            case "slpsp" -> -2;
            case "spsp" -> 11;
            default -> 5;
        };
        return series.add(Html.of("polyline").with("points", points),
                Html.of("text", kind).with("x", x(counts.size() - 1) + 6).with("y", y + nudge));
    }

    private static int x(int row) {
        return LEFT + PER_ROW * row;
    }

    private static Html power(int exponent, int x, int y) {
        return exponent < 2 ? label(exponent == 0 ? "1" : "10", x, y)
                : label("10", x, y).add(Html.of("tspan", exponent).with("dy", -5));
    }

    private static Html label(String text, int x, int y) {
        return Html.of("text.tick", text).with("x", x).with("y", y);
    }
}
