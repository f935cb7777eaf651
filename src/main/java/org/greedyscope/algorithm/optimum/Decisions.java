package org.greedyscope.algorithm.optimum;

import java.util.BitSet;

/** Which elements a branch has taken or refused, in order, so that the latest decisions can be undone. */
final class Decisions {
    private final CoverForm form;
    private final boolean[] decided;
    private final BitSet taken = new BitSet();
    private final int[] room;
    private final int[] trail;
    private int count;

    Decisions(CoverForm form) {
        this.form = form;
        decided = new boolean[form.size()];
        room = form.capacities();
        trail = new int[form.size()];
    }

    int count() {
        return count;
    }

    /** Whether the element may still go either way. */
    boolean isOpen(int element) {
        return !decided[element] && room[form.matroid().partOf(element)] > 0;
    }

    /** Not to be changed. */
    BitSet taken() {
        return taken;
    }

    int room(int part) {
        return room[part];
    }

    void decide(int element, boolean take) {
        decided[element] = true;
        trail[count++] = element;
        if (take) {
            taken.set(element);
            room[form.matroid().partOf(element)]--;
        }
    }

    /** Keeps only the first so many decisions. */
    void undoTo(int kept) {
        while (count > kept) {
            int element = trail[--count];
            decided[element] = false;
            if (taken.get(element)) {
                taken.clear(element);
                room[form.matroid().partOf(element)]++;
            }
        }
    }
}
