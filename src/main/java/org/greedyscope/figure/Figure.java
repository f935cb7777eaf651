package org.greedyscope.figure;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.greedyscope.study.Table;

/** A picture, with the words and the numbers that go with it. */
public abstract class Figure {
    Figure() {}

    public abstract String title();

    /** How to read it, in a few words. */
    public abstract String subtitle();

    /** The numbers behind it. */
    public abstract Table numbers();

    abstract void paintBody(Sheet sheet, Rectangle2D area);

    /** Paints the figure, and the paper under it, into the rectangle from the origin. */
    public final Painted paint(Graphics2D graphics, double width, double height, Style style, Layers layers) {
        Sheet sheet = new Sheet(graphics, style, layers);
        Rectangle2D page = new Rectangle2D.Double(0, 0, width, height);
        sheet.fill(Shapes.inset(page, -1, -1, -1, -1), style.palette().paper());
        double margin = (style.print() ? 0.15 : 0.6) * style.em();
        paintWithHeading(sheet, Shapes.inset(page, margin, 1.3 * margin, 0.7 * margin, 1.3 * margin));
        return sheet.painted();
    }

    void paintWithHeading(Sheet sheet, Rectangle2D area) {
        sheet.limitTo(area);
        double used = sheet.style().titled() ? paintHeading(sheet, area) : 0;
        Rectangle2D body = Shapes.inset(area, used, 0, 0, 0);
        sheet.limitTo(body);
        if (body.getWidth() > 10 * sheet.em() && body.getHeight() > 3 * sheet.em()) {
            paintBody(sheet, body);
        }
    }

    private double paintHeading(Sheet sheet, Rectangle2D area) {
        Text title = sheet.fit(new Text(title(), sheet.palette().ink()).strong().scaled(1.1), area.getWidth());
        Rectangle2D box = sheet.write(title, area.getX(), area.getY(), Anchor.TOP_LEFT);
        Text subtitle = sheet.muted(subtitle());
        double bottom = box.getMaxY();
        if (box.getWidth() + sheet.em() + sheet.width(subtitle) <= area.getWidth()) {
            sheet.write(subtitle, area.getMaxX(), box.getMaxY(), Anchor.BOTTOM_RIGHT);
        } else {
            for (Text line : sheet.wrap(subtitle, area.getWidth())) {
                bottom = sheet.write(line, area.getX(), bottom, Anchor.TOP_LEFT).getMaxY();
            }
        }
        return bottom - area.getY() + 0.35 * sheet.em();
    }

    /** For a figure with nothing to show yet. */
    static void paintMessage(Sheet sheet, Rectangle2D area, String message) {
        List<Text> lines =
                sheet.wrap(sheet.muted(message).scaled(1.1), Math.min(0.9 * area.getWidth(), 34 * sheet.em()));
        double top = area.getCenterY() - 0.7 * sheet.lineHeight() * lines.size();
        for (Text line : lines) {
            top = sheet.write(line, area.getCenterX(), top, Anchor.TOP).getMaxY() + 0.3 * sheet.em();
        }
    }
}
