package org.greedyscope.problem;

/** The set functions that an instance can have. Switch on this without a default, so a new one is a compile error. */
public enum Objective implements Named {
    CUT("vertex", "vertices", "edge"),
    DIRECTED_CUT("vertex", "vertices", "arc"),
    COVERAGE("set", "sets", "item");

    private final String element;
    private final String elements;
    private final String term;

    Objective(String element, String elements, String term) {
        this.element = element;
        this.elements = elements;
        this.term = term;
    }

    /** Whether links join an element to an item, and not to another element. */
    public boolean hasItems() {
        return switch (this) {
            case CUT, DIRECTED_CUT -> false;
            case COVERAGE -> true;
        };
    }

    /** Whether the link from a to b differs from the link from b to a. */
    public boolean isDirected() {
        return switch (this) {
            case CUT -> false;
            case DIRECTED_CUT, COVERAGE -> true;
        };
    }

    public boolean isMonotone() {
        return switch (this) {
            case CUT, DIRECTED_CUT -> false;
            case COVERAGE -> true;
        };
    }

    /** The word for so many elements: "vertex", "sets". */
    public String elementWord(long count) {
        return count == 1 ? element : elements;
    }

    /** The word for so many terms of f: "edge", "items". */
    public String termWord(long count) {
        return count == 1 ? term : term + "s";
    }
}
