package org.camber.core.shared.runs;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Censoring;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;

/**
 * How far predictions lie from the runs. Each run counts by its weight. A censored run counts only where the prediction lies on
 * the wrong side of its limit: elsewhere it neither adds to the error nor dilutes it. Where the highest or lowest value is a
 * limit, no run could have shown more, so a prediction beyond it counts as that limit. Otherwise only the runs that ended early by
 * chance would be held against a long life.
 *
 * @param r2 the share of the response's variance that they explain; negative where the best constant does better
 */
public record PredictionErrors(double rmse, double r2) {
    private static final int HALVINGS = 60;

    public static PredictionErrors of(Runs runs, Surface surface) {
        return of(runs, run -> surface.predictRun(runs, run));
    }

    public static PredictionErrors of(Runs runs, IntToDoubleFunction prediction) {
        double origin = runs.response(0);
        double shift = runs.isCensored() ? bestConstant(runs) - origin : meanFrom(runs, origin);
        return of(runs, prediction, run -> runs.response(run) - origin - shift);
    }

    /** The same, with R² against other predictions than the best constant. */
    public static PredictionErrors against(Runs runs, IntToDoubleFunction prediction, IntToDoubleFunction baseline) {
        return of(runs, prediction, run -> runs.response(run) - baseline.applyAsDouble(run));
    }

    private static PredictionErrors of(Runs runs, IntToDoubleFunction prediction, IntToDoubleFunction baseResidual) {
        // In units of the range, so that no square overflows or vanishes.
        double scale = Double.MIN_NORMAL;
        for (int run = 0; run < runs.size(); run++) {
            scale = Math.max(scale, Math.abs(runs.response(run) - runs.response(0)));
        }
        Interval observable = observable(runs);
        double residual = 0;
        double total = 0;
        double counted = 0;
        for (int run = 0; run < runs.size(); run++) {
            double error =
                    evident(runs, run, (runs.response(run) - observable.clamp(prediction.applyAsDouble(run))) / scale);
            double deviation = evident(runs, run, baseResidual.applyAsDouble(run) / scale);
            residual += runs.weight(run) * error * error;
            total += runs.weight(run) * deviation * deviation;
            counted += error != 0 || runs.censoring(run) == Censoring.NONE ? runs.weight(run) : 0;
        }
        return new PredictionErrors(counted == 0 ? 0 : scale * Math.sqrt(residual / counted), 1 - residual / total);
    }

    /** The values that the runs could have recorded. */
    public static Interval observable(Runs runs) {
        if (!runs.isCensored()) {
            return Interval.ALL;
        }
        Interval recorded = recorded(runs);
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs.size(); run++) {
            if (runs.censoring(run) == Censoring.BELOW && runs.response(run) == recorded.low()) {
                low = recorded.low();
            } else if (runs.censoring(run) == Censoring.ABOVE && runs.response(run) == recorded.high()) {
                high = recorded.high();
            }
        }
        return new Interval(low, high);
    }

    private static Interval recorded(Runs runs) {
        return Interval.spanning(
                IntStream.range(0, runs.size()).mapToDouble(runs::response).toArray());
    }

    /** What a run shows of a residual, measured less predicted: nothing where a censored run agrees with the prediction. */
    public static double evident(Runs runs, int run, double residual) {
        return switch (runs.censoring(run)) {
            case NONE -> residual;
            case ABOVE -> Math.max(0, residual);
            case BELOW -> Math.min(0, residual);
        };
    }

    /** The constant with the least error: the weighted mean, unless runs are censored. */
    static double bestConstant(Runs runs) {
        if (!runs.isCensored()) {
            return runs.response(0) + meanFrom(runs, runs.response(0));
        }
        Interval range = recorded(runs);
        for (int i = 0; i < HALVINGS; i++) {
            double middle = range.at(0.5);
            double pull = IntStream.range(0, runs.size())
                    .mapToDouble(run -> runs.weight(run) * evident(runs, run, runs.response(run) - middle))
                    .sum();
            range = pull > 0 ? new Interval(middle, range.high()) : new Interval(range.low(), middle);
        }
        return range.at(0.5);
    }

    private static double meanFrom(Runs runs, double origin) {
        double weights =
                IntStream.range(0, runs.size()).mapToDouble(runs::weight).sum();
        double mean = 0;
        for (int run = 0; run < runs.size(); run++) {
            mean += runs.weight(run) * (runs.response(run) - origin) / weights;
        }
        return mean;
    }
}
