package bpsw.vectors;

import bpsw.core.Bpsw;
import bpsw.core.Fermat;
import bpsw.core.Jacobi;
import bpsw.core.Lucas;
import bpsw.core.LucasLadder;
import bpsw.core.LucasParameters;
import bpsw.core.LucasTerm;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;

/** The right reply to each request, as {@code bpsw.core} computes it. */
public final class Reference {
    private Reference() {}

    /**
     * Returns the reply's line.
     *
     * @throws IllegalArgumentException if the request is outside its operation's domain
     */
    public static String reply(Request request) {
        BigInteger n = request.n();
        if (request.verb() instanceof Neighbour neighbour) {
            return neighbour.of(n).toString();
        }
        return switch (request.operation()) {
            case PRIME -> bit(Bpsw.isProbablePrime(n));
            case JACOBI -> String.valueOf(Jacobi.symbol(request.number("a"), n));
            case PARAMS -> parameters(request).map(pq -> pq.d() + " " + pq.p() + " " + pq.q()).orElse("composite");
            case LUCAS -> line(new LucasLadder(n, parameters(request).orElseThrow()).at(request.number("k")));
            case PRP -> bit(Fermat.isPrp(n, request.number("a")));
            case EULER -> bit(Fermat.isEulerPrp(n, request.number("a")));
            case SPRP -> bit(Fermat.isSprp(n, request.number("a")));
            case LPRP -> lucasTest(request, Lucas::isLprp);
            case SLPRP -> lucasTest(request, Lucas::isSlprp);
            case VPRP -> lucasTest(request, Lucas::isVprp);
            case EULER_Q -> lucasTest(request, Lucas::isEulerQ);
        };
    }

    /** Returns the terms that the ladder of a lucas request visits, from index 0 to k. */
    public static List<LucasTerm> trace(Request request) {
        LucasLadder ladder = new LucasLadder(request.n(), parameters(request).orElseThrow());
        BigInteger k = request.number("k");
        LucasTerm term = ladder.at(BigInteger.ZERO);
        List<LucasTerm> terms = new ArrayList<>(List.of(term));
        for (int bit = k.bitLength() - 1; bit >= 0; bit--) {
            if (term.k().signum() != 0) {
                term = ladder.doubled(term);
                terms.add(term);
            }
            if (k.testBit(bit)) {
                term = ladder.incremented(term);
                terms.add(term);
            }
        }
        return terms;
    }

    /** The request's own P and Q, or else those that its method chooses. */
    static Optional<LucasParameters> parameters(Request request) {
        return request.has("P")
                ? Optional.of(LucasParameters.of(request.number("P"), request.number("Q")))
                : request.method().select(request.n()).parameters();
    }

    private static String lucasTest(Request request, BiPredicate<BigInteger, LucasParameters> test) {
        return bit(parameters(request).filter(pq -> test.test(request.n(), pq)).isPresent());
    }

    private static String line(LucasTerm term) {
        return term.u() + " " + term.v() + " " + term.qk();
    }

    private static String bit(boolean holds) {
        return holds ? "1" : "0";
    }
}
