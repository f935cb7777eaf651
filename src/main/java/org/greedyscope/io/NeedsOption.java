package org.greedyscope.io;

/** A mistake or a doubt that an import option can settle. */
final class NeedsOption extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final String option;

    NeedsOption(String option, String message) {
        super(message);
        this.option = option;
    }

    String option() {
        return option;
    }
}
