package org.greedyscope.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.greedyscope.io.Sample;
import org.junit.jupiter.api.Test;

class BestSetTest {
    @Test
    void aLossManyTimesTheLargestGainIsNoGain() {
        Run run = Run.of(
                Sample.named("greedy-trap").read().instance(), Settings.DEFAULT.withAlgorithm(Algorithm.MEASURED));
        // The hub's slope is 11 − 80·y of a leaf, which is positive in the first two steps only.
        assertEquals(1 - 0.9 * 0.9, run.y()[0], 1e-12);
    }
}
