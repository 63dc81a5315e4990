/** The small figures that a reader can move, in the opening and in the lessons. */
package bpsw.web.figure;
