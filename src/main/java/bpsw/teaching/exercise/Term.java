package bpsw.teaching.exercise;

import java.math.BigInteger;
import java.util.List;

/** A part of a {@link Formula}. Only a number or a letter has a text, and only the other kinds have operands. */
record Term(Kind kind, String text, List<Term> operands) {
    enum Kind { NUMBER, LETTER, SUM, PRODUCT, POWER, U, V }

    static Term number(String digits) {
        return new Term(Kind.NUMBER, digits, List.of());
    }

    static Term letter(String name) {
        return new Term(Kind.LETTER, name, List.of());
    }

    Term combined(Kind operation, Term right) {
        return new Term(operation, "", List.of(this, right));
    }

    Term negated() {
        return number("-1").combined(Kind.PRODUCT, this);
    }

    <T> T in(Arithmetic<T> arithmetic) {
        List<T> values = operands.stream().map(operand -> operand.in(arithmetic)).toList();
        return switch (kind) {
            case NUMBER -> arithmetic.number(new BigInteger(text));
            case LETTER -> arithmetic.get(text);
            case SUM -> arithmetic.sum(values.get(0), values.get(1));
            case PRODUCT -> arithmetic.product(values.get(0), values.get(1));
            case POWER -> arithmetic.power(values.get(0), values.get(1));
            case U, V -> arithmetic.lucas(kind == Kind.U, values.get(0), values.get(1), values.get(2));
        };
    }
}
