package bpsw.audit.judge.explain;

import bpsw.audit.Audits;
import bpsw.vectors.Flag;
import bpsw.vectors.Neighbour;
import bpsw.vectors.ProtocolCase;
import bpsw.vectors.Reference;
import bpsw.vectors.Request;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Some replies to one operation, set down by hand. Cases are given by their arguments, with commas between them, and
 * have just the flags that the test gives them. Asked again, the subject repeats these replies, and is right otherwise.
 */
public final class Scene {
    final List<Observation> seen = new ArrayList<>();
    final List<String> asked = new ArrayList<>();
    private final String operation;
    private final Map<String, String> replies = new HashMap<>();
    private Function<Request, String> subject =
            request -> replies.getOrDefault(request.toString(), Reference.reply(request));
    private Duration took = Duration.ZERO;

    Scene(String operation) {
        this.operation = operation;
    }

    public static ProtocolCase caseOf(String line, String... flags) {
        Request request = Audits.request(line);
        return new ProtocolCase("id", request, Reference.reply(request),
                Stream.of(flags).map(name -> new Flag(name, "", "")).toList());
    }

    public static ProtocolCase primeCase(Object n, String... flags) {
        return caseOf("prime " + n, flags);
    }

    /** The next odd multiples of 15 of so many bits, which no test lets through. */
    public static BigInteger oddComposite(int bits, int index) {
        BigInteger thirty = BigInteger.valueOf(30);
        return BigInteger.ONE.shiftLeft(bits - 1).divide(thirty).multiply(thirty)
                .add(BigInteger.valueOf(45 + 30L * index));
    }

    static String times(int count, String arguments) {
        return listed(Collections.nCopies(count, arguments).stream());
    }

    static String listed(Stream<?> cases) {
        return cases.map(Object::toString).collect(Collectors.joining(", "));
    }

    /** A reply of the right shape that is not the right one. */
    static String spoiled(Request request) {
        String right = Reference.reply(request);
        return request.verb() instanceof Neighbour ? "4" : switch (request.operation()) {
            case JACOBI -> right.equals("1") ? "-1" : "1";
            case PARAMS -> right.equals("composite") ? "5 1 -1" : "composite";
            case LUCAS -> right.replaceFirst("^\\d+", right.startsWith("0") ? "1" : "0");
            default -> right.equals("1") ? "0" : "1";
        };
    }

    Scene right(Object cases, String... flags) {
        return add(cases, Reference::reply, flags);
    }

    Scene wrong(Object cases, String... flags) {
        return add(cases, Scene::spoiled, flags);
    }

    Scene got(Object cases, String reply, String... flags) {
        return add(cases, request -> reply, flags);
    }

    /** Sets how long the replies that are added from now on took. */
    Scene taking(Duration time) {
        took = time;
        return this;
    }

    /** Sets the replies to further requests. Null stands for none. */
    Scene then(Function<Request, String> further) {
        subject = further;
        return this;
    }

    Scene thenWrongOn(Predicate<Request> test) {
        return then(request -> test.test(request) ? spoiled(request) : Reference.reply(request));
    }

    FollowUp followUp() {
        return request -> {
            asked.add(request.toString());
            return Optional.ofNullable(subject.apply(request));
        };
    }

    List<Finding> findings(Consumer<Failures> explainer) {
        Failures failures = new Failures(seen, followUp());
        explainer.accept(failures);
        return failures.findings;
    }

    /** Each cause that is named, with the number of cases that it accounts for. */
    String causes(Consumer<Failures> explainer) {
        return causes(findings(explainer));
    }

    static String causes(List<Finding> findings) {
        return listed(findings.stream().map(finding -> finding.explanation().cause() + " " + finding.count()));
    }

    String text(Consumer<Failures> explainer) {
        return listed(findings(explainer).stream().map(finding -> finding.explanation().text()));
    }

    private Scene add(Object cases, Function<Request, String> reply, String... flags) {
        for (String arguments : cases.toString().split(", ")) {
            if (!arguments.isEmpty()) {
                ProtocolCase each = caseOf(operation + " " + arguments, flags);
                seen.add(new Observation(each, reply.apply(each.request()), took));
                replies.put(each.request().toString(), reply.apply(each.request()));
            }
        }
        return this;
    }
}
