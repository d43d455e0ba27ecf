package org.camber.solver.shared.algebra;

import java.util.Arrays;

/**
 * Multiplies series on one set of terms, to a wanted precision. What is left out goes into the product's error bound, which
 * no product of Chebyshev polynomials can exceed since none is larger than 1:
 *
 * <ul>
 *   <li>pairs of small coefficients, by the product of their magnitudes;
 *   <li>the parts of a pair's product, by {@code T_i T_k = (T_{i+k} + T_{|i-k|}) / 2} on each axis, that lie outside the set;
 *   <li>the rounding of each multiplication, and that of each addition by the size of its result.
 * </ul>
 *
 * It keeps its work space, so each thread needs its own.
 */
public final class TruncatedProduct {
    /** Coefficients are ranked by their binary exponents, down to so many below the largest. */
    private static final int RANKS = 54;

    private static final int MAX_PAIRS_FOR_EACH_TERM = 8;

    /** Covers the rounding of the error bound's own sums. */
    private static final double SAFETY = 1 + 1e-9;

    private final MultiIndexSet terms;

    /** For each axis and term, the terms that differ from it on that axis only, by their exponents there. */
    private final int[][][] fibreOf;

    /** For a pair of terms, once it was needed, the terms among which their product is shared; one past the last if outside. */
    private final int[][][] targets;

    private int[] found = new int[16];
    private int count;
    private long work;

    /** A series' terms by falling rank, with where each rank ends among them, and the magnitudes in each rank and from it on. */
    private static final class Ranking {
        final int[] order;
        final int[] ends = new int[RANKS + 1];
        final double[] masses = new double[RANKS + 1];
        final double[] tails = new double[RANKS + 2];

        Ranking(double[] coefficients) {
            int top = Double.MIN_EXPONENT;
            for (double coefficient : coefficients) {
                top = Math.max(top, Math.getExponent(coefficient));
            }
            int[] ranks = new int[coefficients.length];
            for (int t = 0; t < ranks.length; t++) {
                ranks[t] = coefficients[t] == 0 ? RANKS : Math.min(RANKS, top - Math.getExponent(coefficients[t]));
                ends[ranks[t]]++;
                masses[ranks[t]] += Math.abs(coefficients[t]);
            }
            for (int rank = 1; rank <= RANKS; rank++) {
                ends[rank] += ends[rank - 1];
            }
            for (int rank = RANKS; rank >= 0; rank--) {
                tails[rank] = tails[rank + 1] + masses[rank];
            }
            order = new int[ranks.length];
            int[] next = ends.clone();
            for (int t = 0; t < ranks.length; t++) {
                order[--next[ranks[t]]] = t;
            }
        }

        int start(int rank) {
            return rank == 0 ? 0 : ends[rank - 1];
        }
    }

    public TruncatedProduct(MultiIndexSet terms) {
        this.terms = terms;
        targets = new int[terms.size()][][];
        fibreOf = new int[terms.dimension()][terms.size()][];
        for (int axis = 0; axis < fibreOf.length; axis++) {
            for (int[] fibre : terms.fibres(axis)) {
                for (int term : fibre) {
                    fibreOf[axis][term] = fibre;
                }
            }
        }
    }

    public MultiIndexSet terms() {
        return terms;
    }

    /** About how many coefficients all products so far have looked at. */
    public long work() {
        return work;
    }

    /** The product of two series on this set of terms, leaving out pairs of about the precision in all. */
    public ChebyshevSeries of(ChebyshevSeries first, ChebyshevSeries second, double precision) {
        double[] a = first.coefficients();
        double[] b = second.coefficients();
        Ranking left = new Ranking(a);
        Ranking right = new Ranking(b);
        int depth = 0;
        while (depth < RANKS - 1
                && omitted(left, right, depth) > precision
                && pairs(left, right, depth + 1) <= (long) MAX_PAIRS_FOR_EACH_TERM * a.length) {
            depth++;
        }
        double[] product = new double[a.length + 1];
        double rounded = 0;
        for (int rank = 0; rank <= depth; rank++) {
            for (int i = left.start(rank); i < left.ends[rank]; i++) {
                rounded += addRow(left.order[i], a[left.order[i]], b, right.order, right.ends[depth - rank], product);
            }
        }
        work += 4L * a.length + 2 * pairs(left, right, depth);
        double error = omitted(left, right, depth)
                + product[a.length]
                + Vectors.ROUNDOFF * (rounded + left.tails[0] * right.tails[0])
                + first.error() * right.tails[0]
                + second.error() * (left.tails[0] + first.error());
        return new ChebyshevSeries(terms, Arrays.copyOf(product, a.length), SAFETY * error + Double.MIN_NORMAL);
    }

    /**
     * Adds one term's products with the first so many of the other series, and returns the sum of the sizes of all partial
     * sums. The product's last entry collects the magnitudes outside the set.
     */
    private double addRow(int term, double factor, double[] other, int[] order, int length, double[] product) {
        int[][] row = targetsOf(term);
        int outside = other.length;
        double rounded = 0;
        for (int i = 0; i < length; i++) {
            int partner = order[i];
            if (row[partner] == null) {

                findTargets(Math.max(term, partner), Math.min(term, partner));
                row[partner] = Arrays.copyOf(found, count);
                targetsOf(partner)[term] = row[partner];
            }
            // The number of targets is a power of two, so the division is exact.
            double share = factor * other[partner] / row[partner].length;
            for (int target : row[partner]) {
                product[target] += target == outside ? Math.abs(share) : share;
                rounded += Math.abs(product[target]);
            }
        }
        return rounded;
    }

    private int[][] targetsOf(int term) {
        if (targets[term] == null) {
            targets[term] = new int[targets.length][];
        }
        return targets[term];
    }

    /** Multiplies a term by the factors of another, one axis at a time. Once outside the set, a share stays outside. */
    private void findTargets(int term, int other) {
        if (other == 0) {
            found[0] = term;
            count = 1;
            return;
        }
        findTargets(term, terms.parent[other]);
        int axis = terms.axis[other];
        int power = terms.power[other];
        int own = terms.exponent(term, axis);
        found = 2 * count <= found.length ? found : Arrays.copyOf(found, 2 * count);
        for (int i = 0; i < count; i++) {
            found[count + i] = moved(found[i], axis, Math.abs(own - power));
            found[i] = moved(found[i], axis, own + power);
        }
        count *= own > 0 ? 2 : 1;
    }

    private int moved(int term, int axis, int exponent) {
        return term < terms.size() && exponent < fibreOf[axis][term].length
                ? fibreOf[axis][term][exponent]
                : terms.size();
    }

    /** The magnitudes of the pairs whose ranks sum to more than a depth. */
    private static double omitted(Ranking left, Ranking right, int depth) {
        double sum = left.tails[depth + 1] * right.tails[0];
        for (int rank = 0; rank <= depth; rank++) {
            sum += left.masses[rank] * right.tails[depth + 1 - rank];
        }
        return sum;
    }

    private static long pairs(Ranking left, Ranking right, int depth) {
        long pairs = 0;
        for (int rank = 0; rank <= depth; rank++) {
            pairs += (long) (left.ends[rank] - left.start(rank)) * right.ends[depth - rank];
        }
        return pairs;
    }
}
