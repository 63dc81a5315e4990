package bpsw.audit.judge.explain;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import bpsw.core.LucasParameters;
import bpsw.vectors.Operation;
import bpsw.vectors.Request;
import bpsw.vectors.Verb;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the faults that follow from another, by asking for the earlier steps of each failure on its own n. */
public final class RootFaults {
    /** Each operation comes after those that it builds on, so the whole test comes last. */
    private static final Comparator<Finding> ROOTS_FIRST = Comparator
            .comparing((Finding finding) -> finding.isWrongReply() ? Finding.Kind.FAULT : finding.kind())
            .thenComparing(finding -> finding.verb() == Operation.PRIME)
            .thenComparing(finding -> Verb.all().indexOf(finding.verb()));
    /** The symbols of so many small numbers, of either sign, stand for those that a search for D needs. */
    private static final int SEARCHED = 45;

    private RootFaults() {}

    /** Returns the findings with the roots first, and each of the others marked with its root. */
    public static List<Finding> traced(List<Finding> findings, FollowUp followUp) {
        List<Finding> traced = new ArrayList<>();
        for (Finding finding : findings.stream().sorted(ROOTS_FIRST).toList()) {
            traced.add(traced.stream().filter(root -> follows(finding, root, followUp)).findFirst()
                    .map(root -> following(finding, root.follows().orElse(root.form()))).orElse(finding));
        }
        return traced;
    }

    /** The root must be wrong on the way to most of the failures, since a wrong step can be right by chance. */
    private static boolean follows(Finding finding, Finding root, FollowUp followUp) {
        if (!finding.isWrongReply() || !root.isWrongReply() || root.verb().equals(finding.verb())) {
            return false;
        }
        List<Observation> examples = finding.examples();
        long shown = examples.stream().filter(seen -> earlierSteps(seen.request())
                .filter(step -> step.form().equals(root.form())).anyMatch(followUp::isWrongOn)).count();
        return 4 * shown >= 3L * examples.size();
    }

    private static Finding following(Finding finding, String root) {
        return new Finding(Finding.Kind.FAULT, finding.count(), finding.examples(), new Explanation("follows",
                "It follows from the fault in '" + root + "', which shows on the same numbers."), Optional.empty(),
                Optional.of(root));
    }

    private static Stream<Request> earlierSteps(Request request) {
        BigInteger n = request.n();
        if (!(request.verb() instanceof Operation operation) || n.compareTo(TWO) <= 0 || !n.testBit(0)) {
            return Stream.empty();
        }
        return switch (operation) {
            case JACOBI, LUCAS, PRP, SPRP -> Stream.empty();
            case EULER -> Stream.of(Request.of(Operation.JACOBI, request.number("a"), n));
            case PARAMS -> search(request);
            case LPRP, SLPRP, VPRP, EULER_Q -> lucasSteps(request);
            case PRIME -> Stream.concat(lucasSteps(request), Stream.concat(Stream.of(Request.of(Operation.SPRP, n, 2)),
                    Stream.of(Operation.SLPRP, Operation.VPRP, Operation.EULER_Q).map(test -> Request.of(test, n))));
        };
    }

    private static Stream<Request> lucasSteps(Request request) {
        BigInteger n = request.n();
        Stream<Request> choice = request.has("P") ? Stream.empty()
                : Stream.concat(search(request), Stream.of(Request.of(Operation.PARAMS, "A*", n)));
        return Stream.concat(choice, Symptoms.parameters(request).stream().flatMap(pq -> withParameters(n, pq)));
    }

    private static Stream<Request> withParameters(BigInteger n, LucasParameters pq) {
        BigInteger next = n.add(ONE);
        return Stream.concat(Stream.of(Request.of(Operation.JACOBI, pq.q(), n)),
                Stream.of(next.getLowestSetBit(), 1, 0)
                        .map(halvings -> Request.of(Operation.LUCAS, pq.p(), pq.q(), next.shiftRight(halvings), n)));
    }

    private static Stream<Request> search(Request request) {
        int last = Symptoms.parameters(request).map(pq -> pq.d().abs().intValue()).orElse(SEARCHED);
        return Stream.iterate(5, size -> size <= Math.min(last, SEARCHED), size -> size + 2)
                .map(size -> Request.of(Operation.JACOBI, size % 4 == 1 ? size : -size, request.n()));
    }
}
