package org.camber.solver.shared.surface;

import static org.camber.solver.shared.surface.DerivativeExcess.DERIVATIVE;
import static org.camber.solver.shared.surface.DerivativeExcess.FIRST_SLOPE;
import static org.camber.solver.shared.surface.DerivativeExcess.LOG_JACOBIAN;
import static org.camber.solver.shared.surface.DerivativeExcess.POLYNOMIAL;
import static org.camber.solver.shared.surface.DerivativeExcess.SECOND_SLOPE;

import java.util.List;
import org.camber.core.Interval;
import org.camber.solver.internal.proof.CompositeProver;
import org.camber.solver.internal.proof.ElementaryFunction;
import org.camber.solver.internal.proof.SeriesArithmetic;
import org.camber.solver.shared.algebra.ChebyshevSeries;

/**
 * A {@link DerivativeExcess} with the proof's allowance, and a rigorous lower bound of it on any box. With the sign s of the
 * limit L and the allowance a, a constraint holds where
 *
 * <pre>s (G + k P_i P_j) - s L X / g' + a X / g' >= 0.</pre>
 *
 * With the linear predictor f, which grows by r with each unit of p, the links have:
 *
 * <table>
 *   <caption>The links' derivatives</caption>
 *   <tr><th>Link <th>k <th>1 / g'
 *   <tr><td>linear <td>0 <td>1 / r
 *   <tr><td>exponential <td>r <td>exp(-f) / |r|
 *   <tr><td>logistic of width w <td>-r tanh(f / 2) <td>(2 + exp(f) + exp(-f)) / (r w)
 *   <tr><td>square root <td>r / f <td>1 / (2 r f)
 *   <tr><td>inverse <td>-2 r / f <td>f² / |r|
 * </table>
 *
 * For the two powers the inequality is multiplied by f, which the caller must have proved positive.
 *
 * <p>The rounding argument: every part is a series with a bound on its distance from the true function, and each operation of
 * {@link ChebyshevSeries} and {@link SeriesArithmetic} passes such a bound on. The constants enter through
 * {@link ChebyshevSeries#affine}, which allows for a few roundings in each, one at a time so that no cancellation hides any.
 * A logarithm of a rounded argument is off by a few roundoffs more, which the part log X carries from the start. Two terms
 * are replaced by constants that are nowhere larger, from the parts' enclosures: the allowance, and an exponential that spans
 * too much for an interpolant. The allowance has a thousandth to spare for its own rounding.
 */
final class ExcessLowerBound implements CompositeProver.BoundedFunction {
    /** An exponential whose exponent spans more than this is bounded by its least or its greatest value. */
    private static final double MAX_EXPONENT_SPAN = 4;

    /** A term that helps the proof is cut off at exp of this, so that no sum overflows. */
    private static final double MAX_EXPONENT = 200;

    /** Covers the error of Math.exp. */
    private static final double SAFETY = 1e-14;

    private final DerivativeExcess excess;
    private final LinkFunction link;
    private final double sign;
    private final double logAllowance;
    private final double relativeAllowance;

    /**
     * Takes an excess whose gain is 1 or -1.
     *
     * @param allowance in the table's units
     * @param relativeAllowance a further limit on it, in the polynomial's units
     */
    ExcessLowerBound(DerivativeExcess excess, double allowance, double relativeAllowance) {
        this.excess = excess;
        logAllowance = Math.log(allowance);
        this.relativeAllowance = Math.min(relativeAllowance, Math.exp(MAX_EXPONENT));
        link = excess.link();
        sign = excess.gain();
    }

    @Override
    public double value(double[] parts) {
        return excess.value(parts) + allowance(parts[LOG_JACOBIAN], link.jacobianAtUnit(parts[POLYNOMIAL]));
    }

    /** The allowance hardly changes where a minimum lies. */
    @Override
    public void derivatives(double[] parts, double[] gradient, double[][] hessian) {
        excess.derivatives(parts, gradient, hessian);
    }

    private double allowance(double logJacobian, double slope) {
        double scaled = Math.exp(logAllowance + logJacobian) / slope;
        return scaled >= 0 ? Math.min(relativeAllowance, scaled) : 0;
    }

    @Override
    public ChebyshevSeries lowerBound(List<ChebyshevSeries> parts, SeriesArithmetic arithmetic, double precision) {
        double logJacobian = parts.get(LOG_JACOBIAN).enclosure().low();
        ChebyshevSeries derivative = parts.get(DERIVATIVE).affine(sign, 0);
        boolean plain = !excess.hasProduct() && excess.limit() == 0;
        if (link instanceof PowerLink power) {
            ChebyshevSeries f = parts.get(POLYNOMIAL).affine(power.radius(), power.centre());
            double least = Math.max(0, f.enclosure().low());
            double steepest = Math.abs(power.radius())
                    * (power.power() == PowerLink.Power.INVERSE
                            ? 1 / (least * least)
                            : 2 * f.enclosure().high());
            double room = allowance(logJacobian, steepest);
            return plain
                    ? derivative.affine(1, room)
                    : timesPredictor(power, f, parts, arithmetic, precision * Math.max(least, f.coefficient(0) / 4))
                            .affine(1, least * room);
        }
        ChebyshevSeries sum = derivative.affine(
                1, allowance(logJacobian, steepest(parts.get(POLYNOMIAL).enclosure())));
        if (plain) {
            return sum;
        }
        sum = sum.on(arithmetic.terms());
        if (excess.hasProduct()) {
            sum = sum.plus(product(parts, arithmetic, precision).affine(sign, 0));
        }
        return excess.limit() == 0 ? sum : sum.plus(limitTerm(parts, arithmetic, precision));
    }

    /** An exponential is steepest at an end, and a logistic as near to 0 as it gets. */
    private double steepest(Interval values) {
        return link instanceof LogisticLink
                ? link.jacobianAtUnit(values.clamp(0))
                : Math.max(link.jacobianAtUnit(values.low()), link.jacobianAtUnit(values.high()));
    }

    /** {@code k P_i P_j} for an exponential or a logistic. */
    private ChebyshevSeries product(List<ChebyshevSeries> parts, SeriesArithmetic arithmetic, double precision) {
        double r = link.radius();
        double share = precision / Math.abs(r);
        if (link instanceof UnitScale) {
            return slopes(parts, arithmetic, share).affine(r, 0);
        }
        ChebyshevSeries slopes = slopes(parts, arithmetic, share / 3);
        ChebyshevSeries tanh = arithmetic.apply(
                ElementaryFunction.TANH, parts.get(POLYNOMIAL).affine(r / 2, 0), share / 3 / slopes.size());
        return arithmetic.times(tanh, slopes, share / 3).affine(-r, 0);
    }

    private static ChebyshevSeries slopes(List<ChebyshevSeries> parts, SeriesArithmetic arithmetic, double precision) {
        return arithmetic.times(parts.get(FIRST_SLOPE), parts.get(SECOND_SLOPE), precision);
    }

    /** A lower bound of {@code -s L X / g'}, for a link that is no power. */
    private ChebyshevSeries limitTerm(List<ChebyshevSeries> parts, SeriesArithmetic arithmetic, double precision) {
        ChebyshevSeries exponent = logLimit(parts);
        ChebyshevSeries p = parts.get(POLYNOMIAL);
        if (link instanceof UnitScale scale) {
            return signedExponential(
                    scale.isLinear()
                            ? exponent
                            : exponent.plus(
                                    DerivativeExcess.logDistance(scale, p).affine(-1, 0)),
                    arithmetic,
                    precision);
        }
        exponent = exponent.affine(1, -Math.log(link.image().width()));
        return signedExponential(exponent.affine(1, Math.log(2)), arithmetic, precision / 3)
                .plus(signedExponential(exponent.plus(p.affine(link.radius(), 0)), arithmetic, precision / 3))
                .plus(signedExponential(exponent.plus(p.affine(-link.radius(), 0)), arithmetic, precision / 3));
    }

    /** The logarithm of {@code |L| X / |r|}. */
    private ChebyshevSeries logLimit(List<ChebyshevSeries> parts) {
        return parts.get(LOG_JACOBIAN)
                .affine(1, Math.log(Math.abs(excess.limit())))
                .affine(1, -Math.log(Math.abs(link.radius())));
    }

    /** A lower bound of an exponential with the sign of {@code -s L}. */
    private ChebyshevSeries signedExponential(ChebyshevSeries exponent, SeriesArithmetic arithmetic, double precision) {
        Interval range = exponent.enclosure();
        boolean helps = sign * excess.limit() < 0;
        if (range.width() <= MAX_EXPONENT_SPAN && range.high() <= MAX_EXPONENT) {
            ChebyshevSeries close = arithmetic.apply(ElementaryFunction.EXP, exponent, precision);
            return close.affine(helps ? 1 : -1, 0);
        }
        double bound = helps ? Math.exp(Math.min(range.low(), MAX_EXPONENT)) : -Math.exp(range.high());
        return ChebyshevSeries.constant(arithmetic.terms(), bound, SAFETY * Math.abs(bound) + Double.MIN_NORMAL);
    }

    /** A lower bound of f times the excess, for a power. */
    private ChebyshevSeries timesPredictor(
            PowerLink power,
            ChebyshevSeries f,
            List<ChebyshevSeries> parts,
            SeriesArithmetic arithmetic,
            double precision) {
        boolean inverse = power.power() == PowerLink.Power.INVERSE;
        ChebyshevSeries sum =
                arithmetic.times(f, parts.get(DERIVATIVE), precision / 2).affine(sign, 0);
        if (excess.hasProduct()) {
            double factor = (inverse ? -2 : 1) * power.radius();
            sum = sum.plus(
                    slopes(parts, arithmetic, precision / 2 / Math.abs(factor)).affine(sign * factor, 0));
        }
        if (excess.limit() == 0) {
            return sum;
        }
        if (!inverse) {
            return sum.plus(
                    signedExponential(logLimit(parts), arithmetic, precision).affine(0.5, 0));
        }
        // A lower bound stays one when it is multiplied by the positive f.
        double size = f.size();
        ChebyshevSeries term = signedExponential(logLimit(parts), arithmetic, precision / 4 / (size * size * size));
        for (int left = 2; left >= 0; left--) {
            term = arithmetic.times(term, f, precision / 8 / Math.pow(size, left));
        }
        return sum.plus(term);
    }
}
