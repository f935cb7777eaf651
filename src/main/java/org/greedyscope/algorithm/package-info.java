/**
 * Algorithms 1 and 2, their rivals, gains exact and sampled, rounding and the bounds. A {@link org.greedyscope.algorithm.Run}
 * is computed once, and replayed into a {@link org.greedyscope.algorithm.Moment} for whoever looks at it.
 */
package org.greedyscope.algorithm;
