package org.greedyscope.figure;

import java.util.List;
import java.util.function.Function;
import org.greedyscope.algorithm.Position;
import org.greedyscope.problem.Named;

/** The figures that can be shown and exported. A new one is a {@link Figure} and a line here. */
public enum Panel implements Named {
    INSTANCE("Instance", Source.RUN, 1.05, InstanceFigure::new),
    THRESHOLDS("Thresholds", Source.RUN, 0.62, ThresholdsFigure::new),
    COORDINATES("Coordinates", Source.RUN, 0.62, CoordinatesFigure::new),
    VALUE("F(y) against the bound", Source.RUN, 0.66, ValueFigure::new),
    OVERVIEW("Overview of the run", Source.RUN, 0.72, Overview::new),
    LANDSCAPE("Landscape", Source.RUN, 0.95, LandscapeFigure::new),
    ROUNDING("Rounding", Source.DRAWS, 0.78, RoundingFigure::new),
    SWEEP("Quality against ε", Source.SWEEP, 0.72, SweepFigure::new),
    COST("Cost against ε", Source.SWEEP, 0.78, CostFigure::new),
    PARETO("Quality against cost", Source.SWEEP, 0.78, ParetoFigure::new),
    SAMPLES("How few samples would do", Source.SAMPLE_MAP, 0.8, SamplesFigure::new),
    COMPARE("F(y) of each algorithm", Source.RIVALS, 0.78, CompareFigure::new);

    /** What a panel shows, besides the run: one of the {@link Findings}. */
    public enum Source {
        RUN,
        DRAWS,
        SWEEP,
        SAMPLE_MAP,
        RIVALS
    }

    private final String title;
    private final Source source;
    private final double aspect;

    @SuppressWarnings("ImmutableEnumChecker") // a constructor reference has no state
    private final Function<Exhibit, Figure> maker;

    Panel(String title, Source source, double aspect, Function<Exhibit, Figure> maker) {
        this.title = title;
        this.source = source;
        this.aspect = aspect;
        this.maker = maker;
    }

    public String title() {
        return title;
    }

    public Source source() {
        return source;
    }

    public Figure of(Exhibit exhibit) {
        return maker.apply(exhibit);
    }

    /** Two exhibits with equal essences give the same figure, so a frame need not paint every panel. */
    public Object essence(Exhibit exhibit) {
        Position at = exhibit.moment().position();
        boolean standsStill = switch (at.phase()) {
            case SCAN ->
                this == VALUE || (this == COORDINATES && exhibit.moment().scan().tested() < 0);
            case GLIDE -> this == THRESHOLDS;
            case REST, ROUND, DONE -> false;
        };
        return List.of(
                exhibit.run(),
                standsStill ? List.of(at.phase(), at.step()) : at,
                exhibit.optimum(),
                exhibit.layout(),
                exhibit.focus(),
                exhibit.pinned(),
                exhibit.findings());
    }

    /** The height that suits a width, both in ems. A wide page need not be tall in proportion. */
    double heightFor(double width) {
        if (this == OVERVIEW) {
            return Overview.isNarrow(width) ? 75 : Math.max(44, aspect * width);
        }
        return aspect * (width <= 30 ? 30 : 30 + 0.4 * (width - 30));
    }
}
