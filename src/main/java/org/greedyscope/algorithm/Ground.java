package org.greedyscope.algorithm;

import java.util.function.IntToDoubleFunction;
import org.greedyscope.problem.Extension;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.Matroid;

/**
 * What the algorithms know of a problem before they start.
 *
 * @param largestGain d̄, the largest f({e}) of an element that can be chosen
 * @param largestLoss d̲, the most that such an element can take from a set
 */
record Ground(int size, Matroid matroid, int rank, double largestGain, double largestLoss) {
    /** Gains closer than this share of d̄ tie, so that floating-point noise decides nothing. */
    static final double TIE = 1e-9;

    static Ground of(Instance instance) {
        Extension extension = instance.extension();
        return of(instance.size(), instance.matroid(), extension::alone, extension::largestLoss);
    }

    static Ground of(int size, Matroid matroid, IntToDoubleFunction alone, IntToDoubleFunction loss) {
        Matroid.Growing empty = matroid.grow();
        Matroid.Growing base = matroid.grow();
        int rank = 0;
        double largestGain = 0;
        double largestLoss = 0;
        for (int e = 0; e < size; e++) {
            if (empty.canAdd(e)) {
                largestGain = Math.max(largestGain, alone.applyAsDouble(e));
                largestLoss = Math.max(largestLoss, loss.applyAsDouble(e));
                if (base.canAdd(e)) {
                    base.add(e);
                    rank++;
                }
            }
        }
        return new Ground(size, matroid, rank, largestGain, largestLoss);
    }

    /** Nothing can be gained, so B is always empty. */
    boolean isTrivial() {
        return largestGain == 0 || rank == 0;
    }

    /** The gain in whole multiples of {@link #TIE}·d̄. */
    double ticks(double gain) {
        return isTrivial() ? 0 : Math.rint(gain / (TIE * largestGain));
    }
}
