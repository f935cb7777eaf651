package org.greedyscope.algorithm;

import org.greedyscope.problem.Named;

/** The algorithms that can be run. */
public enum Algorithm implements Named {
    ACCELERATED,
    MEASURED,
    CONTINUOUS,
    THRESHOLD,
    AIDED,
    GREEDY
}
