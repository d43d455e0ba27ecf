package org.camber.solver.shared.surface;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.model.Uncertainty;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.shared.algebra.Vectors;

/**
 * How far the true surface may lie from a polynomial, in its unit coordinates. The variance at a point is the sum of
 * squares of some other polynomials on a larger basis, which summarise draws from the posterior. Intervals use
 * Student's t, since few runs leave the noise uncertain too. A {@link RunDistribution} says how single runs scatter.
 */
public final class PosteriorUncertainty implements Uncertainty {
    /** Each row is stored as whole numbers up to this size, times a step. */
    private static final double RESOLUTION = 1e5;

    private final Polynomial polynomial;
    private final Basis basis;
    private final double[] steps;
    private final double[][] rows;
    private final Noise noise;
    private final RunDistribution distribution;
    private final StudentT student;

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

    private PosteriorUncertainty(
            Polynomial polynomial,
            Basis basis,
            double[] steps,
            double[][] rows,
            Noise noise,
            RunDistribution distribution) {
        this.distribution = distribution;
        student = new StudentT(noise.freedom());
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
        return new PosteriorUncertainty(polynomial, basis, steps, rows, noise, RunDistribution.NormalOnLink.PLAIN);
    }

    /** The same with runs that scatter in another way. The distribution says in which units it takes the noise. */
    public PosteriorUncertainty with(RunDistribution scatter) {
        return new PosteriorUncertainty(polynomial, basis, steps, rows, noise, scatter);
    }

    public RunDistribution distribution() {
        return distribution;
    }

    static PosteriorUncertainty read(Json json, Polynomial polynomial) {
        Noise noise = new Noise(json.number("run_variance"), json.number("setting_variance"), json.number("freedom"));
        Json.require("spread", noise.run() >= 0 && noise.setting() >= 0 && noise.freedom() >= 1);
        double[] steps = json.numbers("steps");
        Basis basis = PolynomialJson.readBasis(json, polynomial.frame());
        double[][] rows = json.rows("rows", basis.size());
        Json.require("steps", steps.length == rows.length);
        RunDistribution distribution = json.has("distribution")
                ? RunDistributionJson.read(
                        json.child("distribution"), polynomial.frame().domain())
                : RunDistribution.NormalOnLink.PLAIN;
        return new PosteriorUncertainty(polynomial, basis, steps, rows, noise, distribution);
    }

    boolean needsSecondVersion() {
        return basis.hasCategoricalProducts() || !distribution.equals(RunDistribution.NormalOnLink.PLAIN);
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.add("run_variance", Json.of(noise.run()));
        json.add("setting_variance", Json.of(noise.setting()));
        json.add("freedom", Json.of(noise.freedom()));
        if (!distribution.equals(RunDistribution.NormalOnLink.PLAIN)) {
            json.add("distribution", RunDistributionJson.write(distribution));
        }
        json.add("terms", PolynomialJson.write(basis));
        json.add("steps", Json.of(steps));
        json.add("rows", Json.of(Arrays.asList(rows), Json::of));
        return json;
    }

    @Override
    public Interval mean(double[] point, double level) {
        return at(point).mean(level);
    }

    @Override
    public Interval newRun(double[] point, double level) {
        return at(point).newRun().interval(level);
    }

    @Override
    public double quantile(double[] point, double probability) {
        return at(point).newRun().quantile(probability);
    }

    @Override
    public double cumulativeProbability(double[] point, double value) {
        return at(point).newRun().cumulativeProbability(value);
    }

    @Override
    public double runDeviation(double[] point) {
        return Math.sqrt(around(point, polynomial.predict(point), usualWeight()).runVariance());
    }

    /** The link is linearised at each point's prediction. */
    @Override
    public Optional<Joint> joint(List<double[]> points) {
        double[][] deviations = new double[points.size()][];
        double[] jacobians = new double[deviations.length];
        double[] variances = new double[deviations.length];
        for (int i = 0; i < deviations.length; i++) {
            RunNoise here = around(points.get(i), polynomial.predict(points.get(i)), usualWeight());
            deviations[i] = deviations(polynomial.frame().toUnit(points.get(i)));
            jacobians[i] = here.jacobian();
            variances[i] = here.runVariance();
        }
        double shared = distribution instanceof RunDistribution.NormalOnResponse normal ? normal.meanVariance() : 0;
        return Optional.of(new Joint() {
            @Override
            public double covariance(int first, int second) {
                return jacobians[first] * jacobians[second] * Vectors.dot(deviations[first], deviations[second])
                        + shared;
            }

            @Override
            public double noise(int point) {
                return variances[point];
            }
        });
    }

    private double[] deviations(double[] unit) {
        double[] deviations = new double[rows.length];
        Vectors.dots(basis.values(unit), rows, 0, rows.length, deviations);
        Vectors.multiply(deviations, steps, deviations);
        return deviations;
    }

    private double usualWeight() {
        return distribution instanceof RunDistribution.Proportions shares ? (double) shares.trials() : 1;
    }

    private PointUncertainty at(double[] point) {
        return at(point, usualWeight());
    }

    /** For a run of some weight. */
    PointUncertainty at(double[] point, double weight) {
        double[] unit = polynomial.frame().toUnit(point);
        double[] deviations = deviations(unit);
        double centre = polynomial.combine(polynomial.basis().values(unit));
        double mean = polynomial.frame().response().fromUnit(centre);
        return new PointUncertainty(around(point, mean, weight), student, centre, Vectors.dot(deviations, deviations));
    }

    /** How such a run scatters around a known mean. */
    RunNoise around(double[] point, double mean, double weight) {
        CoordinateFrame frame = polynomial.frame();
        Interval measured = frame.domain().response().range();
        double factor = distribution.variance().isConstant()
                ? 1
                : distribution.variance().factor(frame.toUnit(point), (mean - measured.low()) / measured.width());
        return new RunNoise(frame.response(), distribution, noise, mean, factor, weight);
    }
}
