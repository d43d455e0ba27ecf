package org.camber.core.shared.runs;

import org.camber.core.model.Model;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.RunScatter;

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

    /** The kind of a model's response, whether or not it carries its runs. */
    public static ResponseKind kind(Model model) {
        return model.training()
                .runs()
                .map(Runs::kind)
                .orElseGet(() ->
                        model.surface() instanceof RunScatter scatter ? scatter.kind() : ResponseKind.MEASUREMENT);
    }
}
