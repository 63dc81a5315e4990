/**
 * The tests of {@link bpsw.core} on 64-bit words, under the same method names. Start at {@link bpsw.word.WordBpsw}.
 *
 * <p>The number n, an index k and a returned residue are <em>unsigned</em>, so that -1L is 2^64 - 1. <strong>A
 * negative n is therefore not rejected, and may be found prime.</strong> A base, a numerator,
 * P and Q are <em>signed</em>; only their class modulo n matters, so pass a residue x ≥ 2^63 as x - n.
 *
 * <p>No call allocates, and every class is safe to share between threads. An argument outside a method's domain
 * throws {@link IllegalArgumentException}. The test by Method A* in {@link bpsw.word.WordBpsw} is proved. The
 * rest of this package runs on the same proved arithmetic, and is tested against {@link bpsw.core}.
 */
package bpsw.word;
