package bpsw.web.figure;

import static bpsw.web.figure.Drawing.big;
import static bpsw.web.figure.Drawing.signed;

import bpsw.core.Jacobi;
import bpsw.core.Lucas;
import bpsw.core.LucasParameters;
import bpsw.web.figure.Controls.Range;
import bpsw.web.view.Html;
import java.util.HashMap;
import java.util.Map;

/** For each small Q, how many P get a composite through step 3, and how many of them steps 4 and 5 then let by. */
final class UnitQFigure {
    private static final int LARGEST_Q = 6;

    private record Counts(int third, int all) {}

    private final Map<String, Counts> known = new HashMap<>();

    Html draw(Controls controls) {
        int chosen = controls.slider("q", "Q =", new Range(-LARGEST_Q, LARGEST_Q, 1, 1));
        int n = controls.choice("n", "n =", 323, 143, 377);
        int tallest = 0;
        for (int q = -LARGEST_Q; q <= LARGEST_Q; q++) {
            tallest = Math.max(tallest, counts(n, q).third());
        }
        Html chart = Html.of("ol.columns");
        for (int q = -LARGEST_Q; q <= LARGEST_Q; q++) {
            Counts counts = counts(n, q);
            chart.add(Drawing.column(q == chosen ? "read" : "unread", counts.third(), signed(q),
                    Drawing.bar("idle", counts.third(), tallest), Drawing.bar("fooled", counts.all(), tallest)));
        }
        Counts counts = counts(n, chosen);
        int caught = counts.third() - counts.all();
        String sentence = Drawing.factored(n) + " passes step 3 with Q = " + signed(chosen) + " for "
                + (counts.third() == 0 ? "no P." : counts.third() + " of the " + n + " values of P. Steps 4 and 5 then "
                        + "catch it for " + (caught == 0 ? "none" : counts.all() == 0 ? "all" : caught) + " of them.");
        return Drawing.of(counts.all() > caught ? "fooled" : "plain", sentence, chart,
                Drawing.key("idle", "P that fool step 3", "fooled", "those that fool steps 4 and 5 too"));
    }

    private Counts counts(int n, int q) {
        return known.computeIfAbsent(n + " " + q, any -> count(n, q));
    }

    private static Counts count(int n, int q) {
        int third = 0;
        int all = 0;
        for (int p = 0; p < n; p++) {
            LucasParameters pair = LucasParameters.of(p, q);
            if (Jacobi.symbol(pair.d(), big(n)) == -1 && Lucas.isSlprp(big(n), pair)) {
                third++;
                all += Lucas.isVprp(big(n), pair) && Lucas.isEulerQ(big(n), pair) ? 1 : 0;
            }
        }
        return new Counts(third, all);
    }
}
