package org.camber.solver.shared.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.camber.core.Interval;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.Legendre;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.Vectors;

/**
 * A partial derivative of a polynomial on a box, as a linear map of the polynomial's weights. It is a product of one
 * differential operator for each axis. The box is in unit coordinates, with one level of each categorical input.
 *
 * <p>By a categorical input, it is the polynomial at another level less that at the box's own.
 */
public final class Derivative {
    private final Basis basis;
    private final double[][] operators;
    private final List<Interval> box;
    private final double[] corner;
    private final Optional<Basis.Level> otherLevel;
    private Conversion conversion;

    private Derivative(Basis basis, double[][] operators, List<Interval> box, Optional<Basis.Level> otherLevel) {
        this.basis = basis;
        this.otherLevel = otherLevel;
        this.operators = operators;
        this.box = List.copyOf(box);
        corner = box.stream().mapToDouble(Interval::low).toArray();
    }

    /** The polynomial itself. */
    public static Derivative none(Basis basis, List<Interval> box) {
        double[][] operators = new double[box.size()][];
        Arrays.setAll(operators, j -> new double[] {1});
        return new Derivative(basis, operators, box, Optional.empty());
    }

    /**
     * The derivative by the given inputs, up to a positive factor. Along a logarithmic input, {@code x = exp(c + r u)},
     * the second derivative is {@code (D² - r D) / (r x)²}.
     */
    public static Derivative of(CoordinateFrame frame, Basis basis, List<Integer> inputs, List<Interval> box) {
        Derivative derivative = none(basis, box);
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
        return new Derivative(basis, operators, first, Optional.of(new Basis.Level(input, (int) pair.high())));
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
        double[][] changed = operators.clone();
        changed[axis] = new double[operators[axis].length + 1];
        System.arraycopy(operators[axis], 0, changed[axis], 1, operators[axis].length);
        return new Derivative(basis, changed, box, otherLevel);
    }

    public Derivative on(List<Interval> other) {
        return new Derivative(basis, operators, other, otherLevel);
    }

    public List<Interval> box() {
        return box;
    }

    public boolean hasSameOperator(Derivative other) {
        return Arrays.deepEquals(operators, other.operators) && otherLevel.equals(other.otherLevel);
    }

    /** The point of the box that a point of the cube stands for. */
    public double[] toBox(double[] local) {
        double[] unit = new double[local.length];
        Arrays.setAll(unit, j -> box.get(j).at((local[j] + 1) / 2));
        return unit;
    }

    /** The point of the cube that stands for the nearest point of the box. */
    public double[] toCube(double[] unit) {
        double[] local = new double[unit.length];
        for (int j = 0; j < local.length; j++) {
            Interval side = box.get(j);
            local[j] = side.isPoint() ? 0 : 2 * (side.clamp(unit[j]) - side.low()) / side.width() - 1;
        }
        return local;
    }

    /** The derivative of each basis function at a point in unit coordinates. */
    public double[] row(double[] unit) {
        MultiIndexSet terms = basis.terms();
        double[] products = new double[terms.size()];
        Arrays.fill(products, 1);
        for (int j = 0; j < unit.length; j++) {
            multiply(products, terms, j, Legendre.values(operators[j], terms.degree(j), unit[j]));
        }
        return spread(products);
    }

    private static void multiply(double[] products, MultiIndexSet terms, int axis, double[] factors) {
        for (int t = 0; t < products.length; t++) {
            products[t] *= factors[terms.exponent(t, axis)];
        }
    }

    /**
     * For each term, the row that gives its Legendre coefficient in the derivative, with the box's fixed coordinates put
     * in. The derivative is constant on the box exactly if all but the first give zero.
     */
    public double[][] coefficientRows() {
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
        return conversion().terms;
    }

    /** The derivative of the polynomial with these weights, with the box stretched to the cube. */
    public ChebyshevSeries series(double[] weights) {
        return conversion().apply(weights);
    }

    private synchronized Conversion conversion() {
        if (conversion == null) {
            conversion = new Conversion();
        }
        return conversion;
    }

    /** From Legendre weights to a Chebyshev series, one axis at a time. */
    private final class Conversion {
        private final MultiIndexSet source = basis.terms();
        private final double[][][] images = new double[box.size()][][];
        private final MultiIndexSet terms;
        private final int[] origins;
        private final double[] signs = signs();

        /** For each source term, a bound on the error that a weight of 1 causes. */
        private final double[] errors = new double[source.size()];

        Conversion() {
            for (int j = 0; j < images.length; j++) {
                images[j] = imagesOf(j);
            }
            terms = MultiIndexSet.closure(box.size(), highestImages());
            origins = new int[terms.size()];
            Arrays.setAll(origins, t -> source.indexOf(terms.exponents(t)));
            boundErrors();
        }

        private double[][] imagesOf(int axis) {
            for (int j = 0; j < axis; j++) {
                if (box.get(j).equals(box.get(axis))
                        && Arrays.equals(operators[j], operators[axis])
                        && source.degree(j) >= source.degree(axis)) {
                    return images[j];
                }
            }
            Interval side = box.get(axis);
            return Legendre.inChebyshev(operators[axis], source.degree(axis), side.low(), side.high());
        }

        private List<int[]> highestImages() {
            List<int[]> highest = new ArrayList<>();
            for (int t = 0; t < source.size(); t++) {
                int[] exponents = source.exponents(t);
                boolean survives = true;
                for (int j = 0; j < exponents.length && survives; j++) {
                    double[] image = images[j][exponents[j]];
                    while (exponents[j] >= 0 && image[exponents[j]] == 0) {
                        exponents[j]--;
                    }
                    survives = exponents[j] >= 0;
                }
                if (survives) {
                    highest.add(exponents);
                }
            }
            return highest;
        }

        /**
         * The arithmetic errs by a few roundings of each term's size. And the true box may reach a rounding beyond this
         * one, or have an operator that is off by as much; on [-1, 1] and beyond, every derivative of a Legendre
         * polynomial is largest at the outer end.
         */
        private void boundErrors() {
            int roundings = source.degree() + 4 * box.size() + 8;
            double[] boxErrors = new double[errors.length];
            double[] peaks = new double[errors.length];
            Arrays.fill(errors, roundings * Vectors.ROUNDOFF);
            Arrays.fill(peaks, 1);
            for (int j = 0; j < images.length; j++) {
                int degree = source.degree(j);
                double reach =
                        Math.max(1, Math.max(-box.get(j).low(), box.get(j).high()));
                double[] magnitudes = Arrays.stream(operators[j]).map(Math::abs).toArray();
                double[] peak = Legendre.values(magnitudes, degree, reach);
                double[] steepest = Legendre.values(shifted(magnitudes), degree, reach);
                boolean exactEnds =
                        Math.abs(box.get(j).low()) == 1 && Math.abs(box.get(j).high()) == 1;
                boolean exactOperator = Vectors.size(operators[j]) == 1;
                for (int t = 0; t < errors.length; t++) {
                    int k = source.exponent(t, j);
                    double boxError = (exactEnds ? 0 : reach * steepest[k]) + (exactOperator ? 0 : peak[k]);
                    errors[t] *= Vectors.size(images[j][k]);
                    boxErrors[t] = boxErrors[t] * peak[k] + peaks[t] * boxError;
                    peaks[t] *= peak[k];
                }
            }
            Vectors.add(errors, UnitScale.UNIT_ERROR, boxErrors);
        }

        private static double[] shifted(double[] operator) {
            return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(operator))
                    .toArray();
        }

        ChebyshevSeries apply(double[] weights) {
            double[] all = new double[source.size()];
            for (int i = 0; i < weights.length; i++) {
                all[basis.member(i).term()] += signs[i] * weights[i];
            }
            for (int j = 0; j < images.length; j++) {
                source.map(all, j, images[j]);
            }
            double[] coefficients = new double[origins.length];
            for (int t = 0; t < coefficients.length; t++) {
                coefficients[t] = all[origins[t]];
            }
            double error = 0;
            for (int i = 0; i < weights.length; i++) {
                error +=
                        Math.abs(signs[i] * weights[i]) * errors[basis.member(i).term()];
            }
            return new ChebyshevSeries(terms, coefficients, error);
        }
    }
}
