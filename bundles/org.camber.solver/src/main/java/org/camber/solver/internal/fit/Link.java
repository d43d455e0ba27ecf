package org.camber.solver.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.model.Constraint;
import org.camber.core.model.Requirement;
import org.camber.core.shared.binding.Allowances;
import org.camber.solver.shared.surface.Basis;
import org.camber.solver.shared.surface.CoordinateFrame;
import org.camber.solver.shared.surface.Derivative;
import org.camber.solver.shared.surface.LinkFunction;
import org.camber.solver.shared.surface.PowerLink;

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

    /** Whether a fit can impose a constraint under this link. */
    public boolean carriesOver(Constraint constraint) {
        List<Integer> inputs = constraint.derivative();
        Interval limits = constraint.limits();
        if (inputs.isEmpty()) {
            return limits.low() < response.image().high()
                    && limits.high() > response.image().low();
        }
        if (response.logarithmic() && inputs.size() == 2) {
            // The exponential of a convex function is convex.
            Interval implied = response.radius() > 0 ? Interval.atLeast(0) : Interval.atMost(0);
            return inputs.get(0).equals(inputs.get(1)) && limits.equals(implied);
        }
        return isLinear(constraint);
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
                && inputs.stream().allMatch(j -> frame.input(j).isLinear());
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
                for (List<Interval> cell : frame.cells(constraint)) {
                    addSides(rule, constraint, Derivative.of(frame, basis, constraint.derivative(), cell), sides);
                }
            }
        }
        if (response instanceof PowerLink power) {
            double clearance = clearance(power);
            double gain = Math.signum(power.radius()) * Math.max(CLEARANCE, 4 * tolerance) / clearance;
            double bound = gain * (Math.signum(power.radius()) * clearance - power.centre() / power.radius());
            for (List<Interval> cell : frame.cells(frame.domain().box())) {
                sides.add(new SemiInfiniteConstraint(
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

    /** How far the polynomial stays from the value at which a power's predictor is zero. */
    private static double clearance(PowerLink link) {
        return link.power() == PowerLink.Power.INVERSE
                ? MIN_INVERSE * link.predictorAtUnit(1) / -link.radius()
                : 2 * MIN_ROOT;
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

    /** Not finite for a bound that holds by itself, at or beyond an asymptote. */
    private double bound(double limit, Constraint constraint) {
        if (!constraint.derivative().isEmpty()) {
            return limit / constraint.unit(frame.domain());
        }
        return limit > response.image().low() && limit < response.image().high()
                ? response.toUnit(limit) / 2
                : Double.NaN;
    }
}
