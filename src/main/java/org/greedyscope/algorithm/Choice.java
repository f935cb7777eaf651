package org.greedyscope.algorithm;

import java.util.Arrays;

/** The set B of one step: its members in the order of picking, each with its level. */
final class Choice {
    private int[] picks = new int[1];
    private int[] levels = new int[1];
    private int size;
    private final int levelsToFloor;
    private final double floor;

    Choice(int levelsToFloor, double floor) {
        this.levelsToFloor = levelsToFloor;
        this.floor = floor;
    }

    /** For a choice without thresholds: one look at every gain. */
    Choice() {
        this(1, 0);
    }

    void add(int element, int level) {
        if (size == picks.length) {
            picks = Arrays.copyOf(picks, 2 * size);
            levels = Arrays.copyOf(levels, 2 * size);
        }
        picks[size] = element;
        levels[size++] = level;
    }

    /** Without thresholds, each pick is a level of its own. */
    void add(int element) {
        add(element, size);
    }

    int size() {
        return size;
    }

    int pick(int index) {
        return picks[index];
    }

    int level(int index) {
        return levels[index];
    }

    int levelsToFloor() {
        return levelsToFloor;
    }

    double floor() {
        return floor;
    }
}
