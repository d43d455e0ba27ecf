package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.List;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.core.shared.text.Numbers;
import org.camber.solver.internal.proof.ExponentialProver;
import org.camber.solver.internal.proof.Proof;
import org.camber.solver.internal.proof.Prover;
import org.camber.solver.internal.search.LocalMinimum;
import org.camber.solver.internal.search.MinimumSearch;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Decides one constraint for a polynomial on one cell, from the weights alone.
 *
 * <p>With p the polynomial and u the unit coordinates, a derivative of the response is {@code A exp(E) G}. A is the
 * scales' constant factor. E is the logarithm of the response, if it has a logarithmic scale, less that of each such
 * input that is differentiated by. G is the {@link Derivative}, plus {@code r p_i p_j} for a second derivative of a
 * logarithmic response with radius r. Without logarithms, E is 0.
 */
final class ConstraintVerifier {
    /** Some seconds of work. */
    private static final long BUDGET = 400_000_000;

    /** The most pairs of terms whose product is worth forming. */
    private static final long MAX_PRODUCT = 1_000_000;

    private final Polynomial polynomial;
    private final CoordinateFrame frame;
    private final Constraint constraint;
    private final List<Interval> cell;
    private final Progress progress;
    private final double allowance;

    private ConstraintVerifier(Polynomial polynomial, Constraint constraint, List<Interval> cell, Progress progress) {
        this.polynomial = polynomial;
        this.constraint = constraint;
        this.cell = cell;
        this.progress = progress;
        frame = polynomial.frame();
        double unit = constraint.unit(frame.domain());
        for (int input : constraint.derivative()) {
            // A box that is wider than the model's domain comes from a wider one.
            unit *= Math.min(
                    1,
                    frame.domain().input(input).range().width()
                            / constraint.box().get(input).width());
        }
        allowance = 0.999 * Constraint.ALLOWANCE * unit;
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
        }
        List<Decision> parts = new ArrayList<>();
        for (List<Interval> cell : frame.cells(constraint.box())) {
            ConstraintVerifier judge = new ConstraintVerifier(polynomial, constraint, cell, progress);
            if (Double.isFinite(constraint.limits().low())) {
                parts.add(judge.decide(1, constraint.limits().low()));
            }
            if (Double.isFinite(constraint.limits().high())) {
                parts.add(judge.decide(-1, constraint.limits().high()));
            }
        }
        return Decision.ofAll(parts);
    }

    /** Decides whether sign times the derivative is at least sign times the limit. */
    private Decision decide(int sign, double limit) {
        List<Integer> inputs = constraint.derivative();
        UnitScale response = frame.response();
        ChebyshevSeries linear = polynomial.series(inputs, cell);
        if (inputs.isEmpty()) {
            return decideValue(linear, sign, limit);
        }
        double threshold = (sign * limit - allowance) / constantFactor();
        if (!response.logarithmic()
                && inputs.stream().noneMatch(j -> frame.input(j).logarithmic())) {
            return decidePolynomial(linear.affine(sign, -threshold), sign, limit);
        }
        ChebyshevSeries exponent = exponent();
        ChebyshevSeries factor = linear;
        if (response.logarithmic() && inputs.size() == 2) {
            // The square that is still missing only helps a limit on one side.
            if (sign * response.radius() > 0
                    && inputs.get(0).equals(inputs.get(1))
                    && ExponentialProver.atLeast(exponent, linear.affine(sign, 0), threshold, BUDGET, progress)
                            .holds()) {
                return new Decision(new Verdict.Proved(), List.of());
            }
            ChebyshevSeries first = polynomial.series(inputs.subList(0, 1), cell);
            ChebyshevSeries second = polynomial.series(inputs.subList(1, 2), cell);
            if ((long) first.terms().size() * second.terms().size() > MAX_PRODUCT) {
                return Decision.undecided("the model has too many terms for a proof of this kind");
            }
            factor = linear.plus(first.times(second).affine(response.radius(), 0));
        }
        ChebyshevSeries signed = factor.affine(sign, 0);
        Proof proof = ExponentialProver.atLeast(exponent, signed, threshold, BUDGET, progress);
        return conclude(proof, signed, sign, limit);
    }

    /** A scale rises with its quantity, so a limit on the response is one on the polynomial. */
    private Decision decideValue(ChebyshevSeries series, int sign, double limit) {
        UnitScale response = frame.response();
        double loosened = limit - sign * allowance;
        if (response.logarithmic()) {
            if (response.distance(loosened) <= 0) {
                return sign * response.radius() > 0
                        ? new Decision(new Verdict.Proved(), List.of())
                        : conclude(new Proof(false, List.of(), 0), series.affine(sign, 0), sign, limit);
            }
            // The sum above may round outwards, and the scale rounds too.
            double unit = response.toUnit(sign > 0 ? Math.nextUp(loosened) : Math.nextDown(loosened));
            return decidePolynomial(
                    series.affine(sign, -sign * unit - UnitScale.UNIT_ERROR * (1 + Math.abs(unit))), sign, limit);
        }
        // The allowance is added in unit coordinates, where it is not lost beside a large offset.
        double room = allowance / response.radius() - UnitScale.UNIT_ERROR;
        return decidePolynomial(series.affine(sign, room - sign * response.toUnit(limit)), sign, limit);
    }

    private Decision decidePolynomial(ChebyshevSeries excess, int sign, double limit) {
        return conclude(Prover.nonNegative(excess, BUDGET, progress), excess, sign, limit);
    }

    /** Without a proof, looks for the worst violation: at the prover's witnesses, and at the series' local minima. */
    private Decision conclude(Proof proof, ChebyshevSeries series, int sign, double limit) {
        if (proof.holds()) {
            return new Decision(new Verdict.Proved(), List.of());
        }
        List<double[]> candidates = new ArrayList<>();
        for (LocalMinimum dip :
                new MinimumSearch(series.terms()).below(series, Double.POSITIVE_INFINITY, 0, proof.witnesses())) {
            candidates.add(dip.point());
        }
        candidates.addAll(proof.witnesses());
        Derivative region = Derivative.none(polynomial.basis(), cell);
        List<Decision> violations = new ArrayList<>();
        for (double[] candidate : candidates) {
            double[] unit = region.toBox(candidate);
            double value = valueAt(unit);
            double amount = sign * (limit - value);
            if (amount > allowance + roundingAt(unit, value) && Double.isFinite(amount)) {
                Verdict verdict = new Verdict.Violated(frame.fromUnit(unit, constraint.box()), value, amount);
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

    private ChebyshevSeries exponent() {
        UnitScale response = frame.response();
        ChebyshevSeries sum = response.logarithmic()
                ? logarithm(response, polynomial.series(List.of(), cell))
                : ChebyshevSeries.line(cell.size(), 0, 0, 0, 0);
        for (int input : constraint.derivative()) {
            if (frame.input(input).logarithmic()) {
                Interval side = cell.get(input);
                double error = UnitScale.UNIT_ERROR * (1 + Math.abs(side.low()) + Math.abs(side.high()));
                ChebyshevSeries unit = ChebyshevSeries.line(cell.size(), input, side.at(0.5), side.width() / 2, error);
                sum = sum.plus(logarithm(frame.input(input), unit).affine(-1, 0));
            }
        }
        return sum;
    }

    private static ChebyshevSeries logarithm(UnitScale scale, ChebyshevSeries unit) {
        return unit.affine(1, 1)
                .affine(scale.radius(), Math.log(scale.distance(scale.range().low())));
    }

    /** The constrained derivative at a point, in the table's units. */
    private double valueAt(double[] unit) {
        List<Integer> inputs = constraint.derivative();
        UnitScale response = frame.response();
        double value = derivativeAt(inputs, unit);
        if (inputs.isEmpty()) {
            return response.fromUnit(value);
        }
        if (response.logarithmic() && inputs.size() == 2) {
            value += response.radius()
                    * derivativeAt(inputs.subList(0, 1), unit)
                    * derivativeAt(inputs.subList(1, 2), unit);
        }
        return value * jacobianAt(unit);
    }

    /** How far rounding may have moved {@link #valueAt}: the terms can be far larger than their sum. */
    private double roundingAt(double[] unit, double value) {
        List<Integer> inputs = constraint.derivative();
        Basis basis = polynomial.basis();
        double[] terms = Derivative.of(frame, basis, inputs, cell).row(unit);
        Vectors.multiply(terms, polynomial.weights(), terms);
        double rounding = (basis.size() + 4 * basis.degree() + 8) * Vectors.ROUNDOFF * Vectors.size(terms);
        return rounding * jacobianAt(unit) + 4 * Math.ulp(value);
    }

    /** The factor A exp(E) at a point. */
    private double jacobianAt(double[] unit) {
        UnitScale response = frame.response();
        double stretch = response.jacobian(response.fromUnit(derivativeAt(List.of(), unit)));
        for (int input : constraint.derivative()) {
            stretch /= frame.input(input).jacobian(frame.input(input).fromUnit(unit[input]));
        }
        return stretch;
    }

    private double derivativeAt(List<Integer> inputs, double[] unit) {
        return polynomial.combine(
                Derivative.of(frame, polynomial.basis(), inputs, cell).row(unit));
    }
}
