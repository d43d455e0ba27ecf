package org.camber.effects.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.likelihood.ExponentialFamily;
import org.camber.core.shared.runs.Replicates;

/**
 * The maximum-likelihood fit of counts, of proportions, or of normal values of which some are censored (McCullagh and Nelder,
 * Generalized Linear Models, 1989). Where the runs are separated, so that the maximum lies at infinity, the estimates are
 * penalised, while the tests still compare the plain likelihoods. Immutable.
 *
 * <p>A test takes the rise D in deviance without q of the p coefficients. For counts and proportions D is χ²; with a
 * {@link Dispersion} φ, D/(qφ) is F. For censored runs, {@code (exp(D/n) - 1)(n - p)/q} is F, where n is the number of exact
 * runs that they are worth. Without censoring that is exactly the partial F test, and with many runs it tends to χ².
 */
public final class GeneralizedLinearModel {
    /** The model matrix is kept in memory. */
    private static final double MAX_ENTRIES = 3e7;

    private static final int MAX_PENALTY_ROUNDS = 100;
    private static final double SETTLED = 1e-7;
    private static final int MAX_PROFILE_ROUNDS = 25;

    /** A run with less information than this is fitted at its limit, and tells nothing of the noise. */
    private static final double NEGLIGIBLE = 1e-6;

    private final Runs runs;
    private final double[][] rows;
    private final RunLikelihood likelihood;
    private final ReweightedLeastSquares problem;
    private final ReweightedLeastSquares.Maximum maximum;
    private final ReweightedLeastSquares.Maximum reported;
    private final Dispersion dispersion;

    /** The number of exact runs that are worth as much as these censored ones. */
    private final double effectiveRuns;

    private GeneralizedLinearModel(Runs runs, double[][] rows, Progress progress) {
        this.runs = runs;
        this.rows = rows;
        likelihood =
                runs.kind() == ResponseKind.MEASUREMENT ? new CensoredLikelihood(runs) : new DiscreteLikelihood(runs);
        problem = new ReweightedLeastSquares(rows, likelihood, progress);
        maximum = problem.maximise(problem.start());
        int[] informative = IntStream.range(0, rows.length)
                .filter(run -> !maximum.diverges() || information(run) > NEGLIGIBLE)
                .toArray();
        // The coefficients that go to infinity take nothing from the other runs.
        int spent = informative.length == rows.length
                ? size()
                : (int) Math.round(Arrays.stream(informative)
                        .mapToDouble(run -> leverage(maximum, run))
                        .sum());
        reported = informative.length < rows.length ? penalised(progress) : maximum;
        effectiveRuns =
                Arrays.stream(informative).mapToDouble(this::information).sum() + size() - spent;
        dispersion = runs.kind() == ResponseKind.MEASUREMENT
                ? Dispersion.UNTESTED
                : Dispersion.of(runs, informative, maximum.estimate().contributions, spent);
    }

    /** Whether runs need this model, rather than least squares. */
    public static boolean isNeededFor(Runs runs) {
        return runs.kind() != ResponseKind.MEASUREMENT || runs.isCensored();
    }

    /**
     * Fits runs.
     *
     * @param row each run's entries in columns that are independent, of which the first is the constant
     * @throws InputException if the runs lie in whole plots, are all censored, or are too many
     */
    public static GeneralizedLinearModel of(Runs runs, IntFunction<double[]> row, Progress progress) {
        LikelihoodWording.refuseUnfit(runs);
        return new GeneralizedLinearModel(runs, matrix(runs, row), progress);
    }

    static double[][] matrix(Runs runs, IntFunction<double[]> row) {
        int width = row.apply(0).length;
        if ((double) runs.size() * width > MAX_ENTRIES) {
            throw new InputException(runs.size() + " runs with " + width
                    + " coefficients are too many for this kind of fit. Ask for fewer terms.");
        }
        return IntStream.range(0, runs.size()).mapToObj(row).toArray(double[][]::new);
    }

    /** The penalty depends on the leverages, and they on the fit. */
    private ReweightedLeastSquares.Maximum penalised(Progress progress) {
        double[] leverages = new double[rows.length];
        Arrays.fill(leverages, size() / (double) rows.length);
        ReweightedLeastSquares.Estimate last = problem.start();
        for (int round = 1; ; round++) {
            ReweightedLeastSquares shrunk = new ReweightedLeastSquares(rows, likelihood.penalised(leverages), progress);
            ReweightedLeastSquares.Maximum found = shrunk.maximise(shrunk.at(last.coefficients, last.deviation));
            ReweightedLeastSquares.Maximum plain = problem.linearisedAt(found.estimate());
            double change = 0;
            for (int run = 0; run < rows.length; run++) {
                double leverage = leverage(plain, run);
                change = Math.max(change, Math.abs(leverage - leverages[run]));
                leverages[run] = leverage;
            }
            if (change < SETTLED || round == MAX_PENALTY_ROUNDS) {
                return plain;
            }
            last = found.estimate();
        }
    }

    /** A run's information on its predictor; of a censored run, as a share of an exact one's. */
    private double information(int run) {
        ReweightedLeastSquares.Estimate estimate = maximum.estimate();
        double weight = estimate.contributions[run].weight();
        return runs.kind() == ResponseKind.MEASUREMENT
                ? weight * estimate.deviation * estimate.deviation / runs.weight(run)
                : weight;
    }

    /** At a given deviation of the noise, so that the leverages add up to the number of coefficients. */
    private double leverage(ReweightedLeastSquares.Maximum at, int run) {
        double[] parts = Arrays.copyOf(at.information().whiten(rows[run]), size());
        return Math.min(1, at.estimate().contributions[run].weight() * GramSchmidt.dot(parts, parts));
    }

    public Runs runs() {
        return runs;
    }

    /** The number of coefficients. */
    public int size() {
        return rows[0].length;
    }

    /** On the scale of the logarithm for counts, and of the logit for proportions. */
    public double[] coefficients() {
        return reported.estimate().coefficients.clone();
    }

    /** The model's value for a run, on that scale. */
    public double predictor(int run) {
        return reported.estimate().predictors[run];
    }

    /** How much of a run's predictor comes from the run itself. */
    public double leverage(int run) {
        return leverage(reported, run);
    }

    /** A run's residual over its standard deviation without any dispersion: Pearson's, for a count or a proportion. */
    public double pearsonResidual(int run) {
        RunLikelihood.Contribution own = reported.estimate().contributions[run];
        return own.weight() > 0 ? own.score() / Math.sqrt(own.weight()) : 0;
    }

    /** Whether the runs alone set no limit to some effect, so that the estimates are penalised. */
    public boolean isSeparated() {
        return !reported.equals(maximum);
    }

    /** The runs that the plain likelihood would predict with certainty: at 0, at 1, or infinitely far beyond their limit. */
    int[] separatedRuns() {
        return IntStream.range(0, rows.length)
                .filter(run -> isSeparated() && information(run) <= NEGLIGIBLE)
                .toArray();
    }

    /** Minus twice the greatest log likelihood: from that of a perfect fit, or for censored runs up to a constant. */
    public double deviance() {
        return maximum.estimate().deviance;
    }

    public Dispersion dispersion() {
        return dispersion;
    }

    /** The degrees of freedom with which the noise is known: infinite if it follows from the mean, and 0 if it is not known. */
    public double errorDf() {
        if (runs.kind() != ResponseKind.MEASUREMENT) {
            return dispersion.isSignificant() ? dispersion.df() : Double.POSITIVE_INFINITY;
        }
        double df = effectiveRuns - size();
        return maximum.noiseless() || df < 1 ? 0 : df;
    }

    /** The standard deviation of censored runs, by maximum likelihood. */
    public double deviation() {
        return maximum.noiseless() ? 0 : reported.estimate().deviation;
    }

    /**
     * By what factor the variances of maximum likelihood are too small: for counts and proportions by the dispersion, and for
     * censored runs since the coefficients use up some of the runs.
     */
    public double varianceFactor() {
        return runs.kind() != ResponseKind.MEASUREMENT
                ? dispersion.factor()
                : errorDf() > 0 ? effectiveRuns / errorDf() : 1;
    }

    /** Vectors whose outer products add up to the coefficients' covariance by maximum likelihood, without that factor. */
    public List<double[]> deviations() {
        FisherInformation information = reported.information();
        return IntStream.range(0, information.size())
                .mapToObj(i -> {
                    double[] unit = new double[information.size()];
                    unit[i] = 1;
                    return Arrays.copyOf(information.unwhiten(unit), size());
                })
                .toList();
    }

    /** The standard error of a combination of the coefficients, without that factor. */
    double unscaledError(double[] combination) {
        double[] parts = reported.information().whiten(combination);
        return Math.sqrt(GramSchmidt.dot(parts, parts));
    }

    /** The deviance of the model without some columns, of which none is the constant. */
    public double devianceWithout(List<Integer> columns) {
        double[] kept = maximum.estimate().coefficients.clone();
        columns.forEach(column -> kept[column] = 0);
        return devianceWithFixed(columns, kept);
    }

    private double devianceWithFixed(List<Integer> columns, double[] coefficients) {
        ReweightedLeastSquares.Estimate near = problem.at(coefficients, maximum.estimate().deviation);
        ReweightedLeastSquares.Estimate constant = problem.start();
        double[] plain = constant.coefficients.clone();
        columns.forEach(column -> plain[column] = coefficients[column]);
        ReweightedLeastSquares.Estimate far = problem.at(plain, constant.deviation);
        int[] free = IntStream.range(0, size())
                .filter(column -> !columns.contains(column))
                .toArray();
        return problem.maximise(near.deviance < far.deviance && !maximum.diverges() ? near : far, free)
                .estimate()
                .deviance;
    }

    /** The test of a rise in deviance that so many fewer coefficients bring, unless the runs leave no measure of the noise. */
    public Optional<PartialFTest> test(double rise, int df) {
        return errorDf() > 0 ? Optional.of(new PartialFTest(ratio(rise) / df, df, errorDf())) : Optional.empty();
    }

    private double ratio(double rise) {
        double gain = Math.max(0, rise);
        return runs.kind() == ResponseKind.MEASUREMENT
                ? Math.expm1(gain / effectiveRuns) * errorDf()
                : gain / dispersion.factor();
    }

    /**
     * The values of a coefficient that its test would not reject: the profile-likelihood interval. There is none under separation.
     *
     * @param judge the model whose noise the test takes
     * @param critical the F ratio above which it rejects
     */
    Optional<Interval> interval(int column, GeneralizedLinearModel judge, double critical) {
        return isSeparated()
                ? Optional.empty()
                : Optional.of(Interval.spanning(bound(column, judge, critical, -1), bound(column, judge, critical, 1)));
    }

    /** The root of the ratio is nearly linear in the distance, so the secant method is quick. */
    private double bound(int column, GeneralizedLinearModel judge, double critical, int side) {
        double[] unit = new double[size()];
        unit[column] = 1;
        double[] path = maximum.information().unwhiten(maximum.information().whiten(unit));
        double[] best = maximum.estimate().coefficients;
        double target = Math.sqrt(critical);
        double earlier = 0;
        double earlierRoot = 0;
        double distance = target * Math.sqrt(path[column] * judge.varianceFactor());
        for (int round = 0; round < MAX_PROFILE_ROUNDS; round++) {
            double along = side * distance / path[column];
            double[] moved = IntStream.range(0, size())
                    .mapToDouble(k -> best[k] + along * path[k])
                    .toArray();
            double root = Math.sqrt(judge.ratio(devianceWithFixed(List.of(column), moved) - deviance()));
            double secant = distance + (target - root) * (distance - earlier) / (root - earlierRoot);
            earlier = distance;
            earlierRoot = root;
            distance = Double.isFinite(secant) ? Math.max(distance / 4, Math.min(4 * distance, secant)) : distance / 2;
            if (Math.abs(root - target) < 1e-3) {
                break;
            }
        }
        return best[column] + side * distance;
    }

    /**
     * The error of predicting each set of replicates from the other runs, by one Newton step away from the fit: the root of the
     * mean deviance, or for censored runs the standard deviation that suits those predictions. It is infinite if there is none.
     */
    public double leaveOneOutError() {
        Replicates replicates = new Replicates(runs);
        ReweightedLeastSquares.Estimate estimate = reported.estimate();
        double[] scores = new double[rows.length];
        double[] weights = new double[rows.length];
        for (int run = 0; run < rows.length; run++) {
            scores[replicates.set(run)] += estimate.contributions[run].score();
            weights[replicates.set(run)] += estimate.contributions[run].weight();
        }
        double[][] predictions = new double[rows.length][1];
        for (int run = 0; run < rows.length; run++) {
            double[] parts = Arrays.copyOf(reported.information().whiten(rows[run]), size());
            double variance = GramSchmidt.dot(parts, parts);
            double rest = 1 - weights[replicates.set(run)] * variance;
            RunLikelihood.Contribution own = estimate.contributions[run];
            // Where the design cannot spare a setting, its runs are left out one at a time.
            double shift = rest > NEGLIGIBLE
                    ? scores[replicates.set(run)] / rest
                    : own.score() / Math.max(NEGLIGIBLE, 1 - own.weight() * variance);
            predictions[run][0] = estimate.predictors[run] - variance * shift;
        }
        ReweightedLeastSquares heldOut = new ReweightedLeastSquares(predictions, likelihood, Progress.NONE);
        ReweightedLeastSquares.Estimate start = heldOut.at(new double[] {1}, likelihood.startDeviation());
        return runs.kind() == ResponseKind.MEASUREMENT
                ? Math.exp(
                        heldOut.maximise(start, new int[0]).estimate().deviance / (2 * likelihood.exactCount()) - 0.5)
                : Math.sqrt(start.deviance / rows.length);
    }

    /**
     * The test of the model's deviance against the scatter of replicates, for counts and proportions with a significant
     * dispersion. It tells whether a missing term is part of that.
     */
    public Optional<PartialFTest> lackOfFit() {
        Replicates replicates = new Replicates(runs);
        ExponentialFamily family = ExponentialFamily.of(runs.kind());
        double pureDeviance = 0;
        double pureSquares = 0;
        double pureDf = 0;
        for (int run = 0; run < rows.length; run++) {
            double mean = replicates.mean(run);
            if (family.variance(mean) > 0) {
                pureDeviance += runs.weight(run) * family.unitDeviance(runs.response(run), mean);
                pureSquares += runs.weight(run) * Math.pow(runs.response(run) - mean, 2) / family.variance(mean);
                pureDf += 1 - 1.0 / replicates.count(run);
            }
        }
        int df = rows.length - size() - replicates.freedom();
        return dispersion.isSignificant() && df > 0 && pureSquares > 0
                ? Optional.of(new PartialFTest(
                        Math.max(0, deviance() - pureDeviance) / df / (pureSquares / pureDf), df, Math.rint(pureDf)))
                : Optional.empty();
    }
}
