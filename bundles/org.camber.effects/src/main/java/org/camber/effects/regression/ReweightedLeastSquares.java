package org.camber.effects.regression;

import java.util.stream.IntStream;
import org.camber.core.Progress;

/**
 * Maximises a likelihood by iteratively reweighted least squares, which is Newton's method, with steps halved until they
 * gain. Where the noise's deviation σ is a parameter too, the steps are taken in β/σ and 1/σ, in which the likelihood is
 * concave (Olsen, Econometrica 46, 1978). That adds the residuals as one more column.
 */
final class ReweightedLeastSquares {
    private static final int MAX_ROUNDS = 200;
    private static final int MAX_HALVINGS = 60;

    /** A step that promises to lower the deviance by less is the last. */
    private static final double CONVERGED = 1e-9;

    /** A step that promises less is taken even if the deviance's rounding hides its gain. */
    private static final double SAFE = 1e-5;

    /** A last step that still moves a run's predictor by this, in deviations, is on its way to infinity. */
    private static final double DRIFT = 0.01;

    /** A deviation below this share of the first is none. */
    private static final double NO_NOISE = 1e-7;

    private final double[][] rows;
    private final RunLikelihood likelihood;
    private final double[] precisions;
    private final Progress progress;

    /** Some parameters, and what the runs make of them. */
    static final class Estimate {
        final double[] coefficients;
        final double deviation;
        final double[] predictors;
        final RunLikelihood.Contribution[] contributions;
        final double deviance;

        private Estimate(ReweightedLeastSquares problem, double[] coefficients, double deviation) {
            this.coefficients = coefficients;
            this.deviation = deviation;
            predictors = new double[problem.rows.length];
            contributions = new RunLikelihood.Contribution[predictors.length];
            double sum = 0;
            for (int run = 0; run < predictors.length; run++) {
                predictors[run] = GramSchmidt.dot(problem.rows[run], coefficients);
                contributions[run] = problem.likelihood.at(run, predictors[run], deviation);
                sum += contributions[run].deviance();
            }
            for (int k = 0; k < coefficients.length; k++) {
                sum += problem.precisions[k] * coefficients[k] * coefficients[k];
            }
            deviance = Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
        }
    }

    /**
     * Where the iteration ended.
     *
     * @param information on the free coefficients, and then on the deviation if that is fitted
     * @param diverges whether the likelihood keeps rising as some coefficients go to infinity. The deviance is at its limit
     * @param noiseless whether the deviation went to 0
     */
    record Maximum(Estimate estimate, FisherInformation information, boolean diverges, boolean noiseless) {}

    /**
     * A problem.
     *
     * @param rows of the model matrix, whose first column is the constant
     * @param precisions for each coefficient, that of a normal prior around 0; or 0
     */
    ReweightedLeastSquares(double[][] rows, RunLikelihood likelihood, double[] precisions, Progress progress) {
        this.rows = rows;
        this.likelihood = likelihood;
        this.precisions = precisions;
        this.progress = progress;
    }

    ReweightedLeastSquares(double[][] rows, RunLikelihood likelihood, Progress progress) {
        this(rows, likelihood, new double[rows[0].length], progress);
    }

    Estimate at(double[] coefficients, double deviation) {
        return new Estimate(this, coefficients, deviation);
    }

    /** The constant alone. */
    Estimate start() {
        double[] coefficients = new double[precisions.length];
        coefficients[0] = likelihood.start();
        return at(coefficients, likelihood.startDeviation());
    }

    Maximum maximise(Estimate start) {
        return maximise(start, IntStream.range(0, precisions.length).toArray());
    }

    /** The maximum over some coefficients. The others keep their values. */
    Maximum maximise(Estimate start, int[] free) {
        double leastDeviation = NO_NOISE * likelihood.startDeviation();
        Estimate present = start;
        for (int round = 1; ; round++) {
            progress.checkCancelled();
            FisherInformation information = new FisherInformation(free.length + Math.min(1, likelihood.exactCount()));
            double[] gradient = linearise(present, free, information);
            double[] whitened = information.whiten(gradient);
            double gain = GramSchmidt.dot(whitened, whitened);
            double[] step = information.unwhiten(whitened);
            Estimate next = advance(present, free, step, gain < SAFE && !information.isSingular());
            boolean noiseless = next.deviation < leastDeviation;
            if (gain < CONVERGED || next.equals(present) || noiseless || round == MAX_ROUNDS) {
                boolean diverges = !noiseless && (information.isSingular() || drift(present, next) > DRIFT);
                return new Maximum(next, information, diverges, noiseless);
            }
            present = next;
        }
    }

    /** The information at the parameters of another problem's estimate, as if they were this one's maximum. */
    Maximum linearisedAt(Estimate other) {
        Estimate estimate = at(other.coefficients, other.deviation);
        int[] all = IntStream.range(0, precisions.length).toArray();
        FisherInformation information = new FisherInformation(all.length + Math.min(1, likelihood.exactCount()));
        linearise(estimate, all, information);
        return new Maximum(estimate, information, false, false);
    }

    /** Fills and factorises the information, and returns the log likelihood's gradient. */
    private double[] linearise(Estimate present, int[] free, FisherInformation information) {
        double[] gradient = new double[information.size()];
        double[] row = new double[free.length + 1];
        for (int run = 0; run < rows.length; run++) {
            for (int k = 0; k < free.length; k++) {
                row[k] = rows[run][free[k]];
            }
            row[free.length] = present.predictors[run] - likelihood.value(run);
            information.add(row, present.contributions[run].weight());
            double score = present.contributions[run].score();
            for (int k = 0; k < gradient.length; k++) {
                gradient[k] += score * row[k];
            }
        }
        for (int k = 0; k < free.length; k++) {
            information.addToDiagonal(k, precisions[free[k]]);
            gradient[k] -= precisions[free[k]] * present.coefficients[free[k]];
        }
        if (gradient.length > free.length) {
            information.addToDiagonal(free.length, likelihood.exactCount());
            gradient[free.length] += likelihood.exactCount();
        }
        information.factorise();
        return gradient;
    }

    /** The first of the step's halves that gains, or else the present estimate. */
    private Estimate advance(Estimate present, int[] free, double[] step, boolean safe) {
        double share = 1;
        for (int halving = 0; halving < MAX_HALVINGS; halving++) {
            double shrinking = step.length > free.length ? 1 + share * step[free.length] : 1;
            double[] coefficients = present.coefficients.clone();
            for (int k = 0; k < free.length; k++) {
                coefficients[free[k]] += share * step[k] / shrinking;
            }
            Estimate trial = at(coefficients, present.deviation / shrinking);
            if (trial.deviance < present.deviance + (safe ? SAFE : 0)) {
                return trial;
            }
            share /= 2;
        }
        return present;
    }

    private static double drift(Estimate from, Estimate to) {
        return IntStream.range(0, from.predictors.length)
                .mapToDouble(run -> Math.abs(to.predictors[run] - from.predictors[run]) / from.deviation)
                .max()
                .orElseThrow();
    }
}
