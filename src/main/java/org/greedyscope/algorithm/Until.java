package org.greedyscope.algorithm;

import java.math.BigDecimal;
import org.greedyscope.problem.PartitionMatroid;
import org.jspecify.annotations.Nullable;

/** When a run stops: at a given time t, or as late as the matroid's density allows. */
public final class Until {
    public static final Until ONE = new Until(1);
    public static final Until DENSITY = new Until(Double.POSITIVE_INFINITY);

    private static final double LATEST = 3;

    private final double time;

    private Until(double time) {
        this.time = time;
    }

    /** Reads "density" or a time from 1 to 3. */
    public static Until parse(String text) {
        String word = text.strip();
        if (word.equalsIgnoreCase("density")) {
            return DENSITY;
        }
        double time = word.matches("\\d+(\\.\\d*)?") ? Double.parseDouble(word) : 0;
        if (time < 1 || time > LATEST) {
            throw new IllegalArgumentException("until must be density, or a time from 1 to 3");
        }
        return new Until(time);
    }

    /** The last time at which y is sure to be feasible: −ln(1 − d)/d for the least density d, and at most 3. */
    public static double latest(PartitionMatroid matroid) {
        double latest = LATEST;
        for (int part = 0; part < matroid.parts().size(); part++) {
            if (matroid.capacity(part) > 0 && matroid.capacity(part) < matroid.size(part)) {
                double density = (double) matroid.capacity(part) / matroid.size(part);
                latest = Math.min(latest, -Math.log1p(-density) / density);
            }
        }
        return latest;
    }

    double time(PartitionMatroid matroid) {
        return Double.isInfinite(time) ? latest(matroid) : time;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Until that && time == that.time;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(time);
    }

    /** "density" or the time. */
    @Override
    public String toString() {
        return Double.isInfinite(time)
                ? "density"
                : BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
    }
}
