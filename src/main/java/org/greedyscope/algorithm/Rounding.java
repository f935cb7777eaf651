package org.greedyscope.algorithm;

import java.util.List;
import java.util.SplittableRandom;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.Named;

/** The ways from a point y to an independent set. */
public enum Rounding implements Named {
    PIPAGE("Pipage", "f(S) ≥ F(y), always"),
    SWAP("Swap", "f(S) ≥ F(y) on average"),
    CONTENTION("Contention", "f(S) ≥ (1 − 1/e)·F(y) on average");

    private final String title;
    private final String promise;

    Rounding(String title, String promise) {
        this.title = title;
        this.promise = promise;
    }

    public String title() {
        return title;
    }

    public String promise() {
        return promise;
    }

    public boolean isRandom() {
        return this != PIPAGE;
    }

    Rounded round(Run run, SplittableRandom random) {
        Instance instance = run.instance();
        double[] y = run.y();
        boolean isSetAlready = !run.algorithm().isContinuous() || run.returnsLocalOptimum();
        return switch (isSetAlready ? PIPAGE : this) {
            case PIPAGE -> new Pipage(instance, y).round();
            case SWAP -> new Rounded(instance, RandomRounding.swap(run, y, random), List.of());
            case CONTENTION -> new Rounded(instance, RandomRounding.contention(instance, y, random), List.of());
        };
    }
}
