package bpsw.audit.judge.explain;

import static java.math.BigInteger.ONE;

import bpsw.core.Jacobi;
import bpsw.core.LucasParameters;
import bpsw.vectors.Request;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Requests of one form whose numbers have one size, and nothing else that is special. */
final class Probes {
    private static final int LONGEST_FACTOR = 60;

    private final Request form;
    private final int bits;
    private final Random random;

    Probes(Request form, int bits) {
        this.form = form;
        this.bits = bits;
        this.random = new Random(bits);
    }

    Request ofPrime() {
        return of(nearTheTop(bits).nextProbablePrime());
    }

    /** Its factors are too long for trial division. A long one has a repeated factor, since long primes are costly. */
    Request ofComposite() {
        BigInteger part = nearTheTop(Math.min(bits / 2, LONGEST_FACTOR)).nextProbablePrime()
                .pow(Math.max(1, bits / LONGEST_FACTOR - 1));
        BigInteger other = nearTheTop(bits).divide(part).nextProbablePrime();
        // For a square there are no P and Q.
        return other.equals(part) ? ofComposite() : of(part.multiply(other));
    }

    private Request of(BigInteger n) {
        List<Object> arguments = switch (form.operation()) {
            case PRIME -> List.of(n);
            case JACOBI -> List.of(nearTheTop(bits), n);
            case PARAMS -> List.of(form.method(), n);
            case LUCAS -> List.of(below(n), below(n), nearTheTop(bits), n);
            case PRP, EULER, SPRP -> List.of(n, below(n));
            case LPRP, SLPRP, VPRP, EULER_Q -> form.has("P") ? withParameters(n) : List.of(n);
        };
        return Request.of(form.verb(), arguments.toArray());
    }

    private List<Object> withParameters(BigInteger n) {
        LucasParameters pq = Stream.generate(() -> LucasParameters.of(below(n), below(n)))
                .filter(each -> Jacobi.symbol(each.d(), n) == -1).findFirst().orElseThrow();
        return List.of(n, pq.p(), pq.q());
    }

    /** From 3/4 to 7/8 of 2^size, so that the next prime has the same size. */
    private BigInteger nearTheTop(int size) {
        return new BigInteger(size - 3, random).setBit(size - 1).setBit(size - 2);
    }

    private BigInteger below(BigInteger n) {
        return n.subtract(ONE).subtract(new BigInteger(n.bitLength() - 2, random));
    }
}
