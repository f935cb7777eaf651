package org.greedyscope.algorithm;

/** How far one press of "forward" goes. The two finer strides also stop at each move of pipage rounding. */
public enum Stride {
    STEP,
    THRESHOLD,
    ELEMENT
}
