package org.greedyscope.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keys to what cannot be labelled in place, set in rows. */
final class Legend {
    private record Entry(Text text, double keyWidth, Consumer<Rectangle2D> key) {}

    private final Sheet sheet;
    private final List<Entry> entries = new ArrayList<>();

    Legend(Sheet sheet) {
        this.sheet = sheet;
    }

    /** {@code key} paints the sample into a square box. */
    Legend add(Text text, Consumer<Rectangle2D> key) {
        entries.add(new Entry(text, 1.3 * sheet.em(), key));
        return this;
    }

    Legend note(String words) {
        entries.add(new Entry(sheet.muted(words), 0, box -> {}));
        return this;
    }

    Legend line(String words, Pen pen) {
        double length = (pen.dash() == Pen.Dash.SOLID ? 1.3 : 2) * sheet.em();
        entries.add(new Entry(
                sheet.muted(words),
                length + 0.3 * sheet.em(),
                box -> sheet.line(box.getX(), box.getCenterY(), box.getX() + length, box.getCenterY(), pen)));
        return this;
    }

    Legend swatch(String words, Color fill) {
        return add(sheet.muted(words), box -> sheet.fill(box, fill));
    }

    Legend hatched(String words, Color color) {
        return add(sheet.muted(words), box -> {
            sheet.hatch(box, color);
            sheet.draw(box, new Pen(color, 1));
        });
    }

    /** Paints along the bottom of the area, and returns what is left above. */
    Rectangle2D paintBelow(Rectangle2D area) {
        double height = flow(area, 0, false);
        flow(area, area.getMaxY() - height, true);
        return Shapes.inset(area, 0, 0, height == 0 ? 0 : height + 0.25 * sheet.em(), 0);
    }

    /** Paints along the top of the area, and returns what is left below. */
    Rectangle2D paintAbove(Rectangle2D area) {
        return Shapes.inset(area, flow(area, area.getY(), true) + 0.25 * sheet.em(), 0, 0, 0);
    }

    private double flow(Rectangle2D area, double top, boolean paints) {
        double x = 0;
        int row = 0;
        for (Entry entry : entries) {
            List<Text> lines = sheet.wrap(entry.text(), area.getWidth() - entry.keyWidth());
            for (int i = 0; i < lines.size(); i++) {
                double width = entry.keyWidth() + sheet.width(lines.get(i));
                if (x > 0 && (i > 0 || x + width > area.getWidth())) {
                    x = 0;
                    row++;
                }
                if (paints) {
                    double middle = top + (row + 0.5) * sheet.lineHeight();
                    if (i == 0) {
                        entry.key()
                                .accept(Shapes.square(area.getX() + x + 0.5 * sheet.em(), middle, 0.42 * sheet.em()));
                    }
                    sheet.write(lines.get(i), area.getX() + x + entry.keyWidth(), middle, Anchor.LEFT);
                }
                x += width + sheet.em();
            }
        }
        return entries.isEmpty() ? 0 : (row + 1) * sheet.lineHeight();
    }
}
