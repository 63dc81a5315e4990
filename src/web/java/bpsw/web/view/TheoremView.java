package bpsw.web.view;

import bpsw.core.LucasParameters;
import bpsw.core.Method;
import bpsw.core.Theorem1;
import bpsw.theory.trace.Theorem1Trace;
import java.math.BigInteger;

/** Theorem 1's pair for one number, beside the pair of Method A*. */
final class TheoremView {
    /** Q has 2k bits. */
    private static final int MAX_K = Address.MAX_BITS / 2;

    private TheoremView() {}

    static Html render(Address address) {
        BigInteger n = address.n();
        Digits digits = address.digits();
        int k = address.count("k", 0, MAX_K);
        Theorem1Trace trace = Theorem1Trace.of(n, k);
        String unmet = trace instanceof Theorem1Trace.Obstacle obstacle ? unmetHypothesis(obstacle) : "";
        if (!unmet.isEmpty()) {
            return Html.all(Banner.of("plain", "Theorem 1 does not apply to " + digits.of(n), unmet),
                    Html.of("p", Html.link("n=2047", "Try 2047"), ", the least composite to which it does."));
        }
        LucasParameters parameters = Theorem1.parameters(n, k);
        FiveSteps run = FiveSteps.of(n, parameters, digits);
        if (!run.result().passed()) {
            throw new IllegalStateException("the compiled code contradicts Theorem 1");
        }
        String pair = "With k = " + k + ", the theorem takes P = 2^" + k + " = " + digits.of(parameters.p())
                + " and Q = " + (k == 0 ? "1/2 ≡ (n + 1)/2" : "2^(2·" + k + "−1)") + " = "
                + digits.of(parameters.q()) + ". ";
        Html banner = trace instanceof Theorem1Trace.Example
                ? Banner.of("fooled", digits.of(n) + " passes every step, yet it is composite",
                        pair + "Method A* is not fooled.")
                : Banner.of("passed", "Theorem 1 holds for " + digits.of(n) + ", which is "
                        + (trace == Theorem1Trace.Obstacle.PRIME ? "prime" : "a probable prime"),
                        pair + "The paper states the theorem for composites, but its proof here covers primes too.");
        return Html.all(banner,
                SideBySide.of("Theorem 1’s pair", run, "Method A*", FiveSteps.of(n, Method.A_STAR, digits)));
    }

    private static String unmetHypothesis(Theorem1Trace.Obstacle obstacle) {
        return switch (obstacle) {
            case BELOW_TWO -> "It is below 2.";
            case EVEN -> "It is even.";
            case ONE_MOD_FOUR -> "It leaves 1 when divided by 4, and the theorem needs it to leave 3.";
            case NOT_SPRP -> "It fails step 1, the strong test to base 2.";
            case PRIME, PROBABLE_PRIME -> "";
        };
    }
}
