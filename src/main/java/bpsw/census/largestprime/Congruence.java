package bpsw.census.largestprime;

/** What a search looks for. Each strong test implies the congruence of its plain test. */
public enum Congruence {
    /** 2^(n-1) ≡ 1 (mod n). */
    FERMAT,
    /** U(n+1) ≡ 0 (mod n). */
    LUCAS_U,
    /** V(n+1) ≡ 2Q (mod n). */
    LUCAS_V
}
