package bpsw.vectors;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A request with its right reply. The jar carries those of the protocol's suites.
 *
 * @param id the case's stable name
 * @param request what to ask
 * @param reply the right reply's line
 * @param flags what the case is there for
 */
public record ProtocolCase(String id, Request request, String reply, List<Flag> flags) {
    /** Returns a new case, with the reference's reply and the flags that follow from the request itself. */
    public static ProtocolCase answered(String id, Request request) {
        return new ProtocolCase(id, request, Reference.reply(request), DerivedFlags.of(request));
    }

    /** Reads the cases of one operation. */
    public static List<ProtocolCase> read(Operation operation) {
        return read((Verb) operation);
    }

    /**
     * Reads the cases of any verb.
     *
     * @since 1.2.0
     */
    public static List<ProtocolCase> read(Verb verb) {
        try (InputStream in = ProtocolCase.class.getResourceAsStream("data/suites/" + verb.word() + ".json")) {
            JsonNode suite = new ObjectMapper().readTree(in);
            return suite.path("cases").valueStream().map(each -> of(verb, each, suite.path("flags"))).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ProtocolCase of(Verb verb, JsonNode each, JsonNode flags) {
        return new ProtocolCase(each.path("id").asText(),
                Request.of(verb, each.path("input").valueStream().map(JsonNode::asText).toArray()),
                each.path("expected").valueStream().map(JsonNode::asText).collect(Collectors.joining(" ")),
                each.path("flags").valueStream().map(JsonNode::asText).map(name -> new Flag(name,
                        flags.path(name).path("meaning").asText(), flags.path(name).path("catches").asText()))
                        .toList());
    }
}
