package org.camber.core.shared.runs;

import org.camber.core.model.Runs;

/** For each run, what it shares with the others at its setting. */
public final class Replicates {
    private final Runs runs;
    private final int[] settings;
    private final double[] means;
    private final int[] counts;

    public Replicates(Runs runs) {
        this.runs = runs;
        settings = runs.settingNumbers();
        means = new double[runs.settingCount()];
        counts = new int[means.length];
        for (int run = 0; run < runs.size(); run++) {
            means[settings[run]] += (runs.response(run) - means[settings[run]]) / ++counts[settings[run]];
        }
    }

    /** The number of runs at this run's setting, itself included. */
    public int count(int run) {
        return counts[settings[run]];
    }

    /** The mean response at this run's setting. */
    public double mean(int run) {
        return means[settings[run]];
    }

    /** The sum of squares of the runs around their settings' means. */
    public double pureError() {
        double rmse = PredictionErrors.of(runs, this::mean).rmse();
        return rmse * rmse * runs.size();
    }
}
