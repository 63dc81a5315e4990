package bpsw.web.view;

import bpsw.core.LucasParameters;
import bpsw.core.LucasTerm;
import bpsw.core.Selection;
import bpsw.teaching.Rung;
import bpsw.theory.trace.LadderTrace;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One rung of the ladder. The whole climb is kept, so that stepping costs nothing. */
final class LadderView {
    private static final int BITS_SHOWN = 32;
    private static final int ROWS_SHOWN = 14;
    /** For a longer n, the table goes under the identities. */
    private static final int BITS_THAT_FIT_BESIDE = 16;

    private record Climb(BigInteger n, LadderTrace trace) {}

    private @Nullable Climb latest;

    Html render(Address address) {
        BigInteger n = address.n();
        Digits digits = address.digits();
        if (!FiveSteps.isTestable(n)) {
            throw new BadField("n", "The ladder needs an odd n from 3 up, because it halves modulo n.");
        }
        LucasParameters pair = address.hasOwnPair() ? address.ownPair() : chosen(n, address);
        if (latest == null || !latest.n().equals(n) || !latest.trace().parameters().equals(pair)) {
            latest = new Climb(n, LadderTrace.of(n, pair));
        }
        LadderTrace trace = latest.trace();
        int index = address.count("rung", 1, trace.rows().size()) - 1;
        Rung rung = Rung.of(n, trace, index);
        Html work = Html.of("div", index == trace.rows().size() - 1 ? LadderEnd.of(n, trace, digits) : Html.all(),
                Html.of("div.rung-heading", heading(trace, index, rung, digits), bits(trace, index)),
                index == 0 ? start(rung, digits) : identities(new RungWords(n, pair, rung, digits)));
        return Html.of(n.bitLength() > BITS_THAT_FIT_BESIDE ? "div.ladder.long" : "div.ladder",
                work, table(trace, index, LadderEnd.decides(n, trace), digits))
                .with("data-rungs", trace.rows().size()).with("data-pair", Address.partsFor(pair));
    }

    private static Html start(Rung rung, Digits digits) {
        return Html.of("section.card.start", Html.of("h3", "The terms at 0 are known without any work"),
                Html.of("p.worked", "U(0) = ", Html.of("strong", digits.of(rung.to().u()))),
                Html.of("p.worked", "V(0) = ", Html.of("strong", digits.of(rung.to().v()))),
                Html.of("p.worked", Html.math("Q^0 = "), Html.of("strong", digits.of(rung.to().qk()))),
                Html.of("p", "For each bit of n + 1, from the left, the ladder doubles k. If the bit is 1, it then "
                        + "adds one. Doubling 0 changes nothing, so the first real move is to add one. Press "
                        + "Forward, or the right arrow key."));
    }

    private static Html identities(RungWords words) {
        Html identities = Html.of("div.identities");
        for (Rung.Working working : words.rung().workings()) {
            String label = working.identity().name().toLowerCase(Locale.ROOT);
            identities.add(Html.of("section.card.identity", words.of(label, working),
                    Html.of("div").with("data-slot", label)));
        }
        return identities.add(Html.of("p.note", Terms.linked("In a lemma, “requires” gives a hypothesis, “ensures” "
                + "gives the conclusion, and cong(a, b, n) means a ≡ b. Its link leads to the proof.")));
    }

    private static LucasParameters chosen(BigInteger n, Address address) {
        Selection selection = address.method().select(n);
        return selection.parameters().orElseThrow(() -> new BadField("n", "The search for D finds the factor "
                + address.digits().of(selection.factor().orElseThrow())
                + " of n, so there is no ladder to climb. You can still give your own P and Q."));
    }

    private static Html heading(LadderTrace trace, int index, Rung rung, Digits digits) {
        LadderTrace.Row row = trace.rows().get(index);
        String move = rung.increments() ? "so add one" : row.bit() == 1 ? "so first double" : "so only double";
        return Banner.of("plain",
                index == 0 ? "The ladder starts at k = 0" : "Bit " + row.position() + " is " + row.bit() + ", " + move
                        + ": k goes from " + digits.of(rung.from().k()) + " to " + digits.of(rung.to().k()),
                digits.of(trace.parameters()) + ". The goal is k\u00a0=\u00a0n\u00a0+\u00a01 = "
                        + digits.of(last(trace).term().k()) + ".");
    }

    private static Html bits(LadderTrace trace, int index) {
        String binary = last(trace).term().k().toString(2);
        int current = trace.rows().get(index).position() - 1;
        int start = windowStart(current, binary.length(), BITS_SHOWN);
        int end = Math.min(binary.length(), start + BITS_SHOWN);
        return Html.of("p.bits", Html.of("span.label", "n + 1 in binary"), " ",
                Html.of("span.read", (start > 0 ? "…" : "") + binary.substring(start, current)),
                Html.of("mark", binary.charAt(current)),
                Html.of("span.unread", binary.substring(current + 1, end) + (end < binary.length() ? "…" : "")));
    }

    private static Html table(LadderTrace trace, int index, boolean marked, Digits digits) {
        List<LadderTrace.Row> rows = trace.rows();
        int start = windowStart(index, rows.size(), ROWS_SHOWN);
        Html body = Html.of("tbody");
        for (int i = start; i < Math.min(rows.size(), start + ROWS_SHOWN); i++) {
            LucasTerm term = rows.get(i).term();
            Html rung = Html.link("rung=" + (i + 1), i + 1).with("id", "rung-" + (i + 1));
            Html row = Html.row("td", rung, digits.of(term.k()));
            BigInteger[] values = {term.u(), term.v(), term.qk()};
            int[] readers = marked ? LadderEnd.readers(trace, i) : new int[values.length];
            for (int column = 0; column < values.length; column++) {
                String value = i > index ? "" : digits.of(values[column]);
                row.add(readers[column] == 0 ? Html.of("td", value)
                        : Html.of("td.read", Html.of("small", "step " + readers[column]), " " + value));
            }
            body.add(i == index ? row.with("aria-current", "step") : row);
        }
        return Html.scrolling("The rungs", Html.of("table.numbers",
                Html.of("thead", Html.row("th", "rung", "k", "U(k)", "V(k)", Html.math("Q^k"))), body));
    }

    private static LadderTrace.Row last(LadderTrace trace) {
        return trace.rows().get(trace.rows().size() - 1);
    }

    private static int windowStart(int current, int length, int width) {
        return Math.max(0, Math.min(current - width / 2, length - width));
    }
}
