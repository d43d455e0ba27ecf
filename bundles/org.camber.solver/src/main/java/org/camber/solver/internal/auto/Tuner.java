package org.camber.solver.internal.auto;

import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Runs;
import org.camber.solver.internal.surface.Basis;
import org.camber.solver.internal.surface.Frame;

/** Tunes in stages: a pilot on few terms and settings, then the scales, then the final basis on all runs. */
final class Tuner {
    static final int HIGHEST_DEGREE = 10;

    /** Of more settings, an evenly spread part chooses the scales as well. */
    static final int MOST_SETTINGS = 200;

    private static final int PILOT_TERMS = 100;
    private static final int MOST_TERMS = 200;

    /** The last tuning also sees terms whose variance is only this share of what the runs can resolve. */
    private static final double WORTH_TUNING = 1e-4;

    /** The model keeps the terms above this share. */
    private static final double WORTH_KEEPING = 1e-2;

    private Tuner() {}

    /**
     * The best prior for a task.
     *
     * @param bend whether logarithmic scales are considered
     */
    static Tuning tune(Task task, int degree, boolean bend, Progress progress) {
        progress.report("Choosing scales and smoothness", 0);
        Task part = task.draftOn(sample(task.runs()));
        Prior prior = new Prior(task.domain().size());
        double[] start = new double[prior.size()];
        Basis first = Growth.basis(task.domain(), prior, start, degree, PILOT_TERMS, 0);
        Tuning tuning = Tuning.of(part, Frame.covering(task.domain(), task.runs()), first, start, progress);
        progress.report("Choosing scales and smoothness", 0.2);
        if (bend) {
            tuning = ScaleChoice.choose(part, tuning, degree, progress);
        }
        progress.report("Choosing scales and smoothness", 0.7);
        Basis basis = tuning.on(task, first).grown(degree, MOST_TERMS, WORTH_TUNING);
        tuning = Tuning.of(task, tuning.frame(), basis, tuning.parameters(), progress);
        return tuning.on(task, tuning.grown(degree, MOST_TERMS, WORTH_KEEPING));
    }

    private static Runs sample(Runs runs) {
        int[] settings = runs.settingNumbers();
        int count = runs.settingCount();
        if (count <= MOST_SETTINGS) {
            return runs;
        }
        return runs.select(IntStream.range(0, runs.size())
                .filter(run -> (long) settings[run] * MOST_SETTINGS % count < MOST_SETTINGS)
                .toArray());
    }
}
