package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.camber.core.Progress;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.surface.Basis;

/** A model's terms, each with a penalty on its weight's distance from a prior mean. */
public final class TermPrior {
    private final Basis basis;
    private final LeastSquares objective;
    private final List<double[]> restrictions;

    /**
     * A prior term by term.
     *
     * @param penalties for each basis function, the noise's standard deviation over that of its weight
     */
    public TermPrior(Basis basis, double[] penalties, double[] means) {
        this(basis, LeastSquares.of(penalties, means), List.of());
    }

    private TermPrior(Basis basis, LeastSquares objective, List<double[]> restrictions) {
        this.restrictions = restrictions;
        this.basis = basis;
        this.objective = objective;
    }

    /**
     * A prior whose weights go together.
     *
     * @param covariance that of the weights, over the noise's variance
     */
    public static TermPrior correlated(Basis basis, double[][] covariance, double[] means) {
        return new TermPrior(basis, LeastSquares.ofCovariance(covariance, means), List.of());
    }

    /**
     * A prior around zero.
     *
     * @param penalty for each basis function, the weight of its mean square in the objective
     */
    public static TermPrior onMeanSquares(Basis basis, IntToDoubleFunction penalty) {
        double[] roots = new double[basis.size()];
        Arrays.setAll(roots, i -> Math.sqrt(penalty.applyAsDouble(i) * basis.meanSquare(i)));
        return new TermPrior(basis, roots, new double[roots.length]);
    }

    /** The same prior, where the weights must be a sum of multiples of some independent vectors. */
    public TermPrior within(List<double[]> span) {
        EqualityConstraints orthonormal = new EqualityConstraints(basis.size());
        span.forEach(orthonormal::addHomogeneous);
        return new TermPrior(basis, objective, orthonormal.complement());
    }

    /** The same prior around other weights, with this value of the objective there. */
    public TermPrior centredAt(double[] weights, double value) {
        return new TermPrior(basis, objective.centredAt(weights, value), restrictions);
    }

    /** The same prior, and the squares of further rows. */
    public TermPrior plus(int count, LeastSquares.Rows rows, Progress progress) {
        return new TermPrior(basis, objective.plus(count, rows, progress), restrictions);
    }

    /** Rows whose products with the weights must be zero. */
    List<double[]> restrictions() {
        return restrictions;
    }

    public Basis basis() {
        return basis;
    }

    /** The objective before any run. */
    LeastSquares objective() {
        return objective;
    }
}
