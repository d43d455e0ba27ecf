package org.camber.solver.internal.auto;

import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Runs;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;

/** Tunes in stages: a pilot on few terms and settings, then the scales, then the final basis on all runs. */
public final class HyperparameterSearch {
    static final int MAX_DEGREE = 10;

    /** Of more settings, an evenly spread part chooses the scales as well. */
    static final int MAX_SETTINGS = 200;

    private static final int PILOT_TERMS = 100;
    static final int MAX_TERMS = 200;

    /** The last tuning also sees terms whose variance is only this share of what the runs can resolve. */
    private static final double WORTH_TUNING = 1e-4;

    /** The model keeps the terms above this share. */
    private static final double WORTH_KEEPING = 1e-2;

    private HyperparameterSearch() {}

    /**
     * The best prior for a task.
     *
     * @param logarithms whether logarithmic scales are considered
     */
    static TunedPrior tune(Task task, int degree, boolean logarithms, Progress progress) {
        progress.report("Choosing scales and smoothness", 0);
        Task part = task.draftOn(sample(task.runs()));
        WeightPrior prior = new WeightPrior(task.runs());
        double[] start = new double[prior.size()];
        Basis first = BasisSelection.basis(task.domain(), prior, start, degree, PILOT_TERMS, 0);
        TunedPrior tuning =
                TunedPrior.of(part, CoordinateFrame.covering(task.domain(), task.runs()), first, start, progress);
        progress.report("Choosing scales and smoothness", 0.2);
        if (logarithms) {
            tuning = ScaleChoice.choose(part, tuning, degree, progress);
        }
        progress.report("Choosing scales and smoothness", 0.7);
        Basis basis = tuning.on(task, first).grown(degree, MAX_TERMS, WORTH_TUNING);
        tuning = TunedPrior.of(task, tuning.frame(), basis, tuning.parameters(), progress);
        return tuning.on(task, tuning.grown(degree, MAX_TERMS, WORTH_KEEPING));
    }

    /** The variance of a whole plot's shift over that of a run, as the runs show it around a surface of any smoothness. */
    public static double wholePlotRatio(Task task, Progress progress) {
        return task.runs().wholePlots().isEmpty()
                ? 0
                : tune(task, MAX_DEGREE, false, progress).varianceRatios().wholePlot();
    }

    private static Runs sample(Runs runs) {
        int[] settings = runs.settingNumbers();
        int count = runs.settingCount();
        if (count <= MAX_SETTINGS) {
            return runs;
        }
        return runs.select(IntStream.range(0, runs.size())
                .filter(run -> (long) settings[run] * MAX_SETTINGS % count < MAX_SETTINGS)
                .toArray());
    }
}
