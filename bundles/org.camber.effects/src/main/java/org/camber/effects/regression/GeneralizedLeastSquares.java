package org.camber.effects.regression;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The fit of strata's last column on their others, which have full rank, for one ratio of the whole plots' variance to
 * the runs'. With the ratio 0 it is ordinary least squares.
 */
final class GeneralizedLeastSquares {
    private final List<Stratum> strata;
    private final double ratio;
    private final GramSchmidt basis;
    private final double[] effects;
    private final double[] residuals;

    /** A fit whose columns are decomposed already, and whose responses are in the given column. */
    GeneralizedLeastSquares(List<Stratum> strata, double ratio, GramSchmidt basis, int responseColumn) {
        this.strata = strata;
        this.ratio = ratio;
        this.basis = basis;
        residuals = Stratum.column(strata, responseColumn, ratio);
        effects = basis.project(residuals);
    }

    static GeneralizedLeastSquares of(List<Stratum> strata, int columns, double ratio) {
        GramSchmidt basis = new GramSchmidt();
        for (int column = 0; column < columns; column++) {
            basis.add(Stratum.column(strata, column, ratio), -1);
        }
        return new GeneralizedLeastSquares(strata, ratio, basis, columns);
    }

    double ratio() {
        return ratio;
    }

    GramSchmidt basis() {
        return basis;
    }

    /** Q'y: the responses' parts along the orthonormal columns. It must not be changed. */
    double[] effects() {
        return effects;
    }

    /** The weighted residuals. They must not be changed. */
    double[] residuals() {
        return residuals;
    }

    double residualSquares() {
        return GramSchmidt.dot(residuals, residuals);
    }

    int residualDf() {
        return strata.stream().mapToInt(Stratum::count).sum() - basis.rank();
    }

    /** The sum of a function of the stratum over all its rows, also those that rotations have removed. */
    double sumOverRuns(ToDoubleFunction<Stratum> function) {
        return strata.stream()
                .mapToDouble(stratum -> stratum.count() * function.applyAsDouble(stratum))
                .sum();
    }

    /** A function of the stratum, for each entry of a column. */
    double[] byRow(ToDoubleFunction<Stratum> function) {
        return strata.stream()
                .flatMapToDouble(stratum -> DoubleStream.generate(() -> function.applyAsDouble(stratum))
                        .limit(stratum.rows().size()))
                .toArray();
    }

    /** The weights on the rows with which the estimate u'Q'y is formed: Q u. */
    double[] rowWeights(double[] parts) {
        double[] weights = new double[residuals.length];
        for (int k = 0; k < parts.length; k++) {
            double[] direction = basis.direction(k);
            for (int i = 0; i < weights.length; i++) {
                weights[i] += parts[k] * direction[i];
            }
        }
        return weights;
    }
}
