package org.greedyscope.problem;

/** The multilinear extension F of an instance's objective, in closed form. Immutable. */
public sealed interface Extension permits CutExtension, CoverageExtension {
    /** F(y), the expected f of a set that holds each e with probability y_e. */
    double value(double[] y);

    /** The chance that each edge is cut, or each item covered. */
    double[] chances(double[] y);

    /** A point that starts at a copy of y. */
    Point at(double[] y);

    /** f({e}), the most that e can add to a set. */
    double alone(int element);

    /** The most that e can take from a set. */
    double largestLoss(int element);

    /** Spells out the element's marginal value. */
    void describe(int element, Marginal marginal);
}
