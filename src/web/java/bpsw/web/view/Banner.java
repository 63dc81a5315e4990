package bpsw.web.view;

import bpsw.core.Result;
import bpsw.core.Step;
import java.math.BigInteger;

/** The conclusion at the top of a view. Screen readers announce it. */
final class Banner {
    private Banner() {}

    /** The style is "passed", "failed", "fooled" or "plain". */
    static Html of(String style, String headline, String reason) {
        return Html.of("div.banner." + style, Html.of("h2", Terms.linked(headline)), " ",
                Html.of("p", Terms.linked(reason))).with("data-summary", "");
    }

    /** For a number that is even or below 3. */
    static Html ofUntestable(BigInteger n, Result result, Digits digits) {
        String rest = " The five steps are for odd numbers from 3 up.";
        if (result.step() == Step.BELOW_TWO) {
            return of("failed", digits.of(n) + " is not prime", "It is below 2." + rest);
        }
        return result.passed() ? of("passed", "2 is prime", "It is the only even prime." + rest)
                : of("failed", digits.of(n) + " is composite", "It is even." + rest);
    }
}
