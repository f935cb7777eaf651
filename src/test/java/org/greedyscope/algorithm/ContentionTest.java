package org.greedyscope.algorithm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.greedyscope.problem.Definitions;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.RandomInstances;
import org.junit.jupiter.api.Test;

class ContentionTest {
    @Test
    void theMeanOfManyDrawsIsTheMeanOverAllOutcomesAndKeepsThePromise() {
        int draws = 4000;
        for (int seed = 0; seed < 24; seed++) {
            Instance instance = RandomInstances.small(seed, 7);
            Run run = Run.of(instance, Settings.DEFAULT);
            double expected = expectedValue(instance, run.y());
            double mean = IntStream.range(0, draws)
                    .mapToDouble(draw -> run.round(Rounding.CONTENTION, draw).value())
                    .average()
                    .orElseThrow();
            // A value from 0 to OPT has a standard deviation of at most OPT/2.
            assertEquals(expected, mean, 4 * Definitions.optimum(instance) / 2 / Math.sqrt(draws), instance.name());
            assertTrue(expected >= (1 - 1 / Math.E) * run.value() - 1e-9, instance.name());
        }
    }

    /** Thinning each part uniformly makes all the largest independent subsets of the drawn set equally likely. */
    private static double expectedValue(Instance instance, double[] y) {
        double sum = 0;
        for (int set = 0; set < 1 << y.length; set++) {
            int drawn = set;
            double chance = IntStream.range(0, y.length)
                    .mapToDouble(e -> (drawn >> e & 1) == 1 ? y[e] : 1 - y[e])
                    .reduce(1, (a, b) -> a * b);
            int[] fitting = IntStream.rangeClosed(0, drawn)
                    .filter(subset -> (subset & ~drawn) == 0 && Definitions.isIndependent(instance, subset))
                    .toArray();
            int rank = IntStream.of(fitting).map(Integer::bitCount).max().orElseThrow();
            sum += chance
                    * IntStream.of(fitting)
                            .filter(subset -> Integer.bitCount(subset) == rank)
                            .mapToDouble(subset -> prunedValue(instance, subset))
                            .average()
                            .orElseThrow();
        }
        return sum;
    }

    private static double prunedValue(Instance instance, int set) {
        int kept = 0;
        for (int e = 0; e < instance.size(); e++) {
            int larger = kept | (set & 1 << e);
            kept = Definitions.f(instance, larger) > Definitions.f(instance, kept) ? larger : kept;
        }
        return Definitions.f(instance, kept);
    }
}
