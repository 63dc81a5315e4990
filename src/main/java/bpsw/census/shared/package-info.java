/**
 * What the two methods of the census share. This package is internal: its classes are public only so that the rest of
 * the census can reach them, and they may change in any release.
 */
package bpsw.census.shared;
