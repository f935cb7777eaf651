package org.greedyscope.figure;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Scan;
import org.greedyscope.problem.Instance;
import org.greedyscope.study.Numerals;
import org.greedyscope.study.Phrases;
import org.greedyscope.study.Table;

/** The gains as bars, against the threshold that falls past them. */
final class ThresholdsFigure extends Figure {
    private static final int MOST_BARS = 36;
    private static final int BARS_OF_A_CROWD = 16;
    private static final double REST_SLOTS = 3;

    private final Exhibit exhibit;
    private final Run run;
    private final Instance instance;
    private final Scan scan;

    ThresholdsFigure(Exhibit exhibit) {
        this.exhibit = exhibit;
        run = exhibit.run();
        instance = exhibit.instance();
        scan = exhibit.moment().scan();
    }

    @Override
    public String title() {
        return run.algorithm().hasThresholds() ? "Thresholds" : "Gains";
    }

    @Override
    public String subtitle() {
        if (exhibit.moment().position().isPastTheSteps()) {
            return "as they stood in the last step";
        }
        return run.algorithm().hasThresholds()
                ? "each gain ΔF against the falling threshold w"
                : "the gain ΔF of each element at y";
    }

    @Override
    public Table numbers() {
        return Table.of(
                List.of("element", "gain", "estimate", "picked", "threshold"),
                IntStream.range(0, instance.size()).boxed().toList(),
                e -> List.of(
                        instance.elements().name(e),
                        scan.gain(e),
                        scan.estimate(e),
                        scan.isPicked(e) ? 1 : 0,
                        run.algorithm().hasThresholds() ? scan.threshold() : Double.NaN));
    }

    @Override
    void paintBody(Sheet sheet, Rectangle2D whole) {
        double start = run.threshold(0);
        if (start == 0) {
            paintMessage(sheet, whole, "No element that can be chosen gains anything, so B stays empty.");
            return;
        }
        Rectangle2D area = legend(sheet).paintBelow(whole);
        double margin = run.algorithm().hasThresholds()
                ? Chart.marginFor(
                        sheet,
                        sheet.muted("w = " + Numerals.value(start * 0.987654) + "0")
                                .strong(),
                        sheet.muted(
                                "floor " + Numerals.value(start * run.settings().epsilon() / run.rank() * 0.3679)))
                : 0;
        double room = area.getWidth() - margin - 4.5 * sheet.em();
        int[] shown = shown((int) Math.max(4, Math.min(MOST_BARS, room / (1.25 * sheet.em()))));
        double slots = shown.length + (shown.length < instance.size() ? Math.max(REST_SLOTS, shown.length / 4.0) : 0);
        double widest = widestName(sheet);
        boolean upright = widest + 0.15 * sheet.em() > room / slots;
        double nameLength = Math.min(widest + 1, Math.min(7 * sheet.em(), 0.38 * area.getHeight()));
        Rectangle2D plot = Shapes.inset(area, 0, 0, upright ? Math.max(0, nameLength - sheet.lineHeight()) : 0, 0);
        Scale up = Scale.linear("gain ΔF", Math.max(-start, run.lowestGain()), 1.12 * start);
        Chart chart = new Chart(sheet, plot, Scale.linear("", -0.5, slots - 0.5).bare(), up, margin);

        chart.dropGrid();
        addLevels(sheet, chart);
        chart.bars(IntStream.range(0, shown.length)
                .mapToObj(slot -> new Chart.Bar(
                        slot - 0.36,
                        slot + 0.36,
                        0,
                        clamp(scan.gain(shown[slot]), up),
                        box -> paintBar(sheet, shown[slot], box)))
                .toList());
        if (shown.length < instance.size()) {
            addRest(sheet, chart, shown, slots, up);
        }
        addThreshold(sheet, chart);
        chart.draw();

        double half = chart.frame().getWidth() / slots / 2;
        double below = chart.frame().getMaxY() + 0.2 * sheet.em();
        for (int slot = 0; slot < shown.length; slot++) {
            int e = shown[slot];
            paintMarks(sheet, chart, up, e, chart.x(slot), half);
            if (upright) {
                sheet.writeUpwards(sheet.fitKeepingTheEnd(name(sheet, e), nameLength), chart.x(slot), below, 0);
            } else {
                sheet.write(sheet.fitKeepingTheEnd(name(sheet, e), 2 * half), chart.x(slot), below, Anchor.TOP);
            }
            sheet.painted()
                    .add(
                            new Target.Node(e),
                            Shapes.between(
                                    chart.x(slot) - half, chart.frame().getY(), chart.x(slot) + half, area.getMaxY()));
        }
        if (shown.length < instance.size()) {
            double middle = chart.x((shown.length + slots - 1) / 2);
            String count = Numerals.count(instance.size() - shown.length);
            if (!sheet.writeIfFree(sheet.muted(count + " others"), middle, below + 0.01, Anchor.TOP)) {
                sheet.writeIfFree(sheet.muted("+" + count), middle, below + 0.01, Anchor.TOP);
            }
        }
    }

    /** Of all the elements and not those on show, so that the axes stay put. In a crowd the longest name stands in. */
    private double widestName(Sheet sheet) {
        int stride = 1 + instance.size() / 500;
        IntBinaryOperator longer = (a, b) -> instance.elements().name(a).length()
                        > instance.elements().name(b).length()
                ? a
                : b;
        IntStream candidates = instance.size() <= MOST_BARS
                ? IntStream.range(0, instance.size())
                : IntStream.iterate(instance.size() - 1, e -> e >= 0, e -> e - stride).reduce(longer).stream();
        return candidates
                .mapToDouble(e -> sheet.width(name(sheet, e).strong()))
                .max()
                .orElse(0);
    }

    private static double clamp(double gain, Scale up) {
        return Math.max(up.from(), Math.min(up.to(), gain));
    }

    private Legend legend(Sheet sheet) {
        Color color = sheet.palette().muted();
        Legend legend = new Legend(sheet)
                .swatch("in B", color)
                .hatched(run.localOptimumValue().isPresent() ? "part full, or barred" : "part full", color)
                .swatch("waiting", sheet.palette().tint(color, 0.25));
        if (run.algorithm().hasThresholds()) {
            legend.line("earlier w", earlierLevel(sheet));
        }
        if (!run.settings().samples().isExact()) {
            legend.add(
                    sheet.muted("estimate, 95%"),
                    box -> paintEstimate(
                            sheet,
                            box.getCenterX(),
                            box.getCenterY(),
                            box.getY(),
                            box.getMaxY(),
                            sheet.palette().ink()));
        }
        return legend;
    }

    /** All the elements if they fit; otherwise those pointed at, the first and the latest picks, and the best of the rest. */
    private int[] shown(int room) {
        if (instance.size() <= room) {
            return IntStream.range(0, instance.size()).toArray();
        }
        int most = Math.min(BARS_OF_A_CROWD, Math.max(3, room * 3 / 4 - 1));
        int[] picks = scan.picks();
        Set<Integer> shown = new TreeSet<>();
        IntStream.range(0, picks.length)
                .filter(i -> i < most / 4 || i >= picks.length - (most + 1) / 3)
                .forEach(i -> shown.add(picks[i]));
        IntStream.of(scan.tested()).filter(e -> e >= 0).forEach(shown::add);
        PriorityQueue<double[]> best = new PriorityQueue<>(Comparator.comparingDouble(entry -> entry[0]));
        for (int e = 0; e < instance.size(); e++) {
            double gain = scan.gain(e);
            if ((best.size() < most - shown.size() || gain > best.element()[0])
                    && !scan.isPicked(e)
                    && e != scan.tested()) {
                best.add(new double[] {gain, e});
                if (best.size() > most - shown.size()) {
                    best.remove();
                }
            }
        }
        best.forEach(entry -> shown.add((int) entry[1]));
        IntStream extra = IntStream.of(exhibit.focus().highlight()).filter(e -> e >= 0 && !shown.contains(e));
        return IntStream.concat(shown.stream().mapToInt(e -> e), extra).toArray();
    }

    private void addRest(Sheet sheet, Chart chart, int[] shown, double slots, Scale up) {
        BitSet apart = new BitSet();
        Arrays.stream(shown).forEach(apart::set);
        DoubleSummaryStatistics rest = IntStream.range(0, instance.size())
                .filter(e -> !apart.get(e))
                .mapToDouble(scan::gain)
                .summaryStatistics();
        chart.bars(List.of(new Chart.Bar(
                shown.length - 0.1, slots - 0.6, clamp(rest.getMin(), up), clamp(rest.getMax(), up), box -> {
                    sheet.fill(box, sheet.palette().tint(sheet.palette().muted(), 0.2));
                    sheet.draw(box, new Pen(sheet.palette().muted(), 0.8, Pen.Dash.DOTTED));
                })));
    }

    private static Pen earlierLevel(Sheet sheet) {
        return new Pen(sheet.palette().tint(sheet.palette().accent(), 0.22), 0.8);
    }

    /** The thresholds passed so far, as long as they can be told apart. */
    private void addLevels(Sheet sheet, Chart chart) {
        Pen pen = earlierLevel(sheet);
        for (int level = 0; run.algorithm().hasThresholds() && level < scan.level(); level++) {
            if (chart.y(run.threshold(level + 1)) - chart.y(run.threshold(level)) < 2 * sheet.unit()) {
                break;
            }
            sheet.line(
                    chart.frame().getX(),
                    chart.y(run.threshold(level)),
                    chart.frame().getMaxX(),
                    chart.y(run.threshold(level)),
                    pen);
        }
    }

    private void addThreshold(Sheet sheet, Chart chart) {
        if (!run.algorithm().hasThresholds()) {
            return;
        }
        chart.label(
                scan.threshold(),
                new Text(
                                "w = " + Numerals.value(scan.threshold()),
                                sheet.palette().accent())
                        .strong());
        scan.step().ifPresent(step -> {
            chart.horizontal(step.floor(), new Pen(sheet.palette().muted(), 1, Pen.Dash.SHORT));
            chart.label(step.floor(), sheet.muted("floor " + Numerals.value(step.floor())));
        });
        if (scan.level() > 0) {
            chart.label(run.threshold(0), sheet.muted("start " + Numerals.value(run.threshold(0))));
        }
        chart.horizontal(scan.threshold(), new Pen(sheet.palette().accent(), 2.2));
    }

    private Text name(Sheet sheet, int e) {
        boolean singled = e == scan.tested() || e == exhibit.focus().highlight();
        return new Text(
                        Phrases.name(instance, e),
                        singled ? sheet.palette().accent() : sheet.palette().ink())
                .strong(singled);
    }

    private void paintBar(Sheet sheet, int e, Rectangle2D box) {
        Color color = sheet.palette().series(instance.matroid().partOf(e));
        boolean blocked = scan.hasNoRoom(e) || scan.isBarred(e);
        sheet.fill(box, sheet.palette().tint(color, scan.isPicked(e) ? 1 : blocked ? 0 : 0.25));
        if (blocked) {
            sheet.hatch(box, color);
        }
        sheet.draw(box, new Pen(color, 0.9));
    }

    private void paintMarks(Sheet sheet, Chart chart, Scale up, int e, double x, double half) {
        double top = chart.y(clamp(Math.max(0, scan.gain(e)), up));
        if (e == exhibit.focus().highlight()) {
            sheet.fill(
                    Shapes.between(
                            x - half,
                            chart.frame().getY(),
                            x + half,
                            chart.frame().getMaxY()),
                    Palette.translucent(sheet.palette().accent(), 0.15));
        }
        if (e == scan.tested()) {
            double gap = Math.min(0.25 * sheet.em(), 0.26 * half);
            Rectangle2D bar =
                    Shapes.between(x - 0.72 * half, chart.y(clamp(scan.gain(e), up)), x + 0.72 * half, chart.y(0));
            sheet.draw(
                    Shapes.inset(bar, -0.3 * sheet.em(), -gap, 0, -gap),
                    new Pen(sheet.palette().accent(), 1.8, Pen.Dash.SHORT));
        }
        double estimate = scan.estimate(e);
        if (!Double.isNaN(estimate)) {
            double high = chart.y(clamp(estimate + scan.errorBar(e), up));
            paintEstimate(
                    sheet,
                    x,
                    chart.y(clamp(estimate, up)),
                    high,
                    chart.y(clamp(estimate - scan.errorBar(e), up)),
                    sheet.palette().ink());
        } else if (scan.isPicked(e)) {
            double size = Math.min(0.35 * sheet.em(), 0.7 * half);
            double base = Math.max(chart.frame().getY() + size, top - 0.45 * sheet.em());
            Pen pen = new Pen(sheet.palette().series(instance.matroid().partOf(e)), 1.6);
            sheet.line(x - size, base - 0.8 * size, x - 0.25 * size, base, pen);
            sheet.line(x - 0.35 * size, base, x + size, base - 1.8 * size, pen);
        }
    }

    private static void paintEstimate(Sheet sheet, double x, double y, double top, double bottom, Color color) {
        Pen pen = new Pen(color, 1.1);
        double cap = 0.25 * sheet.em();
        sheet.line(x, top, x, bottom, pen);
        sheet.line(x - cap, top, x + cap, top, pen);
        sheet.line(x - cap, bottom, x + cap, bottom, pen);
        sheet.fill(Shapes.circle(x, y, 0.3 * sheet.em()), sheet.palette().paper());
        sheet.fill(Shapes.circle(x, y, 0.21 * sheet.em()), color);
    }
}
