/**
 * Builds each pseudoprime as a multiplier times its largest prime, and so never visits most odd numbers. Start at
 * {@link bpsw.census.largestprime.LargestPrimeMethod}; {@code docs/census-method.md} shows that the cases cover every
 * n. This package is internal, and may change in any release.
 */
package bpsw.census.largestprime;
