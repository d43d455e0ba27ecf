package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camber.core.Interval;
import org.camber.core.shared.region.Components;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.Vectors;

/**
 * A partial derivative of a polynomial on a box, as a linear map of the polynomial's weights. It is a product of one
 * differential operator for each axis.
 *
 * <p>By a categorical input, it is the polynomial at another level less that at the cell's own. By a component of a mixture, it
 * is a {@link CoxDerivative}, and so has a {@link #weight(double[]) weight}.
 */
public final class Derivative {
    private final Basis basis;
    private final double[][] operators;
    private final CoxDerivative cox;
    private final Cell cell;
    private final List<Interval> box;
    private final double[] corner;
    private final Optional<Basis.Level> otherLevel;
    private SeriesConversion conversion;

    private Derivative(
            Basis basis, double[][] operators, CoxDerivative cox, Cell cell, Optional<Basis.Level> otherLevel) {
        this.basis = basis;
        this.otherLevel = otherLevel;
        this.operators = operators;
        this.cox = cox;
        this.cell = cell;
        box = cell.box();
        corner = box.stream().mapToDouble(Interval::low).toArray();
    }

    /** The polynomial itself. */
    public static Derivative none(Basis basis, Cell cell) {
        double[][] operators = new double[cell.box().size()][];
        Arrays.setAll(operators, j -> new double[] {1});
        return new Derivative(basis, operators, CoxDerivative.NONE, cell, Optional.empty());
    }

    /**
     * The derivative by the given inputs, up to a positive factor. Along a logarithmic input, {@code x = exp(c + r u)},
     * the second derivative is {@code (D² - r D) / (r x)²}.
     */
    public static Derivative of(Basis basis, List<Integer> inputs, Cell cell) {
        CoordinateFrame frame = cell.frame();
        Derivative derivative = none(basis, cell);
        for (int input : inputs) {
            derivative = frame.isNumeric(input) ? derivative.along(input) : derivative.betweenLevels(input);
            if (derivative.operators[input].length == 3 && frame.input(input).logarithmic()) {
                derivative.operators[input][1] = -frame.input(input).radius();
            }
        }
        return derivative;
    }

    /** The difference between the two levels that the box's side spans. The box keeps the first of them. */
    private Derivative betweenLevels(int input) {
        Interval pair = box.get(input);
        if (pair.isPoint() || otherLevel.isPresent()) {
            throw new IllegalArgumentException("A difference is one between two levels of one input.");
        }
        List<Interval> first = new ArrayList<>(box);
        first.set(input, Interval.point(pair.low()));
        return new Derivative(
                basis, operators, cox, cell.on(first), Optional.of(new Basis.Level(input, (int) pair.high())));
    }

    /** For each basis function, the factor with which it counts here: 1, 0, or in a difference between levels also -1. */
    private double[] signs() {
        double[] ones = new double[basis.terms().size()];
        Arrays.fill(ones, 1);
        return spread(ones);
    }

    /** For each basis function, its term's entry times its {@link #signs sign}. */
    private double[] spread(double[] byTerm) {
        double[] here = basis.spread(byTerm, corner);
        if (otherLevel.isEmpty()) {
            return here;
        }
        double[] other = corner.clone();
        other[otherLevel.get().input()] = otherLevel.get().index();
        double[] difference = basis.spread(byTerm, other).clone();
        Vectors.add(difference, -1, here);
        return difference;
    }

    /** Differentiated once more. */
    public Derivative along(int axis) {
        Optional<Components> mixture = cell.mixture().filter(components -> components.contains(axis));
        if (mixture.isPresent()) {
            return new Derivative(
                    basis, operators, cox.along(axis, mixture.get(), cell.frame(), basis.terms()), cell, otherLevel);
        }
        double[][] changed = operators.clone();
        changed[axis] = new double[operators[axis].length + 1];
        System.arraycopy(operators[axis], 0, changed[axis], 1, operators[axis].length);
        return new Derivative(basis, changed, cox, cell, otherLevel);
    }

    public Derivative on(List<Interval> other) {
        return new Derivative(basis, operators, cox, cell.on(other), otherLevel);
    }

    public Cell cell() {
        return cell;
    }

    public List<Interval> box() {
        return box;
    }

    public boolean hasSameOperator(Derivative other) {
        return Arrays.deepEquals(operators, other.operators)
                && cox.components().equals(other.cox.components())
                && otherLevel.equals(other.otherLevel);
    }

    /** Whether its {@link #weight(double[]) weight} is anything but 1. */
    public boolean isWeighted() {
        return !cox.isNone();
    }

    /** The factor, from 0 to about 1, that rows and series have beside the true derivative, at a point in unit coordinates. */
    public double weight(double[] unit) {
        return cox.weight(cell.frame(), unit);
    }

    /** The weight on the cube, on the derivative's {@link #terms}. */
    public ChebyshevSeries weight() {
        return cox.weight(cell, terms());
    }

    /** The derivative of each basis function at a point in unit coordinates. */
    public double[] row(double[] unit) {
        MultiIndexSet terms = basis.terms();
        double[] products = new double[terms.size()];
        Arrays.fill(products, 1);
        for (int j = 0; j < unit.length; j++) {
            multiply(products, terms, j, Legendre.values(operators[j], terms.degree(j), unit[j]));
        }
        return spread(cox.ofValues(terms, products));
    }

    private static void multiply(double[] products, MultiIndexSet terms, int axis, double[] factors) {
        for (int t = 0; t < products.length; t++) {
            products[t] *= factors[terms.exponent(t, axis)];
        }
    }

    /**
     * For each term, the row that gives its coefficient in the derivative, with the box's fixed coordinates put
     * in. The derivative is constant on the box exactly if all but the first give zero.
     */
    public double[][] coefficientRows() {
        return isWeighted() || cell.dependent().isPresent() ? chebyshevRows() : legendreRows();
    }

    /** What rounding leaves of a zero must not count as an equation. */
    private double[][] chebyshevRows() {
        double[][] rows = new double[terms().size()][basis.size()];
        for (int i = 0; i < basis.size(); i++) {
            double[] weights = new double[basis.size()];
            weights[i] = 1;
            ChebyshevSeries image = series(weights);
            for (int t = 0; t < rows.length; t++) {
                rows[t][i] = Math.abs(image.coefficient(t)) > image.error() ? image.coefficient(t) : 0;
            }
        }
        return rows;
    }

    private double[][] legendreRows() {
        MultiIndexSet terms = basis.terms();
        double[][][] images = new double[box.size()][][];
        for (int j = 0; j < images.length; j++) {
            images[j] = Legendre.inLegendre(operators[j], terms.degree(j));
            if (box.get(j).isPoint()) {
                double[] values = Legendre.values(operators[j], terms.degree(j), corner[j]);
                for (int k = 0; k < values.length; k++) {
                    Arrays.fill(images[j][k], 0);
                    images[j][k][0] = values[k];
                }
            }
        }
        double[][] rows = new double[terms.size()][basis.size()];
        double[] signs = signs();
        for (int i = 0; i < basis.size(); i++) {
            if (signs[i] != 0) {
                double[] image = new double[terms.size()];
                image[basis.member(i).term()] = signs[i];
                for (int j = 0; j < images.length; j++) {
                    terms.map(image, j, images[j]);
                }
                for (int t = 0; t < image.length; t++) {
                    rows[t][i] = image[t];
                }
            }
        }
        return rows;
    }

    /** The terms of every {@link #series}. */
    public MultiIndexSet terms() {
        return conversion().terms();
    }

    /** The derivative of the polynomial with these weights, with the box stretched to the cube. */
    public ChebyshevSeries series(double[] weights) {
        return conversion().apply(weights);
    }

    private synchronized SeriesConversion conversion() {
        if (conversion == null) {
            conversion = new SeriesConversion(basis, signs(), operators, cox, cell);
        }
        return conversion;
    }
}
