package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Derivative;

/**
 * One side of a constraint on one cell, linear in the weights: {@code gain * derivative >= bound}, or {@code =}. The gain
 * takes the response's range and each input's range as 1.
 *
 * @param rule the index of the requirement that it stems from
 * @param allowance what the proof allows for rounding, in the same units
 */
public record SemiInfiniteConstraint(
        int rule, Derivative derivative, double gain, double bound, boolean equality, double allowance) {

    /** In the place of a rule's index, for what the link itself asks. */
    static final int NO_RULE = -1;

    boolean stemsFromRule() {
        return rule != NO_RULE;
    }

    public List<Interval> box() {
        return derivative.box();
    }

    /** By how much a polynomial exceeds the bound, with the box stretched to the cube. */
    ChebyshevSeries excess(double[] weights) {
        return derivative.series(weights).affine(gain, -bound);
    }

    /** The left side at a point in unit coordinates, as a row. */
    public double[] row(double[] unit) {
        double[] row = derivative.row(unit);
        Vectors.scale(row, gain);
        return row;
    }

    SemiInfiniteConstraint on(List<Interval> other) {
        return new SemiInfiniteConstraint(rule, derivative.on(other), gain, bound, equality, allowance);
    }

    /** The part of the box that it shares with another, if any. */
    Optional<List<Interval>> overlap(List<Interval> other) {
        List<Interval> common = new ArrayList<>();
        for (int j = 0; j < other.size(); j++) {
            box().get(j).intersection(other.get(j)).ifPresent(common::add);
        }
        return common.size() == other.size() ? Optional.of(common) : Optional.empty();
    }

    /** That the excess grows (side 1) or falls (side -1) along an axis. */
    SemiInfiniteConstraint slope(int axis, int side) {
        return new SemiInfiniteConstraint(rule, derivative.along(axis), side * gain, 0, false, allowance);
    }
}
