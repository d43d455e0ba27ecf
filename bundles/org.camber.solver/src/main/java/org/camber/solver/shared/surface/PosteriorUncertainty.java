package org.camber.solver.shared.surface;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.camber.core.Interval;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.shared.algebra.Vectors;

/**
 * How far the true surface may lie from a polynomial, in its unit coordinates. The variance at a point is the sum of
 * squares of some other polynomials on a larger basis, which summarise draws from the posterior. Intervals use
 * Student's t, since few runs leave the noise uncertain too.
 */
public final class PosteriorUncertainty implements Uncertainty {
    /** Each row is stored as whole numbers up to this size, times a step. */
    private static final double RESOLUTION = 1e5;

    /** Beyond this, the t distribution is the normal one, and only harder to compute. */
    private static final double MAX_FREEDOM = 1e5;

    private final Polynomial polynomial;
    private final Basis basis;
    private final double[] steps;
    private final double[][] rows;
    private final Noise noise;
    private final Map<Double, Double> quantiles = new ConcurrentHashMap<>();

    /**
     * The variances that no polynomial explains.
     *
     * @param run among the replicates of one setting
     * @param setting of a setting's mean around the surface
     * @param freedom the degrees of freedom with which they are known
     */
    public record Noise(double run, double setting, double freedom) {
        /**
         * The noise of a new run, which falls in one of the blocks and in a new whole plot. The degrees of freedom are
         * Satterthwaite's.
         *
         * @param plotFreedom the degrees of freedom with which the whole plots' variance is known
         */
        public Noise withGroups(double blockVariance, double plotVariance, double plotFreedom) {
            double within = run + setting;
            double combined = plotVariance == 0
                    ? freedom
                    : Math.pow(within + plotVariance, 2)
                            / (within * within / freedom + plotVariance * plotVariance / Math.max(1, plotFreedom));
            return new Noise(run + blockVariance + plotVariance, setting, combined);
        }
    }

    private PosteriorUncertainty(Polynomial polynomial, Basis basis, double[] steps, double[][] rows, Noise noise) {
        this.basis = basis;
        this.polynomial = polynomial;
        this.steps = steps;
        this.rows = rows;
        this.noise = noise;
    }

    /** The spread with these rows of weights, rounded as the model file keeps them. */
    public static PosteriorUncertainty of(Polynomial polynomial, Basis basis, List<double[]> deviations, Noise noise) {
        double[] steps = new double[deviations.size()];
        double[][] rows = new double[steps.length][];
        for (int k = 0; k < steps.length; k++) {
            double largest =
                    Arrays.stream(deviations.get(k)).map(Math::abs).max().orElseThrow();
            double step = Numbers.round(Math.max(1e-30, largest / RESOLUTION), 2);
            steps[k] = step;
            rows[k] = Arrays.stream(deviations.get(k))
                    .map(value -> Math.rint(value / step))
                    .toArray();
        }
        return new PosteriorUncertainty(polynomial, basis, steps, rows, noise);
    }

    static PosteriorUncertainty read(Json json, Polynomial polynomial) {
        Noise noise = new Noise(json.number("run_variance"), json.number("setting_variance"), json.number("freedom"));
        Json.require("spread", noise.run() >= 0 && noise.setting() >= 0 && noise.freedom() >= 1);
        double[] steps = json.numbers("steps");
        Basis basis = PolynomialJson.readBasis(json, polynomial.frame());
        double[][] rows = json.rows("rows", basis.size());
        Json.require("steps", steps.length == rows.length);
        return new PosteriorUncertainty(polynomial, basis, steps, rows, noise);
    }

    boolean hasCategoricalProducts() {
        return basis.hasCategoricalProducts();
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.add("run_variance", Json.of(noise.run()));
        json.add("setting_variance", Json.of(noise.setting()));
        json.add("freedom", Json.of(noise.freedom()));
        json.add("terms", PolynomialJson.write(basis));
        json.add("steps", Json.of(steps));
        json.add("rows", Json.of(Arrays.asList(rows), Json::of));
        return json;
    }

    @Override
    public Interval mean(double[] point, double level) {
        return interval(point, level, noise.setting());
    }

    @Override
    public Interval newRun(double[] point, double level) {
        return interval(point, level, noise.setting() + noise.run());
    }

    /** A logarithmic response is linearised at each point's prediction. */
    @Override
    public Optional<Joint> joint(List<double[]> points) {
        CoordinateFrame frame = polynomial.frame();
        double[][] deviations =
                points.stream().map(point -> deviations(frame.toUnit(point))).toArray(double[][]::new);
        double[] jacobians = points.stream()
                .mapToDouble(point -> frame.response().jacobian(polynomial.predict(point)))
                .toArray();
        return Optional.of(new Joint() {
            @Override
            public double covariance(int first, int second) {
                return jacobians[first] * jacobians[second] * Vectors.dot(deviations[first], deviations[second]);
            }

            @Override
            public double noise(int point) {
                return jacobians[point] * jacobians[point] * (noise.setting() + noise.run());
            }
        });
    }

    private double[] deviations(double[] unit) {
        double[] deviations = new double[rows.length];
        Vectors.dots(basis.values(unit), rows, 0, rows.length, deviations);
        Vectors.multiply(deviations, steps, deviations);
        return deviations;
    }

    private Interval interval(double[] point, double level, double unexplained) {
        double[] unit = polynomial.frame().toUnit(point);
        double[] deviations = deviations(unit);
        double quantile = quantiles.computeIfAbsent(
                level,
                p -> new TDistribution(null, Math.min(MAX_FREEDOM, noise.freedom()))
                        .inverseCumulativeProbability((1 + p) / 2));
        double radius = quantile * Math.sqrt(Vectors.dot(deviations, deviations) + unexplained);
        double centre = polynomial.combine(polynomial.basis().values(unit));
        if (!Double.isFinite(centre + radius)) {
            return Interval.ALL;
        }
        LinkFunction scale = polynomial.frame().response();
        return Interval.spanning(scale.fromUnit(centre - radius), scale.fromUnit(centre + radius));
    }
}
