package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.effects.regression.GramSchmidt;
import org.camber.effects.terms.Term;
import org.camber.solver.shared.algebra.CancellableFactorisation;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The parameters that minimise {@code |X w - y|² + λ |w|²}, for every λ at once. The constant and the blocks are not
 * penalised. With {@code U S V'} the singular value decomposition of what they leave of the other columns,
 *
 * <pre>
 * w = Σ v_i s_i (u_i'y) / (s_i² + λ)        leverage(x) = Σ (x'v_i)² / (s_i² + λ)
 * </pre>
 *
 * where the unpenalised columns, made orthonormal, count among the v_i with s = 1 and λ = 0. Then λ = 0 gives the
 * least-squares solution of least norm (Hastie, Tibshirani and Friedman, The Elements of Statistical Learning, section 3.4.1).
 */
final class RidgeEstimator {
    private final RegressionDesign design;
    private final EchelonQr echelon;
    private final int fixed;

    /** The penalised columns in use. */
    private final int[] used;

    /** The v_i, each with the constant and block shifts that centre it. */
    private final double[][] axes;

    private final double[] singular;
    private final double[] loads;

    /**
     * Decomposes a design.
     *
     * @param withAliased whether aliased columns share their effect, rather than being left out
     */
    RidgeEstimator(RegressionDesign design, boolean withAliased, Progress progress) {
        this.design = design;
        echelon = new EchelonQr(design, progress);
        fixed = design.fixed();
        used = withAliased
                ? IntStream.range(fixed, design.size()).toArray()
                : echelon.leading().stream()
                        .skip(fixed)
                        .mapToInt(Integer::intValue)
                        .toArray();
        axes = new double[echelon.rank()][design.size()];
        singular = new double[axes.length];
        loads = new double[axes.length];
        for (int i = 0; i < fixed; i++) {
            singular[i] = 1;
            loads[i] = echelon.effect(i);
            axes[i][i] = 1 / echelon.entry(i, i);
            centre(axes[i], i);
        }
        if (axes.length > fixed) {
            adopt(CancellableFactorisation.call(axes.length, this::decompose, progress));
        }
    }

    /** The rows of T below the fixed ones are the centred columns. They are transposed here, to make a tall matrix. */
    private SingularValue<Double> decompose() {
        R064Store centred = R064Store.FACTORY.make(used.length, axes.length - fixed);
        for (int k = 0; k < used.length; k++) {
            for (int i = fixed; i < axes.length; i++) {
                centred.set(k, i - fixed, echelon.entry(i, used[k]));
            }
        }
        SingularValue<Double> svd = SingularValue.R064.make(centred);
        if (!svd.decompose(centred)) {
            throw new IllegalStateException("The singular value decomposition did not converge.");
        }
        return svd;
    }

    private void adopt(SingularValue<Double> svd) {
        MatrixStore<Double> parameters = svd.getU();
        MatrixStore<Double> responses = svd.getV();
        for (int i = fixed; i < axes.length; i++) {
            singular[i] = svd.getSingularValues().doubleValue(i - fixed);
            for (int k = 0; k < used.length; k++) {
                axes[i][used[k]] = parameters.doubleValue(k, i - fixed);
            }
            centre(axes[i], fixed);
            for (int row = fixed; row < axes.length; row++) {
                loads[i] += responses.doubleValue(row - fixed, i - fixed) * echelon.effect(row);
            }
        }
    }

    /** Sets the first so many parameters so that the function is orthogonal to their columns. */
    private void centre(double[] values, int count) {
        for (int i = count - 1; i >= 0; i--) {
            values[i] = 0;
            for (int column = i + 1; column < values.length; column++) {
                values[i] -= values[column] * echelon.entry(i, column) / echelon.entry(i, i);
            }
        }
    }

    RegressionDesign design() {
        return design;
    }

    EchelonQr echelon() {
        return echelon;
    }

    /** Whether the runs determine every parameter in use. */
    boolean isDetermined() {
        return fixed + used.length == axes.length;
    }

    /** The number of the polynomial's parameters in use. */
    int termCount() {
        return 1 + used.length;
    }

    /** The columns in use for each term, in order. */
    Map<Term, List<Integer>> columnsByTerm() {
        return Arrays.stream(used)
                .boxed()
                .collect(Collectors.groupingBy(design::term, LinkedHashMap::new, Collectors.toList()));
    }

    double[] parameters(double penalty) {
        return combination(weights(penalty));
    }

    private double[] combination(double[] weights) {
        double[] values = new double[design.size()];
        Vectors.addAll(values, weights, axes, 0, axes.length);
        return values;
    }

    /** The {@code x'v_i} of a row. */
    double[] scores(double[] row) {
        double[] scores = new double[axes.length];
        Vectors.dots(row, axes, 0, axes.length, scores);
        return scores;
    }

    /** What each score adds to a prediction. */
    double[] weights(double penalty) {
        double[] weights = leverages(penalty);
        Arrays.setAll(weights, i -> weights[i] * singular[i] * loads[i]);
        return weights;
    }

    /** What each score's square adds to the leverage. */
    double[] leverages(double penalty) {
        return IntStream.range(0, axes.length)
                .mapToDouble(i -> i < fixed ? 1 : 1 / (singular[i] * singular[i] + penalty))
                .toArray();
    }

    /** The trace of the hat matrix, in which the whole plots' shifts count as far as the runs determine them. */
    double freedom(double penalty) {
        double[] leverages = leverages(penalty);
        double trace = penalty == 0
                ? axes.length
                : IntStream.range(0, axes.length)
                        .mapToDouble(i -> singular[i] * singular[i] * leverages[i])
                        .sum();
        for (double[] total : design.plotTotals()) {
            double[] squares = scores(total);
            Vectors.multiply(squares, squares, squares);
            trace += design.ratio() * (total[0] - Vectors.dot(squares, leverages));
        }
        return trace;
    }

    /** Vectors whose outer products add up to the covariance of the least-squares parameters, at this noise. */
    List<double[]> deviations(double noise) {
        List<double[]> deviations = new ArrayList<>();
        for (int i = 0; i < axes.length; i++) {
            double[] deviation = axes[i].clone();
            Vectors.scale(deviation, noise / singular[i]);
            deviations.add(deviation);
        }
        return deviations;
    }

    /** The same where each run's variance is multiplied by a factor of its own: the sandwich covariance. */
    List<double[]> deviations(double noise, IntToDoubleFunction factor, Progress progress) {
        LeastSquares filling = LeastSquares.of(new double[axes.length])
                .plus(
                        design.runs().size(),
                        (run, entries) -> {
                            double[] scores = scores(design.whitenedRow(run));
                            double root = Math.sqrt(factor.applyAsDouble(run));
                            for (int i = 0; i < scores.length; i++) {
                                entries[i] = root * scores[i] / singular[i];
                            }
                            return 0;
                        },
                        progress);
        return IntStream.range(0, axes.length)
                .mapToObj(k -> combination(IntStream.range(0, axes.length)
                        .mapToDouble(i -> i < k ? 0 : noise * filling.entry(k, i) / singular[i])
                        .toArray()))
                .toList();
    }

    /** For each whole plot, how the least-squares parameters move when all its responses rise by 1. */
    List<double[]> plotDeviations() {
        double[] leverages = leverages(0);
        return design.plotTotals().stream()
                .map(total -> {
                    double[] weights = scores(total);
                    Vectors.multiply(weights, leverages, weights);
                    return combination(weights);
                })
                .toList();
    }

    /**
     * The degrees of freedom for the noise of one least-squares parameter, unless the residuals do not measure it.
     */
    OptionalDouble errorDf(int column) {
        return errorDf(
                deviations(1).stream()
                        .mapToDouble(move -> move[column] * move[column])
                        .sum(),
                plotDeviations().stream()
                        .mapToDouble(move -> move[column] * move[column])
                        .sum());
    }

    /** The same for any estimate, from its sums of squares over the {@link #deviations} at 1 and the {@link #plotDeviations}. */
    OptionalDouble errorDf(double variance, double plotSquares) {
        int residual = design.runs().size() - axes.length;
        return design.reml()
                .map(fit -> fit.errorDf(Math.max(0, variance - design.ratio() * plotSquares), plotSquares))
                .orElse(residual > 0 ? OptionalDouble.of(residual) : OptionalDouble.empty());
    }

    /** By how much the sum of squared errors would rise without some determined columns. */
    double partialSquares(List<Integer> columns) {
        double[] parts = decomposed(covarianceRoot(columns)).project(loads.clone());
        return Vectors.dot(parts, parts);
    }

    /**
     * By what factor the other columns raise the variances of some determined ones. For several columns it is the geometric mean:
     * a root of the generalised factor of Fox and Monette (JASA 87, 1992).
     */
    double inflation(List<Integer> columns) {
        List<double[]> centred = columns.stream()
                .map(column -> IntStream.range(1, axes.length)
                        .mapToDouble(row -> echelon.entry(row, column))
                        .toArray())
                .toList();
        return Math.exp((decomposed(covarianceRoot(columns)).logDeterminant()
                        + decomposed(centred).logDeterminant())
                / columns.size());
    }

    private static GramSchmidt decomposed(List<double[]> vectors) {
        GramSchmidt span = new GramSchmidt();
        vectors.forEach(vector -> span.add(vector, 0));
        return span;
    }

    private List<double[]> covarianceRoot(List<Integer> columns) {
        return columns.stream()
                .map(column -> IntStream.range(0, axes.length)
                        .mapToDouble(i -> axes[i][column] / singular[i])
                        .toArray())
                .toList();
    }

    /** Parameters in general position on the columns in use: a coefficient that they leave at zero is always zero. */
    double[] arbitrary() {
        SplittableRandom random = new SplittableRandom(1);
        double[] values = new double[design.size()];
        values[0] = 1;
        for (int column : used) {
            values[column] = 1 + random.nextDouble();
        }
        return values;
    }

    /** The part of {@link #arbitrary} that vanishes on the runs. A coefficient that it changes cannot be estimated. */
    double[] invisible() {
        double[] values = arbitrary();
        for (int i = fixed; i < axes.length; i++) {
            Arrays.fill(values, 0, fixed, 0);
            Vectors.add(values, -Vectors.dot(values, axes[i]), axes[i]);
        }
        centre(values, fixed);
        return values;
    }
}
