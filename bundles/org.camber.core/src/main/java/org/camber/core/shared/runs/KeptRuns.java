package org.camber.core.shared.runs;

/** Which models carry their runs, and so can be drawn and refitted without their table. */
public final class KeptRuns {
    /** Up to so many runs, a model carries its own. */
    public static final int MAX_RUNS = 10_000;

    private KeptRuns() {}
}
