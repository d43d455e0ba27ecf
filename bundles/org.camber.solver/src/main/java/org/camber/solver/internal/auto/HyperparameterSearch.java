package org.camber.solver.internal.auto;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Runs;
import org.camber.solver.internal.fit.SettingMeans;

/** Tunes a form in stages: a pilot on few terms and settings, and then the final basis on all runs. */
public final class HyperparameterSearch {
    static final int MAX_DEGREE = 10;

    /** Of more settings, an evenly spread part chooses the form as well. */
    static final int MAX_SETTINGS = 200;

    static final int MAX_TERMS = 200;

    /** The last tuning also sees terms whose variance is only this share of what the runs can resolve. */
    static final double WORTH_TUNING = 1e-4;

    /** The model keeps the terms above this share. */
    private static final double WORTH_KEEPING = 1e-2;

    private static final int PILOT_TERMS = 100;
    private static final int FINAL_ROUNDS = 2;

    private HyperparameterSearch() {}

    /** One form, tuned on a part of the runs if they are many. */
    static TunedPrior pilot(Task task, ModelForm form, int degree, Progress progress) {
        return TunedPrior.untuned(task.draftOn(sample(task.runs())), form, degree, PILOT_TERMS)
                .tuned(TunedPrior.MAX_ROUNDS, progress);
    }

    /** A tuned form's prior for all of a task's runs, on the final basis. */
    static TunedPrior complete(TunedPrior trial, Task task, int degree, Progress progress) {
        TunedPrior tuning = trial.on(task);
        if (tuning.form().kernel().isEmpty()) {
            tuning = tuning.on(tuning.grown(degree, MAX_TERMS, WORTH_TUNING)).tuned(FINAL_ROUNDS, progress);
        } else if (!tuning.hasPosterior()) {
            tuning = tuning.tuned(FINAL_ROUNDS, progress);
        }
        return tuning.on(tuning.grown(degree, MAX_TERMS, WORTH_KEEPING));
    }

    /** The variance of a whole plot's shift over that of a run, as the runs show it around a surface of any smoothness. */
    public static double wholePlotRatio(Task task, Progress progress) {
        if (task.runs().wholePlots().isEmpty()) {
            return 0;
        }
        TunedPrior pilot = pilot(task, new CandidateForms(task).plain(), MAX_DEGREE, progress);
        return complete(pilot, task, MAX_DEGREE, progress).varianceRatios().wholePlot();
    }

    private static Runs sample(Runs runs) {
        int[] numbers = SettingMeans.numbers(runs);
        int count = Arrays.stream(numbers).max().orElseThrow() + 1;
        if (count <= MAX_SETTINGS) {
            return runs;
        }
        return runs.select(IntStream.range(0, runs.size())
                .filter(run -> (long) numbers[run] * MAX_SETTINGS % count < MAX_SETTINGS)
                .toArray());
    }
}
