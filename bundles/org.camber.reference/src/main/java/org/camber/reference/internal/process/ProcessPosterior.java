package org.camber.reference.internal.process;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Listing;
import org.camber.core.model.Surface;
import org.camber.core.model.Uncertainty;
import org.camber.core.model.Verdict;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.reference.internal.ViolationSearch;
import org.camber.solver.shared.algebra.Vectors;

/**
 * A Gaussian process given its runs (Rasmussen and Williams, algorithm 2.1). With k the covariances between a point and
 * the runs, the standardised mean there is {@code k'K⁻¹y} and the variance {@code signal - k'K⁻¹k}. Intervals take the
 * hyperparameters as known.
 */
final class ProcessPosterior implements Surface, Uncertainty {
    private final Domain domain;
    private final PriorCovariance covariance;
    private final double[][] points;
    private final double[] weights;
    private final double mean;
    private final double deviation;

    /** Only intervals need the factor, so it is not saved, and is formed anew when the first is asked for. */
    private GramMatrix factor;

    private ProcessPosterior(
            Domain domain,
            PriorCovariance covariance,
            double[][] points,
            double[] weights,
            double mean,
            double deviation) {
        this.domain = domain;
        this.covariance = covariance;
        this.points = points;
        this.weights = weights;
        this.mean = mean;
        this.deviation = deviation;
    }

    static ProcessPosterior of(Domain domain, PriorCovariance covariance, StandardisedRuns sample, GramMatrix gram) {
        return new ProcessPosterior(
                domain, covariance, sample.points, gram.solve(sample.responses), sample.mean, sample.deviation);
    }

    static ProcessPosterior read(Json json, Domain domain) {
        double[][] points = json.rows("points", domain.size());
        double[] weights = json.numbers("weights");
        Json.require("points", points.length > 0 && points.length <= GaussianProcess.MAX_RUNS);
        Json.require("weights", weights.length == points.length);
        Json.require("deviation", json.number("deviation") > 0);
        return new ProcessPosterior(
                domain,
                PriorCovariance.read(json, domain),
                points,
                weights,
                json.number("mean"),
                json.number("deviation"));
    }

    @Override
    public JsonObject toJson() {
        JsonObject json = covariance.toJson();
        json.add("mean", Json.of(mean));
        json.add("deviation", Json.of(deviation));
        json.add("points", Json.of(Arrays.asList(points), Json::of));
        json.add("weights", Json.of(weights));
        return json;
    }

    @Override
    public double predict(double... point) {
        return mean + deviation * Vectors.dot(weights, covariance.between(point, points, points.length));
    }

    @Override
    public int terms() {
        return weights.length;
    }

    @Override
    public String description() {
        return "Gaussian process with " + covariance.kernel().description();
    }

    @Override
    public boolean comparesLevels() {
        return true;
    }

    @Override
    public List<Verdict> check(List<Constraint> constraints, Progress progress) {
        // With little noise, the weights are large and nearly cancel.
        double terms = deviation * covariance.signal() * Vectors.size(weights);
        double rounding = (points.length + 4 * domain.size() + 16) * Vectors.ROUNDOFF * terms + 2 * Math.ulp(mean);
        return Parallel.map(
                constraints, constraint -> ViolationSearch.search(this, domain, constraint, rounding, progress));
    }

    @Override
    public List<Listing> listings() {
        double[] lengths = IntStream.range(0, domain.size())
                .mapToDouble(covariance::length)
                .toArray();
        Table table = Table.of(List.of(
                new TextColumn("input", "", Names.of(domain.inputs())), new NumberColumn("length scale", "", lengths)));
        List<String> notes = List.of(
                "In each input's own unit; different levels lie 1 apart. A long scale means a weak or straight effect.",
                "The standard deviation of the surface is " + Numbers.brief(deviation * Math.sqrt(covariance.signal()))
                        + ", and that of the noise " + Numbers.brief(deviation * Math.sqrt(covariance.noise())) + ".");
        return List.of(new Listing("length_scales", "Length scales", table, notes));
    }

    @Override
    public Optional<Uncertainty> uncertainty() {
        return Optional.of(this);
    }

    @Override
    public Interval mean(double[] point, double level) {
        return interval(point, level, 0);
    }

    @Override
    public Interval newRun(double[] point, double level) {
        return interval(point, level, covariance.noise());
    }

    @Override
    public Optional<Joint> joint(List<double[]> at) {
        // Whitening costs the square of the runs, so it is left to the caller's loop, which can be cancelled.
        double[][] white = new double[at.size()][];
        return Optional.of(new Joint() {
            @Override
            public double covariance(int first, int second) {
                double prior = covariance.between(at.get(first), new double[][] {at.get(second)}, 1)[0];
                return deviation * deviation * (prior - Vectors.dot(white(first), white(second)));
            }

            @Override
            public double noise(int point) {
                return deviation * deviation * covariance.noise();
            }

            private synchronized double[] white(int index) {
                if (white[index] == null) {
                    white[index] = whiten(at.get(index));
                }
                return white[index];
            }
        });
    }

    private double[] whiten(double[] point) {
        return gram().whiten(covariance.between(point, points, points.length));
    }

    private Interval interval(double[] point, double level, double noise) {
        double[] white = whiten(point);
        double variance = Math.max(0, covariance.signal() - Vectors.dot(white, white)) + noise;
        double radius = deviation * Math.sqrt(2 * variance) * Erf.erfInv(level);
        double centre = predict(point);
        return Double.isFinite(centre + radius) ? new Interval(centre - radius, centre + radius) : Interval.ALL;
    }

    private synchronized GramMatrix gram() {
        if (factor == null) {
            factor = GramMatrix.of(covariance, points, Progress.NONE)
                    .orElseThrow(() -> new InputException(
                            "The model's covariance is damaged, so it gives no intervals. Fit the model again."));
        }
        return factor;
    }

    @Override
    public boolean knowsMixtures() {
        return true;
    }
}
