package org.greedyscope.ui.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.greedyscope.io.Sample;
import org.greedyscope.problem.Edits;
import org.greedyscope.problem.Instance;
import org.greedyscope.study.Phrases;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
    private static Instance edited(Instance instance, SplittableRandom random) {
        int element = random.nextInt(instance.size());
        BitSet one = new BitSet();
        one.set(element);
        double weight = random.nextDouble(9);
        return switch (random.nextInt(5)) {
            case 0 -> instance.size() > 2 ? Edits.remove(instance, one, new BitSet()) : instance;
            case 1 -> Edits.rename(instance, element, "n" + random.nextLong());
            case 2 -> Edits.reweigh(instance, term -> term % 2 == 0 ? weight : instance.termWeight(term));
            case 3 -> Edits.place(instance, node -> node * weight, node -> node % 3);
            default -> Edits.split(instance, e -> e < element ? "early" : "late");
        };
    }

    @Test
    void anySeriesOfEditsIsUndoneAndRedoneExactly() {
        for (Sample sample : Sample.INSTANCES) {
            SplittableRandom random = new SplittableRandom(sample.id().hashCode());
            Workspace workspace = new Workspace(sample);
            List<String> history = new ArrayList<>(List.of(describe(workspace.instance())));
            for (int edit = 0; edit < 200; edit++) {
                Draft before = workspace.draft();
                workspace.edit("edit", edited(workspace.instance(), random));
                if (!before.equals(workspace.draft())) {
                    history.add(describe(workspace.instance()));
                }
            }
            for (int i = history.size() - 2; i >= 0; i--) {
                workspace.undo();
                assertEquals(history.get(i), describe(workspace.instance()));
            }
            assertFalse(workspace.unsaved().get() || workspace.undoable().isPresent());
            for (String later : history.subList(1, history.size())) {
                workspace.redo();
                assertEquals(later, describe(workspace.instance()));
            }
        }
    }

    /** As text, so that an edit which changed an earlier instance in place would show. */
    private static String describe(Instance instance) {
        return instance.fingerprint()
                + IntStream.range(0, instance.size())
                        .mapToObj(e -> instance.elements().name(e)
                                + instance.elements().x(e)
                                + Phrases.part(instance, e))
                        .toList();
    }
}
