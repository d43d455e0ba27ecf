package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import org.camber.core.shared.region.Components;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.Vectors;

/**
 * Derivatives along Cox's direction, in which one component of a mixture grows and the others keep their proportions.
 *
 * <p>With the total T, the operator {@code E_i = Σ_j (T δ_ij - x_j) ∂/∂x_j} gives {@code T - x_i} times the slope in component i,
 * and {@code E_i (E_i + 1)} gives {@code (T - x_i)²} times the curvature. Neither raises any exponent, so each maps a polynomial's
 * Legendre coefficients to those of another on the same terms.
 *
 * <p>The result is the derivative by unit coordinates times a weight: for each differentiation, what the component leaves to
 * the others, as a share of the most that it can leave. The weight is 0 at the pure component, where the direction has no meaning.
 */
final class CoxDerivative {
    /** No derivative by any component. */
    static final CoxDerivative NONE = new CoxDerivative(List.of());

    private final List<Step> steps;

    /**
     * One differentiation.
     *
     * @param earlier how often the same component was differentiated by before
     * @param largestRest the most that the component leaves to the others, in the table's units
     * @param maps what each component adds to the operator
     */
    private record Step(
            int component, int earlier, double total, double largestRest, double factor, List<AxisMap> maps) {}

    /** The images of the Legendre polynomials along one axis, and bounds on the sizes of what each entry is summed from. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record AxisMap(int axis, double[][] images, double[][] magnitudes) {}

    private CoxDerivative(List<Step> steps) {
        this.steps = steps;
    }

    boolean isNone() {
        return steps.isEmpty();
    }

    /** The components that it differentiates by, in order. */
    List<Integer> components() {
        return steps.stream().map(Step::component).toList();
    }

    /** Differentiated once more. */
    CoxDerivative along(int component, Components mixture, CoordinateFrame frame, MultiIndexSet terms) {
        List<AxisMap> maps = mixture.inputs().stream()
                .map(input -> axisMap(
                        input, input == component ? mixture.total() : 0, frame.input(input), terms.degree(input)))
                .toList();
        UnitScale scale = frame.input(component);
        double largestRest = Math.max(mixture.total() - scale.range().low(), scale.radius());
        List<Step> more = new ArrayList<>(steps);
        more.add(new Step(
                component,
                Collections.frequency(components(), component),
                mixture.total(),
                largestRest,
                scale.radius() / largestRest,
                maps));
        return new CoxDerivative(more);
    }

    /** {@code (target - x) d/dx = (κ - u) d/du}, with {@code u P_k' = k P_k + P_{k-1}'}. */
    private static AxisMap axisMap(int axis, double target, UnitScale scale, int degree) {
        // From the range's ends, so that it keeps its digits for a main component that lies close to the total.
        double kappa = ((target - scale.range().low()) - (scale.range().high() - target))
                / scale.range().width();
        double kappaSize = Math.abs(kappa) + 1;
        double[][] slopes = Legendre.inLegendre(new double[] {0, 1}, degree);
        double[][] images = new double[degree + 1][];
        double[][] magnitudes = new double[degree + 1][];
        for (int k = 0; k <= degree; k++) {
            images[k] = new double[k + 1];
            magnitudes[k] = new double[k + 1];
            for (int i = 0; i <= k; i++) {
                double timesU = i == k ? k : slopes[k - 1][i];
                images[k][i] = kappa * slopes[k][i] - timesU;
                magnitudes[k][i] = kappaSize * slopes[k][i] + timesU;
            }
        }
        return new AxisMap(axis, images, magnitudes);
    }

    /** From a polynomial's Legendre coefficients to its derivative's. */
    double[] ofCoefficients(MultiIndexSet terms, double[] coefficients) {
        return apply(coefficients, (copy, map) -> terms.map(copy, map.axis(), map.images()), steps);
    }

    /** From bounds on the coefficients' sizes to bounds on the sizes of all that is summed into each new coefficient. */
    double[] ofMagnitudes(MultiIndexSet terms, double[] magnitudes) {
        return apply(magnitudes, (copy, map) -> terms.map(copy, map.axis(), map.magnitudes()), steps);
    }

    /** How many roundings each of those sums may be off by. */
    int roundings(MultiIndexSet terms) {
        return steps.size() * (terms.degree() + terms.dimension() + 16);
    }

    /** From each term's value at a point to its derivative's. */
    double[] ofValues(MultiIndexSet terms, double[] values) {
        if (isNone()) {
            return values;
        }
        List<Step> reversed = new ArrayList<>(steps);
        Collections.reverse(reversed);
        return apply(values, (copy, map) -> terms.mapValues(copy, map.axis(), map.images()), reversed);
    }

    private static double[] apply(double[] start, BiConsumer<double[], AxisMap> mapping, List<Step> order) {
        double[] current = start;
        for (Step step : order) {
            double[] sum = new double[current.length];
            Vectors.add(sum, step.earlier(), current);
            for (AxisMap map : step.maps()) {
                double[] copy = current.clone();
                mapping.accept(copy, map);
                Vectors.add(sum, 1, copy);
            }
            Vectors.scale(sum, step.factor());
            current = sum;
        }
        return current;
    }

    /** The weight at a point in unit coordinates. */
    double weight(CoordinateFrame frame, double[] unit) {
        double weight = 1;
        for (Step step : steps) {
            double value = frame.input(step.component()).fromUnit(unit[step.component()]);
            weight *= Math.max(0, step.total() - value) / step.largestRest();
        }
        return weight;
    }

    /** The weight on a cell, without any bound on its rounding. The terms must have room for it. */
    ChebyshevSeries weight(Cell cell, MultiIndexSet terms) {
        double[] weight = new double[terms.size()];
        weight[0] = 1;
        for (Step step : steps) {
            weight = cell.value(step.component())
                    .affine(-1 / step.largestRest(), step.total() / step.largestRest())
                    .times(terms, weight);
        }
        return new ChebyshevSeries(terms, weight, 0);
    }
}
