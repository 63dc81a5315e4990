/**
 * Finds the numbers in a file or among the arguments. Start at {@link bpsw.cli.input.NumberReader}. Every run of digits
 * ends up in a number, a problem, a comment, a column that was left out, or under a note.
 */
package bpsw.cli.input;
