package org.camber.solver.internal.qp;

import java.util.function.ToDoubleFunction;
import org.camber.solver.shared.algebra.Vectors;

/** One constraint of a quadratic program: {@code normal · x >= bound}, or {@code =}. It belongs to one solver at a time. */
public final class ConstraintRow {
    final double[] normal;
    final boolean equality;
    double bound;
    double tolerance;
    double multiplier;
    double slack;
    int slot;

    /** The share of its tolerance by which the row is missed while it is active. */
    double give;

    boolean active;

    private ConstraintRow(double[] normal, double bound, double tolerance, boolean equality) {
        this.normal = normal;
        this.bound = bound;
        this.tolerance = tolerance;
        this.equality = equality;
    }

    /** An inequality that counts as met where it is missed by no more than the tolerance. It takes the array over. */
    public static ConstraintRow atLeast(double[] normal, double bound, double tolerance) {
        return new ConstraintRow(normal, bound, tolerance, false);
    }

    /** An equation. It must not depend on other equations. */
    public static ConstraintRow equalTo(double[] normal, double value, double tolerance) {
        return new ConstraintRow(normal, value, tolerance, true);
    }

    /** The same constraint for another solver. An inequality may be missed there by what a function makes of its normal. */
    public ConstraintRow copy(ToDoubleFunction<double[]> leeway) {
        return new ConstraintRow(
                normal, bound, equality ? tolerance : Math.max(tolerance, leeway.applyAsDouble(normal)), equality);
    }

    public double bound() {
        return bound;
    }

    public boolean isActive() {
        return active;
    }

    /** How fast half the objective grows with the bound: the Lagrange multiplier. */
    public double multiplier() {
        return active ? multiplier : 0;
    }

    /** How far a point is from where the row sits while it is active. */
    double shortfallAt(double[] x) {
        return -slackAt(x) - give * tolerance;
    }

    boolean isMissed(double by, double looseness) {
        return by < -Math.max(tolerance, looseness);
    }

    /** By how much a point exceeds the bound. */
    public double slackAt(double[] x) {
        return Vectors.dot(normal, x) - bound;
    }
}
