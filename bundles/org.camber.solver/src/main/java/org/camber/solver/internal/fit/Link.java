package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Requirement;
import org.camber.core.shared.binding.Allowances;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.Derivative;
import org.camber.solver.shared.surface.UnitScale;

/**
 * How the response depends on the polynomial: evenly, or through an exponential. It turns what the runs and the rules say
 * about the response into what they say about the polynomial.
 */
public final class Link {
    private final CoordinateFrame frame;
    private final UnitScale response;

    public Link(CoordinateFrame frame) {
        this.frame = frame;
        response = (UnitScale) frame.response();
    }

    /** The polynomial's value for a measured response. */
    public double workingResponse(double measured) {
        return response.toUnit(measured);
    }

    /** Whether a constraint is linear in the weights, or follows from one that is. */
    public boolean carriesOver(Constraint constraint) {
        List<Integer> inputs = constraint.derivative();
        Interval limits = constraint.limits();
        if (inputs.isEmpty()) {
            return response.distance(limits.low()) > 0 || response.distance(limits.high()) > 0;
        }
        if (response.logarithmic() && inputs.size() == 2) {
            // The exponential of a convex function is convex.
            Interval implied = response.radius() > 0 ? Interval.atLeast(0) : Interval.atMost(0);
            return inputs.get(0).equals(inputs.get(1)) && limits.equals(implied);
        }
        boolean signOnly =
                DoubleStream.of(limits.low(), limits.high()).allMatch(end -> end == 0 || Double.isInfinite(end));
        return signOnly
                || (!response.logarithmic()
                        && inputs.stream().noneMatch(j -> frame.input(j).logarithmic()));
    }

    /** What some placed requirements ask of the weights. Each of their constraints must carry over. */
    List<SemiInfiniteConstraint> constraints(List<Requirement> requirements, Basis basis) {
        List<SemiInfiniteConstraint> sides = new ArrayList<>();
        for (int rule = 0; rule < requirements.size(); rule++) {
            for (Constraint constraint : requirements.get(rule).constraints(frame.domain())) {
                for (List<Interval> cell : frame.cells(constraint.box())) {
                    addSides(rule, constraint, Derivative.of(frame, basis, constraint.derivative(), cell), sides);
                }
            }
        }
        return sides;
    }

    private void addSides(int rule, Constraint constraint, Derivative derivative, List<SemiInfiniteConstraint> sides) {
        double gain = 0.5;
        for (int input : constraint.derivative()) {
            Interval range = frame.domain().input(input).range();
            gain *= frame.input(input).toUnit(range.high()) - frame.input(input).toUnit(range.low());
        }
        Interval limits = constraint.limits();
        double low = bound(limits.low(), constraint);
        double high = bound(limits.high(), constraint);

        if (Double.isFinite(low)) {
            sides.add(new SemiInfiniteConstraint(
                    rule, derivative, gain, low, limits.isPoint(), allowance(limits.low(), constraint)));
        }
        if (Double.isFinite(high) && !limits.isPoint()) {
            sides.add(new SemiInfiniteConstraint(
                    rule, derivative, -gain, -high, false, allowance(limits.high(), constraint)));
        }
    }

    private double allowance(double limit, Constraint constraint) {
        // On a logarithmic scale it is relative, and the range spans twice the radius in the logarithm.
        return response.logarithmic()
                ? Constraint.ALLOWANCE / Math.max(1, 2 * Math.abs(response.radius()))
                : Allowances.of(constraint, limit, frame.domain()) / constraint.unit(frame.domain());
    }

    private double bound(double limit, Constraint constraint) {
        return constraint.derivative().isEmpty() ? response.toUnit(limit) / 2 : limit / constraint.unit(frame.domain());
    }
}
