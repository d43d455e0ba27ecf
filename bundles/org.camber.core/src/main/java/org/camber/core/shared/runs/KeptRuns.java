package org.camber.core.shared.runs;

import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;

/** Which models carry their runs, and so can be drawn and refitted without their table. */
public final class KeptRuns {
    /** Up to so many runs, a model carries its own. */
    public static final int MAX_RUNS = 10_000;

    private KeptRuns() {}

    /** Whether runs hold no more than settings and values, which is all that the first release kept. */
    public static boolean arePlain(Runs runs) {
        return runs.blocks().isEmpty()
                && runs.wholePlots().isEmpty()
                && runs.kind() == ResponseKind.MEASUREMENT
                && !runs.isWeighted()
                && !runs.isCensored()
                && runs.failures().isEmpty();
    }
}
