/**
 * The journal, which is the file in which a run keeps its results and checkpoints. This package is internal, and may
 * change in any release; the format of the file may not.
 */
package bpsw.census.stored;
