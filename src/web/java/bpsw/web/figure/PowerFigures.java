package bpsw.web.figure;

import static bpsw.web.figure.Drawing.big;

import bpsw.core.Fermat;
import bpsw.web.figure.Controls.Range;
import bpsw.web.view.Html;

/** The Fermat test and the strong test, on one number. */
final class PowerFigures {
    private static final int LAST_BASE = 21;

    private PowerFigures() {}

    static Html fermat(Controls controls) {
        int n = controls.slider("n", "n =", new Range(3, 37, 2, 13));
        controls.shortcuts("n", "Try", 13, 15, 17, 21, 31);
        boolean passed = Fermat.isPrp(big(n), big(2));
        Html powers = Html.of("ol.cells");
        for (int k = 1; k < n; k++) {
            int power = power(2, k, n);
            powers.add(Drawing.cell(k == n - 1 ? "read." + Drawing.style(n, passed) : power == 1 ? "plain" : "idle",
                    "2^" + k, power));
        }
        return Drawing.ofTest(n, passed, "Divided by " + n + ", the power 2^" + (n - 1) + " leaves "
                + power(2, n - 1, n) + (passed ? "." : ", and not 1."), powers);
    }

    static Html strong(Controls controls) {
        int n = controls.slider("n", "n =", new Range(3, 601, 2, 97));
        controls.shortcuts("n", "Try", 97, 113, 23, 341, 561);
        return squarings(n, 2, Html.all());
    }

    static Html strongLiar(Controls controls) {
        int chosen = controls.slider("a", "base", new Range(2, LAST_BASE, 1, 2));
        int n = controls.choice("n", "n =", 2047, 3277, 4033, 1373653);
        Html bases = Html.of("ol.cells.bases");
        for (int base = 2; base <= LAST_BASE; base++) {
            String style = Fermat.isSprp(big(n), big(base)) ? "fooled" : "idle";
            bases.add(Drawing.cell(base == chosen ? "read." + style : style, style.equals("idle") ? "✗" : "✓", base));
        }
        return squarings(n, chosen, Html.all(bases,
                Drawing.key("fooled", "✓ this base is fooled", "idle", "✗ this base catches " + n)));
    }

    private static Html squarings(int n, int base, Html above) {
        boolean passed = Fermat.isSprp(big(n), big(base));
        int d = (n - 1) >> Integer.numberOfTrailingZeros(n - 1);
        Html chain = Html.of("ol.chain");
        String reason = "The chain does not end at 1.";
        int before = 0;
        for (int k = d; k < n; k *= 2) {
            int power = power(base, k, n);
            boolean firstOne = power == 1 && before != 1;
            if (firstOne) {
                reason = k == d ? "The chain starts at 1." : before == n - 1 ? "The chain reaches 1 by way of −1."
                        : "The chain jumps to 1 from " + before + ", which cannot happen modulo a prime.";
            }
            boolean decides = power == 1 ? k == d : k == n - 1 || power(base, 2 * k, n) == 1;
            chain.add(Drawing.cell(decides ? "read." + Drawing.style(n, passed) : "idle", base + "^" + k,
                    power == n - 1 ? "−1" : power));
            before = power;
        }
        return Drawing.ofTest(n, passed, reason, above, chain);
    }

    private static int power(int base, int exponent, int n) {
        return big(base).modPow(big(exponent), big(n)).intValue();
    }
}
