package org.camber.effects.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.effects.regression.DesignMatrix;
import org.camber.effects.regression.LinearFit;

/**
 * Looks for a scale on which the same terms fit far better (Box and Cox, JRSS B 26, 1964). Residuals are compared after
 * division by the transform's mean slope. The log likelihood counts the residual degrees of freedom rather than the runs.
 */
final class BoxCoxCheck {
    /** Values of a narrower range look alike on all scales. */
    private static final double MIN_RATIO = 3;

    /** The χ² of p = 0.001. */
    private static final double MIN_GAIN = 10.8;

    /** A scale is worth the trouble if it leaves less than this share of the noise's deviation. */
    private static final double BETTER = 0.8;

    private static final int MIN_DF = 4;
    private static final int MAX_RUNS = 2000;

    private BoxCoxCheck() {}

    /** The best other scale for a fit on the linear one, if that is clearly better. */
    static Optional<ModelScale> betterScale(LinearFit fit, Progress progress) {
        Runs runs = fit.matrix().runs();
        Interval range = fit.matrix().coding().domain().response().range();
        if (range.low() <= 0
                || range.high() < MIN_RATIO * range.low()
                || fit.residualDf() < MIN_DF
                || fit.isExact()
                || runs.size() > MAX_RUNS
                || runs.wholePlots().isPresent()) {
            return Optional.empty();
        }
        double[] values =
                IntStream.range(0, runs.size()).mapToDouble(runs::response).toArray();
        double typical = StatUtils.geometricMean(values);
        Map<ModelScale, DoubleUnaryOperator> scales = new EnumMap<>(Map.of(
                ModelScale.SQRT, value -> 2 * typical * Math.sqrt(value / typical),
                ModelScale.LOG, value -> typical * Math.log(value / typical),
                ModelScale.INVERSE, value -> -typical * (typical / value)));
        Optional<ModelScale> best = Optional.empty();
        double least =
                fit.residualSd().orElseThrow() * Math.min(BETTER, Math.exp(-MIN_GAIN / (2.0 * fit.residualDf())));
        for (Map.Entry<ModelScale, DoubleUnaryOperator> scale : scales.entrySet()) {
            Runs scaled = runs.withResponses(
                    Arrays.stream(values).map(scale.getValue()).toArray());
            DesignMatrix matrix = DesignMatrix.of(fit.matrix().coding(), scaled, fit.terms(), progress);
            double noise = LinearFit.of(matrix, fit.terms()).residualSd().orElseThrow();
            if (noise < least) {
                least = noise;
                best = Optional.of(scale.getKey());
            }
        }
        return best;
    }
}
