package org.greedyscope.figure;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import org.greedyscope.algorithm.Position;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Settings;
import org.greedyscope.algorithm.optimum.OptimumSearch;
import org.greedyscope.io.Sample;
import org.greedyscope.problem.Instance;
import org.greedyscope.study.Draws;
import org.greedyscope.study.Findings;
import org.greedyscope.study.Study;
import org.greedyscope.study.SweepRange;

/** Exhibits with every finding, for the tests of figures. */
final class Exhibits {
    static final SweepRange RANGE = new SweepRange(List.of(0.5, 0.2, 0.1, 0.05), 2);

    private Exhibits() {}

    static Exhibit of(Instance instance, Settings settings) {
        Run run = Run.of(instance, settings);
        boolean isSmall = instance.size() < 40;
        return new Exhibit(
                run.at(Position.END),
                instance.size() <= 14
                        ? OptimumSearch.search(instance, new BitSet(), Duration.ofMinutes(1), tightened -> {})
                        : OptimumSearch.atNoCost(instance, run.rounded().set()),
                Layout.of(instance),
                Focus.NONE,
                List.of(),
                new Findings(
                        RANGE.sweep(settings).on(instance, soFar -> {}),
                        isSmall ? RANGE.sampleMap(settings).on(instance, soFar -> {}) : List.of(),
                        Study.rivals(settings).on(instance, soFar -> {}),
                        isSmall ? Draws.of(run) : Draws.NONE));
    }

    static Instance sample(String id) {
        return Sample.named(id).read().instance();
    }

    static Painted paint(Exhibit exhibit, Panel panel, double width, double height, Style style) {
        Graphics2D graphics = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB).createGraphics();
        return panel.of(exhibit).paint(graphics, width, height, style, new Layers());
    }
}
