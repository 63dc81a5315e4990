package bpsw.web.view;

import bpsw.core.Jacobi;
import bpsw.core.LucasParameters;
import bpsw.core.LucasTerm;
import bpsw.core.Method;
import bpsw.core.PrimalityTest;
import bpsw.core.Result;
import bpsw.theory.trace.Check;
import bpsw.theory.trace.Comparison;
import bpsw.theory.trace.LadderTrace;
import bpsw.theory.trace.PowerTrace;
import bpsw.theory.trace.SearchTrace;
import bpsw.theory.trace.Stage;
import bpsw.theory.trace.TestPlan;
import bpsw.theory.trace.Trace;
import bpsw.web.view.StepCard.Outcome;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One run of the strengthened test, as five cards. Steps after a failure are run too, to show what they say. */
final class FiveSteps {
    private static final int MOST_ROWS = 6;

    private final Trace trace;
    private final Digits digits;
    private final List<StepCard> cards = new ArrayList<>();

    private FiveSteps(BigInteger n, TestPlan plan, Digits digits) {
        this.trace = Trace.of(n, plan, true);
        this.digits = digits;
        Stage previous = null;
        for (Stage stage : trace.stages()) {
            if (stage instanceof SearchTrace search) {
                add(Outcome.of(search.selection().parameters().isPresent()), search(search));
            } else if (stage instanceof LadderTrace ladder && cards.size() == 1) {
                add(Outcome.GIVEN, chosen(ladder.parameters()));
            } else if (stage instanceof Check check) {
                add(Outcome.of(check.passed()), previous instanceof PowerTrace powers ? strongFermat(powers, check)
                        : previous instanceof LadderTrace ladder ? strongLucas(ladder, check) : comparisons(check));
            }
            previous = stage;
        }
        while (!cards.isEmpty() && cards.size() < StepCard.COUNT) {
            add(Outcome.NOT_RUN, Html.of("p", "Step 2 found no P and Q."));
        }
    }

    static FiveSteps of(BigInteger n, Method method, Digits digits) {
        return new FiveSteps(n, TestPlan.of(PrimalityTest.ENHANCED, method), digits);
    }

    static FiveSteps of(BigInteger n, LucasParameters pair, Digits digits) {
        int symbol = isTestable(n) ? Jacobi.symbol(pair.d(), n) : -1;
        if (symbol != -1) {
            throw new BadField("q", "With " + digits.of(pair) + ", the Jacobi symbol (D/n) is " + symbol
                    + ". The Lucas tests need it to be −1, so try another P or Q.");
        }
        return new FiveSteps(n, TestPlan.of(PrimalityTest.ENHANCED, pair), digits);
    }

    /** Whether n is odd and at least 3. Any other number is settled before step 1. */
    static boolean isTestable(BigInteger n) {
        return n.testBit(0) && n.compareTo(BigInteger.TWO) > 0;
    }

    /** Returns the five cards, or none if n is not testable. */
    List<StepCard> cards() {
        return cards;
    }

    Result result() {
        return trace.result();
    }

    Optional<StepCard> firstFailure() {
        return cards.stream().filter(card -> card.outcome() == Outcome.FAILED).findFirst();
    }

    private void add(Outcome outcome, Html values) {
        cards.add(new StepCard(cards.size() + 1, outcome, values));
    }

    private Html strongFermat(PowerTrace powers, Check check) {
        Html values = Html.all(split("n − 1", powers.d(), powers.s()), comparisons(check));
        if (!check.passed() && PrimalityTest.PRP.run(trace.n()).passed()) {
            values.add(Html.of("p.aside", Terms.linked("The plain Fermat test is fooled, since 2^(n−1) ≡ 1.")));
        }
        return values;
    }

    private Html strongLucas(LadderTrace ladder, Check check) {
        Html values = Html.all(split("n + 1", ladder.d(), ladder.s()), comparisons(check));
        LucasTerm last = ladder.rows().get(ladder.rows().size() - 1).term();
        if (!check.passed() && last.u().signum() == 0) {
            values.add(Html.of("p.aside", Terms.linked("The plain Lucas test is fooled, since U(n+1) ≡ 0.")));
        }
        return values;
    }

    private Html split(String name, BigInteger d, int s) {
        return Html.of("p", Html.math(name + " = d·2^s with d\u00a0=\u00a0" + digits.of(d) + ", s\u00a0=\u00a0" + s));
    }

    private Html search(SearchTrace search) {
        Html values = Html.all(Html.of("p", Terms.linked("By Method " + search.method().orElseThrow())));
        List<Html> tried = new ArrayList<>();
        for (SearchTrace.Candidate candidate : search.tried()) {
            tried.add(line("(" + digits.of(candidate.d()) + "/n) = " + digits.of(candidate.symbol()),
                    candidate.symbol() == -1));
        }
        values.add(shortened(tried));
        search.selection().parameters().ifPresent(pair -> values.add(chosen(pair)));
        search.selection().factor().ifPresent(factor -> values.add(Html.of("p.chosen", Html.math(search.square()
                ? "n = " + digits.of(factor) + "^2 is a square, so no D will do."
                : "This D shares the factor " + digits.of(factor) + " with n."))));
        return values;
    }

    private Html chosen(LucasParameters pair) {
        return Html.of("p.chosen", digits.of(pair)).with("data-pair", Address.partsFor(pair));
    }

    /** Lists what the step looks at, up to the first value that lets n pass. */
    private Html comparisons(Check check) {
        List<Html> lines = new ArrayList<>();
        for (Comparison comparison : check.comparisons()) {
            String value = digits.of(comparison.value());
            String relation = (comparison.holds() ? " ≡\u00a0" : " ≢\u00a0") + target(comparison);
            lines.add(line(term(comparison) + " ≡ " + value + (value.equals(target(comparison)) ? "" : relation),
                    comparison.holds()));
            if (comparison.holds()) {
                break;
            }
        }
        Comparison first = check.comparisons().get(0);
        return Html.all(switch (check.test()) {
            case VPRP -> Html.of("p", "2Q ≡ " + digits.of(first.wanted()));
            case EULER_Q -> Html.of("p", "(Q/n)\u00a0=\u00a0" + digits.of(check.symbol().orElseThrow())
                    + ", so Q·(Q/n)\u00a0≡\u00a0" + digits.of(first.wanted()));
            default -> Html.all();
        }, shortened(lines));
    }

    private String term(Comparison comparison) {
        String index = "(" + digits.of(comparison.k()) + ")";
        return switch (comparison.sequence()) {
            case POWER -> "2^" + index;
            case U -> "U" + index;
            case V -> "V" + index;
            case QK -> "Q^" + index;
        };
    }

    private String target(Comparison comparison) {
        return switch (comparison.target()) {
            case MINUS_ONE -> "−1";
            case TWICE_Q -> "2Q";
            case Q_TIMES_SYMBOL -> "Q·(Q/n)";
            default -> digits.of(comparison.wanted());
        };
    }

    private static Html line(String text, boolean found) {
        return Html.of(found ? "li.found" : "li", Html.math(text));
    }

    /** Of a long list, keeps the first lines and the last, which decides. */
    private Html shortened(List<Html> lines) {
        boolean whole = lines.size() <= MOST_ROWS || digits.every();
        Html list = Html.of("ul.values", (whole ? lines : lines.subList(0, MOST_ROWS - 2)).toArray());
        if (!whole) {
            list.add(Html.of("li.skipped", "… " + (lines.size() - MOST_ROWS + 1) + " more …"),
                    lines.get(lines.size() - 1));
        }
        return lines.isEmpty() ? Html.all() : list;
    }
}
