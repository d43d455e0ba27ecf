package org.camber.solver.shared.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Replaces one variable of a series by an affine form of the others, by Clenshaw's recurrence {@code b_k = c_k + 2 z b_{k+1} -
 * b_{k+2}}. The result stands for the function only where the form lies within [-1, 1].
 *
 * <p>There, the rounding of step k acts as a change of {@code c_k}, and {@code |T_k(z)| <= 1}. So the roundings only add up,
 * however large the series grows in the cube's other corners. An error of the form itself counts by {@code |T_k'| <= k²}.
 */
public final class Substitution {
    private final MultiIndexSet source;
    private final int axis;
    private final AffineForm form;
    private final double formError;
    private final MultiIndexSet terms;

    /** For each source term, the term that is left without its factor along the axis. */
    private final int[] rests;

    /**
     * A substitution for series on some terms.
     *
     * @param formError a bound on the form's distance from the true variable
     */
    public Substitution(MultiIndexSet source, int axis, AffineForm form, double formError) {
        this.source = source;
        this.axis = axis;
        this.form = form;
        this.formError = formError;
        List<int[]> all = new ArrayList<>();
        MultiIndexSet raised = MultiIndexSet.closure(source.dimension(), all);
        for (int k = source.degree(axis); k >= 0; k--) {
            all = k == source.degree(axis) ? all : raisedOnce(raised);
            for (int t = 0; t < source.size(); t++) {
                if (source.exponent(t, axis) == k) {
                    all.add(rest(t));
                }
            }
            raised = MultiIndexSet.closure(source.dimension(), all);
        }
        terms = raised;
        rests = IntStream.range(0, source.size())
                .map(t -> terms.indexOf(rest(t)))
                .toArray();
    }

    private int[] rest(int term) {
        int[] exponents = source.exponents(term);
        exponents[axis] = 0;
        return exponents;
    }

    /** The terms of a set times each of the form's. */
    private List<int[]> raisedOnce(MultiIndexSet set) {
        List<int[]> raised = new ArrayList<>();
        for (int t = 0; t < set.size(); t++) {
            raised.add(set.exponents(t));
            for (int j = 0; j < set.dimension(); j++) {
                if (form.slope(j) != 0) {
                    raised.add(set.exponents(t));
                    raised.get(raised.size() - 1)[j]++;
                }
            }
        }
        return raised;
    }

    /** The terms of every result. */
    public MultiIndexSet terms() {
        return terms;
    }

    /** Takes a series on the source's terms. */
    public ChebyshevSeries apply(ChebyshevSeries series) {
        double[] next = new double[terms.size()];
        double[] afterNext = new double[terms.size()];
        double error = series.error();
        for (int k = source.degree(axis); k >= 0; k--) {
            double[] current = form.affine(k == 0 ? 1 : 2, 0).times(terms, next);
            Vectors.add(current, -1, afterNext);
            double own = 0;
            for (int t = 0; t < rests.length; t++) {
                if (source.exponent(t, axis) == k) {
                    current[rests[t]] += series.coefficient(t);
                    own += Math.abs(series.coefficient(t));
                }
            }
            double summed = own + 2 * form.size() * Vectors.size(next) + Vectors.size(afterNext);
            error += (3 * source.dimension() + 6) * Vectors.ROUNDOFF * summed + k * k * formError * own;
            afterNext = next;
            next = current;
        }
        return new ChebyshevSeries(terms, next, error * (1 + 1e-6));
    }
}
