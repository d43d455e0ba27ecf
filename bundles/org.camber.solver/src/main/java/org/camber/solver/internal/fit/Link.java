package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Requirement;
import org.camber.core.shared.binding.Allowances;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.Cell;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.Derivative;
import org.camber.solver.shared.surface.DerivativeExcess;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.PowerLink;
import org.camber.solver.shared.surface.UnitScale;

/**
 * How the response depends on the polynomial, for a fit. It turns what the runs and the rules say
 * about the response into what they say about the polynomial.
 */
public final class Link {
    /** A square root stays above this share of its range, and an inverse above this share of its least value. */
    private static final double MIN_ROOT = 1e-3;

    private static final double MIN_INVERSE = 0.05;

    /** A power's predictor keeps this far from zero in its constraint's units, so that no margin or tolerance matters. */
    private static final double CLEARANCE = 0.02;

    /** So far beyond the link's range, in its linear predictor, a response is at its asymptote to all digits. */
    private static final double MAX_SATURATION = 36;

    /** An allowance that is divided by more than this is lost in the quadratic program's rounding. */
    private static final double MAX_STEEPNESS = 100;

    private final CoordinateFrame frame;
    private final LinkFunction response;

    public Link(CoordinateFrame frame) {
        this.frame = frame;
        response = frame.response();
    }

    /** The polynomial's value for a measured response. */
    public double workingResponse(double measured) {
        return response.toUnit(measured);
    }

    /**
     * Whether a fit can impose a constraint under this link. It cannot reach a bound at or beyond an asymptote, nor meet a
     * nonlinear equation at more than single points.
     */
    public boolean carriesOver(Constraint constraint) {
        Interval limits = constraint.limits();
        if (constraint.derivative().isEmpty()) {
            return limits.low() < response.image().high()
                    && limits.high() > response.image().low();
        }
        if (!constraint.hasMeaning(frame.domain())) {
            return false;
        }
        return !limits.isPoint()
                || isLinear(constraint)
                || IntStream.range(0, frame.domain().size())
                        .allMatch(j ->
                                !frame.isNumeric(j) || constraint.box().get(j).isPoint());
    }

    /** Whether a constraint bounds a polynomial that is linear in the weights, which is the quickest kind to impose. */
    public boolean isLinear(Constraint constraint) {
        return isLinear(constraint, constraint.limits().low())
                && isLinear(constraint, constraint.limits().high());
    }

    private boolean isLinear(Constraint constraint, double limit) {
        List<Integer> inputs = constraint.derivative();
        if (inputs.isEmpty() || Double.isInfinite(limit)) {
            return true;
        }
        if (limit == 0) {
            return inputs.size() == 1 || response.isLinear();
        }
        return response.isLinear()
                && inputs.stream()
                        .allMatch(j -> frame.input(j).isLinear()
                                || constraint.box().get(j).isPoint());
    }

    /** Whether the polynomial and its inputs are the table's own quantities, with each range taken as 2. */
    boolean keepsUnits() {
        return response.equals(UnitScale.even(frame.domain().response().range()))
                && frame.inputs().stream().allMatch(UnitScale::isLinear);
    }

    /** What must be proved of a model even without rules: that a power's predictor is positive, as every verdict shows. */
    Optional<Constraint> definedness() {
        return response instanceof PowerLink
                ? Optional.of(new Constraint(
                        List.of(), response.image(), frame.domain().box()))
                : Optional.empty();
    }

    /**
     * What some placed requirements, and the link itself, ask of the weights.
     *
     * @throws UnsolvableException if a constraint does not carry over
     */
    List<SemiInfiniteConstraint> constraints(List<Requirement> requirements, Basis basis, double tolerance) {
        List<SemiInfiniteConstraint> sides = new ArrayList<>();
        for (int rule = 0; rule < requirements.size(); rule++) {
            for (Constraint constraint : requirements.get(rule).constraints(frame.domain())) {
                if (!carriesOver(constraint)) {
                    throw UnsolvableException.infeasible();
                }
                for (Cell cell : inhabited(frame.cells(constraint))) {
                    addSides(rule, constraint, basis, cell, sides);
                }
            }
        }
        if (response instanceof PowerLink power) {
            double clearance = clearance(power);
            double gain = Math.signum(power.radius()) * Math.max(CLEARANCE, 4 * tolerance) / clearance;
            double bound = gain * (Math.signum(power.radius()) * clearance - power.centre() / power.radius());
            for (Cell cell : inhabited(frame.cells(frame.domain().box()))) {
                sides.add(SemiInfiniteConstraint.linear(
                        SemiInfiniteConstraint.NO_RULE,
                        Derivative.none(basis, cell),
                        gain,
                        bound,
                        false,
                        Constraint.ALLOWANCE));
            }
        }
        return sides;
    }

    private static List<Cell> inhabited(List<Cell> cells) {
        return cells.stream().filter(cell -> !cell.seemsEmpty()).toList();
    }

    /** How far the polynomial stays from the value at which a power's predictor is zero. */
    private static double clearance(PowerLink link) {
        return link.power() == PowerLink.Power.INVERSE
                ? MIN_INVERSE * link.predictorAtUnit(1) / -link.radius()
                : 2 * MIN_ROOT;
    }

    /** The polynomial's values at which a tangent to the link is of use. The others are passed on the way to a solution. */
    private Interval usableValues() {
        if (response instanceof PowerLink power) {
            double edge = Math.signum(power.radius()) * clearance(power) / 2 - power.centre() / power.radius();
            return power.radius() > 0 ? Interval.atLeast(edge) : Interval.atMost(edge);
        }
        double reach = 1 + MAX_SATURATION / Math.abs(response.radius());
        return response.isLinear() ? Interval.ALL : new Interval(-reach, reach);
    }

    private void addSides(int rule, Constraint constraint, Basis basis, Cell cell, List<SemiInfiniteConstraint> sides) {
        List<Integer> inputs = constraint.derivative();
        double gain = 0.5;
        for (int input : inputs) {
            Interval range = frame.domain().input(input).range();
            gain *= frame.input(input).toUnit(range.high()) - frame.input(input).toUnit(range.low());
        }
        Derivative derivative = Derivative.of(basis, inputs, cell);
        Interval limits = constraint.limits();
        for (int sign = 1; sign >= (limits.isPoint() ? 1 : -1); sign -= 2) {
            double limit = sign > 0 ? limits.low() : limits.high();
            Interval reached = inputs.isEmpty() ? response.image() : Interval.ALL;
            // A limit at or beyond an asymptote holds by itself.
            if (limit > reached.low() && limit < reached.high()) {
                SemiInfiniteConstraint side = SemiInfiniteConstraint.linear(
                        rule,
                        derivative,
                        sign * gain,
                        sign * gain * inUnits(limit, inputs, cell.box()),
                        limits.isPoint(),
                        allowance(limit, constraint));
                sides.add(
                        isLinear(constraint, limit)
                                ? side
                                : side.replacedBy(new NonlinearExcess(
                                        DerivativeExcess.of(basis, inputs, cell, sign * gain, limit, usableValues()))));
            }
        }
    }

    /** What a linear constraint's limit is for the polynomial's own derivative. */
    private double inUnits(double limit, List<Integer> inputs, List<Interval> cell) {
        if (inputs.isEmpty()) {
            return response.toUnit(limit);
        }
        double scaled = limit / response.jacobianAtUnit(0);
        for (int input : inputs) {
            scaled *= frame.input(input).jacobianAtUnit(cell.get(input).low());
        }
        return scaled;
    }

    /** The proof's allowance in the polynomial's units, of which the link's steepest part makes the least. */
    private double allowance(double limit, Constraint constraint) {
        double share = Allowances.of(constraint, limit, frame.domain()) / constraint.unit(frame.domain());
        if (response.isLinear()) {
            return share;
        }
        // On a logarithmic scale it is relative too, and the range spans twice the radius in the logarithm.
        double steepness = response.logarithmic() ? 2 * Math.abs(response.radius()) : 1;
        double range = frame.domain().response().range().width();
        for (int u = -1; u <= 1; u++) {
            steepness = Math.max(steepness, 2 * response.jacobianAtUnit(u) / range);
        }
        return (response.logarithmic() ? Constraint.ALLOWANCE : share) / Math.min(steepness, MAX_STEEPNESS);
    }
}
