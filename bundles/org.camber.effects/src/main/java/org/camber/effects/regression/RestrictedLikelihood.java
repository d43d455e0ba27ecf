package org.camber.effects.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/**
 * Restricted maximum likelihood (REML) for the variances σ² of a run and τ² of a whole plot, and Satterthwaite's degrees
 * of freedom. With σ² profiled out, the ratio γ = τ²/σ² ≥ 0 minimises
 *
 * <pre>(n - p) log(r'V⁻¹r) + log|V| + log|X'V⁻¹X|,   V = I + γ ZZ'.</pre>
 *
 * An estimate with variance v has {@code 2v² / g'Ag} degrees of freedom, where g is the gradient of v in (σ², τ²) and A the
 * inverse of the observed information, as in R's lmerTest. Where τ² is estimated as 0 the expected information is taken,
 * so that a whole-plot term does not borrow the runs' degrees of freedom.
 */
final class RestrictedLikelihood {
    private static final int MIN_LOG_RATIO = -14;
    private static final int MAX_LOG_RATIO = 50;
    private static final int GRID_STEP = 2;

    private final GeneralizedLeastSquares fit;

    /** For σ² and τ², each row's derivative of its variance, over that variance. */
    private final List<ToDoubleFunction<Stratum>> slopes;

    private final double[][] information = new double[2][2];

    private RestrictedLikelihood(GeneralizedLeastSquares fit) {
        this.fit = fit;
        slopes = List.of(
                stratum -> stratum.plotSize() == 0 ? 1 : 1 / stratum.variance(fit.ratio()),
                stratum -> stratum.plotSize() / stratum.variance(fit.ratio()));
        double[][] observed = new double[2][2];
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j <= i; j++) {
                information[i][j] = expectedInformation(slopes.get(i), slopes.get(j));
                observed[i][j] = 2 * averageInformation(slopes.get(i), slopes.get(j)) - information[i][j];
            }
        }
        if (fit.ratio() > 0 && observed[0][0] > 0 && determinant(observed) > 0) {
            System.arraycopy(observed, 0, information, 0, 2);
        }
    }

    /**
     * Estimates the variances.
     *
     * @param strata with noise both within and between the plots
     * @param columns the number of columns before the responses
     */
    static RestrictedLikelihood maximise(List<Stratum> strata, int columns) {
        UnivariateFunction deviance = log -> deviance(GeneralizedLeastSquares.of(strata, columns, Math.exp(log)));
        // Unbalanced plots can give the likelihood two peaks, so a grid comes first.
        double start = MIN_LOG_RATIO;
        double least = Double.POSITIVE_INFINITY;
        for (int log = MIN_LOG_RATIO; log <= MAX_LOG_RATIO; log += GRID_STEP) {
            double value = deviance.value(log);
            if (value < least) {
                least = value;
                start = log;
            }
        }
        if (start == MIN_LOG_RATIO) {
            return new RestrictedLikelihood(GeneralizedLeastSquares.of(strata, columns, 0));
        }
        double best = new BrentOptimizer(1e-9, 1e-8)
                .optimize(
                        MaxEval.unlimited(),
                        new UnivariateObjectiveFunction(deviance),
                        GoalType.MINIMIZE,
                        new SearchInterval(start - GRID_STEP, start + GRID_STEP, start))
                .getPoint();
        return new RestrictedLikelihood(GeneralizedLeastSquares.of(strata, columns, Math.exp(best)));
    }

    private static double deviance(GeneralizedLeastSquares fit) {
        return fit.residualDf() * Math.log(fit.residualSquares())
                + fit.sumOverRuns(stratum -> Math.log(stratum.variance(fit.ratio())))
                + fit.basis().logDeterminant();
    }

    /** The fit at the estimated ratio. */
    GeneralizedLeastSquares fit() {
        return fit;
    }

    /** Satterthwaite's degrees of freedom of the estimate u'Q'y. */
    double df(double[] parts) {
        double[] weights = fit.rowWeights(parts);
        return df(
                GramSchmidt.dot(weights, times(slopes.get(0), weights)),
                GramSchmidt.dot(weights, times(slopes.get(1), weights)));
    }

    /** Those of an estimate whose variance is {@code runSquares σ² + plotSquares τ²}. */
    double df(double runSquares, double plotSquares) {
        double variance = runSquares + fit.ratio() * plotSquares;
        double runs = runSquares / variance;
        double plots = plotSquares / variance;
        double spread = runs * runs * information[1][1]
                - 2 * runs * plots * information[1][0]
                + plots * plots * information[0][0];
        return Math.max(1, Math.min(fit.residualDf(), 2 * determinant(information) / spread));
    }

    /** ½ tr(MAMB) for diagonal A and B, with M = I - QQ'. */
    private double expectedInformation(ToDoubleFunction<Stratum> a, ToDoubleFunction<Stratum> b) {
        double trace = fit.sumOverRuns(stratum -> a.applyAsDouble(stratum) * b.applyAsDouble(stratum));
        for (int k = 0; k < fit.basis().rank(); k++) {
            double[] left = times(a, fit.basis().direction(k));
            double[] right = times(b, fit.basis().direction(k));
            trace -= 2 * GramSchmidt.dot(left, right);
            trace += GramSchmidt.dot(fit.basis().project(left), fit.basis().project(right));
        }
        return trace / 2;
    }

    /** ½ r'AMBr / σ², which is the mean of the observed and the expected information. */
    private double averageInformation(ToDoubleFunction<Stratum> a, ToDoubleFunction<Stratum> b) {
        double[] left = times(a, fit.residuals());
        fit.basis().project(left);
        return GramSchmidt.dot(left, times(b, fit.residuals())) * fit.residualDf() / fit.residualSquares() / 2;
    }

    private double[] times(ToDoubleFunction<Stratum> diagonal, double[] vector) {
        double[] product = fit.byRow(diagonal);
        Arrays.setAll(product, i -> product[i] * vector[i]);
        return product;
    }

    private static double determinant(double[][] lowerTriangle) {
        return lowerTriangle[0][0] * lowerTriangle[1][1] - lowerTriangle[1][0] * lowerTriangle[1][0];
    }
}
