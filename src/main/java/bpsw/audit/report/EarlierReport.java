package bpsw.audit.report;

import bpsw.audit.judge.explain.Direction;
import bpsw.audit.judge.explain.Finding;
import bpsw.audit.talk.Replies;
import bpsw.vectors.Operation;
import bpsw.vectors.Request;
import bpsw.vectors.Verb;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The findings of an earlier JSON report, which no longer fail an audit. It must not hide a new fault. */
public final class EarlierReport {
    /** Which cases show these is a matter of chance. */
    private static final Set<String> BY_CHANCE = Set.of("random-bases", "random-witness", "unsteady", "slow");

    private final List<Known> known = new ArrayList<>();

    private record Known(String kind, String form, String cause, Set<Direction> directions, Set<String> requests) {}

    /** Throws an IllegalArgumentException that says why, unless the file is a JSON report of an audit. */
    public EarlierReport(Path file) {
        String name = Replies.printable(file.toString());
        JsonNode root;
        try (InputStream in = Files.newInputStream(file)) {
            root = new ObjectMapper().readTree(in);
        } catch (JsonProcessingException notJson) {
            root = MissingNode.getInstance();
        } catch (IOException e) {
            throw new IllegalArgumentException(name + (Files.exists(file) ? ": cannot be read" : ": no such file"), e);
        }
        if (!root.path("format").asText().equals("bpsw-audit") || root.path("version").asInt() != 1) {
            throw new IllegalArgumentException(name + ": this is no report of version 1 from 'audit --format json'");
        }
        try {
            root.path("operations").forEach(each -> each.path("findings").forEach(this::add));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": a finding in it is damaged, or is of a later version", e);
        }
    }

    /**
     * Whether the report lists each of the finding's examples that is not random. If the report could not list all the
     * cases, the same cause is enough; and without a cause, one example in common.
     */
    public boolean has(Finding finding) {
        List<Known> alike = known.stream().filter(each -> each.kind.equals(finding.kind().word())
                && each.form.equals(finding.form()) && each.directions.contains(finding.smallest().direction()))
                .toList();
        List<String> fixed = finding.examples().stream().filter(seen -> !seen.asked().id().equals("random"))
                .map(seen -> seen.request().toString()).toList();
        Set<String> listed = alike.stream().flatMap(each -> each.requests.stream()).collect(Collectors.toSet());
        String cause = finding.explanation().cause();
        return (!fixed.isEmpty() && listed.containsAll(fixed)) || alike.stream()
                .filter(each -> each.cause.equals(cause))
                .anyMatch(each -> fixed.isEmpty() || BY_CHANCE.contains(cause)
                        || (each.requests.size() >= Finding.EXAMPLES
                                && (namesAMechanism(finding) || fixed.stream().anyMatch(each.requests::contains))));
    }

    /** The cause of a wrong neighbour says only in which way it is wrong. */
    private static boolean namesAMechanism(Finding finding) {
        return !finding.explanation().cause().isEmpty() && finding.verb() instanceof Operation;
    }

    /** A report of version 1.1.0 may have two directions in one finding. */
    private void add(JsonNode finding) {
        Known each = new Known(finding.required("kind").asText(), finding.required("form").asText(),
                finding.path("cause").asText(), new HashSet<>(), new HashSet<>());
        for (JsonNode example : finding.required("examples")) {
            List<String> words = Replies.words(example.required("request").asText());
            Request request = Request.of(Verb.named(words.get(0)).orElseThrow(IllegalArgumentException::new),
                    words.subList(1, words.size()).toArray());
            each.directions.add(Direction.of(request, example.required("got").asText()));
            each.requests.add(request.toString());
        }
        known.add(each);
    }
}
