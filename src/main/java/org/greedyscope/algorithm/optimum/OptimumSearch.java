package org.greedyscope.algorithm.optimum;

import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.greedyscope.problem.Cancellation;
import org.greedyscope.problem.Instance;

/** Finds OPT, or brackets it. */
public final class OptimumSearch {
    private OptimumSearch() {}

    /** The bracket between the start set and the best elements of each part, each taken alone. */
    public static Optimum atNoCost(Instance instance, BitSet independentStart) {
        int[][] members = instance.matroid().members();
        double upper = 0;
        for (int part = 0; part < members.length; part++) {
            upper += Arrays.stream(members[part])
                    .mapToDouble(instance.extension()::alone)
                    .sorted()
                    .skip(Math.max(0, members[part].length - instance.matroid().capacity(part)))
                    .sum();
        }
        double lower = instance.value(independentStart);
        return new Optimum(
                lower, Math.max(lower, upper), independentStart.stream().boxed().toList());
    }

    /** Proves OPT where the instance is small enough. */
    public static Optimum search(
            Instance instance, BitSet independentStart, Duration budget, Consumer<Optimum> tightened) {
        Cancellation.check();
        if (budget.isZero() || instance.size() > Enumeration.MOST_ELEMENTS) {
            return atNoCost(instance, independentStart);
        }
        BitSet best = Enumeration.bestSet(instance);
        double value = instance.value(best);
        return new Optimum(value, value, best.stream().boxed().toList());
    }
}
