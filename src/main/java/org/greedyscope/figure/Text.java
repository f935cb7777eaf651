package org.greedyscope.figure;

import java.awt.Color;
import org.greedyscope.study.Phrases;

/** One line of text, and how it is set. */
record Text(String string, Color color, boolean bold, double scale) {
    Text(String string, Color color) {
        this(Phrases.oneLine(string), color, false, 1);
    }

    Text strong() {
        return strong(true);
    }

    Text strong(boolean isStrong) {
        return new Text(string, color, isStrong, scale);
    }

    Text scaled(double factor) {
        return new Text(string, color, bold, factor);
    }

    Text with(String other) {
        return new Text(other, color, bold, scale);
    }
}
