package org.greedyscope.ui.model;

import org.greedyscope.problem.Named;

/** The four views of an instance. */
public enum View implements Named {
    BUILD("Build"),
    RUN("Run"),
    EXPLORE("Explore ε"),
    COMPARE("Compare");

    private final String title;

    View(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
