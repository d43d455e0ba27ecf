package org.camber.effects.regression;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ExponentialFamily;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;

/**
 * Fits the mean of measurements on the logit, square-root or inverse scale (Wedderburn, Biometrika 61, 1974). With g the way
 * back from the scale, the noise is taken as proportional to g', so that the working responses
 * {@code η + (y - g(η)) / g'(η)} have equal noise. Least squares on them gives the fit again, with its covariance.
 */
public final class QuasiLikelihood implements RunLikelihood {
    private static final int MAX_PLOT_ROUNDS = 12;

    /** The least weight of a run on the inverse scale, whose own turns negative below half the fitted mean. */
    private static final double MIN_WEIGHT = 0.1;

    /** On the inverse scale, a mean so many times a run's value has gone to the scale's pole. */
    private static final double POLE = 1000;

    private final ResponseTransform transform;
    private final Runs runs;

    /** Puts the deviance in units of the scale's range. */
    private final double precision;

    private QuasiLikelihood(ResponseTransform transform, Runs runs) {
        this.transform = transform;
        this.runs = runs;
        precision = Math.pow(transform.onScale().range().width(), -2)
                / IntStream.range(0, runs.size())
                        .mapToDouble(runs::weight)
                        .average()
                        .orElseThrow();
    }

    public static boolean suits(ResponseTransform transform) {
        return transform.givesMedians() && transform.scale() != ModelScale.LOG;
    }

    /**
     * The runs with their working responses at the fit.
     *
     * @param row each run's entries in columns that are independent, of which the first is the constant
     * @param plotRatio for runs with some working responses, their whole plots' variance over their own
     * @throws InputException if the fit would make some mean infinite
     */
    public static Runs workingRuns(
            ResponseTransform transform,
            Runs runs,
            IntFunction<double[]> row,
            ToDoubleFunction<Runs> plotRatio,
            Progress progress) {
        QuasiLikelihood likelihood = new QuasiLikelihood(transform, runs);
        int width = row.apply(0).length;
        int plots = runs.wholePlots().map(groups -> groups.labels().size()).orElse(0);
        double[][] rows = GeneralizedLinearModel.matrix(runs, run -> {
            double[] entries = Arrays.copyOf(row.apply(run), width + plots);
            runs.wholePlots().ifPresent(groups -> entries[width + groups.group(run)] = 1);
            return entries;
        });
        Runs working = transform.apply(runs);
        double earlier = Double.NaN;
        for (int round = 0; round < MAX_PLOT_ROUNDS; round++) {
            double ratio = plots == 0 ? 0 : plotRatio.applyAsDouble(working);
            if (Math.abs(ratio - earlier) <= 1e-5 * ratio) {
                break;
            }
            earlier = ratio;
            double[] precisions = new double[width + plots];
            Arrays.fill(precisions, width, precisions.length, ratio > 0 ? likelihood.precision / ratio : 0);
            ReweightedLeastSquares problem = new ReweightedLeastSquares(rows, likelihood, precisions, progress);
            int[] free =
                    IntStream.range(0, ratio > 0 ? precisions.length : width).toArray();
            working = likelihood.working(problem.maximise(problem.start(), free).estimate());
        }
        return working;
    }

    private Runs working(ReweightedLeastSquares.Estimate estimate) {
        double[] values = new double[runs.size()];
        for (int run = 0; run < values.length; run++) {
            if (transform.scale() == ModelScale.INVERSE && -estimate.predictors[run] * runs.response(run) < 1 / POLE) {
                throw new InputException(StructuredMessage.of(
                        "On the inverse scale, these terms would make "
                                + transform.response().name() + " infinite at the settings of line " + runs.line(run)
                                + ". The log scale may suit it.",
                        Remedy.check(Setting.SCALE, Setting.TERMS)));
            }
            values[run] =
                    estimate.predictors[run] + estimate.contributions[run].score() / (precision * runs.weight(run));
        }
        return runs.withResponses(values);
    }

    @Override
    public Contribution at(int run, double predictor, double deviation) {
        double value = transform.toScale(runs.response(run));
        Contribution unit = switch (transform.scale()) {
            case SQRT -> onSquareRoot(value * value, predictor);
            case INVERSE -> onInverse(value, predictor);
            default -> onLogit(value, predictor);
        };
        double weight = precision * runs.weight(run);
        return new Contribution(weight * unit.deviance(), weight * unit.score(), weight * unit.weight());
    }

    /** A run at 0 draws the predictor to 0 from both sides. */
    private static Contribution onSquareRoot(double value, double predictor) {
        double mean = predictor * predictor;
        if (value == 0) {
            return new Contribution(mean / 2, -predictor / 2, 0.5);
        }
        return new Contribution(
                predictor > 0 ? ExponentialFamily.POISSON.unitDeviance(value, mean) / 4 : Double.NaN,
                (value - mean) / (2 * predictor),
                (1 + value / mean) / 2);
    }

    /** Takes the run's -1/y. */
    private static Contribution onInverse(double own, double predictor) {
        double ratio = predictor / own;
        return new Contribution(
                ratio > 0 ? Math.pow(predictor - own, 2) * (1 + 2 * ratio) / 3 : Double.NaN,
                (own - predictor) * ratio,
                Math.max(MIN_WEIGHT, 2 * ratio - 1));
    }

    /** Takes the run's logit. */
    private static Contribution onLogit(double own, double predictor) {
        double share = 1 / (1 + Math.exp(-own));
        double rest = 1 / (1 + Math.exp(own));
        double miss = predictor - own;
        double up = Math.expm1(miss);
        double down = Math.expm1(-miss);
        return new Contribution(
                2 * (share * (up - miss) + rest * (down + miss)),
                rest * down - share * up,
                1 + share * up + rest * down);
    }

    @Override
    public double start() {
        return transform.toScale(IntStream.range(0, runs.size())
                .mapToDouble(runs::response)
                .average()
                .orElseThrow());
    }
}
