package bpsw.web.figure;

import static bpsw.web.figure.Drawing.big;
import static bpsw.web.figure.Drawing.signed;

import bpsw.core.Fermat;
import bpsw.core.Jacobi;
import bpsw.core.Lucas;
import bpsw.core.LucasLadder;
import bpsw.core.LucasParameters;
import bpsw.core.LucasTerm;
import bpsw.core.Method;
import bpsw.web.figure.Controls.Range;
import bpsw.web.view.Html;
import java.math.BigInteger;
import java.util.Optional;

/** A Lucas sequence modulo one number, the ladder that climbs it, and the steps that read it. */
final class LucasFigures {
    private static final int LADDER_MODULUS = 323;

    private LucasFigures() {}

    static Html sequence(Controls controls) {
        int n = controls.slider("n", "n =", new Range(3, 37, 2, 13));
        LucasParameters pair = LucasParameters.of(controls.slider("p", "P =", new Range(1, 5, 1, 1)),
                controls.slider("q", "Q =", new Range(-5, 5, 1, -1)));
        controls.shortcuts("n", "Try n =", 7, 13, 23, 27, 33);
        int symbol = Jacobi.symbol(pair.d(), big(n));
        boolean passed = symbol == -1 && Lucas.isLprp(big(n), pair);
        LucasLadder ladder = new LucasLadder(big(n), pair);
        Html terms = Html.of("ol.cells");
        for (int k = 0; k <= n + 1; k++) {
            BigInteger u = ladder.at(big(k)).u();
            terms.add(Drawing.cell(k > n && symbol == -1 ? "read." + Drawing.style(n, passed)
                    : u.signum() == 0 ? "plain" : "idle", "U(" + k + ")", u));
        }
        if (symbol != -1) {
            return Drawing.of("idle", "This pair does not suit " + n + ". It has D = " + signed(pair.d())
                    + ", and the Jacobi symbol (D/n) is " + symbol + ", where the test needs −1.", terms);
        }
        return Drawing.ofTest(n, passed, "Divided by " + n + ", the term U(" + (n + 1) + ") leaves "
                + ladder.at(big(n + 1)).u() + (passed ? "." : ", and not 0."), terms);
    }

    static Html ladder(Controls controls) {
        int goal = controls.slider("k", "index k =", new Range(1, 400, 1, 13));
        controls.shortcuts("k", "Try", 13, 64, 127, 324);
        LucasLadder ladder = new LucasLadder(big(LADDER_MODULUS), LucasParameters.of(5, 5));
        LucasTerm term = ladder.at(BigInteger.ZERO);
        Html bits = Html.of("ol.climb");
        int rungs = 0;
        for (char bit : Integer.toBinaryString(goal).toCharArray()) {
            Html moves = Html.of("ol");
            term = ladder.doubled(term);
            if (term.k().signum() > 0) {
                moves.add(rung("×2", term, goal));
                rungs++;
            }
            if (bit == '1') {
                term = ladder.incremented(term);
                moves.add(rung("+1", term, goal));
                rungs++;
            }
            bits.add(Html.of("li", Html.of("mark", bit), moves));
        }
        return Drawing.of("plain", "In binary, " + goal + " is " + Integer.toBinaryString(goal) + ". From 0, the "
                + "ladder gets there in " + rungs + (rungs == 1 ? " move" : " moves") + ". Each box has an index, and "
                + "the terms U and V at it, for P = Q = 5, modulo " + LADDER_MODULUS + ".", bits);
    }

    private static Html rung(String move, LucasTerm term, int goal) {
        return Drawing.cell(term.k().intValue() == goal ? "read.plain" : "idle", move, term.k())
                .add(" ", Html.of("small", "U " + term.u()), " ", Html.of("small", "V " + term.v()));
    }

    static Html strengthened(Controls controls) {
        int number = controls.slider("n", "n =", new Range(3, 6001, 2, 5777));
        controls.shortcuts("n", "Try", 2047, 5459, 5777, 913, 5779);
        BigInteger n = big(number);
        Optional<LucasParameters> chosen = Method.A_STAR.select(n).parameters();
        Html steps = Html.of("ol.gates", gate(1, "strong test", Fermat.isSprp(n, big(2))),
                gate(2, chosen.map(pair -> signed("P = " + pair.p() + ", Q = " + pair.q())).orElse("finds a factor"),
                        chosen.isPresent()));
        if (chosen.isEmpty()) {
            return Drawing.of("failed", "The search for P and Q finds a factor: " + Drawing.factored(number) + ".",
                    steps);
        }
        LucasParameters pair = chosen.get();
        boolean passesV = Lucas.isVprp(n, pair);
        steps.add(gate(3, "strong Lucas", Lucas.isSlprp(n, pair)), gate(4, "V(n+1) ≡ 2Q", passesV),
                gate(5, "Euler on Q", Lucas.isEulerQ(n, pair)));
        String values = "Modulo " + n + ", V(n+1)\u00a0≡\u00a0" + new LucasLadder(n, pair).at(big(number + 1)).v()
                + " and 2Q\u00a0≡\u00a0" + pair.q().shiftLeft(1).mod(n) + ". ";
        return Drawing.of(Drawing.style(number, passesV), values + (Drawing.isPrime(number)
                ? "This number is prime, and passes every step."
                : passesV ? "So " + Drawing.factored(number) + " fools step 4, but other steps catch it."
                : "So step 4 catches " + Drawing.factored(number) + "."), steps);
    }

    private static Html gate(int step, String name, boolean passed) {
        return Drawing.cell(passed ? "passed" : "failed", "Step " + step, passed ? "✓ passes" : "✗ fails")
                .add(" ", Html.of("small", name));
    }
}
