package org.greedyscope.algorithm;

import org.greedyscope.problem.Matroid;

/** Plain greedy, evaluated lazily: each step takes the feasible element with the largest positive gain. */
final class BestElement implements Direction {
    private final Ground ground;
    private final Gains gains;
    private final Candidates candidates;
    private final Matroid.Growing independent;

    BestElement(Ground ground, Gains gains) {
        this.ground = ground;
        this.gains = gains;
        candidates = new Candidates(ground.size(), e -> ground.ticks(gains.atMost(e)));
        independent = ground.matroid().grow();
    }

    @Override
    public boolean isFinished() {
        return best() == Candidates.NONE;
    }

    @Override
    public Choice choose(int step, double[] y) {
        int best = best();
        independent.add(best);
        candidates.setAside(best);
        Choice chosen = new Choice();
        chosen.add(best);
        return chosen;
    }

    private int best() {
        while (candidates.largest() > 0) {
            double lastKnown = candidates.largest();
            int e = candidates.next(0, lastKnown);
            if (!independent.canAdd(e)) {
                candidates.setAside(e);
                continue;
            }
            double ticks = ground.ticks(gains.gain(e, 0, 0));
            if (ticks >= lastKnown) {
                return e;
            }
            candidates.remember(e, ticks);
        }
        return Candidates.NONE;
    }
}
