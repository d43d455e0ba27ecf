package org.camber.solver.internal.auto;

import java.util.function.ToDoubleFunction;
import org.camber.core.Progress;

/** What a tuned prior and its runs say without any rule. */
final class FreePosterior {
    private final double logEvidence;
    private final double heldOutError;
    private final double[] leverages;
    private final ToDoubleFunction<double[]> standardised;
    private final Linearisation linear;

    /**
     * The posterior where the runs are linearised at its mode, or are linear anyway.
     *
     * @param shared the variance that replicates share, over that of a single run
     */
    FreePosterior(PriorDesign design, double[] parameters, Linearisation linear, double shared, Progress progress) {
        MarginalLikelihood evidence = new MarginalLikelihood(design, RegressionData.of(design, linear), progress);
        double found = linear.evidenceCorrection(shared) - evidence.at(parameters, new double[parameters.length]);
        logEvidence = Double.isNaN(found) ? Double.NEGATIVE_INFINITY : found;
        standardised = design.posteriorMean(parameters, evidence.dual());
        double noise = design.prior().noise(parameters);
        double[] errors = evidence.leaveOneOutErrors();
        double[] variances = evidence.leaveOneOutVariances();
        double[] values = linear.values();
        leverages = new double[errors.length];
        double squares = 0;
        for (int i = 0; i < errors.length; i++) {
            leverages[i] = 1 - noise * (shared + linear.ownVariance(i)) / variances[i];
            squares += Math.pow(linear.responseError(i, errors[i]), 2);
            if (linear.likelihood().isQuadratic()) {
                values[i] = linear.settings().mean(i)
                        - errors[i] * (1 - leverages[i]) * linear.units().spread();
            }
        }
        heldOutError = squares / errors.length;
        this.linear = linear.at(values, linear.offsets(), noise).orElseThrow();
    }

    /** The log density of the measured responses, up to a constant. */
    double logEvidence() {
        return logEvidence;
    }

    /** The mean square of the errors when one setting is left out at a time, with the response's range as 1. */
    double heldOutError() {
        return heldOutError;
    }

    /** How much of a setting's own mean its fitted value holds. */
    double leverage(int setting) {
        return leverages[setting];
    }

    /** The runs, linearised at the mode. */
    Linearisation linear() {
        return linear;
    }

    /** The median of runs at a point in the table's units, in the polynomial's units. */
    double value(double[] point) {
        return linear.units().centre() + linear.units().spread() * standardised.applyAsDouble(point);
    }
}
