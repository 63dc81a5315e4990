package bpsw.web.figure;

import static bpsw.web.figure.Drawing.big;

import bpsw.core.Fermat;
import bpsw.core.PrimalityTest;
import bpsw.web.figure.Controls.Range;
import bpsw.web.view.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The odd numbers of one hundred, each put to a test, so that a liar stands out among them. */
final class LiarFigures {
    private static final int WINDOW = 100;

    private LiarFigures() {}

    static Html fermat(Controls controls) {
        int from = controls.slider("from", "from", new Range(0, 2000, WINDOW, 300));
        controls.shortcuts("from", "Try", 0, 300, 500, 1100);
        return window(from, n -> Fermat.isPrp(big(n), big(2)), n -> "passes the Fermat test.");
    }

    static Html lucas(Controls controls) {
        int from = controls.slider("from", "from", new Range(0, 6000, WINDOW, 300));
        controls.shortcuts("from", "Try", 300, 2000, 5400, 5700);
        return window(from, n -> PrimalityTest.LPRP.run(big(n)).passed(), n -> PrimalityTest.SLPRP.run(big(n)).passed()
                ? "passes even the strong Lucas test." : "passes the Lucas test, but not the strong one.");
    }

    private static Html window(int from, IntPredicate test, IntFunction<String> feat) {
        Html numbers = Html.of("ol.hundred");
        List<String> liars = new ArrayList<>();
        for (int n = from + 1; n < from + WINDOW; n += 2) {
            String style = n > 1 && test.test(n) ? Drawing.style(n, true) : "idle";
            numbers.add(Html.of("li." + style, n > 1 ? n : ""));
            if (style.equals("fooled")) {
                liars.add(Drawing.factored(n) + " " + feat.apply(n));
            }
        }
        Html key = Drawing.key("passed", "prime, passes", "idle", "composite, fails", "fooled", "composite, passes");
        return liars.isEmpty() ? Drawing.of("plain", "Here the primes pass, and nothing else does.", numbers, key)
                : Drawing.of("fooled", String.join(" ", liars), numbers, key);
    }
}
