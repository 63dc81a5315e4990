package bpsw.audit.judge.explain;

import bpsw.audit.talk.Replies;
import bpsw.core.Bpsw;
import bpsw.core.Jacobi;
import bpsw.core.LucasParameters;
import bpsw.core.Squares;
import bpsw.vectors.Neighbour;
import bpsw.vectors.Operation;
import bpsw.vectors.Reference;
import bpsw.vectors.Request;
import bpsw.vectors.Verb;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A choice that sound libraries make otherwise than the protocol does. None of them can reject a prime. */
public enum Convention {
    ABSOLUTE_VALUE("It tests |n|, so the negative of a prime counts as prime."),
    REFUSES_BELOW_TWO("It refuses a number below 2, for which the protocol has a reply."),
    INCLUDES_N("It counts n itself, and so gives a prime n back: 'at least n' or 'at most n'."),
    TRIVIAL_BASE("It lets a base that is a multiple of n pass, since such a base says nothing."),
    FERMAT_AT_N("It tests a^n = a, which a base that has a factor in common with n can pass too."),
    SKIPS_ZERO_SYMBOL("Its search for D goes on past a Jacobi symbol of 0, where the paper stops with a factor."),
    OTHER_RESIDUES("Its values are right modulo n, but not all in [0, n).");

    private final String description;

    Convention(String description) {
        this.description = description;
    }

    /** The convention under which a reply that is not the expected one is right. */
    public static Optional<Convention> explaining(Observation seen) {
        return Arrays.stream(values())
                .filter(each -> Replies.isError(seen.got()) == (each == REFUSES_BELOW_TWO) && each.explains(seen))
                .findFirst();
    }

    public Explanation explanation() {
        return Explanation.of(this, description);
    }

    /** Whether this reply, which no convention explains, shows that the subject does not follow this one after all. */
    public boolean isRefutedBy(Observation seen) {
        return switch (this) {
            case ABSOLUTE_VALUE -> seen.got().equals("1") && seen.n().compareTo(BigInteger.ONE.negate()) < 0;
            case FERMAT_AT_N -> seen.got().equals("1") && !seen.isRight();
            case SKIPS_ZERO_SYMBOL -> seen.has("zero-symbol") && !seen.isRight();
            case INCLUDES_N -> seen.isRight() && Bpsw.isProbablePrime(seen.n());
            // What these say is true of each of their cases alone.
            case REFUSES_BELOW_TWO, TRIVIAL_BASE, OTHER_RESIDUES -> false;
        };
    }

    private boolean explains(Observation seen) {
        Request request = seen.request();
        Verb verb = request.verb();
        BigInteger n = request.n();
        return switch (this) {
            case ABSOLUTE_VALUE -> verb == Operation.PRIME
                    && seen.got().equals(Reference.reply(Request.of(verb, n.abs())));
            case REFUSES_BELOW_TWO -> (verb == Operation.PRIME || verb == Neighbour.NEXT)
                    && n.compareTo(BigInteger.TWO) < 0;
            case INCLUDES_N -> verb instanceof Neighbour && seen.got().equals(n.toString()) && Bpsw.isProbablePrime(n);
            case TRIVIAL_BASE -> verb != Operation.JACOBI && request.has("a") && seen.got().equals("1")
                    && request.number("a").mod(n).signum() == 0;
            case FERMAT_AT_N -> verb == Operation.PRP && seen.got().equals("1")
                    && request.number("a").modPow(n, n).equals(request.number("a").mod(n));
            case SKIPS_ZERO_SYMBOL -> verb instanceof Operation operation
                    && (verb == Operation.PARAMS || operation.isLucasTest()) && !request.has("P")
                    && !Squares.isSquare(n) && seen.got().equals(skippingZeros(request));
            case OTHER_RESIDUES -> verb == Operation.LUCAS && Replies.agree(seen.expected(),
                    Replies.words(seen.got()).stream().map(word -> new BigInteger(word).mod(n).toString())
                            .collect(Collectors.joining(" ")));
        };
    }

    private static String skippingZeros(Request request) {
        String method = request.method().name();
        LucasParameters pq = Stream.iterate(0L, i -> i + 1).map(i -> candidate(method, i))
                .filter(each -> Jacobi.symbol(each.d(), request.n()) == -1).findFirst().orElseThrow();
        return request.operation() == Operation.PARAMS ? pq.d() + " " + pq.p() + " " + pq.q()
                : Reference.reply(Request.of(request.operation(), request.n(), pq.p(), pq.q()));
    }

    private static LucasParameters candidate(String method, long i) {
        if (method.equals("D")) {
            return LucasParameters.of(4 + i, 2);
        }
        if (List.of("B", "B*").contains(method)) {
            long d = 5 + 4 * i;
            long p = ((long) Math.sqrt((double) d) + 1) | 1;
            long q = (p * p - d) / 4;
            return method.equals("B*") && q == 1 ? LucasParameters.of(p + 2, p + 2) : LucasParameters.of(p, q);
        }
        long size = (method.equals("C") ? 41 : 5) + 2 * i;
        long d = i % 2 == 0 ? size : -size;
        return method.equals("A*") && d == 5 ? LucasParameters.of(5, 5) : LucasParameters.of(1, (1 - d) / 4);
    }
}
