package org.camber.doe.internal.production;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.camber.core.Interval;
import org.camber.core.model.Model;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Training;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.doe.shared.GuaranteedBounds;
import org.camber.doe.shared.ResponseScale;

/**
 * One model's response, where its inputs wander. Points are the model's own.
 *
 * <p>Beyond the domain a polynomial soon runs wild, and holding it level would make every edge look steady. So there the
 * response continues as its mirror image through the nearest point of the domain, which keeps the slope.
 */
public final class ProductionResponse {
    private static final double MIN_PROBABILITY = 1e-9;
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private final Surface surface;
    private final Interval[] domain;

    /** Onto the mixture's sum and the limits, if the model has any. */
    private final Optional<NearestSettings> region;

    private final Optional<Uncertainty> uncertainty;
    private final ResponseKind kind;
    private final ResponseScale scale;
    private final Interval possible;

    /** The noise of a model without intervals. */
    private final double residualDeviation;

    public ProductionResponse(Model model) {
        surface = model.surface();
        domain = model.domain().box().toArray(Interval[]::new);
        region = Optional.of(FeasibleRegion.of(model.domain()))
                .filter(whole -> !whole.linearLimits().isEmpty())
                .map(whole -> new NearestSettings(
                        whole.box().stream()
                                .map(range -> new SettableValues(range, 0, List.of(), false))
                                .toList(),
                        whole.mixture().stream().toList(),
                        whole.limits(),
                        List.of()));
        uncertainty = model.uncertainty();
        kind = KeptRuns.kind(model);
        scale = ResponseScale.of(model);
        Interval ofKind = switch (kind) {
            case MEASUREMENT -> Interval.ALL;
            case COUNT -> Interval.atLeast(0);
            case PROPORTION -> new Interval(0, 1);
        };
        possible = GuaranteedBounds.of(model).intersection(ofKind).orElse(ofKind);
        residualDeviation = uncertainty.isPresent() ? 0 : residualDeviation(model);
    }

    /** That of the residuals, or of the replicates if they scatter more. */
    private static double residualDeviation(Model model) {
        Training training = model.training();
        int freedom = training.rows() - model.surface().terms();
        double residual = training.rmse() * (freedom > 0 ? Math.sqrt((double) training.rows() / freedom) : 1);
        return Math.max(
                residual,
                training.runs().map(ProductionResponse::replicateDeviation).orElse(0.0));
    }

    private static double replicateDeviation(Runs runs) {
        int[] numbers = runs.settingNumbers();
        List<SummaryStatistics> settings = Stream.generate(SummaryStatistics::new)
                .limit(runs.settingCount())
                .toList();
        IntStream.range(0, runs.size())
                .forEach(run -> settings.get(numbers[run]).addValue(runs.response(run)));
        return Math.sqrt(settings.stream()
                        .mapToDouble(SummaryStatistics::getSecondMoment)
                        .sum()
                / Math.max(1, runs.size() - settings.size()));
    }

    /** The mean and the standard deviation of all parts. */
    public record Moments(double mean, double spread) {}

    /**
     * Over equally likely points: the variance is that of the model's mean between them, plus the average noise.
     *
     * @param reading gives the mean at a point of the domain, from that point and the model's prediction there
     */
    public Moments moments(List<double[]> points, ToDoubleBiFunction<double[], Double> reading) {
        double mean = 0;
        double squares = 0;
        int count = 0;
        for (double[] point : points) {
            double[] inside = clamped(point);
            double value = reading.applyAsDouble(inside, surface.predict(inside));
            if (!Arrays.equals(point, inside)) {
                double[] mirrored = mirrored(point, inside);
                value = continued(value, reading.applyAsDouble(mirrored, surface.predict(mirrored)));
            }
            double noise = noise(inside);
            double step = value - mean;
            mean += step / ++count;
            squares += step * (value - mean) + noise * noise;
        }
        return new Moments(mean, Math.sqrt(squares / count));
    }

    private double noise(double[] point) {
        return uncertainty.isPresent() ? uncertainty.get().runDeviation(point) : residualDeviation;
    }

    /** The value below which a part that is made at a point lies with a probability. It allows for the model's own uncertainty. */
    double part(double[] point, double probability) {
        double[] inside = clamped(point);
        double edge = surface.predict(inside);
        double beyond =
                Arrays.equals(point, inside) ? 0 : continued(edge, surface.predict(mirrored(point, inside))) - edge;
        if (uncertainty.isEmpty()) {
            return possible.clamp(edge + beyond + residualDeviation * SobolPoints.normal(probability));
        }
        if (beyond == 0) {
            return uncertainty.get().quantile(inside, probability);
        }
        if (kind == ResponseKind.MEASUREMENT) {
            double part = uncertainty.get().quantile(inside, probability);
            double origin = scale.origin().orElse(edge);
            return possible.clamp(origin == edge ? part + beyond : part + beyond * (part - origin) / (edge - origin));
        }
        // A count stays whole if its probability is shifted, and not its value.
        double shifted = NORMAL.cumulativeProbability(
                SobolPoints.normal(probability) + beyond / Math.max(Double.MIN_NORMAL, noise(inside)));
        return uncertainty.get().quantile(inside, Math.max(MIN_PROBABILITY, Math.min(1 - MIN_PROBABILITY, shifted)));
    }

    /**
     * Where the true mean over some points lies, given the model's. The errors at different points partly cancel, as far as the
     * model tells how they go together.
     */
    Optional<Interval> meanInterval(List<double[]> points, double mean, double level) {
        return uncertainty.map(known -> {
            List<double[]> inside = points.stream().map(this::clamped).toList();
            double share = known.joint(inside)
                            .map(joint -> uncancelledShare(joint, inside.size()))
                            .orElse(1.0)
                    / inside.size();
            double below = 0;
            double above = 0;
            for (double[] point : inside) {
                Interval ends = known.mean(point, level);
                double value = surface.predict(point);
                below += share * Math.max(0, value - ends.low());
                above += share * Math.max(0, ends.high() - value);
            }
            return Double.isNaN(mean + below + above)
                    ? Interval.ALL
                    : new Interval(possible.clamp(mean - below), possible.clamp(mean + above));
        });
    }

    /** The standard error of a sum, over the sum of the standard errors. */
    private static double uncancelledShare(Uncertainty.Joint joint, int points) {
        double together = 0;
        double apart = 0;
        for (int first = 0; first < points; first++) {
            apart += Math.sqrt(Math.max(0, joint.covariance(first, first)));
            for (int second = 0; second < points; second++) {
                together += joint.covariance(first, second);
            }
        }
        return apart > 0 ? Math.sqrt(Math.max(0, together)) / apart : 1;
    }

    /** On a logarithmic scale the ratio is continued, so that the value stays on its side of the origin. */
    private double continued(double edge, double mirrored) {
        double origin = scale.origin().orElse(mirrored);
        return possible.clamp(
                origin == mirrored
                        ? 2 * edge - mirrored
                        : origin + (edge - origin) * (edge - origin) / (mirrored - origin));
    }

    private double[] mirrored(double[] point, double[] inside) {
        double[] mirrored = new double[point.length];
        Arrays.setAll(mirrored, j -> 2 * inside[j] - point[j]);
        return clamped(mirrored);
    }

    /** The nearest point of the domain, without regard to steps and forbidden combinations. */
    public double[] clamped(double[] point) {
        double[] inside = new double[point.length];
        for (int j = 0; j < inside.length; j++) {
            inside[j] = domain[j].clamp(point[j]);
        }
        return region.isEmpty() ? inside : region.get().to(point).orElse(inside);
    }
}
