/**
 * Finds the numbers in a file or among the arguments. Start at {@link bpsw.cli.input.NumberReader}.
 *
 * <p>Every run of digits ends up in a number, a problem, a comment, a column that was left out, or under a note.
 * Bytes become characters in {@code DecodedText}, and lines in {@code PhysicalLines} and {@code LogicalLines}.
 * {@code TextReader}, {@code TableLayout}, {@code JsonLayout} or {@code HexLayout} then reads them.
 */
package bpsw.cli.input;
