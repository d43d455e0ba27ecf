package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.core.shared.binding.Allowances;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.proof.CompositeProver;
import org.camber.solver.internal.proof.Proof;
import org.camber.solver.internal.proof.Prover;
import org.camber.solver.internal.search.LocalMinimum;
import org.camber.solver.internal.search.MinimumSearch;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Decides one constraint for a polynomial on one cell, from the weights alone.
 *
 * <p>A bound on the response is one on the polynomial, since every link rises. A slope or curvature is a polynomial too where
 * the link and the inputs' scales are linear. Otherwise it is a {@link DerivativeExcess}, and {@link ExcessLowerBound} states
 * how that is bounded.
 *
 * <p>The allowance for rounding is a share of the response's range. That would swallow the low decades of a logarithmic
 * response, so there a constraint must also hold to within the same share of the response's own size.
 */
final class ConstraintVerifier {
    /** Some seconds of work. */
    private static final long BUDGET = 400_000_000;

    /** Terms of up to exp of this can still be multiplied with each other. */
    private static final double MAX_LOG_SIZE = 300;

    /** Within this share of a response's distance from an asymptote, the slope of any link changes by less than 0.1 %. */
    private static final double STRAIGHT_SHARE = 1e-4;

    private final Polynomial polynomial;
    private final CoordinateFrame frame;
    private final Constraint constraint;
    private final Cell cell;
    private final long budget;
    private final Progress progress;
    private final double allowance;

    /** For a derivative of a logarithmic response, the allowance in the polynomial's units. Otherwise it is infinite. */
    private final double relativeAllowance;

    private ConstraintVerifier(
            Polynomial polynomial, Constraint constraint, Cell cell, long budget, Progress progress) {
        this.budget = budget;
        this.polynomial = polynomial;
        this.constraint = constraint;
        this.cell = cell;
        this.progress = progress;
        frame = polynomial.frame();
        double unit = constraint.unit(frame.domain()) * shareOfRange();
        double relative =
                frame.response().logarithmic() ? 1 / Math.abs(frame.response().radius()) : Double.POSITIVE_INFINITY;
        for (int input : constraint.derivative()) {
            // A box that is wider than the model's domain comes from a wider one.
            unit *= Math.min(
                    1,
                    frame.domain().input(input).range().width()
                            / constraint.box().get(input).width());
            relative /= Math.max(2, cell.box().get(input).width());
        }
        allowance = Double.isFinite(unit) ? 0.999 * Constraint.ALLOWANCE * unit : 0;
        relativeAllowance = 0.999 * Constraint.ALLOWANCE * relative;
    }

    /**
     * How much of the measured range counts for the allowance. Nothing else ties that range to a logistic or a power, and one far
     * beyond the link's own would let the allowance swallow the whole model.
     */
    private double shareOfRange() {
        LinkFunction link = frame.response();
        return link instanceof UnitScale
                ? 1
                : Math.min(
                        1,
                        2
                                * link.range().width()
                                / frame.domain().response().range().width());
    }

    static Decision decide(Polynomial polynomial, Constraint constraint, Progress progress) {
        CoordinateFrame frame = polynomial.frame();

        for (int j = 0; j < frame.domain().size(); j++) {
            UnitScale scale = frame.input(j);
            Interval side = constraint.box().get(j);
            if (scale.distance(side.low()) <= 0 || scale.distance(side.high()) <= 0) {
                return Decision.undecided("the model takes a logarithm of "
                        + frame.domain().input(j).name() + ", and is not defined at "
                        + Numbers.brief(scale.origin().orElseThrow()) + " or beyond");
            }
            double reach = Math.max(Math.abs(scale.toUnit(side.low())), Math.abs(scale.toUnit(side.high())));
            if (frame.isNumeric(j)
                    && !(polynomial.basis().terms().degree() * Math.log(2 * Math.max(1, reach)) < MAX_LOG_SIZE)) {
                return Decision.undecided(
                        "the range of " + frame.domain().input(j).name()
                                + " reaches so far beyond the runs that the model's values overflow");
            }
        }
        if (constraint.comparesLevels(frame.domain())) {
            return LevelStepVerifier.decide(polynomial, constraint, BUDGET, progress);
        }
        if (!constraint.hasMeaning(frame.domain())) {
            return Decision.undecided("along a mixture's component, only trends and curvature can be proved");
        }
        if (constraint.derivative().stream().anyMatch(frame.domain()::isComponent)
                && IntStream.range(0, frame.domain().size())
                        .anyMatch(j ->
                                frame.domain().isComponent(j) && frame.input(j).logarithmic())) {
            return Decision.undecided(
                    "the model takes the logarithm of a component, so it must be fitted anew as a mixture");
        }
        BiFunction<Cell, Long, Decision> attempt =
                (cell, budget) -> new ConstraintVerifier(polynomial, constraint, cell, budget, progress).decide();
        Decision decision = Decision.onCells(frame.cells(constraint), BUDGET, attempt);
        if (!(decision.verdict() instanceof Verdict.Violated)
                || frame.domain().region().forbidden().isEmpty()) {
            return decision;
        }
        // The worst point may lie in a forbidden stretch. One at which runs can be made says more.
        Decision allowed = Decision.onCells(frame.allowedCells(constraint), BUDGET, attempt);
        return allowed.verdict() instanceof Verdict.Violated ? allowed : decision;
    }

    private Decision decide() {
        if (frame.response() instanceof PowerLink power) {
            Decision defined = decidePositive(power);
            if (!defined.verdict().isProved()) {
                return defined;
            }
        }
        List<Decision> sides = new ArrayList<>();
        if (Double.isFinite(constraint.limits().low())) {
            sides.add(decide(1, constraint.limits().low()));
        }
        if (Double.isFinite(constraint.limits().high())) {
            sides.add(decide(-1, constraint.limits().high()));
        }
        return Decision.ofAll(sides);
    }

    /** A power is a rising function of the polynomial only where its predictor is positive. */
    private Decision decidePositive(PowerLink link) {
        ChebyshevSeries predictor = polynomial.series(List.of(), cell).affine(link.radius(), link.centre());
        Proof proof = Prover.nonNegative(predictor.affine(1, -predictor.error()), cell.limits(), budget, progress);
        if (proof.holds()) {
            return new Decision(new Verdict.Proved(), List.of());
        }
        return new Decision(
                new Verdict.Undecided("the model's "
                        + (link.power() == PowerLink.Power.INVERSE ? "inverse" : "square root") + " of "
                        + frame.domain().response().name() + " may reach 0 in the rule's region"),
                proof.witnesses().stream().map(cell::toBox).toList());
    }

    /** Decides whether sign times the derivative is at least sign times the limit. */
    private Decision decide(int sign, double limit) {
        List<Integer> inputs = constraint.derivative();
        if (inputs.isEmpty()) {
            return decideValue(polynomial.series(inputs, cell), sign, limit);
        }
        if (frame.response().isLinear()
                && inputs.stream().allMatch(j -> frame.input(j).isLinear())) {
            return decidePolynomial(
                    polynomial.series(inputs, cell).affine(sign, (allowance - sign * limit) / constantFactor()),
                    sign,
                    limit);
        }
        DerivativeExcess excess = DerivativeExcess.of(polynomial.basis(), inputs, cell, sign, limit, Interval.ALL);
        List<ChebyshevSeries> parts = excess.parts(polynomial.weights());
        if (excess.productHelps() && prove(parts, excess.withoutProduct()).holds()) {
            return new Decision(new Verdict.Proved(), List.of());
        }
        Proof proof = prove(parts, excess);
        return conclude(
                proof,
                () -> new MinimumSearch(excess.terms(), cell.limits())
                        .below(parts, excess, Double.POSITIVE_INFINITY, 0, proof.witnesses()),
                sign,
                limit);
    }

    private Proof prove(List<ChebyshevSeries> parts, DerivativeExcess excess) {
        return CompositeProver.nonNegative(
                parts, new ExcessLowerBound(excess, allowance, relativeAllowance), cell.limits(), budget, progress);
    }

    /** A link rises with the polynomial, so a limit on the response is one on the polynomial. */
    private Decision decideValue(ChebyshevSeries series, int sign, double limit) {
        LinkFunction response = frame.response();
        Interval image = response.image();
        double distance = Math.min(limit - image.low(), image.high() - limit);
        if (distance <= 0) {
            // The limit lies at or beyond an asymptote, which the model never reaches.
            return (sign > 0) == (limit <= image.low())
                    ? new Decision(new Verdict.Proved(), List.of())
                    : conclude(new Proof(false, List.of(), 0), series.affine(sign, 0), sign, limit);
        }
        // The allowance is added in unit coordinates, where it is not lost beside a large offset.
        double unit = response.toUnit(limit);
        double rounding = response.isLinear() ? 1 : 1 + Math.abs(unit) + offset();
        double room = 0.999 * Math.min(valueAllowance(limit), STRAIGHT_SHARE * distance) / response.jacobian(limit)
                - UnitScale.UNIT_ERROR * rounding;
        if (Math.abs(unit) > 2 * (series.size() + series.error()) + 1) {
            // So distant a limit is decided by its side alone, and might overflow the prover's sums.
            return sign * unit < 0
                    ? new Decision(new Verdict.Proved(), List.of())
                    : conclude(new Proof(false, List.of(), 0), series.affine(sign, 0), sign, limit);
        }
        return decidePolynomial(series.affine(sign, room - sign * unit), sign, limit);
    }

    /** How far a power's predictor lies from zero, in units of the polynomial. Its rounding grows with that. */
    private double offset() {
        return frame.response() instanceof PowerLink link ? Math.abs(link.centre() / link.radius()) : 0;
    }

    private double valueAllowance(double limit) {
        double relative = frame.response() instanceof UnitScale scale && scale.logarithmic()
                ? Constraint.ALLOWANCE * Math.max(0, scale.distance(limit))
                : Double.POSITIVE_INFINITY;
        return 0.999 * Math.min(Allowances.of(constraint, limit, frame.domain()) * shareOfRange(), relative);
    }

    private double allowanceAt(double[] unit, double limit) {
        if (constraint.derivative().isEmpty()) {
            return valueAllowance(limit);
        }
        return frame.response().logarithmic() ? Math.min(allowance, relativeAllowance * jacobianAt(unit)) : allowance;
    }

    private Decision decidePolynomial(ChebyshevSeries excess, int sign, double limit) {
        return conclude(Prover.nonNegative(excess, cell.limits(), budget, progress), excess, sign, limit);
    }

    private Decision conclude(Proof proof, ChebyshevSeries series, int sign, double limit) {
        return conclude(
                proof,
                () -> new MinimumSearch(series.terms(), cell.limits())
                        .below(series, Double.POSITIVE_INFINITY, 0, proof.witnesses()),
                sign,
                limit);
    }

    /** Without a proof, looks for the worst violation: at the prover's witnesses, and at the excess's local minima. */
    private Decision conclude(Proof proof, Supplier<List<LocalMinimum>> minima, int sign, double limit) {
        if (proof.holds()) {
            return new Decision(new Verdict.Proved(), List.of());
        }
        List<double[]> candidates = new ArrayList<>();
        for (LocalMinimum minimum : minima.get()) {
            candidates.add(minimum.point());
        }
        candidates.addAll(proof.witnesses());
        Derivative derivative = Derivative.of(polynomial.basis(), constraint.derivative(), cell);
        List<Decision> violations = new ArrayList<>();
        for (double[] candidate : candidates) {
            double[] unit = cell.toBox(candidate);
            double value = valueAt(unit);
            double amount = sign * (limit - value);
            double weight = derivative.weight(unit);
            if (amount > allowanceAt(unit, limit) + roundingAt(unit, value) && Double.isFinite(amount / weight)) {
                Verdict verdict =
                        new Verdict.Violated(frame.fromUnit(unit, constraint.box()), value / weight, amount / weight);
                violations.add(new Decision(verdict, List.of(unit)));
            }
        }
        return violations.isEmpty()
                ? Decision.undecided("the proof ran out of budget or of precision, and no violation was found")
                : Decision.ofAll(violations);
    }

    private double constantFactor() {
        double factor = frame.response().radius();
        for (int input : constraint.derivative()) {
            factor /= frame.input(input).radius();
        }
        return Math.abs(factor);
    }

    /** The constrained derivative at a point, in the table's units, times its weight. */
    private double valueAt(double[] unit) {
        List<Integer> inputs = constraint.derivative();
        double p = derivativeAt(List.of(), unit);
        if (inputs.isEmpty()) {
            return frame.response().fromUnit(p);
        }
        double value = derivativeAt(inputs, unit);
        if (inputs.size() == 2) {
            value += frame.response().curvatureRatio(p)
                    * derivativeAt(inputs.subList(0, 1), unit)
                    * derivativeAt(inputs.subList(1, 2), unit);
        }
        return value * jacobianAt(unit);
    }

    /** How far rounding may have moved {@link #valueAt}, in its sums and in the factors around them. */
    private double roundingAt(double[] unit, double value) {
        List<Integer> inputs = constraint.derivative();
        LinkFunction response = frame.response();
        double rounding = roundingOf(inputs, unit);
        double relative = inputs.isEmpty() ? 0 : UnitScale.UNIT_ERROR;
        if (!response.isLinear() && !inputs.isEmpty()) {
            // This bounds the curvature ratio, and its square bounds that ratio's slope.
            double ratio = Math.abs(
                    response instanceof PowerLink
                            ? response.curvatureRatio(derivativeAt(List.of(), unit))
                            : response.radius());
            double shift = ratio * (roundingOf(List.of(), unit) + UnitScale.UNIT_ERROR * (1 + offset()));
            relative += shift;
            for (int k = 0; k < 2 && inputs.size() == 2; k++) {
                List<Integer> slope = inputs.subList(k, k + 1);
                rounding += ratio
                        * (roundingOf(slope, unit) + shift * Math.abs(derivativeAt(slope, unit)))
                        * Math.abs(derivativeAt(inputs.subList(1 - k, 2 - k), unit));
            }
        }
        for (int input : inputs) {
            relative += frame.input(input).logarithmic()
                    ? UnitScale.UNIT_ERROR * Math.abs(frame.input(input).radius())
                    : 0;
        }
        return rounding * jacobianAt(unit) + relative * Math.abs(value) + 4 * Math.ulp(value);
    }

    /** The terms of a derivative can be far larger than their sum. */
    private double roundingOf(List<Integer> inputs, double[] unit) {
        Basis basis = polynomial.basis();
        double[] terms = Derivative.of(basis, inputs, cell).row(unit);
        Vectors.multiply(terms, polynomial.weights(), terms);
        return (basis.size() + 4 * basis.degree() + 8) * Vectors.ROUNDOFF * Vectors.size(terms);
    }

    /** The factor that turns a derivative in unit coordinates into the table's units. */
    private double jacobianAt(double[] unit) {
        LinkFunction response = frame.response();
        double jacobian = response.jacobianAtUnit(derivativeAt(List.of(), unit));
        for (int input : constraint.derivative()) {
            jacobian /= frame.input(input).jacobianAtUnit(unit[input]);
        }
        return jacobian;
    }

    private double derivativeAt(List<Integer> inputs, double[] unit) {
        return polynomial.combine(
                Derivative.of(polynomial.basis(), inputs, cell).row(unit));
    }
}
