package org.greedyscope.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.greedyscope.algorithm.Rounding;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Step;
import org.greedyscope.problem.Cancellation;
import org.greedyscope.problem.Instance;

/** f(S) over many draws of each random rounding that applies to a run, and the one value that pipage rounding gives. */
public record Draws(Map<Rounding, List<Double>> values, double pipage) {
    public static final Draws NONE = new Draws(Map.of(), 0);

    private static final int MOST = 1000;
    private static final int FEWEST = 20;
    private static final double WORK = 2e7;

    /** A large instance gets fewer draws. */
    public static Draws of(Run run) {
        Instance instance = run.instance();
        double workOfOne = 1.0
                + instance.size()
                + instance.links().size()
                + 10.0 * run.steps().stream().mapToLong(Step::size).sum();
        int count = (int) Math.max(FEWEST, Math.min(MOST, WORK / workOfOne));
        Map<Rounding, List<Double>> values = new EnumMap<>(Rounding.class);
        for (Rounding method : Rounding.values()) {
            if (method.isRandom()
                    && run.settings()
                            .withRounding(method)
                            .conflictWith(instance)
                            .isEmpty()) {
                values.put(
                        method,
                        IntStream.range(0, count)
                                .mapToObj(draw -> {
                                    Cancellation.check();
                                    return run.round(method, run.settings().seed() + draw)
                                            .value();
                                })
                                .toList());
            }
        }
        return new Draws(values, run.round(Rounding.PIPAGE, 0).value());
    }
}
