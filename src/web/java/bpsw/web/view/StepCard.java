package bpsw.web.view;

/**
 * One of the five steps, as the page shows it.
 *
 * @param number from 1 to 5
 * @param outcome how it went
 * @param values what it computed
 */
record StepCard(int number, Outcome outcome, Html values) {
    static final int COUNT = 5;

    private static final String[] TITLES =
            {"Strong test to base 2", "Choose P and Q", "Strong Lucas test", "Lucas-V test", "Euler’s criterion on Q"};
    private static final String[] RULES = {
        "A prime has 2^d ≡ 1, or 2^(d·2^r)\u00a0≡\u00a0−1 for some r\u00a0<\u00a0s.",
        "Find a discriminant D\u00a0=\u00a0P^2\u00a0−\u00a04Q whose Jacobi symbol (D/n) is −1.",
        "A prime has U(d) ≡ 0, or V(d·2^r)\u00a0≡\u00a00 for some r\u00a0<\u00a0s.",
        "A prime has V(n+1) ≡ 2Q.",
        "A prime has Q^((n+1)/2) ≡ Q·(Q/n)."};

    enum Outcome {
        PASSED("passed", "✓"), FAILED("failed", "✗"), GIVEN("given", "•"), NOT_RUN("not run", "–");

        final String word;
        private final String mark;

        Outcome(String word, String mark) {
            this.word = word;
            this.mark = mark;
        }

        static Outcome of(boolean passed) {
            return passed ? PASSED : FAILED;
        }

        String style() {
            return word.replace(' ', '-');
        }

        Html badge() {
            return Html.of("p.badge", Html.of("span", mark + " ").with("aria-hidden", true), word);
        }
    }

    Html toHtml() {
        return Html.of("li.card." + outcome.style(), heading(), outcome.badge(), rule(),
                Html.of("div.working", values));
    }

    Html heading() {
        return Html.of("h3", Html.of("span.number", "Step " + number), " ", Terms.linked(TITLES[number - 1]));
    }

    Html rule() {
        return Html.of("p.rule", Terms.linked(RULES[number - 1]));
    }
}
