package bpsw.audit.judge.explain;

import bpsw.audit.talk.Replies;
import bpsw.core.LucasTerm;
import bpsw.vectors.Operation;
import bpsw.vectors.Reference;
import bpsw.vectors.Request;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The first rung of a ladder on which the subject's term is not the reference's. */
public record LadderStep(BigInteger k, String expected, String got) {
    private static final List<String> START = List.of("U(0) = 0", "V(0) = 2", "Q^0 = 1");
    private static final List<String> DOUBLING =
            List.of("U(2k) = U(k)*V(k) (eq5)", "V(2k) = V(k)^2 - 2*Q^k (eq6)", "Q^(2k) = (Q^k)^2 (eq7)");
    private static final List<String> INCREMENT = List.of("U(k+1) = (P*U(k) + V(k))/2 (eq8)",
            "V(k+1) = (D*U(k) + P*V(k))/2 (eq9)", "Q^(k+1) = Q*Q^k (eq10)");
    /** Modulo a smaller n, any slip may look like any other. */
    private static final int TELLING_BITS = 7;
    private static final int TRACED_CASES = 9;

    /** Asks for each index on the way to the request's k. */
    static Optional<LadderStep> first(FollowUp followUp, Request request) {
        List<LucasTerm> terms = Reference.trace(request);
        // Most ladders start at k = 1 and treat 0 apart, so that a fault there is on the way to nothing else.
        for (LucasTerm term : terms.subList(Math.min(1, terms.size() - 1), terms.size())) {
            Optional<Observation> wrong = followUp.wrongAnswer(
                    Request.of(Operation.LUCAS, request.number("P"), request.number("Q"), term.k(), request.n()));
            if (wrong.isPresent()) {
                return Optional.of(new LadderStep(term.k(), wrong.get().expected(), wrong.get().got()));
            }
        }
        return Optional.empty();
    }

    static Finding addedTo(Finding finding, FollowUp followUp) {
        return finding.verb() != Operation.LUCAS ? finding : new Finding(finding.kind(), finding.count(),
                finding.examples(), finding.explanation(), first(followUp, finding.smallest().request()),
                finding.follows());
    }

    /** Names a slip in the ladder if most of several failures, traced one by one, lead to it. */
    static void explain(Failures failures) {
        List<Observation> telling = failures.unexplained(seen -> seen.n().bitLength() >= TELLING_BITS);
        int stride = Math.max(1, telling.size() / 2 / TRACED_CASES);
        List<Explanation> slips = IntStream.iterate(0, i -> i < telling.size(), i -> i + stride).limit(TRACED_CASES)
                .mapToObj(telling::get)
                .flatMap(seen -> first(failures.followUp, seen.request()).map(step -> step.slip(seen.n())).stream())
                .toList();
        // A wrong formula can give the right value by chance, and the fault then shows in the next.
        slips.stream().filter(slip -> 3 * Collections.frequency(slips, slip) >= 2 * slips.size()).findFirst()
                .ifPresent(slip -> failures.explain(any -> true, slip));
    }

    public String move() {
        if (k.signum() == 0) {
            return "the start, at k = 0";
        }
        return (k.testBit(0) ? "the increment from k = " + k.subtract(BigInteger.ONE)
                : "the doubling from k = " + k.shiftRight(1)) + " to " + k;
    }

    /** The identity that gives the first value that differs. */
    public String identity() {
        return (k.signum() == 0 ? START : k.testBit(0) ? INCREMENT : DOUBLING).get(place());
    }

    private Explanation slip(BigInteger n) {
        BigInteger error = value(got).subtract(value(expected));
        // Rounding an odd numerator loses a half.
        if (k.testBit(0) && place() < 2 && List.of(BigInteger.ONE, n.subtract(BigInteger.ONE))
                .contains(error.shiftLeft(1).mod(n))) {
            return new Explanation("halving",
                    "The increment is out by one half: an odd numerator needs n added before it is halved.");
        }
        return new Explanation(identity().replaceFirst(".*\\((eq\\d+)\\)$", "$1"),
                "The ladder first goes wrong in " + identity() + ".");
    }

    private BigInteger value(String reply) {
        return new BigInteger(Replies.words(reply).get(place()));
    }

    private int place() {
        List<String> right = Replies.words(expected);
        List<String> given = Replies.words(got);
        return IntStream.range(0, given.size()).filter(i -> !given.get(i).equals(right.get(i))).findFirst()
                .orElseThrow();
    }
}
