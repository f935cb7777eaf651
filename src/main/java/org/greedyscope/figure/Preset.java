package org.greedyscope.figure;

import java.util.Optional;
import org.greedyscope.problem.Named;

/** The widths of common pages. */
public enum Preset implements Named {
    IEEE_COLUMN("IEEE column", "3.5in", ""),
    IEEE_PAGE("IEEE page", "7.16in", ""),
    ACM_COLUMN("ACM column", "3.34in", ""),
    ACM_PAGE("ACM page", "7in", ""),
    NEURIPS("NeurIPS", "5.5in", ""),
    SLIDE("16:9 slide", "960pt", "540pt");

    private final String title;
    private final String width;
    private final String height;

    Preset(String title, String width, String height) {
        this.title = title;
        this.width = width;
        this.height = height;
    }

    public String title() {
        return title;
    }

    public Length width() {
        return Length.parse(width);
    }

    /** Empty where the height is left to the figure. */
    public Optional<Length> height() {
        return height.isEmpty() ? Optional.empty() : Optional.of(Length.parse(height));
    }
}
