package org.camber.solver.shared.algebra;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A set of exponent vectors that, with any one, holds all below it. So a map of one axis that raises no degree keeps a
 * polynomial on these terms. They are ordered by total degree: the constant is first, and parents come before children.
 */
public final class MultiIndexSet {
    private static final Comparator<int[]> ORDER = (a, b) -> {
        int byDegree = Integer.compare(total(a), total(b));
        return byDegree != 0 ? byDegree : Arrays.compare(b, a);
    };

    private final int[][] exponents;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final int[] degrees;
    private final int[][][] fibres;

    // A term is its parent times one factor, along its last axis with a positive exponent.
    final int[] parent;
    final int[] axis;
    final int[] power;

    /** A search or a proof asks for the same one again and again. */
    private volatile Embedding lastEmbedding;

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Embedding(MultiIndexSet larger, int[] positions) {}

    private MultiIndexSet(int dimension, List<int[]> closed) {
        exponents = closed.toArray(int[][]::new);
        Arrays.sort(exponents, ORDER);
        degrees = new int[dimension];
        parent = new int[size()];
        axis = new int[size()];
        power = new int[size()];
        for (int t = 0; t < size(); t++) {
            indexes.put(key(exponents[t]), t);
            for (int j = 0; j < dimension; j++) {
                degrees[j] = Math.max(degrees[j], exponents[t][j]);
                if (exponents[t][j] > 0) {
                    axis[t] = j;
                    power[t] = exponents[t][j];
                }
            }
            parent[t] = t == 0 ? 0 : indexOf(with(exponents[t], axis[t], 0));
        }
        fibres = new int[dimension][][];
        Arrays.setAll(fibres, this::findFibres);
    }

    /** The given exponent vectors, the constant, and all between. */
    public static MultiIndexSet closure(int dimension, Collection<int[]> wanted) {
        Set<String> seen = new HashSet<>();
        List<int[]> closed = new ArrayList<>();
        Deque<int[]> open = new ArrayDeque<>(wanted);
        open.add(new int[dimension]);
        while (!open.isEmpty()) {
            int[] next = open.remove();
            if (seen.add(key(next))) {
                closed.add(next.clone());
                for (int j = 0; j < dimension; j++) {
                    if (next[j] > 0) {
                        open.add(with(next, j, next[j] - 1));
                    }
                }
            }
        }
        return new MultiIndexSet(dimension, closed);
    }

    /** All terms up to a total degree, in which no axis exceeds its own limit. */
    public static MultiIndexSet upTo(int degree, int[] limits) {
        List<int[]> all = new ArrayList<>();
        all.add(new int[limits.length]);
        for (int j = 0; j < limits.length; j++) {
            int known = all.size();
            for (int t = 0; t < known; t++) {
                for (int k = 1; k <= Math.min(limits[j], degree - total(all.get(t))); k++) {
                    all.add(with(all.get(t), j, k));
                }
            }
        }
        return new MultiIndexSet(limits.length, all);
    }

    /** The terms of this set and of another. It is this very set if the other adds none. */
    public MultiIndexSet union(MultiIndexSet other) {
        List<int[]> all = new ArrayList<>(List.of(exponents));
        Arrays.stream(other.exponents).filter(term -> indexOf(term) < 0).forEach(all::add);
        return all.size() == size() ? this : new MultiIndexSet(dimension(), all);
    }

    /** Each term's index in a set that holds them all. */
    int[] positionsIn(MultiIndexSet larger) {
        Embedding known = lastEmbedding;
        if (known == null || !known.larger.equals(larger)) {
            known = new Embedding(
                    larger, Arrays.stream(exponents).mapToInt(larger::indexOf).toArray());
            lastEmbedding = known;
        }
        return known.positions;
    }

    /** The size of {@link #upTo}, without building it. */
    public static double count(int degree, int[] limits) {
        double[] ofDegree = new double[degree + 1];
        ofDegree[0] = 1;
        for (int limit : limits) {
            for (int total = degree; total > 0; total--) {
                for (int k = 1; k <= Math.min(limit, total); k++) {
                    ofDegree[total] += ofDegree[total - k];
                }
            }
        }
        return Vectors.size(ofDegree);
    }

    public int size() {
        return exponents.length;
    }

    public int dimension() {
        return degrees.length;
    }

    public int exponent(int term, int onAxis) {
        return exponents[term][onAxis];
    }

    public int[] exponents(int term) {
        return exponents[term].clone();
    }

    public int totalDegree(int term) {
        return total(exponents[term]);
    }

    /** The highest total degree. */
    public int degree() {
        return totalDegree(size() - 1);
    }

    /** The highest exponent on an axis. */
    public int degree(int onAxis) {
        return degrees[onAxis];
    }

    /** The axes on which some term has a positive exponent. */
    public int[] liveAxes() {
        return IntStream.range(0, dimension()).filter(j -> degrees[j] > 0).toArray();
    }

    /** The term with these exponents, or -1. */
    public int indexOf(int[] wanted) {
        return indexes.getOrDefault(key(wanted), -1);
    }

    /**
     * Each term's product of one factor for each axis.
     *
     * @param factors for each axis and exponent; the factor for exponent 0 is taken to be 1
     */
    public void products(double[][] factors, double[] products) {
        products[0] = 1;
        for (int t = 1; t < parent.length; t++) {
            products[t] = products[parent[t]] * factors[axis[t]][power[t]];
        }
    }

    /**
     * Changes the basis of one axis, in place.
     *
     * @param images for each old basis function k, its k + 1 coefficients in the new basis
     */
    public void map(double[] coefficients, int onAxis, double[][] images) {
        for (int[] fibre : fibres[onAxis]) {
            for (int i = 0; i < fibre.length; i++) {
                double sum = 0;
                for (int k = fibre.length - 1; k >= i; k--) {
                    sum += images[k][i] * coefficients[fibre[k]];
                }
                coefficients[fibre[i]] = sum;
            }
        }
    }

    /** The transpose of {@link #map}: from the values of the new basis functions to those of the old ones. */
    public void mapValues(double[] values, int onAxis, double[][] images) {
        for (int[] fibre : fibres[onAxis]) {
            for (int k = fibre.length - 1; k >= 0; k--) {
                double sum = 0;
                for (int i = 0; i <= k; i++) {
                    sum += images[k][i] * values[fibre[i]];
                }
                values[fibre[k]] = sum;
            }
        }
    }

    /** The groups of terms that differ on one axis only, each by rising exponent. */
    int[][] fibres(int onAxis) {
        return fibres[onAxis];
    }

    private int[][] findFibres(int onAxis) {
        List<int[]> found = new ArrayList<>();
        int[] fibre = new int[degrees[onAxis] + 1];
        for (int t = 0; t < size(); t++) {
            if (exponents[t][onAxis] == 0) {
                int length = 0;
                int next = t;
                while (next >= 0) {
                    fibre[length++] = next;
                    next = length < fibre.length ? indexOf(with(exponents[t], onAxis, length)) : -1;
                }
                found.add(Arrays.copyOf(fibre, length));
            }
        }
        return found.toArray(int[][]::new);
    }

    private static int[] with(int[] exponents, int axis, int exponent) {
        int[] changed = exponents.clone();
        changed[axis] = exponent;
        return changed;
    }

    private static int total(int[] exponents) {
        int sum = 0;
        for (int exponent : exponents) {
            sum += exponent;
        }
        return sum;
    }

    private static String key(int[] exponents) {
        return new String(exponents, 0, exponents.length);
    }
}
