package org.camber.doe.internal.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.InformationMatrix;
import org.camber.doe.internal.plan.ModelTerms;

/**
 * The D or I criterion of a design while its rows are exchanged. With {@code A = (X'X)⁻¹} and {@code d(f, g) = f'Ag}, putting the row g
 * in place of f multiplies the determinant by {@code Δ = (1 + d(g, g))(1 - d(f, f)) + d(f, g)²}. With the region's moments W and
 * {@code e(f, g) = f'AWAg}, it lowers the average variance, {@code tr(AW)}, by
 * {@code ((1 - d(f, f)) e(g, g) + 2 d(f, g) e(f, g) - (1 + d(g, g)) e(f, f)) / Δ}. One setting changes few terms, so a trial costs
 * only the square of their number.
 */
final class ExchangeCriterion {
    /** A smaller gain is not worth an exchange. */
    static final double MIN_GAIN = 1e-6;

    /** Added to the information, since a random start may be singular. */
    static final double FIRST_RIDGE = 1e-2;

    static final double RIDGE = 1e-8;

    private final Form inverse;
    private final Optional<Form> weighted;
    private final double loss;

    /** The change in the average variance that counts as a gain of 1. */
    private final double unit;

    private ExchangeCriterion(Form inverse, Optional<Form> weighted, double loss, double unit) {
        this.inverse = inverse;
        this.weighted = weighted;
        this.loss = loss;
        this.unit = unit;
    }

    /**
     * The criterion of some runs.
     *
     * @param information on the terms, and then on any shifts of blocks and whole plots
     * @param integrated whether it is I, and not D
     */
    static ExchangeCriterion of(
            RealMatrix information, double ridge, ModelTerms terms, DesignRegion region, boolean integrated, int runs) {
        int size = terms.size();
        RealMatrix ridges = MatrixUtils.createRealIdentityMatrix(information.getRowDimension());
        if (region.feasible().mixture().isPresent()) {
            // Scheffé's columns differ in size by orders of magnitude.
            ridges.setSubMatrix(region.moments(terms).getData(), 0, 0);
        }
        InformationMatrix factor = InformationMatrix.factor(information.add(ridges.scalarMultiply(ridge)), 0);
        RealMatrix a = factor.inverse();
        if (!integrated) {
            return new ExchangeCriterion(new Form(a.getData()), Optional.empty(), -factor.logDeterminant() / size, 1);
        }
        RealMatrix ofTerms = a.getSubMatrix(0, size - 1, 0, a.getColumnDimension() - 1);
        RealMatrix product = region.moments(terms).multiply(ofTerms);
        double trace = product.getSubMatrix(0, size - 1, 0, size - 1).getTrace();
        return new ExchangeCriterion(
                new Form(a.getData()),
                Optional.of(new Form(ofTerms.transpose().multiply(product).getData())),
                Math.log(trace),
                trace / runs);
    }

    /** The logarithm of the criterion before any exchange, per term for D. Less is better. */
    double loss() {
        return loss;
    }

    /** Makes a row of the design the one that {@link #gain(int[], double[])} and {@link #replace} are about. */
    void focus(double[] row) {
        inverse.focus(row);
        weighted.ifPresent(form -> form.focus(row));
    }

    /** What it gains to change some of that row's columns by so much. */
    double gain(int[] changed, double[] change) {
        double mixed = inverse.mixed(changed, change);
        double next = inverse.next(changed, change, mixed);
        double ratio = (1 + next) * (1 - inverse.own) + mixed * mixed;
        if (weighted.isEmpty() || ratio < MIN_GAIN) {
            return ratio - 1;
        }
        Form form = weighted.get();
        double both = form.mixed(changed, change);
        return ((1 - inverse.own) * form.next(changed, change, both) + 2 * mixed * both - (1 + next) * form.own)
                / ratio
                / unit;
    }

    /** What it gains to put some rows in the place of as many others. It is worked out in the span of those rows if that is smaller. */
    double gain(List<double[]> added, List<double[]> removed) {
        List<double[]> rows = Stream.concat(added.stream(), removed.stream()).toList();
        boolean few = rows.size() < rows.get(0).length;
        UnaryOperator<Form> copy = form -> few ? form.among(rows) : form.copy();
        ExchangeCriterion trial = new ExchangeCriterion(copy.apply(inverse), weighted.map(copy), loss, unit);
        double ratio = 1;
        double lowered = 0;
        for (int i = 0; i < rows.size(); i++) {
            int sign = i < added.size() ? 1 : -1;
            trial.update(few ? unitRow(i, rows.size()) : rows.get(i), sign);
            double factor = 1 + sign * trial.inverse.own;
            if (factor < MIN_GAIN) {
                return -1;
            }
            ratio *= factor;
            lowered += sign * trial.weighted.map(form -> form.own).orElse(0.0) / factor;
        }
        return weighted.isEmpty() ? ratio - 1 : lowered / unit;
    }

    private static double[] unitRow(int index, int size) {
        double[] row = new double[size];
        row[index] = 1;
        return row;
    }

    /** Puts a row in the place of the one in focus, and the focus on it. */
    void replace(double[] added) {
        replace(List.of(added), List.of(inverse.row));
        focus(added);
    }

    void replace(List<double[]> added, List<double[]> removed) {
        added.forEach(row -> update(row, 1));
        removed.forEach(row -> update(row, -1));
    }

    /** Adds a row or takes it away, by Sherman and Morrison's formula. */
    private void update(double[] row, int sign) {
        focus(row);
        double[] u = inverse.product;
        double c = sign / (1 + sign * inverse.own);
        inverse.add(-c, u, u);
        weighted.ifPresent(form -> {
            form.add(-c, u, form.product);
            form.add(-c, form.product, u);
            form.add(c * c * form.own, u, u);
        });
    }

    /** A symmetric matrix M, with {@code Mf} and {@code f'Mf} for the row f that is being replaced. */
    private static final class Form {
        private final double[][] matrix;
        private final double[] product;
        private double[] row;
        private double own;

        Form(double[][] matrix) {
            this.matrix = matrix;
            product = new double[matrix.length];
        }

        Form copy() {
            return new Form(Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
        }

        /** The matrix of {@code f'Mg} for all pairs of some rows. */
        Form among(List<double[]> rows) {
            double[][] products = new double[rows.size()][rows.size()];
            double[] image = new double[matrix.length];
            for (int i = 0; i < products.length; i++) {
                multiply(rows.get(i), image);
                for (int j = 0; j <= i; j++) {
                    products[i][j] = InformationMatrix.dot(image, rows.get(j));
                    products[j][i] = products[i][j];
                }
            }
            return new Form(products);
        }

        private void multiply(double[] vector, double[] into) {
            Arrays.fill(into, 0);
            for (int i = 0; i < vector.length; i++) {
                double entry = vector[i];
                if (entry != 0) {
                    double[] line = matrix[i];
                    for (int j = 0; j < into.length; j++) {
                        into[j] += entry * line[j];
                    }
                }
            }
        }

        void focus(double[] next) {
            row = next;
            multiply(row, product);
            own = InformationMatrix.dot(product, row);
        }

        /** {@code f'Mg}, where g differs from f by so much in some terms. */
        double mixed(int[] changed, double[] change) {
            double sum = own;
            for (int k = 0; k < changed.length; k++) {
                sum += change[k] * product[changed[k]];
            }
            return sum;
        }

        /** {@code g'Mg}. */
        double next(int[] changed, double[] change, double mixed) {
            double sum = 2 * mixed - own;
            for (int k = 0; k < changed.length; k++) {
                if (change[k] != 0) {
                    double[] line = matrix[changed[k]];
                    double inner = change[k] * line[changed[k]];
                    for (int l = 0; l < k; l++) {
                        inner += 2 * change[l] * line[changed[l]];
                    }
                    sum += change[k] * inner;
                }
            }
            return sum;
        }

        void add(double factor, double[] left, double[] right) {
            for (int i = 0; i < left.length; i++) {
                double[] line = matrix[i];
                double scale = factor * left[i];
                for (int j = 0; j < right.length; j++) {
                    line[j] += scale * right[j];
                }
            }
        }
    }
}
