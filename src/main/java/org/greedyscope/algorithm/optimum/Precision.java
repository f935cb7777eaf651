package org.greedyscope.algorithm.optimum;

import java.util.Arrays;
import java.util.BitSet;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.PartitionMatroid;

/**
 * How finely the values of an instance can be told apart. Only the terms that some independent set can earn count, so a
 * huge weight among elements that cannot be chosen blurs nothing.
 *
 * @param total the weight of those terms, which bounds OPT
 * @param error the most by which rounding can move a value or a bound
 * @param grain a number of which every value is a multiple, or 0 if none is known
 */
record Precision(double total, double error, double grain) {
    private static final int MOST_GRAINS_IN_THE_LIGHTEST = 10_000;

    static Precision of(Instance instance) {
        BitSet earnable = earnableTerms(instance);
        double total = 0;
        double lightest = Double.POSITIVE_INFINITY;
        for (int term = earnable.nextSetBit(0); term >= 0; term = earnable.nextSetBit(term + 1)) {
            total += instance.termWeight(term);
            lightest = Math.min(lightest, instance.termWeight(term));
        }
        // A bound takes a few additions for each link, element and term, of numbers up to a few times the total.
        double error = 8.0 * (instance.links().size() + instance.size() + instance.terms()) * Math.ulp(total);
        double grain = earnable.isEmpty() ? 0 : grain(instance, earnable, lightest);
        return new Precision(total, error, grain);
    }

    private static BitSet earnableTerms(Instance instance) {
        PartitionMatroid matroid = instance.matroid();
        double[] y = new double[instance.size()];
        Arrays.setAll(y, e -> matroid.capacity(matroid.partOf(e)) > 0 ? 0.5 : 0);
        double[] chances = instance.extension().chances(y);
        BitSet earnable = new BitSet();
        for (int term = 0; term < chances.length; term++) {
            earnable.set(term, chances[term] > 0 && instance.termWeight(term) > 0);
        }
        return earnable;
    }

    /** A common divisor of the weights, found as a fraction of the lightest so that their unit does not matter. */
    private static double grain(Instance instance, BitSet terms, double lightest) {
        int grains = 1;
        for (int term = terms.nextSetBit(0); term >= 0; term = terms.nextSetBit(term + 1)) {
            double ratio = instance.termWeight(term) / lightest;
            int step = grains;
            while (!isNearlyWhole(ratio * grains)) {
                grains += step;
                if (grains > MOST_GRAINS_IN_THE_LIGHTEST) {
                    return 0;
                }
            }
        }
        return lightest / grains;
    }

    private static boolean isNearlyWhole(double number) {
        return Math.abs(number - Math.rint(number)) <= 4 * Math.ulp(number);
    }

    /** A bound up to this leaves no room for a set that beats the value by more than rounding. */
    double cutoff(double value) {
        return value + Math.max(error, grain - 2 * error);
    }

    /** What a computed bound really certifies. */
    double certified(double bound) {
        if (grain <= Math.ulp(total)) {
            return bound + error;
        }
        double multiple = Math.floor((bound + 2 * error) / grain) * grain;
        boolean sumsAreExact = grain == Math.rint(grain) && total < 0x1p53;
        return sumsAreExact ? multiple : multiple + error;
    }
}
