package org.greedyscope.algorithm;

import org.greedyscope.problem.Named;

/** The algorithms that can be run. Each is a way to choose B and a rule by which y moves on B. */
public enum Algorithm implements Named {
    ACCELERATED("Accelerated", "Segui-Gasco, Shin", Promise.ACCELERATED, Selection.THRESHOLDS, StepRule.DAMPED),
    MEASURED("Measured", "Feldman, Naor, Schwartz", Promise.MEASURED, Selection.BEST_SET, StepRule.MEASURED),
    CONTINUOUS(
            "Continuous",
            "Vondrák; Calinescu, Chekuri, Pál, Vondrák",
            Promise.CONTINUOUS,
            Selection.BEST_SET,
            StepRule.PLAIN),
    THRESHOLD("Threshold", "Badanidiyuru, Vondrák", Promise.THRESHOLD, Selection.THRESHOLDS, StepRule.PLAIN),
    AIDED("Aided", "Buchbinder, Feldman", Promise.AIDED, Selection.AIDED_BEST_SET, StepRule.MEASURED),
    GREEDY("Greedy", "Nemhauser, Wolsey, Fisher; Minoux", Promise.GREEDY, Selection.BEST_ELEMENT, StepRule.JUMP);

    /** How a step finds its set B. */
    public enum Selection {
        THRESHOLDS,
        BEST_SET,
        /** The best set, but at first without the members of a local optimum. */
        AIDED_BEST_SET,
        BEST_ELEMENT
    }

    private final String title;
    private final String source;
    private final Promise promise;
    private final Selection selection;
    private final StepRule rule;

    Algorithm(String title, String source, Promise promise, Selection selection, StepRule rule) {
        this.title = title;
        this.source = source;
        this.promise = promise;
        this.selection = selection;
        this.rule = rule;
    }

    public String title() {
        return title;
    }

    /** Its authors. */
    public String source() {
        return source;
    }

    public Promise promise() {
        return promise;
    }

    public Selection selection() {
        return selection;
    }

    public StepRule rule() {
        return rule;
    }

    public boolean hasThresholds() {
        return selection == Selection.THRESHOLDS;
    }

    /** Whether y moves in steps of δ, and needs rounding. */
    public boolean isContinuous() {
        return rule != StepRule.JUMP;
    }
}
