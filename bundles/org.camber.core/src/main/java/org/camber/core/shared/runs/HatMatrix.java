package org.camber.core.shared.runs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Expansion;
import org.camber.core.model.Factor;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;

/**
 * The projection {@code H = Q Q'} of least squares on some terms and the blocks, where Q is an orthonormal basis of the
 * model matrix. Without refitting, it tells which runs such a fit can do without. It takes runs times terms squared.
 */
public final class HatMatrix {
    /** A column of which less than this share is new repeats earlier ones. */
    private static final double ALIASED = 1e-7;

    private final List<double[]> basis = new ArrayList<>();
    private final int size;

    /**
     * The projection on a constant, the blocks, and the terms.
     *
     * @param terms each with an index for every input, as in an {@link Expansion}: a degree, or a level plus 1
     */
    public HatMatrix(Domain domain, Runs runs, List<List<Integer>> terms) {
        this(runs.size());
        runs.blocks().ifPresent(this::add);
        List<Interval> ranges =
                IntStream.range(0, domain.size()).mapToObj(runs::range).toList();
        for (List<Integer> term : terms) {
            add(run -> {
                double product = 1;
                for (int j = 0; j < term.size(); j++) {
                    if (term.get(j) > 0) {
                        product *= function(domain.input(j), ranges.get(j), term.get(j), runs.input(run, j));
                    }
                }
                return product;
            });
        }
    }

    /** The projection of so many runs on a constant. */
    public HatMatrix(int size) {
        this.size = size;
        add(run -> 1);
    }

    /** The projection on further columns too, each with a value for every run that does not exceed 1 in size. */
    public HatMatrix with(List<double[]> columns) {
        HatMatrix wider = new HatMatrix(size);
        wider.basis.clear();
        wider.basis.addAll(basis);
        columns.forEach(column -> wider.add(run -> column[run]));
        return wider;
    }

    /** All terms from degree 1 up to a total degree and up to a power of each input; none if there are more than so many. */
    public static List<List<Integer>> polynomial(Domain domain, int degree, int power, int most) {
        List<List<Integer>> terms = new ArrayList<>(List.of(Collections.nCopies(domain.size(), 0)));
        List<Integer> degrees = new ArrayList<>(List.of(0));
        for (int j = 0; j < domain.size(); j++) {
            boolean levels = domain.input(j) instanceof Factor.Categorical;
            int last = domain.input(j) instanceof Factor.Categorical factor
                    ? factor.levels().size() - 1
                    : power;
            for (int k = terms.size() - 1; k >= 0; k--) {
                for (int index = 1; index <= last && degrees.get(k) + (levels ? 1 : index) <= degree; index++) {
                    if (terms.size() > most) {
                        return List.of();
                    }
                    List<Integer> term = new ArrayList<>(terms.get(k));
                    term.set(j, index);
                    terms.add(term);
                    degrees.add(degrees.get(k) + (levels ? 1 : index));
                }
            }
        }
        return List.copyOf(terms.subList(1, terms.size()));
    }

    /** Chebyshev's polynomials span what powers do, and lose no digits. */
    private static double function(Factor input, Interval range, int index, double value) {
        if (input instanceof Factor.Categorical) {
            return value == index - 1 ? 1 : 0;
        }
        double unit = range.isPoint() ? 1 : 2 * ((value - range.low()) / range.width()) - 1;
        return Math.cos(index * Math.acos(Math.max(-1, Math.min(1, unit))));
    }

    private void add(Grouping groups) {
        for (int group = 1; group < groups.labels().size(); group++) {
            int own = group;
            add(run -> groups.group(run) == own ? 1 : 0);
        }
    }

    /** Gram and Schmidt's step, twice, as rounding needs. No value exceeds 1 in size. */
    private void add(IntToDoubleFunction value) {
        double[] column =
                residuals(residuals(IntStream.range(0, size).mapToDouble(value).toArray()));
        double length = Math.sqrt(dot(column, column));
        if (length > ALIASED * Math.sqrt(size)) {
            basis.add(Arrays.stream(column).map(entry -> entry / length).toArray());
        }
    }

    /** How many parameters the runs determine. */
    public int rank() {
        return basis.size();
    }

    /** What least squares leaves of a value for each run. */
    public double[] residuals(double[] values) {
        double[] rest = values.clone();
        for (double[] column : basis) {
            double weight = dot(column, rest);
            for (int run = 0; run < size; run++) {
                rest[run] -= weight * column[run];
            }
        }
        return rest;
    }

    /** An entry of {@code I - H}. On the diagonal, that is 1 less the run's leverage. */
    public double complement(int first, int second) {
        double entry = first == second ? 1 : 0;
        for (double[] column : basis) {
            entry -= column[first] * column[second];
        }
        return entry;
    }

    /**
     * Whether the others keep more than a share of the information on every combination of the parameters. That share
     * is the least eigenvalue of these runs' part of {@code I - H}.
     */
    boolean canSpare(int[] runs, double share) {
        double[][] part = new double[runs.length][runs.length];
        for (int i = 0; i < runs.length; i++) {
            for (int k = 0; k <= i; k++) {
                part[i][k] = complement(runs[i], runs[k]) - (i == k ? share : 0);
                part[k][i] = part[i][k];
            }
        }
        try {
            return new CholeskyDecomposition(new Array2DRowRealMatrix(part, false)).getDeterminant() >= 0;
        } catch (NonPositiveDefiniteMatrixException e) {
            return false;
        }
    }

    private static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }
}
