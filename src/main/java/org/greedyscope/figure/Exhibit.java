package org.greedyscope.figure;

import java.util.List;
import org.greedyscope.algorithm.Moment;
import org.greedyscope.algorithm.Position;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.optimum.Optimum;
import org.greedyscope.problem.Instance;
import org.greedyscope.study.Findings;
import org.greedyscope.study.Phrases;

/**
 * All that figures are made from.
 *
 * @param pinned other runs on the same instance, drawn as ghosts
 */
public record Exhibit(Moment moment, Optimum optimum, Layout layout, Focus focus, List<Run> pinned, Findings findings) {
    public static Exhibit of(Moment moment, Optimum optimum, Layout layout) {
        return new Exhibit(moment, optimum, layout, Focus.NONE, List.of(), Findings.NONE);
    }

    public Run run() {
        return moment.run();
    }

    public Instance instance() {
        return moment.instance();
    }

    public Exhibit at(Position position) {
        return new Exhibit(run().at(position), optimum, layout, focus, pinned, findings);
    }

    /** The value as a share of OPT, or of its upper bound, which can only understate it. */
    double share(double value) {
        return optimum.upper() > 0 ? value / optimum.upper() : 0;
    }

    /** The title of an axis of {@link #share}s. */
    String shareTitle() {
        return optimum.isProved() ? "share of OPT" : "share of upper bound";
    }

    /** What {@link #share}s are shares of. */
    String shareNote() {
        return optimum.isProved()
                ? "as a share of " + Phrases.optimum(optimum)
                : Phrases.optimum(optimum) + "; shares are of the upper end";
    }
}
