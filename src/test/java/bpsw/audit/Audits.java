package bpsw.audit;

import bpsw.audit.judge.explain.Finding;
import bpsw.audit.judge.explain.Observation;
import bpsw.vectors.ProtocolCase;
import bpsw.vectors.Request;
import bpsw.vectors.Verb;
import java.time.Duration;
import java.util.List;
import java.util.function.UnaryOperator;

/** Short ways to set up what the tests of the audit need. */
public final class Audits {
    /** A time-out that no sound reply reaches, even on a loaded machine. */
    public static final Duration AMPLE = Duration.ofSeconds(60);

    private Audits() {}

    /** The vectors of the verbs, up to 16 bits, and nothing else. */
    static Audit of(UnaryOperator<String> port, Verb... verbs) {
        return new Simulation(port).audit().only(verbs).maxBits(16).randomCases(0).budget(Duration.ZERO);
    }

    public static Request request(String line) {
        List<String> words = List.of(line.split(" "));
        return Request.of(Verb.named(words.get(0)).orElseThrow(), words.subList(1, words.size()).toArray());
    }

    static Observation seen(String line, String got) {
        return new Observation(new ProtocolCase("id", request(line), Oracle.reply(line), List.of()), got);
    }

    static List<Finding> findings(Report report) {
        return report.outcome.findings();
    }

    /** The cause of each finding that is no convention, or "?" where none was confirmed. */
    static List<String> causes(Report report) {
        return findings(report).stream().filter(finding -> finding.kind() != Finding.Kind.CONVENTION)
                .map(finding -> finding.explanation().cause()).map(cause -> cause.isEmpty() ? "?" : cause).toList();
    }

    /** The text report with each wrapped line joined up again. */
    static String prose(Report report) {
        return report.text().replaceAll("\n {4,}", " ");
    }
}
