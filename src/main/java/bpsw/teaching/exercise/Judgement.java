package bpsw.teaching.exercise;

import java.math.BigInteger;

/** What became of a claim when an answer was put in its hole. */
public sealed interface Judgement {
    /** Multiplied out, the two sides are the same polynomial, so the claim holds in every case. */
    record Proved() implements Judgement {}

    /**
     * The claim is no identity of polynomials. It held each time that it was tried, which is no proof of it.
     *
     * @param cases how many were tried
     */
    record Holds(int cases) implements Judgement {}

    /**
     * The first case in which the two sides differ. For a congruence, they are reduced modulo n.
     *
     * @param values the case, as "P = 1, Q = 2"
     * @param answer the value of the answer there
     * @param left the left side of the claim
     * @param right its right side
     */
    record Counterexample(String values, BigInteger answer, BigInteger left, BigInteger right) implements Judgement {}

    /**
     * The first case in which the answer cannot be worked out.
     *
     * @param values the case
     * @param reason why not, such as a negative exponent
     */
    record Undefined(String values, String reason) implements Judgement {}
}
