package org.greedyscope.algorithm.optimum;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.BitSet;
import org.greedyscope.problem.Definitions;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.RandomInstances;
import org.junit.jupiter.api.Test;

class OptimumSearchTest {
    @Test
    void provesTheExhaustiveOptimum() {
        for (int seed = 0; seed < 300; seed++) {
            Instance instance = RandomInstances.small(seed, 10);
            Optimum optimum = OptimumSearch.search(instance, new BitSet(), Duration.ofMinutes(1), unused -> {});
            assertEquals(Definitions.optimum(instance), optimum.upper(), 1e-12);
        }
    }
}
