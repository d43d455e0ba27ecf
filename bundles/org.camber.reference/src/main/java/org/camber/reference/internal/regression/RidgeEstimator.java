package org.camber.reference.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.solver.shared.algebra.CancellableFactorisation;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.ModelMatrix;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/**
 * The parameters that minimise {@code |X w - y|² + λ |w|²}, for every λ at once. The constant is not penalised. With
 * {@code U S V'} the singular value decomposition of the centred columns,
 *
 * <pre>
 * w = Σ v_i s_i (u_i'y) / (s_i² + λ)        leverage(x) = 1/n + Σ (x'v_i)² / (s_i² + λ)
 * </pre>
 *
 * and λ = 0 gives the least-squares solution of least norm (Hastie, Tibshirani and Friedman, The Elements of
 * Statistical Learning, section 3.4.1). Responses are in the frame's unit coordinates.
 */
final class RidgeEstimator {
    private final ModelMatrix design;
    private final EchelonQr echelon;

    /** The columns in use, without the constant. */
    private final int[] used;

    /** The v_i, each with the constant that centres it. */
    private final double[][] axes;

    private final double[] singular;
    private final double[] loads;

    /**
     * Decomposes a design on some runs.
     *
     * @param withAliased whether aliased columns share their effect, rather than being left out
     */
    RidgeEstimator(ModelMatrix design, Runs runs, boolean withAliased, Progress progress) {
        this.design = design;
        echelon = new EchelonQr(design, runs, progress);
        used = withAliased
                ? IntStream.range(1, design.size()).toArray()
                : echelon.leading().stream().skip(1).mapToInt(Integer::intValue).toArray();
        axes = new double[echelon.rank() - 1][];
        singular = new double[axes.length];
        loads = new double[axes.length];
        if (axes.length > 0) {
            adopt(CancellableFactorisation.call(axes.length, this::decompose, progress));
        }
    }

    /** The rows of T below the constant's are the centred columns. They are transposed here, to make a tall matrix. */
    private SingularValue<Double> decompose() {
        R064Store centred = R064Store.FACTORY.make(used.length, axes.length);
        for (int k = 0; k < used.length; k++) {
            for (int i = 0; i < axes.length; i++) {
                centred.set(k, i, echelon.entry(i + 1, used[k]));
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
        for (int i = 0; i < axes.length; i++) {
            singular[i] = svd.getSingularValues().doubleValue(i);
            axes[i] = new double[design.size()];
            for (int k = 0; k < used.length; k++) {
                axes[i][used[k]] = parameters.doubleValue(k, i);
            }
            centre(axes[i]);
            for (int row = 0; row < axes.length; row++) {
                loads[i] += responses.doubleValue(row, i) * echelon.effect(row + 1);
            }
        }
    }

    /** Sets the constant so that the function has a mean of zero on the runs. */
    private void centre(double[] values) {
        values[0] = 0;
        for (int column : used) {
            values[0] -= values[column] * echelon.entry(0, column) / echelon.entry(0, 0);
        }
    }

    ModelMatrix design() {
        return design;
    }

    EchelonQr echelon() {
        return echelon;
    }

    /** Whether the runs determine every parameter in use. */
    boolean isDetermined() {
        return used.length == axes.length;
    }

    double mean() {
        return echelon.effect(0) / echelon.entry(0, 0);
    }

    double[] parameters(double penalty) {
        double[] values = new double[design.size()];
        values[0] = mean();
        Vectors.addAll(values, weights(penalty), axes, 0, axes.length);
        return values;
    }

    /** The {@code x'v_i} at a point in the table's units. */
    double[] scores(double[] point) {
        double[] scores = new double[axes.length];
        Vectors.dots(design.row(point), axes, 0, axes.length, scores);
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
        return Arrays.stream(singular).map(s -> 1 / (s * s + penalty)).toArray();
    }

    /** The trace of the hat matrix. */
    double freedom(double penalty) {
        return 1 + Arrays.stream(singular).map(s -> s * s / (s * s + penalty)).sum();
    }

    /** Vectors whose outer products add up to the covariance of the least-squares parameters, at this noise. */
    List<double[]> deviations(double noise) {
        double[] constant = new double[design.size()];
        constant[0] = noise / Math.sqrt(echelon.runs());
        List<double[]> deviations = new ArrayList<>(List.of(constant));
        for (int i = 0; i < axes.length; i++) {
            double[] deviation = axes[i].clone();
            Vectors.scale(deviation, noise / singular[i]);
            deviations.add(deviation);
        }
        return deviations;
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
        for (double[] axis : axes) {
            values[0] = 0;
            Vectors.add(values, -Vectors.dot(values, axis), axis);
        }
        centre(values);
        return values;
    }
}
