package org.camber.solver.shared.algebra;

/** The function {@code constant + slopes · v} on the cube. Immutable. */
public final class AffineForm {
    private final double constant;
    private final double[] slopes;

    /** The form takes the array over. */
    public AffineForm(double constant, double[] slopes) {
        this.constant = constant;
        this.slopes = slopes;
    }

    /** The variable of one axis. */
    public static AffineForm variable(int dimension, int axis) {
        double[] slopes = new double[dimension];
        slopes[axis] = 1;
        return new AffineForm(0, slopes);
    }

    public double constant() {
        return constant;
    }

    public double slope(int axis) {
        return slopes[axis];
    }

    public double[] slopes() {
        return slopes.clone();
    }

    public double at(double[] point) {
        return constant + Vectors.dot(slopes, point);
    }

    /** How far the function moves from its constant on the cube. */
    public double reach() {
        return Vectors.size(slopes);
    }

    /** No value on the cube is larger in size. */
    public double size() {
        return Math.abs(constant) + reach();
    }

    /** {@code factor f + shift}. */
    public AffineForm affine(double factor, double shift) {
        double[] scaled = slopes.clone();
        Vectors.scale(scaled, factor);
        return new AffineForm(factor * constant + shift, scaled);
    }

    /** The sum with a multiple of another form. */
    public AffineForm plus(double factor, AffineForm other) {
        double[] sum = slopes.clone();
        Vectors.add(sum, factor, other.slopes);
        return new AffineForm(constant + factor * other.constant, sum);
    }

    /** The coefficients of a series times this form. The terms must have room for the product. */
    public double[] times(MultiIndexSet terms, double[] coefficients) {
        double[] product = coefficients.clone();
        Vectors.scale(product, constant);
        for (int axis = 0; axis < slopes.length; axis++) {
            if (slopes[axis] == 0) {
                continue;
            }
            for (int[] fibre : terms.fibres(axis)) {
                // v T_k = (T_{k+1} + T_{|k-1|}) / 2
                for (int k = 0; k + 1 < fibre.length; k++) {
                    double half = slopes[axis] * coefficients[fibre[k]] / 2;
                    product[fibre[k + 1]] += half;
                    product[fibre[Math.abs(k - 1)]] += half;
                }
            }
        }
        return product;
    }
}
