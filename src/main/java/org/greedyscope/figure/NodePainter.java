package org.greedyscope.figure;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.greedyscope.problem.Instance;
import org.greedyscope.study.Numerals;
import org.greedyscope.study.Phrases;

/** Draws elements as vessels that fill up, and items as squares that darken. A crowd becomes dots. */
final class NodePainter {
    /** So few nodes need no note about names that did not fit. */
    static final int ALWAYS_NAMED = 24;

    static final int MOST_NAMED = 90;
    private static final int MOST_SHAPES = 1200;

    private final Sheet sheet;
    private final Placement placement;
    private final Marks marks;
    private final IntUnaryOperator shapeOf;
    private final Instance instance;
    private final Palette palette;
    private final double radius;
    private final double heaviest;

    NodePainter(Sheet sheet, Placement placement, Marks marks, IntUnaryOperator shapeOf) {
        this.sheet = sheet;
        this.placement = placement;
        this.marks = marks;
        this.shapeOf = shapeOf;
        instance = placement.instance();
        palette = sheet.palette();
        radius = placement.radius();
        heaviest = IntStream.range(0, instance.items().size())
                .mapToDouble(instance.items()::weight)
                .max()
                .orElse(0);
    }

    void paint() {
        double[] darkness = instance.objective().hasItems() ? marks.darkness() : new double[0];
        IntFunction<Color> itemColor =
                node -> palette.tint(palette.ink(), 0.08 + 0.87 * Math.min(1, darkness[node - instance.size()]));
        if (placement.items().length > MOST_SHAPES) {
            Dots.paint(sheet, placement, placement.items(), placement.itemRadius(), itemColor);
        } else {
            Arrays.stream(placement.items()).forEach(node -> paintItem(node, itemColor.apply(node)));
        }
        if (placement.elements().length > MOST_SHAPES) {
            Dots.paint(
                    sheet,
                    placement,
                    placement.elements(),
                    radius,
                    e -> palette.tint(color(e), 0.16 + 0.84 * Math.min(1, 1.4 * marks.fill(e))));
            Arrays.stream(placement.elements())
                    .filter(e -> e == marks.highlight() || marks.isSingledOut(new Target.Node(e)))
                    .limit(MOST_SHAPES)
                    .forEach(this::paintElement);
        } else {
            Arrays.stream(placement.elements()).forEach(this::paintElement);
        }
    }

    private Color color(int element) {
        return palette.series(instance.matroid().partOf(element));
    }

    private void paintItem(int node, Color fill) {
        double share = placement.layout().hasRegions() && heaviest > 0
                ? instance.items().weight(node - instance.size()) / heaviest
                : 1;
        Rectangle2D square = Shapes.square(
                placement.x(node), placement.y(node), placement.itemRadius() * Math.sqrt(Math.max(0.15, share)));
        sheet.fill(square, fill);
        sheet.draw(square, new Pen(palette.muted(), Math.min(0.9, placement.itemRadius() / 4)));
        if (marks.isSingledOut(new Target.Node(node))) {
            sheet.draw(
                    Shapes.square(placement.x(node), placement.y(node), placement.itemRadius() + 0.3 * sheet.em()),
                    new Pen(palette.accent(), 2, Pen.Dash.SHORT));
        }
        occupy(node, placement.itemRadius() + 0.1 * sheet.em());
    }

    private void paintElement(int e) {
        double x = placement.x(e);
        double y = placement.y(e);
        int kind = shapeOf.applyAsInt(e);
        Color color = color(e);
        double weight = Math.min(1, Math.max(0.35, radius / (1.3 * sheet.em())));
        double ring = radius + 4.5 * weight * sheet.unit();
        if (e == marks.highlight()) {
            sheet.fill(Shapes.circle(x, y, ring + 0.55 * sheet.em()), Palette.translucent(palette.accent(), 0.3));
        }
        boolean isTiny = radius < 0.45 * sheet.em();
        Shape outline = Shapes.mark(kind, x, y, radius);
        sheet.fill(outline, isTiny ? palette.tint(color, Math.min(1, 1.4 * marks.fill(e))) : palette.paper());
        if (!isTiny && marks.nextFill(e) > marks.fill(e)) {
            sheet.fill(Shapes.filledTo(kind, x, y, radius, marks.nextFill(e)), palette.tint(color, 0.2));
        }
        if (!isTiny && marks.fill(e) > 1e-9) {
            sheet.fill(
                    Shapes.filledTo(kind, x, y, radius, marks.fill(e)),
                    palette.tint(color, palette == Palette.GREY ? 0.38 : 0.5));
        }
        sheet.draw(outline, new Pen(color, 1.6 * weight));
        if (marks.isChosen(e)) {
            sheet.draw(Shapes.mark(kind, x, y, ring), new Pen(color, 3 * weight));
        }
        if (marks.isSingledOut(new Target.Node(e))) {
            double outer = marks.isChosen(e) || isTiny ? ring + 4.5 * sheet.unit() : ring;
            sheet.draw(Shapes.mark(kind, x, y, outer), new Pen(palette.accent(), 2.2, Pen.Dash.SHORT));
        }
        occupy(e, ring);
    }

    private void occupy(int node, double reach) {
        sheet.painted()
                .add(new Target.Node(node), Shapes.square(placement.x(node), placement.y(node), Math.max(reach, 3)));
        if (placement.elements().length + placement.items().length <= 3 * MOST_NAMED) {
            sheet.reserve(Shapes.square(placement.x(node), placement.y(node), 0.92 * reach));
        }
    }

    /** Returns whether every node in view got its name. */
    boolean paintLabels() {
        int[] elements = placement.elements();
        boolean all = elements.length <= MOST_NAMED && !sheet.style().isThumbnail();
        boolean inside = all && Arrays.stream(elements).allMatch(e -> fitsInside(name(e)));
        for (int e : all
                ? elements
                : Arrays.stream(elements).filter(e -> e == marks.highlight()).toArray()) {
            boolean isInside = inside || (elements.length <= ALWAYS_NAMED && fitsInside(name(e)));
            all &= isInside ? labelInside(e) : labelOutside(e);
        }
        int[] items = placement.items();
        if (items.length > (placement.layout().hasRegions() ? ALWAYS_NAMED : MOST_NAMED / 2)
                || sheet.style().isThumbnail()) {
            return all && (items.length == 0 || placement.layout().hasRegions());
        }
        for (int node : items) {
            int item = node - instance.size();
            Text name = sheet.fit(sheet.muted(instance.items().name(item)), 8 * sheet.em());
            all &= sheet.writeBeside(
                    name.with(name.string() + ": "
                            + Numerals.value(instance.items().weight(item))),
                    placement.x(node),
                    placement.y(node),
                    placement.itemRadius() + 0.15 * sheet.em(),
                    Anchor.LEFT,
                    Anchor.TOP,
                    Anchor.BOTTOM,
                    Anchor.RIGHT,
                    Anchor.TOP_RIGHT,
                    Anchor.BOTTOM_RIGHT);
        }
        return all;
    }

    private Text name(int element) {
        return new Text(Phrases.name(instance, element), palette.ink())
                .strong()
                .scaled(Math.max(0.85, Math.min(1.15, radius / (1.6 * sheet.em()))));
    }

    private boolean fitsInside(Text name) {
        return radius >= 0.62 * sheet.em() && sheet.width(name) <= 1.8 * radius;
    }

    private boolean labelInside(int e) {
        double x = placement.x(e);
        double y = placement.y(e);
        if (!placement.area().contains(Shapes.square(x, y, 0.9 * radius))) {
            return true;
        }
        Text caption = new Text(marks.caption(e), palette.ink()).scaled(0.9);
        if (caption.string().isEmpty() || radius < 1.5 * sheet.em() || !fitsInside(caption)) {
            sheet.write(name(e), x, y, Anchor.CENTRE);
            if (marks.isEditable() && !caption.string().isEmpty()) {
                writeByElement(e, caption.strong());
            }
        } else {
            sheet.write(name(e), x, y + 0.1 * sheet.em(), Anchor.BOTTOM);
            sheet.write(caption, x, y + 0.11 * sheet.em(), Anchor.TOP);
        }
        return true;
    }

    private boolean labelOutside(int e) {
        Text caption = new Text(marks.caption(e), palette.ink());
        if (!caption.string().isEmpty()
                && fitsInside(caption)
                && placement.area().contains(Shapes.square(placement.x(e), placement.y(e), radius))) {
            sheet.write(caption, placement.x(e), placement.y(e), Anchor.CENTRE);
        }
        return writeByElement(e, name(e));
    }

    private boolean writeByElement(int e, Text text) {
        return sheet.writeBeside(
                text.scaled(Math.min(1, text.scale())),
                placement.x(e),
                placement.y(e),
                radius + 0.35 * sheet.em(),
                Anchor.TOP,
                Anchor.BOTTOM,
                Anchor.LEFT,
                Anchor.RIGHT,
                Anchor.TOP_LEFT,
                Anchor.TOP_RIGHT);
    }
}
