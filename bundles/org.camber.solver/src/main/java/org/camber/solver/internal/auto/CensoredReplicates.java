package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Task;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;
import org.camber.solver.shared.surface.GroupShifts;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * Lets the replicates of a setting share a part of their noise although some are censored, as the specimens of one oven do. Exact
 * replicates are merged for that, and censored ones cannot be. So each setting is taken as a whole plot, with a shift of its own.
 */
final class CensoredReplicates {
    /** Each shift is one more unknown. */
    private static final int MAX_SETTINGS = 50;

    private CensoredReplicates() {}

    /** The fit of a task by a method that returns a {@link PolynomialSurface}. */
    static Fit fit(Task task, Function<Task, Fit> method) {
        Runs runs = task.runs();
        int settings = runs.settingCount();
        if (!runs.isCensored() || runs.wholePlots().isPresent() || settings > Math.min(MAX_SETTINGS, runs.size() / 2)) {
            return method.apply(task);
        }
        Grouping plots = Grouping.of(
                "",
                Arrays.stream(runs.settingNumbers()).mapToObj(Integer::toString).toList());
        Fit fit = method.apply(task.withRuns(runs.withWholePlots(plots)));
        PolynomialSurface surface = (PolynomialSurface) fit.surface();
        return fit.withSurface(surface.with(new GroupShifts(surface.shifts().blocks(), Map.of())));
    }
}
