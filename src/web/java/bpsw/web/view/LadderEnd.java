package bpsw.web.view;

import bpsw.core.Jacobi;
import bpsw.theory.trace.LadderTrace;
import bpsw.web.view.StepCard.Outcome;
import java.math.BigInteger;
import java.util.List;

/** What the last rows of a ladder decide. */
final class LadderEnd {
    private static final int FIRST_LUCAS_STEP = 3;

    private LadderEnd() {}

    /** Whether the Lucas tests take the ladder's pair. */
    static boolean decides(BigInteger n, LadderTrace trace) {
        return Jacobi.symbol(trace.parameters().d(), n) == -1;
    }

    static Html of(BigInteger n, LadderTrace trace, Digits digits) {
        if (!decides(n, trace)) {
            return Banner.of("plain", "This ladder decides nothing",
                    "The Lucas tests need the Jacobi symbol (D/n) to be −1, and for this P and Q it is not.");
        }
        List<StepCard> cards =
                FiveSteps.of(n, trace.parameters(), digits).cards().subList(FIRST_LUCAS_STEP - 1, StepCard.COUNT);
        Html steps = Html.of("ol.steps");
        cards.forEach(card -> steps.add(card.toHtml()));
        String rows = "Steps 3 to 5 read the cells that are marked in the table. ";
        Html banner = cards.stream().filter(card -> card.outcome() == Outcome.FAILED).findFirst()
                .map(card -> Banner.of("failed", "The last rows show that " + digits.of(n) + " is composite",
                        rows + "This number fails step " + card.number() + ", which every prime passes."))
                .orElseGet(() -> Banner.of("passed", "The last rows let " + digits.of(n) + " pass steps 3, 4 and 5",
                        rows + "The verdict also needs step 1, which uses no Lucas sequence."));
        return Html.of("div.conclusion", banner, steps);
    }

    /**
     * Returns the step that reads each of U, V and Q^k in a row, or 0. With n + 1 = d·2^s, the last s + 1 rows have
     * k = d, 2d, …, n + 1.
     */
    static int[] readers(LadderTrace trace, int row) {
        int fromEnd = trace.rows().size() - 1 - row;
        return new int[] {fromEnd == trace.s() ? 3 : 0, fromEnd == 0 ? 4 : fromEnd <= trace.s() ? 3 : 0,
            fromEnd == 1 ? 5 : 0};
    }
}
