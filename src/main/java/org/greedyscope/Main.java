package org.greedyscope;

import org.greedyscope.cli.Commands;
import org.greedyscope.ui.Launcher;

/** Starts GreedyScope. It must not extend JavaFX's Application, or the jar would not start from the class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Figures are painted off screen; starting AWT's own windows beside JavaFX can deadlock on macOS.
        System.setProperty("java.awt.headless", "true");
        System.exit(Commands.execute(Launcher::show, System.out, System.err, arguments));
    }
}
