package org.greedyscope.algorithm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.greedyscope.problem.Definitions;
import org.greedyscope.problem.Instance;

/** Algorithms 1 and 2 as printed, with every gain summed over all subsets. */
record Literal(List<List<Integer>> picks, List<List<Integer>> levels, double value, long gains) {
    static Literal run(Instance instance, double epsilon) {
        int n = instance.size();
        int steps = (int) Math.ceil(1 / epsilon - 1e-9);
        double decay = Math.exp(-1.0 / steps);
        int rank = IntStream.range(0, 1 << n)
                .filter(set -> Definitions.isIndependent(instance, set))
                .map(Integer::bitCount)
                .max()
                .orElseThrow();
        double top = IntStream.range(0, n)
                .filter(e -> Definitions.isIndependent(instance, 1 << e))
                .mapToDouble(e -> Definitions.f(instance, 1 << e))
                .max()
                .orElse(0);
        double[] y = new double[n];
        List<List<Integer>> picks = new ArrayList<>();
        List<List<Integer>> levels = new ArrayList<>();
        long gains = 0;
        for (int step = 0; step < steps; step++) {
            picks.add(new ArrayList<>());
            levels.add(new ArrayList<>());
            double floor =
                    epsilon * (top / rank) * decay * (1 - Arrays.stream(y).max().orElseThrow());
            int chosen = 0;
            for (int level = 0; top > 0 && top * Math.pow(1 - epsilon, level) >= floor; level++) {
                gains += n;
                for (int e = 0; e < n; e++) {
                    if ((chosen >> e & 1) == 0
                            && Definitions.isIndependent(instance, chosen | 1 << e)
                            && Definitions.gain(instance, y, e) >= top * Math.pow(1 - epsilon, level) * (1 - 1e-9)) {
                        chosen |= 1 << e;
                        y[e] = 1 - decay * (1 - y[e]);
                        picks.get(step).add(e);
                        levels.get(step).add(level);
                    }
                }
            }
        }
        return new Literal(picks, levels, Definitions.extension(instance, y), gains);
    }
}
