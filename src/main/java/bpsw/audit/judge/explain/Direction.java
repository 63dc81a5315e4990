package bpsw.audit.judge.explain;

import bpsw.audit.talk.Replies;
import bpsw.core.Bpsw;
import bpsw.vectors.Neighbour;
import bpsw.vectors.Operation;
import bpsw.vectors.Request;
import java.math.BigInteger;

/** The way in which a reply is wrong. One finding holds failures of one direction. */
public enum Direction {
    ACCEPTS, REJECTS, REFUSES, SKIPS_A_PRIME, RETURNS_NO_PRIME, WRONG_SIDE, OTHER;

    public static Direction of(Request request, String got) {
        if (Replies.isError(got)) {
            return REFUSES;
        }
        if (request.verb() instanceof Neighbour neighbour) {
            return got.matches("-?[0-9]+") ? ofNeighbour(neighbour, request.n(), new BigInteger(got)) : OTHER;
        }
        if (got.equals("composite")) {
            return REJECTS;
        }
        return request.verb() == Operation.JACOBI ? OTHER
                : got.equals("1") ? ACCEPTS : got.equals("0") ? REJECTS : OTHER;
    }

    private static Direction ofNeighbour(Neighbour neighbour, BigInteger n, BigInteger got) {
        if (got.compareTo(n) == -neighbour.side()) {
            return WRONG_SIDE;
        }
        // A far longer reply has passed a prime whatever it is, and to test it could take hours.
        if (got.bitLength() > n.bitLength() + Long.SIZE) {
            return SKIPS_A_PRIME;
        }
        return !Bpsw.isProbablePrime(got) ? RETURNS_NO_PRIME : got.equals(n) ? WRONG_SIDE : SKIPS_A_PRIME;
    }
}
