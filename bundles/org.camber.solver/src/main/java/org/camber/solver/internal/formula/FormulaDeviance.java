package org.camber.solver.internal.formula;

import org.camber.core.model.Censoring;
import org.camber.solver.internal.fit.Likelihood;
import org.camber.solver.internal.fit.SettingMeans;

/**
 * How badly some values of a polynomial fit the runs.
 *
 * @param variance the estimate of the noise's variance in the likelihood's units, or of the dispersion, with no parameter allowed for
 * @param runs the number of runs that tell it
 * @param logError minus the log likelihood for each of them, up to a constant. For a measurement it is the logarithm of the error
 * @param misfit the share of the deviance that lies between the settings' means and the values, and not among replicates
 */
record FormulaDeviance(double variance, double runs, double logError, double misfit) {
    /** A smaller variance is the table's rounding. No formula is lengthened to get below it. */
    private static final double MIN_VARIANCE = 1e-10;

    /** With censored runs, the variance is the fixed point of so many rounds. */
    private static final int ROUNDS = 4;

    static FormulaDeviance of(Likelihood likelihood, double[] values, double start) {
        return of(likelihood, values, 0, start);
    }

    /**
     * The deviance at a value for each setting.
     *
     * @param values NaN for a setting whose mean is not predicted
     * @param further a sum of squares to add
     * @param start a first guess of the variance
     */
    static FormulaDeviance of(Likelihood likelihood, double[] values, double further, double start) {
        SettingMeans settings = likelihood.settings();
        boolean censored = settings.runs().isCensored();
        double variance = start;
        double deviance = 0;
        double exact = 0;
        double scatter = 0;
        for (int round = 0; round < (censored ? ROUNDS : 1); round++) {
            double squares = further;
            double freedom = 0;
            deviance = further;
            scatter = 0;
            exact = 0;
            for (int i = 0; i < values.length; i++) {
                if (!Double.isNaN(values[i])) {
                    Likelihood.Working working = likelihood.at(i, values[i], variance);
                    squares += settings.weight(i) * working.residual() * working.residual() + working.scatter();
                    deviance += settings.weight(i) * working.deviance() + working.scatter();
                    scatter += working.scatter();
                    freedom += settings.count(i) - working.freedom();
                    exact += settings.censoring(i) == Censoring.NONE ? settings.count(i) : 0;
                }
            }
            variance = round < ROUNDS - 1 ? Math.max(MIN_VARIANCE, squares / freedom) : variance;
        }
        boolean byKind = likelihood.errors() == Likelihood.Errors.BY_KIND;
        double scale = censored ? variance : Math.max(byKind ? 1 : MIN_VARIANCE, deviance / exact);
        double logError = (deviance / (exact * scale) + Math.log(scale)) / 2;
        return new FormulaDeviance(
                variance,
                exact,
                Double.isNaN(logError) ? Double.POSITIVE_INFINITY : logError,
                scatter < deviance ? 1 - scatter / deviance : 0);
    }

    /** What turns {@link #logError} from the likelihood's units into the response's: the mean logarithm of their ratio. */
    static double logUnit(Likelihood likelihood) {
        if (likelihood.errors() == Likelihood.Errors.BY_KIND) {
            return 0;
        }
        SettingMeans settings = likelihood.settings();
        double[] values = likelihood.start();
        double sum = 0;
        double count = 0;
        for (int i = 0; i < values.length; i++) {
            if (settings.censoring(i) == Censoring.NONE) {
                sum += settings.count(i) * Math.log(likelihood.deviation(values[i]));
                count += settings.count(i);
            }
        }
        return sum / Math.max(1, count);
    }
}
