package org.camber.solver.internal.fit;

import java.util.List;
import org.camber.core.Interval;
import org.camber.solver.internal.qp.ActiveSetSolver;
import org.camber.solver.internal.qp.ConstraintRow;
import org.camber.solver.shared.algebra.Vectors;

/**
 * A nonlinear limit that holds with equality at one point, such as the curvature at the turn of an s-shape. Its tangent is
 * imposed from both sides, and follows the weights as in Newton's method.
 */
final class NonlinearEquation {
    /** A draft meets the equation this much more closely than its inequalities, whose anchor it is. */
    private static final double SHARE_OF_TOLERANCE = 0.01;

    private final SemiInfiniteConstraint limit;
    private final double[] point;
    private final double slack;
    private List<ConstraintRow> rows = List.of();
    private double[] normal = {};

    NonlinearEquation(SemiInfiniteConstraint limit, double tolerance) {
        this.limit = limit;
        point = limit.box().stream().mapToDouble(Interval::low).toArray();
        slack = Math.max(ImposedInequality.spentAllowance(limit), SHARE_OF_TOLERANCE * tolerance);
    }

    List<ConstraintRow> rows() {
        return rows;
    }

    /** By how much some weights miss the equation beyond what is acceptable; 0 or less if they meet it. */
    double shortfall(double[] weights) {
        return Math.abs(limit.tangent(point, weights).excessAt(weights)) - 3 * slack;
    }

    /** Imposes the tangent at some weights in the place of the last one. */
    void linearise(double[] weights, ActiveSetSolver solver) {
        Tangent tangent = limit.tangent(point, weights);
        normal = tangent.row();
        double[] opposite = normal.clone();
        Vectors.scale(opposite, -1);
        rows.forEach(solver::remove);
        rows = List.of(
                ConstraintRow.atLeast(normal, tangent.bound() - slack, slack),
                ConstraintRow.atLeast(opposite, -tangent.bound() - slack, slack));
        rows.forEach(solver::add);
    }

    /**
     * Shifts the last tangent so that it is exact at some weights, as in the chord method. A tangent that turns can swing
     * the weights to and fro along the equation, and one that only shifts cannot.
     */
    void shift(double[] weights, ActiveSetSolver solver) {
        double bound =
                Vectors.dot(normal, weights) - limit.tangent(point, weights).excessAt(weights);
        solver.move(rows.get(0), bound - slack, slack);
        solver.move(rows.get(1), -bound - slack, slack);
    }
}
