package org.greedyscope.algorithm.optimum;

import java.util.BitSet;
import org.greedyscope.problem.Instance;
import org.greedyscope.problem.PartitionMatroid;
import org.greedyscope.problem.Point;

/**
 * Visits the independent sets of a tiny instance, where setting up anything cleverer would take longer. A gain only
 * falls as the set grows, so the present gains of the remaining elements bound all that a branch can still add.
 */
final class Enumeration {
    static final int MOST_ELEMENTS = 14;

    private final PartitionMatroid matroid;
    private final Point point;
    private final int[] room;
    private final double[][] gainsByFirst;
    private double bestValue;
    private long bestSet;

    private Enumeration(Instance instance) {
        int size = instance.size();
        matroid = instance.matroid();
        point = instance.extension().at(new double[size]);
        gainsByFirst = new double[size + 1][size];
        room = new int[matroid.parts().size()];
        for (int part = 0; part < room.length; part++) {
            room[part] = matroid.capacity(part);
        }
    }

    static BitSet bestSet(Instance instance) {
        Enumeration enumeration = new Enumeration(instance);
        enumeration.extend(0, 0, 0);
        return BitSet.valueOf(new long[] {enumeration.bestSet});
    }

    /** Tries the ways to add elements from {@code first} on to the set, a bit mask. */
    private void extend(long set, double value, int first) {
        if (value > bestValue) {
            bestValue = value;
            bestSet = set;
        }
        double[] gains = gainsByFirst[first];
        double reach = value;
        for (int e = gains.length - 1; e >= first; e--) {
            gains[e] = room[matroid.partOf(e)] > 0 ? Math.max(0, point.slope(e)) : 0;
            reach += gains[e];
            if (gains[e] > 0 && reach > bestValue) {
                room[matroid.partOf(e)]--;
                point.move(e, 1);
                extend(set | 1L << e, value + gains[e], e + 1);
                point.move(e, 0);
                room[matroid.partOf(e)]++;
            }
        }
    }
}
