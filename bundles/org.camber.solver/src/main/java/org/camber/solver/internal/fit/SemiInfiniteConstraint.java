package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Derivative;

/**
 * One side of a constraint on one cell: {@code gain * derivative >= bound}, or {@code =}. The gain takes the polynomial's
 * range and each input's range as 1.
 *
 * @param rule the index of the requirement that it stems from
 * @param allowance what the proof allows for rounding, in the same units
 * @param nonlinear what takes the place of {@code gain * derivative - bound}, where the constraint is not of that form
 */
record SemiInfiniteConstraint(
        int rule,
        Derivative derivative,
        double gain,
        double bound,
        boolean equality,
        double allowance,
        Optional<NonlinearExcess> nonlinear) {

    /** In the place of a rule's index, for what the link itself asks. */
    static final int NO_RULE = -1;

    private static final double MIN_WEIGHT = 1e-7;

    static SemiInfiniteConstraint linear(
            int rule, Derivative derivative, double gain, double bound, boolean equality, double allowance) {
        return new SemiInfiniteConstraint(rule, derivative, gain, bound, equality, allowance, Optional.empty());
    }

    /** The same side of the same rule, with an excess in the place of its derivative and bound. */
    SemiInfiniteConstraint replacedBy(NonlinearExcess excess) {
        return new SemiInfiniteConstraint(rule, excess.derivative(), gain, 0, equality, allowance, Optional.of(excess));
    }

    boolean isLinear() {
        return nonlinear.isEmpty();
    }

    boolean stemsFromRule() {
        return rule != NO_RULE;
    }

    List<Interval> box() {
        return derivative.box();
    }

    /** The terms of the series that make the excess. */
    MultiIndexSet terms() {
        return nonlinear.map(NonlinearExcess::terms).orElseGet(derivative::terms);
    }

    /** By how much a polynomial exceeds a linear constraint's bound, with the box stretched to the cube. */
    ChebyshevSeries excess(double[] weights) {
        return derivative.series(weights).affine(gain, -bound);
    }

    /** The excess at a point in unit coordinates, linearised around some weights if it is not linear, and without any weight. */
    Tangent tangent(double[] unit, double[] weights) {
        Tangent weighted = nonlinear
                .map(excess -> excess.tangent(unit, weights))
                .orElseGet(() -> {
                    double[] row = derivative.row(unit);
                    Vectors.scale(row, gain);
                    return new Tangent(row, bound);
                });
        if (!derivative.isWeighted()) {
            return weighted;
        }
        double factor = 1 / derivative.weight(unit);
        Vectors.scale(weighted.row(), factor);
        return new Tangent(weighted.row(), weighted.bound() * factor);
    }

    /** Whether a point lies in the cell, and so far from a pure component that a row there is more than rounding. */
    boolean canBeImposedAt(double[] unit) {
        return derivative.weight(unit) >= MIN_WEIGHT && derivative.cell().admits(unit);
    }

    /** Whether this is a lower limit, and the other an upper one of the same size on the same derivative. */
    boolean isOpposedBy(SemiInfiniteConstraint other, double precision) {
        if (gain <= 0 || other.gain >= 0 || isLinear() != other.isLinear()) {
            return false;
        }
        return isLinear()
                ? Math.abs(bound - other.bound * (gain / other.gain)) <= precision
                        && derivative.hasSameOperator(other.derivative)
                : nonlinear.get().hasSameLimit(other.nonlinear.get());
    }

    SemiInfiniteConstraint on(List<Interval> other) {
        return isLinear()
                ? linear(rule, derivative.on(other), gain, bound, equality, allowance)
                : replacedBy(nonlinear.get().on(other));
    }

    /** The part of the box that it shares with another, if any. */
    Optional<List<Interval>> overlap(List<Interval> other) {
        List<Interval> common = new ArrayList<>();
        for (int j = 0; j < other.size(); j++) {
            box().get(j).intersection(other.get(j)).ifPresent(common::add);
        }
        return common.size() == other.size() && !derivative.cell().on(common).seemsEmpty()
                ? Optional.of(common)
                : Optional.empty();
    }

    /** That the linear part of the excess grows (side 1) or falls (side -1) along an axis. */
    SemiInfiniteConstraint slope(int axis, int side) {
        return linear(rule, derivative.along(axis), side * gain, 0, false, allowance);
    }
}
