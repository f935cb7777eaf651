package org.greedyscope.io;

import java.util.List;
import org.greedyscope.algorithm.Overrides;
import org.greedyscope.problem.Instance;

/** What an instance file holds. */
public record Document(Instance instance, Overrides settings, List<Note> notes) {
    public Document {
        notes = List.copyOf(notes);
    }

    public static Document of(Instance instance) {
        return new Document(instance, Overrides.NONE, List.of());
    }
}
