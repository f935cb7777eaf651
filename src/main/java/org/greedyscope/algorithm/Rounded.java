package org.greedyscope.algorithm;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.greedyscope.problem.Instance;

/** An independent set made from a point y. */
public final class Rounded {
    /**
     * A move of pipage rounding: the new coordinates of two elements, and F(y) after it.
     *
     * @param second −1 where a part's last fractional coordinate moves alone
     */
    public record Move(int first, double firstTo, int second, double secondTo, double value) {}

    private final BitSet set;
    private final double value;
    private final List<Move> moves;

    Rounded(Instance instance, BitSet set, List<Move> moves) {
        this.set = set;
        this.moves = Collections.unmodifiableList(moves);
        value = instance.value(set);
    }

    public BitSet set() {
        return (BitSet) set.clone();
    }

    /** f(S). */
    public double value() {
        return value;
    }

    /** Empty for the random roundings. */
    public List<Move> moves() {
        return moves;
    }
}
