package org.greedyscope.algorithm.optimum;

import java.util.SplittableRandom;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.InstanceBuilder;
import org.greedyscope.problem.Objective;

/** Random instances of a given size, with about six links at each element, weights 1 to 9, and four parts. */
final class Graphs {
    private Graphs() {}

    static Instance random(Objective objective, int size, int capacity, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        InstanceBuilder builder = new InstanceBuilder(objective);
        for (int part = 0; part < 4; part++) {
            builder.addPart("P" + part, capacity);
        }
        for (int e = 0; e < size; e++) {
            builder.assign(builder.elements().named("e" + e), e % 4);
        }
        int targets = objective.hasItems() ? 2 * size : size;
        for (int item = 0; objective.hasItems() && item < targets; item++) {
            builder.items().weigh(builder.items().named("i" + item), random.nextInt(1, 10));
        }
        for (int link = 0; link < 3 * targets; link++) {
            builder.link(random.nextInt(size), random.nextInt(targets), random.nextInt(1, 10));
        }
        return builder.build();
    }
}
