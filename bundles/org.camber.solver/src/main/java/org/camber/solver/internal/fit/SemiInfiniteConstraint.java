package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Requirement;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Vectors;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.Derivative;
import org.camber.solver.shared.surface.UnitScale;

/**
 * One side of a constraint on one cell, linear in the weights: {@code gain * derivative >= bound}, or {@code =}. The gain
 * takes the response's range and each input's range as 1.
 *
 * @param rule the index of the requirement that it stems from
 * @param allowance what the proof allows for rounding, in the same units
 */
public record SemiInfiniteConstraint(
        int rule, Derivative derivative, double gain, double bound, boolean equality, double allowance) {
    /** Whether a constraint is linear in the weights in this frame, or follows from one that is. */
    public static boolean carriesOver(Constraint constraint, CoordinateFrame frame) {
        List<Integer> inputs = constraint.derivative();
        Interval limits = constraint.limits();
        UnitScale response = frame.response();
        boolean logResponse = response.logarithmic();
        if (inputs.isEmpty()) {
            return response.distance(limits.low()) > 0 || response.distance(limits.high()) > 0;
        }
        if (logResponse && inputs.size() == 2) {
            // The exponential of a convex function is convex.
            Interval implied = response.radius() > 0 ? Interval.atLeast(0) : Interval.atMost(0);
            return inputs.get(0).equals(inputs.get(1)) && limits.equals(implied);
        }
        boolean signOnly =
                DoubleStream.of(limits.low(), limits.high()).allMatch(end -> end == 0 || Double.isInfinite(end));
        return signOnly
                || (!logResponse
                        && inputs.stream().noneMatch(j -> frame.input(j).logarithmic()));
    }

    /** The limits for some placed requirements, each of whose constraints must carry over. */
    public static List<SemiInfiniteConstraint> of(List<Requirement> requirements, CoordinateFrame frame, Basis basis) {
        List<SemiInfiniteConstraint> limits = new ArrayList<>();
        for (int rule = 0; rule < requirements.size(); rule++) {
            for (Constraint constraint : requirements.get(rule).constraints(frame.domain())) {
                for (List<Interval> cell : frame.cells(constraint.box())) {
                    addSides(
                            rule,
                            constraint,
                            frame,
                            Derivative.of(frame, basis, constraint.derivative(), cell),
                            limits);
                }
            }
        }
        return limits;
    }

    private static void addSides(
            int rule,
            Constraint constraint,
            CoordinateFrame frame,
            Derivative derivative,
            List<SemiInfiniteConstraint> sides) {
        double gain = 0.5;
        for (int input : constraint.derivative()) {
            Interval range = frame.domain().input(input).range();
            gain *= frame.input(input).toUnit(range.high()) - frame.input(input).toUnit(range.low());
        }
        Interval limits = constraint.limits();
        double low = bound(limits.low(), constraint, frame);
        double high = bound(limits.high(), constraint, frame);
        // On a logarithmic scale the allowance is relative, and the range spans twice the radius in the logarithm.
        UnitScale response = frame.response();
        double allowance =
                Constraint.ALLOWANCE / (response.logarithmic() ? Math.max(1, 2 * Math.abs(response.radius())) : 1);
        if (Double.isFinite(low)) {
            sides.add(new SemiInfiniteConstraint(rule, derivative, gain, low, limits.isPoint(), allowance));
        }
        if (Double.isFinite(high) && !limits.isPoint()) {
            sides.add(new SemiInfiniteConstraint(rule, derivative, -gain, -high, false, allowance));
        }
    }

    private static double bound(double limit, Constraint constraint, CoordinateFrame frame) {
        return constraint.derivative().isEmpty()
                ? frame.response().toUnit(limit) / 2
                : limit / constraint.unit(frame.domain());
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
