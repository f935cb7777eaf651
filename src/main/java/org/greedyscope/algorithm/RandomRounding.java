package org.greedyscope.algorithm;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.PartitionMatroid;
import org.greedyscope.problem.Point;

/** The two roundings that toss coins. */
final class RandomRounding {
    private RandomRounding() {}

    /** Merges the sets B(t) by random exchanges, which rounds x = δ·Σ 1_B(t), then keeps each e with chance y_e/x_e. */
    static BitSet swap(Run run, double[] y, SplittableRandom random) {
        PartitionMatroid matroid = run.instance().matroid();
        double[] x = new double[y.length];
        BitSet merged = new BitSet();
        for (int j = 0; j < run.steps().size(); j++) {
            Step step = run.steps().get(j);
            BitSet next = new BitSet();
            for (int i = 0; i < step.size(); i++) {
                next.set(step.pick(i));
                x[step.pick(i)] += run.delta();
            }
            merge(matroid, merged, next, j / (j + 1.0), random);
        }
        BitSet kept = new BitSet();
        merged.stream().filter(e -> random.nextDouble() < y[e] / x[e]).forEach(kept::set);
        return kept;
    }

    /** Pairs off the elements in which the sets differ, part by part; one without a partner is paired with a dummy. */
    private static void merge(
            PartitionMatroid matroid, BitSet old, BitSet next, double keepOld, SplittableRandom random) {
        Map<Integer, List<Integer>> onlyOld = byPart(matroid, old.stream().filter(e -> !next.get(e)));
        Map<Integer, List<Integer>> onlyNext = byPart(matroid, next.stream().filter(e -> !old.get(e)));
        Set<Integer> parts = new TreeSet<>(onlyOld.keySet());
        parts.addAll(onlyNext.keySet());
        for (int part : parts) {
            List<Integer> leaving = onlyOld.getOrDefault(part, List.of());
            List<Integer> entering = onlyNext.getOrDefault(part, List.of());
            for (int pair = 0; pair < Math.max(leaving.size(), entering.size()); pair++) {
                if (random.nextDouble() >= keepOld) {
                    if (pair < leaving.size()) {
                        old.clear(leaving.get(pair));
                    }
                    if (pair < entering.size()) {
                        old.set(entering.get(pair));
                    }
                }
            }
        }
    }

    /** Draws a set from y, thins each overfull part at random, then drops each element that adds nothing. */
    static BitSet contention(Instance instance, double[] y, SplittableRandom random) {
        PartitionMatroid matroid = instance.matroid();
        BitSet fitting = new BitSet();
        byPart(matroid, IntStream.range(0, y.length).filter(e -> random.nextDouble() < y[e]))
                .forEach((part, drawn) -> {
                    for (int i = 0; i < Math.min(drawn.size(), matroid.capacity(part)); i++) {
                        Collections.swap(drawn, i, random.nextInt(i, drawn.size()));
                        fitting.set(drawn.get(i));
                    }
                });
        Point point = instance.extension().at(new double[y.length]);
        BitSet kept = new BitSet();
        fitting.stream().forEach(e -> {
            if (point.slope(e) > 0) {
                point.move(e, 1);
                kept.set(e);
            }
        });
        return kept;
    }

    private static Map<Integer, List<Integer>> byPart(PartitionMatroid matroid, IntStream elements) {
        return elements.boxed()
                .collect(Collectors.groupingBy(matroid::partOf, TreeMap::new, Collectors.toCollection(ArrayList::new)));
    }
}
