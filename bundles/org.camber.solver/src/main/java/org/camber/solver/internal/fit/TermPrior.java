package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.surface.Basis;

/** A model's terms, each with a penalty on its weight's distance from a prior mean. */
public final class TermPrior {
    private final Basis basis;
    private final double[] penalties;
    private final double[] means;
    private final List<double[]> restrictions;

    /**
     * A prior term by term.
     *
     * @param penalties for each basis function, the noise's standard deviation over that of its weight
     */
    public TermPrior(Basis basis, double[] penalties, double[] means) {
        this(basis, penalties, means, List.of());
    }

    private TermPrior(Basis basis, double[] penalties, double[] means, List<double[]> restrictions) {
        this.restrictions = restrictions;
        this.basis = basis;
        this.penalties = penalties.clone();
        this.means = means.clone();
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
        return new TermPrior(basis, penalties, means, orthonormal.complement());
    }

    /** Rows whose products with the weights must be zero. */
    List<double[]> restrictions() {
        return restrictions;
    }

    Basis basis() {
        return basis;
    }

    /** The objective before any run. */
    LeastSquares objective() {
        return LeastSquares.of(penalties, means);
    }

    /** The same with further unknowns in front, which have these penalties around zero. */
    LeastSquares objectiveAfter(double[] first) {
        return LeastSquares.of(joined(first, penalties), joined(new double[first.length], means));
    }

    private static double[] joined(double[] first, double[] second) {
        return DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }
}
