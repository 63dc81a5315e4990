package bpsw.web.view;

import bpsw.core.Bpsw;
import bpsw.teaching.PairMap;
import java.math.BigInteger;
import java.util.function.BiConsumer;

/** Four pictures of the pairs (P, Q) modulo a small n: a mark for each pair with which n passes a test. */
final class PairsView {
    private PairsView() {}

    static Html render(Address address, BiConsumer<Integer, Integer> progress) {
        BigInteger n = address.number("m", "n");
        PairMap map;
        try {
            map = PairMap.of(n, done -> progress.accept(done, n.intValue()));
        } catch (IllegalArgumentException e) {
            throw new BadField("m", "Cannot draw this: " + e.getMessage() + ".");
        }
        if (map.usable().isEmpty()) {
            return Banner.of("plain", n + " is a square", "No pair has (D/n) = −1, so there is nothing to draw.");
        }
        int size = n.intValue();
        PairPicture last = new PairPicture(size, "Steps 3, 4 and 5 together", map.usable(), map.everyStep());
        String usable = map.usable().size() + " pairs with (D/n) = −1";
        Html banner = Bpsw.isProbablePrime(n)
                ? Banner.of("passed", n + " is prime, so it passes with all " + usable, "Try a composite.")
                : Banner.of("fooled", map.everyStep().size() + " of the " + usable + " get " + n
                        + " through steps 3, 4 and 5", whereTheyLie(last));
        return Html.all(banner, Html.of("div.maps", last.ground(),
                new PairPicture(size, "Lucas test", map.usable(), map.lucas()).toHtml(false),
                new PairPicture(size, "Strong Lucas test (step 3)", map.usable(), map.strong()).toHtml(false),
                new PairPicture(size, "Lucas-V test (step 4)", map.usable(), map.lucasV()).toHtml(false),
                last.toHtml(true)),
                Html.of("p.note", Terms.linked("Each pair has one cell. It is red if n passes with it, grey if n "
                        + "fails, and blank if (D/n) ≠ −1, so that the tests do not take it. Choose a red one to "
                        + "see its five steps. The bar beside a row is the red share of its pairs. That and the "
                        + "percentages leave out the blank cells.")));
    }

    private static String whereTheyLie(PairPicture last) {
        long unit = last.withUnitQ(last.passing());
        return "Follow the arrow in the last picture. The rows for Q = 1 and Q = −1 have "
                + PairPicture.percent(last.withUnitQ(last.usable()), last.usable().size()) + " of the pairs, and "
                + (unit > 0 && unit == last.passing().size() ? "all" : unit) + " of those that get through. With such "
                + "a Q, steps 4 and 5 catch nothing that step 3 lets by, which is why Method A* avoids it.";
    }
}
