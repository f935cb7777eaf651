package org.greedyscope.algorithm;

import org.greedyscope.problem.Named;

/** The ways from a point y to an independent set. */
public enum Rounding implements Named {
    PIPAGE,
    SWAP,
    CONTENTION
}
