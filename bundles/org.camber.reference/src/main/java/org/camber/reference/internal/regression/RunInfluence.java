package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.model.Listing;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.effects.regression.GeneralizedLinearModel;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.PolynomialSurface;

/**
 * How much each run weighs in a least-squares fit with p parameters on n runs (Belsley, Kuh and Welsch, Regression
 * Diagnostics, 1980). With the residual e, the leverage h, the weighted sum of squared errors S and {@code s² = S / (n - p)}:
 *
 * <pre>
 * studentised = e / √((1 - h) (S - e² / (1 - h)) / (n - p - 1))        Cook = (e / (1 - h))² q / (p s²)
 * </pre>
 *
 * With whole plots, e and h include the plot's shift, at the fitted ratio of the variances, and q is the part of h that comes
 * from the parameters. Without them, q = h. The sum of the squares of {@code e / (1 - h)} is PRESS. Each square of e counts with its run's weight.
 */
final class RunInfluence {
    /** Of more runs, only those that stand out are listed. */
    private static final int MAX_LISTED = 200;

    private static final int EXTREMES = 10;
    private static final String TITLE = "Influence of the runs";

    private final RidgeEstimator estimator;
    private final RegressionDesign design;
    private final Runs runs;
    private final double[] residuals;
    private final double[] leverages;

    RunInfluence(RidgeEstimator estimator, PolynomialSurface surface, Progress progress) {
        this.estimator = estimator;
        design = estimator.design();
        runs = design.runs();
        residuals = new double[runs.size()];
        leverages = new double[runs.size()];
        double[] weights = estimator.leverages(0);
        for (int run = 0; run < runs.size(); run++) {
            progress.checkCancelled();
            double[] squares = estimator.scores(design.conditionalRow(run));
            Vectors.multiply(squares, squares, squares);
            leverages[run] = Math.min(1, runs.weight(run) * (design.plotLeverage(run) + Vectors.dot(squares, weights)));
            residuals[run] = design.residual(surface, run);
        }
    }

    double residual(int run) {
        return residuals[run];
    }

    double leverage(int run) {
        return leverages[run];
    }

    /** How many runs the others say nothing about. */
    long needed() {
        return IntStream.range(0, runs.size()).filter(this::isNeeded).count();
    }

    private boolean isNeeded(int run) {
        return 1 - leverages[run] < LeaveOneOutError.LEVERAGE_TOLERANCE;
    }

    /** The sum of squared errors when each run is predicted from the others; NaN if one cannot be. */
    double press() {
        return IntStream.range(0, runs.size())
                .mapToDouble(run -> runs.weight(run) * Math.pow(deleted(run), 2))
                .sum();
    }

    private double deleted(int run) {
        return isNeeded(run) ? Double.NaN : residuals[run] / (1 - leverages[run]);
    }

    /** The table, for a fit that leaves more than rounding in its residuals. */
    Listing listing(AnovaTable variance) {
        double noise = variance.noise();
        int freedom = variance.freedom();
        double[] studentised = new double[runs.size()];
        double[] cook = new double[runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            double own = runs.weight(run) * residuals[run] / noise * deleted(run) / noise;
            boolean judged = freedom > 1 && freedom - own > 1e-9;
            studentised[run] = judged
                    ? Math.copySign(Math.sqrt(own * (freedom - 1) / (freedom - own)), residuals[run])
                    : Double.NaN;
            cook[run] = runs.weight(run)
                    * Math.pow(deleted(run) / noise, 2)
                    * Math.max(0, leverages[run] - runs.weight(run) * design.plotLeverage(run))
                    / estimator.echelon().rank();
        }
        double[] shown = Arrays.stream(residuals)
                .map(residual -> Math.abs(residual) < 1e-9 * noise ? 0 : residual)
                .toArray();
        return listing(
                design.link().isLinear() ? TITLE : design.title(TITLE + " on the fit", ""),
                runs,
                shown,
                leverages,
                studentised,
                cook);
    }

    /** The table for counts or proportions, with Pearson's residuals. Cook's distance is that of one Newton step (Pregibon, 1981). */
    static Listing listing(GeneralizedLinearModel model, Surface surface) {
        Runs runs = model.runs();
        double[] residuals = new double[runs.size()];
        double[] leverages = new double[runs.size()];
        double[] studentised = new double[runs.size()];
        double[] cook = new double[runs.size()];
        for (int run = 0; run < runs.size(); run++) {
            residuals[run] = runs.response(run) - surface.predictRun(runs, run);
            leverages[run] = model.leverage(run);
            double rest = 1 - leverages[run];
            studentised[run] = rest < LeaveOneOutError.LEVERAGE_TOLERANCE
                    ? Double.NaN
                    : model.pearsonResidual(run) / Math.sqrt(model.varianceFactor() * rest);
            cook[run] = studentised[run] * studentised[run] * leverages[run] / (rest * model.size());
        }
        return listing(TITLE, runs, residuals, leverages, studentised, cook);
    }

    private static Listing listing(
            String title, Runs runs, double[] residuals, double[] leverages, double[] studentised, double[] cook) {
        boolean all = runs.size() <= MAX_LISTED;
        int[] listed = (all
                        ? IntStream.range(0, runs.size()).boxed()
                        : Stream.of(leverages, studentised, cook).flatMap(RunInfluence::largest))
                .distinct()
                .sorted(Comparator.comparingInt(runs::line))
                .mapToInt(Integer::intValue)
                .toArray();
        Table table = Table.of(List.of(
                new TextColumn(
                        "line",
                        "",
                        Arrays.stream(listed)
                                .mapToObj(run -> String.valueOf(runs.line(run)))
                                .toList()),
                column("residual", listed, run -> residuals[run]),
                column("leverage", listed, run -> leverages[run]),
                column("studentised residual", listed, run -> Math.abs(studentised[run]) < 1e-9 ? 0 : studentised[run]),
                column("Cook's distance", listed, run -> cook[run] < 1e-18 ? 0 : cook[run])));
        List<String> notes = new ArrayList<>();
        if (!all) {
            notes.add("Of " + runs.size() + " runs, the " + EXTREMES + " largest in each of the last three columns.");
        }
        notes.add("A run with a Cook's distance above 1 moves the model by more than its uncertainty.");
        if (Arrays.stream(leverages).anyMatch(leverage -> 1 - leverage < LeaveOneOutError.LEVERAGE_TOLERANCE)) {
            notes.add(
                    "The model passes through a run with a leverage of 1 whatever it measured, so nothing checks that run.");
        }
        return new Listing("influence", title, table, notes);
    }

    private static Stream<Integer> largest(double[] values) {
        PriorityQueue<Integer> kept = new PriorityQueue<>(Comparator.comparingDouble(run -> Math.abs(values[run])));
        for (int run = 0; run < values.length; run++) {
            if (!Double.isNaN(values[run]) && kept.add(run) && kept.size() > EXTREMES) {
                kept.remove();
            }
        }
        return kept.stream();
    }

    private static Column column(String name, int[] listed, IntToDoubleFunction cell) {
        return new NumberColumn(
                name, "", Arrays.stream(listed).mapToDouble(cell).toArray());
    }
}
