package bpsw.audit.report;

import bpsw.audit.judge.Coverage;
import bpsw.audit.judge.Outcome;
import bpsw.audit.judge.RandomRounds;
import bpsw.audit.judge.RoundTest;
import bpsw.audit.judge.explain.Finding;
import bpsw.audit.judge.explain.Observation;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/** The report as one JSON object. Version 1 may gain keys, and never loses or changes one. */
public final class JsonReport {
    private JsonReport() {}

    public static String of(Outcome outcome) {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("format", "bpsw-audit").put("version", 1)
                .put("subject", outcome.subject()).put("pass", outcome.passed())
                .put("seed", String.valueOf(outcome.settings().seed)).put("randomCases", outcome.randomCases());
        ArrayNode operations = root.putArray("operations");
        outcome.counts().forEach((operation, counts) -> {
            ArrayNode findings = operations.addObject().put("operation", operation.word())
                    .put("passed", counts.passed()).put("failed", counts.failed())
                    .put("convention", counts.convention()).put("unsupported", counts.unsupported())
                    .put("skipped", counts.skipped()).putArray("findings");
            outcome.findings(operation).forEach(finding -> {
                ObjectNode node = findings.addObject();
                fill(node, finding);
                if (outcome.isAccepted(finding)) {
                    node.put("accepted", true);
                }
            });
        });
        root.put("stopped", outcome.stopped()).put("complete", outcome.isComplete());
        outcome.warnings().forEach(root.putArray("warnings")::add);
        fill(root, outcome.coverage(), outcome.testInRounds());
        return root.toString();
    }

    private static void fill(ObjectNode node, Finding finding) {
        ArrayNode examples = node.put("kind", finding.kind().word()).put("form", finding.form())
                .put("count", finding.count()).put("explanation", finding.explanation().text()).putArray("examples");
        for (Observation seen : finding.examples()) {
            examples.addObject().put("id", seen.asked().id()).put("request", seen.request().toString())
                    .put("expected", seen.expected()).put("got", seen.got());
        }
        finding.step().ifPresent(step -> node.putObject("step").put("k", step.k().toString())
                .put("expected", step.expected()).put("got", step.got()).put("identity", step.identity()));
        if (!finding.explanation().cause().isEmpty()) {
            node.put("cause", finding.explanation().cause());
        }
        finding.follows().ifPresent(root -> node.put("follows", root));
    }

    private static void fill(ObjectNode root, Coverage coverage, Optional<RoundTest> itsTest) {
        ArrayNode euler = root.putArray("eulerCases");
        ArrayNode strong = root.putArray("worstCases");
        for (RandomRounds size : coverage.worstCases()) {
            boolean isStrong = size.test() == RoundTest.MILLER_RABIN;
            ObjectNode node = (isStrong ? strong : euler).addObject().put("bits", size.toBits())
                    .put("asked", size.asked()).put("accepted", size.accepted());
            if (size.accepted() > 0 && (isStrong || itsTest.equals(Optional.of(size.test())))) {
                node.put("rounds", size.suggested());
            }
        }
        coverage.ruledOut().forEach(root.putArray("ruledOut")::add);
        coverage.notRuledOut().forEach(root.putArray("notRuledOut")::add);
    }
}
