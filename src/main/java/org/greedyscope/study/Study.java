package org.greedyscope.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.greedyscope.algorithm.Algorithm;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Settings;
import org.greedyscope.algorithm.Until;
import org.greedyscope.problem.Instance;

/** A list of runs to make on one instance. */
public record Study(List<Settings> runs) {
    /** Every algorithm. Only the one that can runs past t = 1. */
    public static Study rivals(Settings base) {
        return new Study(Arrays.stream(Algorithm.values())
                .map(algorithm -> base.withAlgorithm(algorithm)
                        .withUntil(algorithm == Algorithm.ACCELERATED ? base.until() : Until.ONE))
                .toList());
    }

    /** Makes the runs one after another, and hands over the outcomes so far after each. Interrupting cancels it. */
    public List<Outcome> on(Instance instance, Consumer<List<Outcome>> progress) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Settings settings : runs) {
            outcomes.add(Outcome.of(Run.of(instance, settings)));
            progress.accept(List.copyOf(outcomes));
        }
        return List.copyOf(outcomes);
    }
}
