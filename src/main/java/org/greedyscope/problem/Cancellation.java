package org.greedyscope.problem;

import java.util.concurrent.CancellationException;

/** Long work is cancelled by interrupting its thread, and calls {@link #check} now and then. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws {@link CancellationException} if this thread has been interrupted. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }
}
