package org.camber.effects.regression;

/** How well a value of the linear predictor suits each run. Every such likelihood has one peak at most. */
interface RunLikelihood {
    /**
     * What one run adds to a fit.
     *
     * @param deviance minus twice its log likelihood, up to a constant
     * @param score the log likelihood's slope in the linear predictor
     * @param weight minus its curvature: the run's weight in a round of least squares
     */
    record Contribution(double deviance, double score, double weight) {}

    /**
     * The contribution of a run. Its deviance is not finite where the predictor is impossible.
     *
     * @param deviation the noise's standard deviation, for a likelihood that has {@link #exactCount exact values}
     */
    Contribution at(int run, double predictor, double deviation);

    /** One value of the predictor for all runs, from which a fit can start. */
    double start();

    /** A standard deviation that is large enough to start from. */
    default double startDeviation() {
        return 1;
    }

    /** How many runs have a normal density whose standard deviation is fitted too. With 0, there is no such parameter. */
    default int exactCount() {
        return 0;
    }

    /** The value from which a run's normal residual is taken. */
    default double value(int run) {
        return 0;
    }

    /**
     * The same with a weak prior, which keeps the fit finite where the runs alone would send it to infinity.
     *
     * @param leverages each run's, in the fit so far
     */
    default RunLikelihood penalised(double[] leverages) {
        return this;
    }
}
