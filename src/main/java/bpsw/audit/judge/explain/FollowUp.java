package bpsw.audit.judge.explain;

import bpsw.audit.talk.Replies;
import bpsw.vectors.ProtocolCase;
import bpsw.vectors.Reference;
import bpsw.vectors.Request;
import java.util.List;
import java.util.Optional;

/** Puts further requests to the subject, to test a guess about a fault. Their replies are not counted. */
@FunctionalInterface
public interface FollowUp {
    /** For an audit that was stopped: it asks nothing, and so confirms nothing. */
    FollowUp NONE = request -> Optional.empty();

    /** Returns the reply, unless the subject broke down or the time for such requests has run out. */
    Optional<String> ask(Request request);

    /** Returns the reply to a request that was answered before, and which may take as long again. */
    default Optional<String> askAgain(Observation seen) {
        return ask(seen.request());
    }

    /** Returns the subject's answer beside the right one, if it gave an answer. */
    default Optional<Observation> observe(Request request) {
        return ask(request).filter(reply -> !reply.equals(Replies.UNSUPPORTED) && !Replies.isError(reply))
                .map(reply -> new Observation(
                        new ProtocolCase("", request, Reference.reply(request), List.of()), reply));
    }

    default Optional<Observation> wrongAnswer(Request request) {
        return observe(request).filter(seen -> !seen.isRight() && Convention.explaining(seen).isEmpty());
    }

    default boolean isWrongOn(Request request) {
        return wrongAnswer(request).isPresent();
    }

    default boolean isRightOn(Request request) {
        return observe(request).filter(seen -> seen.isRight() || Convention.explaining(seen).isPresent()).isPresent();
    }
}
