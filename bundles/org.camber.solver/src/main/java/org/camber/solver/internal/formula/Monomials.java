package org.camber.solver.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.solver.internal.fit.LeastSquaresProblem;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.UnitScale;

/** The products of powers in the table's units, or in their logarithms, that a formula's basis spans: one for each function. */
final class Monomials {
    private Monomials() {}

    /** The weights that make one of them, as a part of the linear predictor. */
    static double[] inLegendre(CoordinateFrame frame, Basis basis, int monomial) {
        double[] weights = new double[basis.size()];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = basis.member(i).levels().equals(basis.member(monomial).levels())
                    ? 1 / frame.response().radius()
                    : 0;
        }
        for (int j : basis.terms().liveAxes()) {
            double[] power = power(frame.input(j), basis.exponent(monomial, j));
            for (int i = 0; i < weights.length; i++) {
                weights[i] *= basis.exponent(i, j) < power.length ? power[basis.exponent(i, j)] : 0;
            }
        }
        return weights;
    }

    /** The Legendre coefficients of {@code (centre + radius u)^exponent}, by {@code (2i + 1) u P_i = (i + 1) P_{i+1} + i P_{i-1}}. */
    private static double[] power(UnitScale scale, int exponent) {
        double[] power = {1};
        for (int k = 1; k <= exponent; k++) {
            double[] next = new double[k + 1];
            for (int i = 0; i < k; i++) {
                double share = scale.radius() * power[i] / (2 * i + 1);
                next[i] += scale.centre() * power[i];
                next[i + 1] += (i + 1) * share;
                next[Math.max(0, i - 1)] += i * share;
            }
            power = next;
        }
        return power;
    }

    /** The weights that make the linear predictor 0. */
    static double[] origin(CoordinateFrame frame, Basis basis) {
        double[] weights = new double[basis.size()];
        weights[0] = -frame.response().centre() / frame.response().radius();
        return weights;
    }

    /**
     * A problem's objective in the coefficients of some monomials, up to a constant.
     *
     * @param target where the objective's triangle is to take the weights; without rules, its own last column
     */
    static LeastSquares objective(LeastSquaresProblem problem, List<Integer> monomials, double[] target) {
        List<double[]> columns = monomials.stream()
                .map(k -> inLegendre(problem.frame(), problem.basis(), k))
                .toList();
        double[] origin = origin(problem.frame(), problem.basis());
        return LeastSquares.of(new double[columns.size()])
                .plus(
                        target.length,
                        (i, entries) -> {
                            double[] row = problem.objective().row(i);
                            Arrays.setAll(entries, k -> Vectors.dot(row, columns.get(k)));
                            return target[i] - Vectors.dot(row, origin);
                        },
                        Progress.NONE);
    }

    /** Where the objective's triangle takes some weights. */
    static double[] target(LeastSquaresProblem problem, double[] weights) {
        return IntStream.range(0, weights.length)
                .mapToDouble(i -> Vectors.dot(problem.objective().row(i), weights))
                .toArray();
    }
}
