package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.OuterFunction;
import org.camber.solver.shared.algebra.Vectors;

/**
 * By how much a derivative of the response exceeds a limit on a box, in the polynomial's units.
 *
 * <p>With the link g, the polynomial p and its derivatives P_i by the unit coordinates, a derivative of the response is
 * {@code g'(p) / X * (G + k(p) P_i P_j)}. G is the {@link Derivative}. X is the product of the differentiated inputs'
 * Jacobians. The term in {@code k = g'' / g'} is there only in a second derivative. Divided by the positive factor in front,
 * the excess is
 *
 * <pre>gain * (G + k(p) P_i P_j - limit X / g'(p))</pre>
 *
 * which is an outer function of five polynomials, its parts: G, p, P_i, P_j and log X. Nothing here is rigorous;
 * {@link ExcessLowerBound} is.
 */
public final class DerivativeExcess implements OuterFunction {
    /** The index of the part G. */
    public static final int DERIVATIVE = 0;

    /** The index of the part p. */
    static final int POLYNOMIAL = 1;

    /** The index of the part P_i, which is zero where there is no product. */
    public static final int FIRST_SLOPE = 2;

    /** The index of the part P_j. */
    public static final int SECOND_SLOPE = 3;

    /** The index of the part log X. */
    static final int LOG_JACOBIAN = 4;

    private static final int PARTS = 5;

    private final CoordinateFrame frame;
    private final LinkFunction link;
    private final List<Integer> inputs;
    private final double gain;
    private final double limit;
    private final Interval usable;

    /** The parts that depend on the weights: the first two, or with a product the first four. */
    private final List<Derivative> derivatives;

    private ChebyshevSeries logJacobian;

    private DerivativeExcess(
            CoordinateFrame frame,
            List<Integer> inputs,
            List<Derivative> derivatives,
            double gain,
            double limit,
            Interval usable) {
        this.frame = frame;
        this.inputs = inputs;
        this.derivatives = derivatives;
        this.gain = gain;
        this.limit = limit;
        this.usable = usable;
        link = frame.response();
    }

    /**
     * The excess of the derivative by some inputs on a cell. By a mixture's component the limit must be 0, and the excess has
     * the derivative's weight.
     *
     * @param gain negative for an upper limit
     * @param usable the link is evaluated at the nearest of these values of the polynomial
     */
    public static DerivativeExcess of(
            Basis basis, List<Integer> inputs, Cell cell, double gain, double limit, Interval usable) {
        List<Derivative> derivatives = new ArrayList<>();
        derivatives.add(Derivative.of(basis, inputs, cell));
        derivatives.add(Derivative.none(basis, cell));
        if (inputs.size() == 2 && !cell.frame().response().isLinear()) {
            inputs.forEach(input -> derivatives.add(Derivative.of(basis, List.of(input), cell)));
        }
        return new DerivativeExcess(cell.frame(), inputs, derivatives, gain, limit, usable);
    }

    /** The same excess on another box. */
    public DerivativeExcess on(List<Interval> box) {
        return new DerivativeExcess(
                frame, inputs, derivatives.stream().map(part -> part.on(box)).toList(), gain, limit, usable);
    }

    /** The same without the term in {@code P_i P_j}. */
    DerivativeExcess withoutProduct() {
        return new DerivativeExcess(frame, inputs, derivatives.subList(0, FIRST_SLOPE), gain, limit, usable);
    }

    /** The part G. */
    public Derivative derivative() {
        return derivatives.get(DERIVATIVE);
    }

    public double limit() {
        return limit;
    }

    double gain() {
        return gain;
    }

    LinkFunction link() {
        return link;
    }

    boolean hasProduct() {
        return derivatives.size() > FIRST_SLOPE;
    }

    /** Whether the product is a square that can only add to the excess, as the exponential of a convex function is convex. */
    public boolean productHelps() {
        return hasProduct() && isSquare() && !(link instanceof LogisticLink) && gain * link.curvatureRatio(0) > 0;
    }

    private boolean isSquare() {
        return inputs.get(0).equals(inputs.get(1));
    }

    /** The terms of all {@link #parts}. */
    public MultiIndexSet terms() {
        return logJacobian().terms();
    }

    /** The parts for some weights, with the box stretched to the cube. */
    public List<ChebyshevSeries> parts(double[] weights) {
        List<ChebyshevSeries> parts = new ArrayList<>();
        for (int a = 0; a < LOG_JACOBIAN; a++) {
            if (a >= derivatives.size()) {
                parts.add(ChebyshevSeries.constant(terms(), 0, 0));
            } else if (a == SECOND_SLOPE && isSquare()) {
                parts.add(parts.get(FIRST_SLOPE));
            } else {
                parts.add(derivatives.get(a).series(weights).on(terms()));
            }
        }
        parts.add(logJacobian());
        return parts;
    }

    /** A logarithmic input's Jacobian is {@code |r| d exp(r (u + 1))}, where d is the distance of its low end from its origin. */
    private synchronized ChebyshevSeries logJacobian() {
        if (logJacobian == null) {
            List<Interval> box = derivative().box();
            // No derivative has a term that the polynomial lacks, but for its weight.
            MultiIndexSet terms = derivatives.get(POLYNOMIAL).terms();
            terms = derivative().isWeighted() ? terms.union(derivative().terms()) : terms;
            ChebyshevSeries sum = ChebyshevSeries.constant(terms, 0, UnitScale.UNIT_ERROR);
            for (int input : inputs) {
                UnitScale scale = frame.input(input);
                sum = sum.affine(1, Math.log(Math.abs(scale.radius())));
                if (scale.logarithmic()) {
                    Interval side = box.get(input);
                    double error = UnitScale.UNIT_ERROR * (1 + Math.abs(side.low()) + Math.abs(side.high()));
                    ChebyshevSeries unit = side.isPoint()
                            ? ChebyshevSeries.constant(terms, side.low(), error)
                            : ChebyshevSeries.line(box.size(), input, side.at(0.5), side.width() / 2, error);
                    terms = terms.union(unit.terms());
                    sum = sum.on(terms).plus(logDistance(scale, unit).on(terms));
                }
            }
            logJacobian = sum;
        }
        return logJacobian;
    }

    /** The logarithm of a quantity's distance from its scale's origin. */
    static ChebyshevSeries logDistance(UnitScale scale, ChebyshevSeries unit) {
        return unit.affine(1, 1)
                .affine(scale.radius(), Math.log(scale.distance(scale.range().low())));
    }

    @Override
    public double value(double[] parts) {
        double p = usable.clamp(parts[POLYNOMIAL]);
        double product = hasProduct() ? link.curvatureRatio(p) * parts[FIRST_SLOPE] * parts[SECOND_SLOPE] : 0;
        return gain * (parts[DERIVATIVE] + product - scaledLimit(p, parts));
    }

    private double scaledLimit(double p, double[] parts) {
        return limit == 0 ? 0 : limit * Math.exp(parts[LOG_JACOBIAN]) / link.jacobianAtUnit(p);
    }

    @Override
    public void derivatives(double[] parts, double[] gradient, double[][] hessian) {
        double p = usable.clamp(parts[POLYNOMIAL]);
        double first = hasProduct() ? parts[FIRST_SLOPE] : 0;
        double second = hasProduct() ? parts[SECOND_SLOPE] : 0;
        double scaled = scaledLimit(p, parts);
        // Under every link, k' = growth k² + a constant.
        double k = link.curvatureRatio(p);
        double growth = link instanceof PowerLink power && power.power() == PowerLink.Power.SQUARE_ROOT
                ? -1
                : link instanceof UnitScale ? 0 : 0.5;
        double slope = growth * (k * k - (link instanceof LogisticLink ? link.radius() * link.radius() : 0));
        for (double[] row : hessian) {
            Arrays.fill(row, 0);
        }
        gradient[DERIVATIVE] = gain;
        gradient[POLYNOMIAL] = gain * (slope * first * second + k * scaled);
        gradient[FIRST_SLOPE] = gain * k * second;
        gradient[SECOND_SLOPE] = gain * k * first;
        gradient[LOG_JACOBIAN] = -gain * scaled;
        set(hessian, POLYNOMIAL, POLYNOMIAL, 2 * growth * k * slope * first * second + (slope - k * k) * scaled);
        set(hessian, POLYNOMIAL, FIRST_SLOPE, slope * second);
        set(hessian, POLYNOMIAL, SECOND_SLOPE, slope * first);
        set(hessian, POLYNOMIAL, LOG_JACOBIAN, k * scaled);
        set(hessian, FIRST_SLOPE, SECOND_SLOPE, hasProduct() ? k : 0);
        set(hessian, LOG_JACOBIAN, LOG_JACOBIAN, -scaled);
    }

    private void set(double[][] hessian, int a, int b, double value) {
        hessian[a][b] = gain * value;
        hessian[b][a] = gain * value;
    }

    /**
     * Linearises the excess at a point in unit coordinates around some weights, as {@code row · weights - bound}.
     *
     * @param row receives the gradient with respect to the weights
     * @return the bound
     */
    public double linearise(double[] unit, double[] weights, double[] row) {
        double[][] rows = new double[derivatives.size()][];
        double[] parts = new double[PARTS];
        for (int a = 0; a < rows.length; a++) {
            rows[a] = a == SECOND_SLOPE && isSquare()
                    ? rows[FIRST_SLOPE]
                    : derivatives.get(a).row(unit);
            parts[a] = Vectors.dot(rows[a], weights);
        }
        parts[POLYNOMIAL] = usable.clamp(parts[POLYNOMIAL]);
        for (int input : inputs) {
            parts[LOG_JACOBIAN] += Math.log(frame.input(input).jacobianAtUnit(unit[input]));
        }
        double[] gradient = new double[PARTS];
        derivatives(parts, gradient, new double[PARTS][PARTS]);
        double bound = -value(parts);
        Arrays.fill(row, 0);
        for (int a = 0; a < rows.length; a++) {
            Vectors.add(row, gradient[a], rows[a]);
            bound += gradient[a] * parts[a];
        }
        return bound;
    }
}
