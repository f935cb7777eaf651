package org.greedyscope.problem;

/**
 * f(R + e) − f(R) for one element e outside R, as a formula in the few elements that it depends on: a constant, plus
 * the weight of each term none of whose blockers is in R.
 */
public interface Marginal {
    void constant(double value);

    /** Starts a term; its blockers follow. */
    void term(double weight);

    void blocker(int element);
}
