package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.Progress;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.InformationMatrix;
import org.camber.doe.internal.plan.ModelTerms;

/**
 * Improves a design one setting at a time (Meyer and Nachtsheim 1995). With {@code A = (X'X)⁻¹} and {@code d(f, g) = f'Ag},
 * putting the row g in place of f multiplies the determinant by {@code Δ = (1 + d(g, g))(1 - d(f, f)) + d(f, g)²}. With
 * the region's moments W and {@code e(f, g) = f'AWAg}, it lowers the average variance, {@code tr(AW)}, by
 * {@code ((1 - d(f, f)) e(g, g) + 2 d(f, g) e(f, g) - (1 + d(g, g)) e(f, f)) / Δ}. One setting changes few terms, so a
 * trial costs only the square of their number.
 */
final class CoordinateExchange {
    private static final int MAX_PASSES = 30;
    private static final int JUMPS = 40;
    private static final double MIN_GAIN = 1e-6;

    /** Added to the diagonal, since a random start may be singular. */
    private static final double FIRST_RIDGE = 1e-2;

    private static final double RIDGE = 1e-8;

    private final Task task;
    private final Random random;
    private final List<double[]> points = new ArrayList<>();
    private Form inverse;
    private Optional<Form> weighted = Optional.empty();
    private double loss;

    /**
     * What all starts share.
     *
     * @param known the information in the runs that do not move
     * @param moments for the I criterion; empty for D
     */
    record Task(ModelTerms terms, DesignRegion region, RealMatrix known, Optional<RealMatrix> moments, int runs) {}

    CoordinateExchange(Task task, Random random) {
        this.task = task;
        this.random = random;
        for (int i = 0; i < task.runs(); i++) {
            points.add(task.region().extreme(random));
        }
    }

    List<double[]> points() {
        return points;
    }

    /** The logarithm of the criterion, per term for D. Less is better. */
    double loss() {
        return loss;
    }

    void improve(Progress progress) {
        refresh(FIRST_RIDGE);
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            double before = loss;
            for (int run = 0; run < points.size(); run++) {
                progress.checkCancelled();
                improve(run, pass < 2 ? 4 : 20);
            }
            refresh(pass == 0 ? FIRST_RIDGE : RIDGE);
            if (pass > 1 && before - loss < 100 * MIN_GAIN) {
                break;
            }
        }
    }

    private void refresh(double ridge) {
        int size = task.terms().size();
        RealMatrix information = InformationMatrix.of(
                        points.stream().map(task.terms()::row).toList(), size)
                .add(task.known());
        InformationMatrix factor = InformationMatrix.factor(information, ridge);
        RealMatrix a = factor.inverse();
        inverse = new Form(a.getData());
        loss = -factor.logDeterminant() / size;
        if (task.moments().isPresent()) {
            RealMatrix product = a.multiply(task.moments().get());
            weighted = Optional.of(new Form(product.multiply(a).getData()));
            loss = Math.log(product.getTrace());
        }
    }

    private void improve(int run, int divisions) {
        focus(task.terms().row(points.get(run)));
        for (int j = 0; j < points.get(run).length; j++) {
            List<double[]> trials = new ArrayList<>();
            for (double value : task.region().values(points.get(run), j, divisions)) {
                double[] trial = points.get(run).clone();
                trial[j] = value;
                trials.add(trial);
            }
            takeBest(run, trials, task.terms().with(j));
        }
        if (task.region().isLimited()) {
            // No single setting can move a run along a slanted limit.
            takeBest(
                    run,
                    Stream.generate(() -> task.region().extreme(random))
                            .limit(JUMPS)
                            .toList(),
                    IntStream.range(0, task.terms().size()).toArray());
        }
    }

    private void takeBest(int run, List<double[]> trials, int[] changed) {
        double[] row = inverse.row;
        double[] change = new double[changed.length];
        double most = MIN_GAIN * (weighted.isPresent() ? Math.exp(loss) / points.size() : 1);
        int best = -1;
        for (int t = 0; t < trials.size(); t++) {
            for (int k = 0; k < changed.length; k++) {
                change[k] = task.terms().value(changed[k], trials.get(t)) - row[changed[k]];
            }
            double gain = gain(changed, change);
            if (gain > most) {
                most = gain;
                best = t;
            }
        }
        if (best >= 0) {
            points.set(run, trials.get(best));
            double[] added = task.terms().row(trials.get(best));
            update(added, 1);
            update(row, -1);
            focus(added);
        }
    }

    private double gain(int[] changed, double[] change) {
        double mixed = inverse.mixed(changed, change);
        double next = inverse.next(changed, change, mixed);
        double ratio = (1 + next) * (1 - inverse.own) + mixed * mixed;
        if (weighted.isEmpty() || ratio < MIN_GAIN) {
            return ratio - 1;
        }
        Form form = weighted.get();
        double both = form.mixed(changed, change);
        return ((1 - inverse.own) * form.next(changed, change, both) + 2 * mixed * both - (1 + next) * form.own)
                / ratio;
    }

    private void focus(double[] row) {
        inverse.focus(row);
        weighted.ifPresent(form -> form.focus(row));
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

        void focus(double[] next) {
            row = next;
            for (int i = 0; i < product.length; i++) {
                product[i] = InformationMatrix.dot(matrix[i], row);
            }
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
                double[] line = matrix[changed[k]];
                double inner = change[k] * line[changed[k]];
                for (int l = 0; l < k; l++) {
                    inner += 2 * change[l] * line[changed[l]];
                }
                sum += change[k] * inner;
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
