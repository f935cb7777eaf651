package org.greedyscope.problem;

/** A part of a partition matroid: an independent set holds at most {@code capacity} of its elements. */
public record Part(String name, int capacity) {
    public Part {
        if (capacity < 0) {
            throw new IllegalArgumentException("a capacity must be a whole number, 0 or more");
        }
    }
}
