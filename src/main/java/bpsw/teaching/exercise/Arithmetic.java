package bpsw.teaching.exercise;

import java.math.BigInteger;

/** What the parts of a {@link Formula} mean: integers in one case, or polynomials in all cases at once. */
interface Arithmetic<T> {
    T number(BigInteger value);

    T get(String letter);

    T sum(T left, T right);

    T product(T left, T right);

    T power(T base, T exponent);

    T lucas(boolean wantsU, T p, T q, T index);
}
