package org.greedyscope.algorithm;

import java.util.Arrays;
import org.greedyscope.problem.Point;

/** Makes the picks of a scan once more, to recover the gains that the algorithm saw. */
final class Replay {
    private final Scan scan;
    private final Point point;
    private final double[] gainsThen;
    private final int[] levels;
    private final int[] picks;
    private int made;

    Replay(Scan scan) {
        this.scan = scan;
        Run run = scan.run();
        int size = run.instance().size();
        point = run.instance().extension().at(scan.moved(0));
        gainsThen = new double[size];
        Arrays.fill(gainsThen, Double.NaN);
        boolean isSampled = !run.settings().samples().isExact();
        levels = new int[isSampled ? size : 0];
        picks = scan.picks();
        // Greedy's next pick, like a later one in a scan, sees the gains that its last has left.
        boolean looksAhead =
                run.algorithm().hasThresholds() || (!run.algorithm().isContinuous() && scan.tested() < 0);
        if (looksAhead && scan.step().isPresent()) {
            Step step = scan.step().get();
            if (isSampled) {
                // The latest test of every element lies in this level or the one before.
                revisit(step, scan.level() - 1, size - 1);
                revisit(step, scan.level(), scan.tested() >= 0 ? scan.tested() : size - 1);
            }
            pickBefore(step, Integer.MAX_VALUE, 0);
        }
    }

    private void revisit(Step step, int level, int lastElement) {
        for (int e = 0; e <= lastElement; e++) {
            pickBefore(step, level, e);
            if (!Double.isNaN(step.estimate(level, e))) {
                gainsThen[e] = point.gain(e);
                levels[e] = level;
            } else if (!scan.isPicked(e)) {
                gainsThen[e] = Double.NaN;
            }
        }
    }

    private void pickBefore(Step step, int level, int element) {
        while (made < picks.length
                && (step.level(made) < level || (step.level(made) == level && picks[made] < element))) {
            int e = picks[made];
            gainsThen[e] = point.gain(e);
            if (levels.length > 0) {
                levels[e] = step.level(made);
            }
            point.move(e, scan.target(e));
            made++;
        }
    }

    double gain(int element) {
        return Double.isNaN(gainsThen[element]) ? point.gain(element) : gainsThen[element];
    }

    /** −1 if the element has no estimate to show. */
    int levelOfEstimate(int element) {
        return !scan.run().algorithm().hasThresholds() ? 0 : Double.isNaN(gainsThen[element]) ? -1 : levels[element];
    }
}
