package org.greedyscope.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.greedyscope.problem.Instance;

/** Draws an instance with its marks: parts, then links or regions, then nodes, with as much detail as there is room for. */
final class Drawing {
    private Drawing() {}

    /** {@code legend} goes below the drawing, followed by a note of whatever had to be left out. */
    static void paint(
            Sheet sheet,
            Rectangle2D area,
            Instance instance,
            Layout layout,
            Viewport viewport,
            Marks marks,
            Legend legend) {
        Parts parts = new Parts(sheet, instance, layout, marks, area);
        Rectangle2D rest = parts.paintLegend(legend.paintBelow(area));
        boolean showsRegions = layout.hasRegions() && !marks.isEditable();
        boolean mayOmit = showsRegions
                ? instance.size() > NodePainter.ALWAYS_NAMED
                : layout.nodes() > NodePainter.ALWAYS_NAMED || instance.links().size() > LinkPainter.MOST_WEIGHTS;
        Rectangle2D canvas = Shapes.inset(rest, 0, 0, mayOmit ? sheet.lineHeight() : 0, 0);
        boolean hasItemLabels = instance.objective().hasItems()
                && !layout.hasRegions()
                && instance.items().size() <= NodePainter.ALWAYS_NAMED;
        double[] padding = {parts.headroom(), hasItemLabels && !marks.isEditable() ? 2 * sheet.em() : 0, 0, 0};
        Placement placement =
                new Placement(instance, layout, viewport, canvas, sheet.em(), padding, marks.isEditable());
        sheet.painted().project(placement.projection());
        LinkPainter links = new LinkPainter(sheet, placement, marks);
        NodePainter nodes = new NodePainter(sheet, placement, marks, parts::shapeOf);
        List<String> omitted = new ArrayList<>();
        sheet.limitTo(canvas);
        sheet.clipped(canvas, () -> {
            parts.paintBands(placement);
            links.paint();
            nodes.paint();
            parts.paintLabels(links::crosses);
            if (!nodes.paintLabels()) {
                omitted.add(placement.elements().length <= NodePainter.MOST_NAMED ? "some names" : "names");
            }
            if (!links.paintWeights()) {
                omitted.add("weights");
            }
        });
        links.omitted().ifPresent(omitted::add);
        if (mayOmit && !omitted.isEmpty() && sheet.style().titled()) {
            String note = "Left out: " + String.join(", ", omitted) + ".";
            Text longer = sheet.muted(note + " Zoom in for more.");
            Text text = sheet.style().print() || sheet.width(longer) > rest.getWidth() ? sheet.muted(note) : longer;
            sheet.write(sheet.fit(text, rest.getWidth()), rest.getX(), rest.getMaxY(), Anchor.BOTTOM_LEFT);
        }
    }
}
