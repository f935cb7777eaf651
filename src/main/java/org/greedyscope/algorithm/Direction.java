package org.greedyscope.algorithm;

/** A way to choose B, the set on which y moves next. */
interface Direction {
    /** It may leave the gains' point moved on the members of B. */
    Choice choose(int step, double[] y);

    /** Whether no further step is wanted. */
    default boolean isFinished() {
        return false;
    }
}
