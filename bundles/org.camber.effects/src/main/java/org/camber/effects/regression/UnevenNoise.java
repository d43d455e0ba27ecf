package org.camber.effects.regression;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Region;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.likelihood.VarianceRegression;
import org.camber.core.shared.runs.Replicates;
import org.camber.effects.terms.InputCoding;

/**
 * Noise that clearly varies among the runs of a least-squares fit.
 *
 * @param remedy the scale on which it would be even, if it follows the mean
 */
public record UnevenNoise(VarianceRegression.Estimate estimate, Optional<ModelScale> remedy) {
    /** A scale is advised where the mean explains this share of the variance function's logarithm. */
    private static final double FOLLOWS_MEAN = 0.6;

    /** The scales that are powers of the response. */
    private static final Map<ModelScale, Double> POWERS = new EnumMap<>(
            Map.of(ModelScale.LINEAR, 1.0, ModelScale.SQRT, 0.5, ModelScale.LOG, 0.0, ModelScale.INVERSE, -1.0));

    /**
     * Looks for it.
     *
     * @param coding of the inputs, from -1 to 1 over their ranges
     * @param runs on the transform's scale, as are their residuals
     */
    public static Optional<UnevenNoise> in(
            InputCoding coding,
            ResponseTransform transform,
            Runs runs,
            IntToDoubleFunction residual,
            IntToDoubleFunction leverage) {
        Domain domain = coding.domain();
        InputCoding even = InputCoding.ofRanges(domain.withRegion(Region.BOX), coding::isLogarithmic);
        Interval range = transform.response().range();
        IntFunction<double[]> unit = run -> IntStream.range(0, domain.size())
                .mapToDouble(j -> domain.input(j) instanceof Factor.Numeric
                        ? even.code(j, runs.input(run, j))
                        : runs.input(run, j))
                .toArray();
        IntToDoubleFunction mean = run -> transform.fromScale(runs.response(run) - residual.applyAsDouble(run));
        IntToDoubleFunction share = run -> (mean.applyAsDouble(run) - range.low()) / range.width();
        Replicates replicates = new Replicates(runs);
        double[] squares = new double[runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            squares[replicates.set(run)] += runs.weight(run) * Math.pow(runs.response(run) - replicates.mean(run), 2);
        }
        VarianceRegression regression = new VarianceRegression(domain);
        BitSet added = new BitSet();
        for (int run = 0; run < runs.size(); run++) {
            if (!added.get(replicates.set(run))) {
                added.set(replicates.set(run));
                double[] place = unit.apply(run);
                regression.addReplicates(
                        place, share.applyAsDouble(run), squares[replicates.set(run)], replicates.count(run) - 1);
                regression.addResidual(
                        place,
                        share.applyAsDouble(run),
                        residual.applyAsDouble(run) + replicates.mean(run) - runs.response(run),
                        leverage.applyAsDouble(run) * replicates.weight(run) / runs.weight(run),
                        replicates.weight(run));
            }
        }
        return regression.estimate().map(found -> {
            SimpleRegression line = new SimpleRegression();
            IntStream.range(0, runs.size())
                    .filter(run -> mean.applyAsDouble(run) > 0)
                    .forEach(run -> line.addData(
                            Math.log(Math.max(range.low(), mean.applyAsDouble(run))),
                            Math.log(found.function().factor(unit.apply(run), share.applyAsDouble(run))) / 2));
            return new UnevenNoise(found, steadying(transform, line));
        });
    }

    /** If the deviation grows as the mean to the power k, the power that is k lower evens it out (Bartlett, 1947). */
    private static Optional<ModelScale> steadying(ResponseTransform transform, SimpleRegression line) {
        double low = transform.response().range().low();
        if (low < 0 || !(line.getRSquare() > FOLLOWS_MEAN) || !POWERS.containsKey(transform.scale())) {
            return Optional.empty();
        }
        double power = POWERS.get(transform.scale()) - line.getSlope();
        return POWERS.keySet().stream()
                .filter(scale -> low > 0 || POWERS.get(scale) > 0)
                .min(Comparator.comparingDouble(scale -> Math.abs(POWERS.get(scale) - power)))
                .filter(scale -> scale != transform.scale());
    }

    /** The sentences that say how the noise varies, and that tests are rough for it. */
    public String warning(Domain domain, ResponseTransform transform) {
        return estimate.finding(domain, transform.isLinear())
                + " The tests take it as even, so their p values are rough.";
    }
}
