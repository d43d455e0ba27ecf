package org.camber.core.shared.runs;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.likelihood.RunScatter;

/**
 * A model's residuals on the scale where its noise is even: standardised by the model's own distribution and each run's weight.
 * Without an uncertainty, they have a common but unknown factor. A censored run's residual is that of its limit.
 */
public final class StandardisedResiduals {
    private final Runs runs;
    private final Surface surface;
    private final DoubleUnaryOperator scale;

    /** The mean lies above the centre of logarithms. Where the surface does not know by how much, the runs tell. */
    private final double offset;

    public StandardisedResiduals(Model model, Runs runs) {
        this.runs = runs;
        surface = model.surface();
        Response response = model.domain().response();
        boolean logarithmic = surface.logarithms().contains(response.name());
        scale = scale(
                response.range(),
                surface.expansion()
                        .map(expansion -> expansion.response().origin())
                        .orElse(logarithmic ? OptionalDouble.of(0) : OptionalDouble.empty()));
        offset = logarithmic && surface.uncertainty().isEmpty() ? meanResidual() : 0;
    }

    private static DoubleUnaryOperator scale(Interval range, OptionalDouble origin) {
        if (origin.isEmpty()) {
            return value -> (value - range.low()) / range.width();
        }
        double from = origin.getAsDouble();
        return value -> Math.signum(range.high() - from)
                * Math.log(Math.max(Double.MIN_NORMAL, (value - from) / (range.high() - from)));
    }

    private double meanResidual() {
        double sum = 0;
        double weights = 0;
        for (int run = 0; run < runs.size(); run++) {
            double weight = runs.weight(run);
            sum += Math.sqrt(weight)
                    * uncentred(runs.point(run), surface.predictRun(runs, run), runs.response(run), weight);
            weights += weight;
        }
        return sum / weights;
    }

    /** Whether these residuals are in standard deviations, and tell more than the plain differences do. */
    public boolean differFromPlain() {
        return surface instanceof RunScatter scatter
                && surface.uncertainty().isPresent()
                && (runs.isWeighted() || !scatter.hasPlainNoise());
    }

    /** A run's residual. */
    public double of(int run) {
        return from(run, surface.predictRun(runs, run));
    }

    /** Its residual from another prediction, such as that of a fit without it. */
    public double from(int run, double mean) {
        double weight = runs.weight(run);
        return uncentred(runs.point(run), mean, runs.response(run), weight) - Math.sqrt(weight) * offset;
    }

    /** The responses on the model's scale, by a map that is the same for all runs. */
    public double[] scaledResponses() {
        double[] point = runs.point(0);
        double mean = surface.predict(point);
        return IntStream.range(0, runs.size())
                .mapToDouble(run -> uncentred(point, mean, runs.response(run), 1))
                .toArray();
    }

    private double uncentred(double[] point, double mean, double value, double weight) {
        return surface instanceof RunScatter scatter
                ? scatter.standardisedResidual(point, mean, value, weight)
                : Math.sqrt(weight) * (scale.applyAsDouble(value) - scale.applyAsDouble(mean));
    }
}
