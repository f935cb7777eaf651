package org.greedyscope.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where things ended up when a figure was painted. */
public final class Painted {
    private record Spot(Target target, Rectangle2D box, Predicate<Point2D> contains) {}

    /** A text and the box that it fills. */
    record Written(String text, Rectangle2D box) {}

    private final List<Spot> spots = new ArrayList<>();
    private final List<Written> texts = new ArrayList<>();
    private @Nullable Projection projection;

    void add(Target target, Rectangle2D box) {
        spots.add(new Spot(target, box, box::contains));
    }

    void add(Target target, Line2D line, double reach) {
        spots.add(new Spot(target, line.getBounds2D(), point -> line.ptSegDist(point) <= reach));
    }

    void add(String text, Rectangle2D box) {
        texts.add(new Written(text, box));
    }

    void project(Projection used) {
        projection = used;
    }

    List<Written> written() {
        return texts;
    }

    /** Every text in the figure, in the order of painting. */
    public List<String> texts() {
        return texts.stream().map(Written::text).toList();
    }

    /** The topmost target at the point. */
    public Optional<Target> at(double x, double y) {
        Point2D point = new Point2D.Double(x, y);
        return spots.stream()
                .filter(spot -> spot.contains().test(point))
                .reduce((under, over) -> over)
                .map(Spot::target);
    }

    /** The box of the first target that passes the test. */
    public Optional<Rectangle2D> boxOf(Predicate<Target> test) {
        return spots.stream()
                .filter(spot -> test.test(spot.target()))
                .findFirst()
                .map(Spot::box);
    }

    /** How an instance's positions were mapped to the figure, if it shows one. */
    public Optional<Projection> projection() {
        return Optional.ofNullable(projection);
    }
}
