package org.camber.core.shared.runs;

import java.util.function.IntToDoubleFunction;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;

/**
 * How far predictions lie from the runs.
 *
 * @param r2 the share of the response's variance that they explain; negative where the mean does better
 */
public record PredictionErrors(double rmse, double r2) {
    public static PredictionErrors of(Runs runs, Surface surface) {
        return of(runs, run -> surface.predictRun(runs, run));
    }

    public static PredictionErrors of(Runs runs, IntToDoubleFunction prediction) {
        int n = runs.size();
        // In units of the range, so that no square overflows or vanishes.
        double origin = runs.response(0);
        double scale = Double.MIN_NORMAL;
        double mean = 0;
        for (int run = 0; run < n; run++) {
            scale = Math.max(scale, Math.abs(runs.response(run) - origin));
            mean += (runs.response(run) - origin) / n;
        }
        double residual = 0;
        double total = 0;
        for (int run = 0; run < n; run++) {
            double error = (prediction.applyAsDouble(run) - runs.response(run)) / scale;
            double deviation = (runs.response(run) - origin - mean) / scale;
            residual += error * error;
            total += deviation * deviation;
        }
        return new PredictionErrors(scale * Math.sqrt(residual / n), 1 - residual / total);
    }
}
