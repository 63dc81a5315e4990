package bpsw.audit.judge.explain;

import bpsw.audit.judge.explain.Finding.Kind;
import bpsw.core.Bpsw;
import bpsw.vectors.Request;
import bpsw.vectors.Verb;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The wrong replies to one form of request. Each cause that is confirmed takes its share of them away. */
final class Failures {
    final Request form;
    final List<Observation> right;
    final FollowUp followUp;
    final List<Finding> findings = new ArrayList<>();

    private List<Observation> unexplained;

    Failures(List<Observation> seen, FollowUp followUp) {
        this.form = seen.get(0).request();
        this.right = seen.stream().filter(Observation::isRight).toList();
        this.unexplained = seen.stream().filter(each -> !each.isRight()).sorted(Observation.SMALLEST_FIRST).toList();
        this.followUp = followUp;
    }

    Verb verb() {
        return form.verb();
    }

    /** The smallest comes first. */
    List<Observation> unexplained() {
        return unexplained;
    }

    List<Observation> unexplained(Predicate<Observation> test) {
        return unexplained.stream().filter(test).toList();
    }

    /** The right replies and the unexplained ones: all that a further cause has to fit. */
    Stream<Observation> inPlay() {
        return Stream.concat(unexplained.stream(), right.stream());
    }

    /** Makes a fault of the unexplained failures that meet the test, one for each direction that they have. */
    void explain(Predicate<Observation> test, Explanation explanation) {
        take(test).forEach(cases -> findings.add(Finding.of(Kind.FAULT, cases,
                new Explanation(explanation.cause(), effect(cases.get(0))).and(explanation.text()))));
    }

    void explain(Kind kind, Predicate<Observation> test, Explanation explanation) {
        take(test).forEach(cases -> findings.add(Finding.of(kind, cases, explanation)));
    }

    /** The directions of the unexplained failures. */
    List<Direction> directions() {
        return unexplained.stream().map(Observation::direction).distinct().toList();
    }

    private Collection<List<Observation>> take(Predicate<Observation> test) {
        Map<Boolean, List<Observation>> parts = unexplained.stream().collect(Collectors.partitioningBy(test));
        unexplained = parts.getOrDefault(false, List.of());
        return parts.getOrDefault(true, List.of()).stream()
                .collect(Collectors.groupingBy(Observation::direction, TreeMap::new, Collectors.toList())).values();
    }

    private static String effect(Observation wrong) {
        return switch (wrong.direction()) {
            case REFUSES -> "It refuses a request that is within the domain.";
            case ACCEPTS -> "It accepts a number that must fail.";
            case REJECTS -> Bpsw.isProbablePrime(wrong.n()) ? "It rejects a prime."
                    : "It rejects a pseudoprime that this step must let through.";
            case SKIPS_A_PRIME -> "It skips a prime.";
            case RETURNS_NO_PRIME -> "It returns a composite, or a number below 2.";
            case WRONG_SIDE -> "Its reply is not on the side of n that was asked for.";
            case OTHER -> "";
        };
    }
}
