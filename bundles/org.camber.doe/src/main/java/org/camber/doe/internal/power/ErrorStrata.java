package org.camber.doe.internal.power;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.effects.regression.GramSchmidt;

/**
 * The noise within and between whole plots, and the degrees of freedom with which some runs will measure it. With the variances 1
 * and η, the runs' covariance is {@code V = I + η ZZ'}. An estimate of the variance v has Satterthwaite's {@code 2v² / g'I⁻¹g} degrees
 * of freedom, where g is the gradient of v in the two variances, and I the expected information of REML: {@code ½ tr(MAMB)} for the
 * projection M on the whitened residuals, and the whitened derivatives A and B of V. In a balanced split-plot, these are the degrees
 * of freedom of the classical analysis.
 */
final class ErrorStrata {
    private static final double NEGLIGIBLE = 1e-6;

    private final List<Integer> plots;
    private final double ratio;
    private final int[] sizes;
    private final int runs;
    private final GramSchmidt basis = new GramSchmidt();

    /** The columns' differences from their plots' means. */
    private final GramSchmidt withinPlots = new GramSchmidt();

    /**
     * Begins without any column.
     *
     * @param plots each run's whole plot, from 0; or none
     * @param ratio η
     */
    ErrorStrata(int runs, List<Integer> plots, double ratio) {
        this.runs = runs;
        this.plots = plots;
        this.ratio = ratio;
        sizes = new int[plots.isEmpty() ? 0 : Collections.max(plots) + 1];
        plots.forEach(plot -> sizes[plot]++);
    }

    /** The whitened columns that were added. */
    GramSchmidt basis() {
        return basis;
    }

    /** Adds a column of the model, unless it depends on the earlier ones. Then it returns the share of each of those in it. */
    Optional<double[]> add(double[] column) {
        double[] whitened = scaled(column, 1, size -> 1 / Math.sqrt(1 + size * ratio));
        double length = Math.sqrt(GramSchmidt.dot(whitened, whitened));
        if (!basis.add(whitened.clone(), NEGLIGIBLE * length)) {
            return Optional.of(basis.solve(basis.project(whitened)));
        }
        if (!plots.isEmpty()) {
            withinPlots.add(scaled(column, 1, size -> 0), NEGLIGIBLE * Math.sqrt(GramSchmidt.dot(column, column)));
        }
        return Optional.empty();
    }

    /** A vector with its differences within the plots, and its plots' means, each times a factor. */
    private double[] scaled(double[] vector, double within, IntToDoubleFunction betweenBySize) {
        double[] means = new double[sizes.length];
        for (int run = 0; run < plots.size(); run++) {
            means[plots.get(run)] += vector[run] / sizes[plots.get(run)];
        }
        return IntStream.range(0, runs)
                .mapToDouble(run -> within * vector[run]
                        + (plots.isEmpty()
                                ? 0
                                : (betweenBySize.applyAsDouble(sizes[plots.get(run)]) - within)
                                        * means[plots.get(run)]))
                .toArray();
    }

    /** The whitened derivative of V by the runs' variance (0) or the plots' (1), times a vector. */
    private double[] slope(int variance, double[] vector) {
        return scaled(vector, 1 - variance, size -> slopeBetween(variance, size));
    }

    private double slopeBetween(int variance, int size) {
        return (variance == 0 ? 1 : size) / (1 + size * ratio);
    }

    /** The degrees of freedom for the model of the columns that were added. */
    Freedom freedom() {
        double[][] whole = new double[2][2];
        double[][] spent = new double[2][2];
        for (int i = 0; i < 2 && !plots.isEmpty(); i++) {
            for (int j = 0; j <= i; j++) {
                for (int size : sizes) {
                    whole[i][j] += ((i == 0 ? size - 1 : 0) + slopeBetween(i, size) * slopeBetween(j, size)) / 2;
                }
                for (int k = 0; k < basis.rank(); k++) {
                    double[] left = slope(i, basis.direction(k));
                    double[] right = slope(j, basis.direction(k));
                    spent[i][j] += GramSchmidt.dot(left, right);
                    spent[i][j] -= GramSchmidt.dot(basis.project(left), basis.project(right)) / 2;
                }
            }
        }
        return new Freedom(whole, spent);
    }

    /** The degrees of freedom of estimates, for any number of replicates. A replicate adds information, and the model takes no more. */
    final class Freedom {
        private final double[][] whole;
        private final double[][] spent;

        private Freedom(double[][] whole, double[][] spent) {
            this.whole = whole;
            this.spent = spent;
        }

        /** For the estimate {@code u'Q'y}: its degrees of freedom by the number of replicates. They are below 1 if it has no test. */
        DoubleUnaryOperator of(double[] parts) {
            if (plots.isEmpty()) {
                return replicates -> replicates * runs - basis.rank();
            }
            double[] weights = new double[runs];
            for (int k = 0; k < parts.length; k++) {
                double[] direction = basis.direction(k);
                double part = parts[k];
                Arrays.setAll(weights, run -> weights[run] + part * direction[run]);
            }
            double variance = GramSchmidt.dot(weights, weights);
            double[] means = scaled(weights, 0, size -> 1);
            double shareBetween = GramSchmidt.dot(means, means) / variance;
            double ofRuns = GramSchmidt.dot(weights, slope(0, weights)) / variance;
            double ofPlots = GramSchmidt.dot(weights, slope(1, weights)) / variance;
            return replicates -> {
                double within = replicates * (runs - sizes.length) - withinPlots.rank() + NEGLIGIBLE;
                double between = replicates * sizes.length - (basis.rank() - withinPlots.rank()) + NEGLIGIBLE;
                if (within < 1 || between < 1) {
                    return shareBetween < NEGLIGIBLE ? within : shareBetween > 1 - NEGLIGIBLE ? between : 0;
                }
                return Math.max(1, Math.min(within + between, satterthwaite(ofRuns, ofPlots, replicates)));
            };
        }

        private double satterthwaite(double ofRuns, double ofPlots, double replicates) {
            double first = replicates * whole[0][0] - spent[0][0];
            double mixed = replicates * whole[1][0] - spent[1][0];
            double second = replicates * whole[1][1] - spent[1][1];
            return 2
                    * (first * second - mixed * mixed)
                    / (ofRuns * ofRuns * second - 2 * ofRuns * ofPlots * mixed + ofPlots * ofPlots * first);
        }
    }
}
