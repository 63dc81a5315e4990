package bpsw.web.view;

import bpsw.core.Method;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Methods A and A* on one number. */
final class CompareView {
    private CompareView() {}

    static Html render(Address address) {
        BigInteger n = address.n();
        Digits digits = address.digits();
        FiveSteps plain = FiveSteps.of(n, Method.A, digits);
        if (plain.cards().isEmpty()) {
            return Banner.ofUntestable(n, plain.result(), digits);
        }
        FiveSteps star = FiveSteps.of(n, Method.A_STAR, digits);
        List<String> differing = IntStream.range(0, StepCard.COUNT)
                .filter(i -> plain.cards().get(i).outcome() != star.cards().get(i).outcome())
                .mapToObj(i -> String.valueOf(i + 1)).toList();
        String headline = differing.isEmpty() ? "A and A* agree on every step for " + digits.of(n)
                : "A and A* differ at step" + (differing.size() > 1 ? "s " : " ") + String.join(" and ", differing)
                        + " for " + digits.of(n);
        String reason = Method.A.select(n).parameters().equals(Method.A_STAR.select(n).parameters())
                ? "They choose different pairs only when the search ends at D = 5, and here it does not."
                : "Here D = 5, so Method A takes Q = −1, and Method A* takes P = Q = 5. " + moral(plain, star);
        return Html.all(Banner.of(differing.isEmpty() ? "plain" : "fooled", headline, reason),
                SideBySide.of("Method A", plain, "Method A*", star));
    }

    private static String moral(FiveSteps plain, FiveSteps star) {
        if (passes(plain, 3)) {
            return "With Q = −1, whatever passes step 3 passes steps 4 and 5 too."
                    + (passes(star, 4) ? "" : " With Q = 5, they catch this number.");
        }
        if (passes(star, 4) && !passes(plain, 4)) {
            return "This is one of the rare composites that fool step 4 with A*. Step 3 catches it with both.";
        }
        return "Step 3 catches this number with both. With Q = −1, no number ever fails step 5.";
    }

    private static boolean passes(FiveSteps run, int step) {
        return run.cards().get(step - 1).outcome() == StepCard.Outcome.PASSED;
    }
}
