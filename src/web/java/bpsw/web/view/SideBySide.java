package bpsw.web.view;

/** Two runs of the five steps on one number, in a table. */
final class SideBySide {
    private SideBySide() {}

    static Html of(String leftName, FiveSteps left, String rightName, FiveSteps right) {
        Html body = Html.of("tbody");
        for (int i = 0; i < StepCard.COUNT; i++) {
            StepCard card = left.cards().get(i);
            body.add(Html.of("tr", Html.of("th", card.heading(), card.rule()).with("scope", "row"),
                    cell(card), cell(right.cards().get(i))));
        }
        return Html.of("table.side-by-side", Html.of("thead",
                Html.row("th", "Step", Terms.linked(leftName), Terms.linked(rightName))), body);
    }

    private static Html cell(StepCard card) {
        return Html.of("td." + card.outcome().style(),
                Html.of("div.outcome", card.outcome().badge(), Html.of("div", card.values())));
    }
}
