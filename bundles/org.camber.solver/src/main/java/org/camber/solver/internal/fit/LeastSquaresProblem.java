package org.camber.solver.internal.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.model.Runs;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;

/**
 * A least-squares problem in the weights of a basis, before any rule.
 *
 * @param runs the number of runs behind the objective
 * @param noise the variance of one run in the objective's units, if the method knows it
 */
public record LeastSquaresProblem(
        CoordinateFrame frame, Basis basis, LeastSquares objective, int runs, OptionalDouble noise) {
    /**
     * The squared error on some runs in unit coordinates, plus a penalty.
     *
     * @param penalty for each basis function, the weight of its mean square
     */
    public static LeastSquaresProblem of(
            CoordinateFrame frame,
            Basis basis,
            Runs runs,
            IntToDoubleFunction penalty,
            OptionalDouble noise,
            Progress progress) {
        LeastSquares objective = penalty(basis, penalty)
                .plus(
                        runs.size(),
                        (run, entries) -> {
                            double[] values = basis.values(Arrays.stream(frame.toUnit(runs.point(run)))
                                    .map(LeastSquaresProblem::snap)
                                    .toArray());
                            System.arraycopy(values, 0, entries, 0, entries.length);
                            return snap(frame.response().toUnit(runs.response(run)));
                        },
                        progress);
        return new LeastSquaresProblem(frame, basis, objective, runs.size(), noise);
    }

    /** The problem without runs, whose solution is the smallest polynomial that obeys the rules. */
    public static LeastSquaresProblem withoutRuns(CoordinateFrame frame, Basis basis) {
        return new LeastSquaresProblem(frame, basis, penalty(basis, member -> 1), 0, OptionalDouble.empty());
    }

    /** Rounds to 1e-9 of the range, so that the same runs in other units make the same problem, to the last bit. */
    private static double snap(double unit) {
        return Math.rint(unit * 0x1p28) * 0x1p-28;
    }

    private static LeastSquares penalty(Basis basis, IntToDoubleFunction penalty) {
        double[] roots = new double[basis.size()];
        Arrays.setAll(roots, i -> Math.sqrt(penalty.applyAsDouble(i) * basis.meanSquare(i)));
        return LeastSquares.of(roots);
    }

    /** The problem without the terms of the highest degree. */
    LeastSquaresProblem lowered() {
        int degree = basis.degree();
        return select(IntStream.range(0, basis.size())
                .filter(i -> basis.degree(i) < degree)
                .toArray());
    }

    /** The problem on the given functions only. */
    public LeastSquaresProblem select(int[] kept) {
        return kept.length == basis.size()
                ? this
                : new LeastSquaresProblem(frame, basis.select(kept), objective.select(kept), runs, noise);
    }
}
