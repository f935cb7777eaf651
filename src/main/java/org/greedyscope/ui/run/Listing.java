package org.greedyscope.ui.run;

import java.util.ArrayList;
import java.util.List;
import org.greedyscope.algorithm.Moment;
import org.greedyscope.algorithm.Position;
import org.greedyscope.algorithm.Run;
import org.greedyscope.algorithm.Scan;
import org.greedyscope.study.Numerals;
import org.greedyscope.study.Phrases;

/** The pseudocode of a run's algorithm, with the live line and the values at a moment. */
record Listing(List<Listing.Line> lines) {
    record Line(String code, String value, boolean current) {}

    static Listing of(Moment moment) {
        Run run = moment.run();
        Position.Phase phase = moment.phase();
        boolean atStart = phase == Position.Phase.REST && moment.stepsDone() == 0;
        boolean moving = phase == Position.Phase.GLIDE || (phase == Position.Phase.REST && !atStart);
        boolean over = moment.position().isPastTheSteps();
        String result = over ? (phase == Position.Phase.DONE ? "f = " : "F = ") + Numerals.value(moment.value()) : "";
        String value = moving ? "F = " + Numerals.value(moment.value()) : "";
        if (!run.algorithm().isContinuous()) {
            int e = moment.scan().tested();
            return new Listing(List.of(
                    new Line("y ← 0", "", atStart),
                    new Line("while some e fits and gains", "", false),
                    new Line("  e ← the one that gains most", e < 0 ? "" : Phrases.name(run.instance(), e), e >= 0),
                    new Line("  B ← {e}; on B: y ← 1", value, moving),
                    new Line("return the set where y = 1", result, over)));
        }
        List<Line> lines = new ArrayList<>();
        run.localOptimumValue()
                .ifPresent(z -> lines.add(new Line("z ← a local optimum", "F = " + Numerals.value(z), false)));
        lines.add(new Line("y ← 0", "", atStart));
        double started = run.time(phase == Position.Phase.REST ? moment.stepsDone() - 1 : moment.stepsDone());
        lines.add(new Line(
                "for t = 0, δ, …, " + Numerals.brief(run.time(run.plannedSteps())) + " − δ",
                atStart || over ? "" : "t = " + Numerals.brief(started),
                false));
        lines.addAll(run.algorithm().hasThresholds() ? thresholds(moment) : bestSet(moment));
        lines.add(new Line("  on B: y ← " + run.algorithm().rule().formula(), "", moving));
        run.localOptimumValue()
                .ifPresent(z -> lines.add(new Line(
                        "y ← the better of y and z", over ? run.returnsLocalOptimum() ? "z" : "y" : "", false)));
        lines.add(new Line("round y to a set", result, over));
        return new Listing(lines);
    }

    private static List<Line> thresholds(Moment moment) {
        Scan scan = moment.scan();
        Run run = moment.run();
        boolean scanning = moment.phase() == Position.Phase.SCAN;
        int e = scan.tested();
        Scan.Decision decision = e < 0 ? null : scan.decision(e);
        boolean weighed = e >= 0 && (run.settings().samples().isExact() || decision != Scan.Decision.NO_ROOM);
        boolean wholeLevel = scanning && e < 0;
        int[] joined = wholeLevel ? scan.picksOfLevel() : new int[0];
        return List.of(
                new Line("  B ← ∅,  w ← largest f({e})", scanning ? Numerals.value(run.threshold(0)) : "", false),
                new Line(
                        "  while w ≥ floor",
                        scanning
                                ? Numerals.value(scan.threshold()) + " ≥ "
                                        + Numerals.value(
                                                scan.step().orElseThrow().floor())
                                : "",
                        false),
                new Line("    for each e outside B", e < 0 ? "" : "e = " + Phrases.name(run.instance(), e), false),
                new Line(
                        "      g ← gain of e at y(B, δ)",
                        weighed ? Numerals.apart(Narration.seenGain(scan, e), scan.threshold()) : "",
                        false),
                new Line(
                        "      if g ≥ w",
                        !weighed ? "" : decision == Scan.Decision.TOO_LOW ? "no" : "yes",
                        decision == Scan.Decision.TOO_LOW),
                new Line(
                        "        if B + e is independent",
                        decision == Scan.Decision.TAKEN ? "yes" : decision == Scan.Decision.NO_ROOM ? "no" : "",
                        decision == Scan.Decision.NO_ROOM),
                new Line(
                        "          B ← B + e",
                        scanning ? "|B| = " + Numerals.count(scan.picks().length) : "",
                        decision == Scan.Decision.TAKEN || joined.length > 0),
                new Line(
                        "    w ← (1 − ε)·w",
                        wholeLevel ? Numerals.value(run.threshold(scan.level() + 1)) : "",
                        wholeLevel && joined.length == 0));
    }

    private static List<Line> bestSet(Moment moment) {
        Scan scan = moment.scan();
        int e = scan.tested();
        List<Line> lines = new ArrayList<>(List.of(
                new Line("  B ← ∅; find every gain at y", "", false),
                new Line("  for each e, largest gain first", e < 0 ? "" : Phrases.name(moment.instance(), e), false),
                new Line("    if it gains and fits", e < 0 ? "" : Numerals.value(Narration.seenGain(scan, e)), false),
                new Line("      B ← B + e", e < 0 ? "" : "|B| = " + Numerals.count(scan.picks().length), e >= 0)));
        moment.run()
                .localOptimumValue()
                .ifPresent(z -> lines.add(2, new Line("    skip e in z while t < 0.372", "", false)));
        return lines;
    }
}
