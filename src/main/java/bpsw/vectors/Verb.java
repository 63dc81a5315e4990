package bpsw.vectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a request asks for, which its first word names: an {@link Operation} or a {@link Neighbour}. A later version may
 * add others. It is not for other code to implement.
 *
 * @since 1.2.0
 */
public interface Verb {
    /** Returns every verb of the protocol, in the order of an audit's report. */
    static List<Verb> all() {
        List<Verb> verbs = new ArrayList<>(List.of(Operation.values()));
        verbs.addAll(List.of(Neighbour.values()));
        return verbs;
    }

    /** Returns the verb that a request names by this word. */
    static Optional<Verb> named(String word) {
        return all().stream().filter(verb -> verb.word().equals(word)).findFirst();
    }

    /** Returns the first word of its requests. */
    String word();

    /** Returns what the reply means, as a sentence. */
    String meaning();
}
