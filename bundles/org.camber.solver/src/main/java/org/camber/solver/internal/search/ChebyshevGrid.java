package org.camber.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.MultiIndexSet;
import org.camber.solver.shared.algebra.SeriesEvaluator;
import org.camber.solver.shared.algebra.Vectors;

/** A tensor grid of Chebyshev points, on which a series is evaluated one axis at a time. */
final class ChebyshevGrid {
    private final MultiIndexSet terms;
    private final int[] axes;
    private final double[][] nodes;
    private final double[][][] tables;

    /** The terms in lexicographic order, so that those with the same first exponents are neighbours. */
    private final int[] order;

    /** For each level, and each exponent there, the values on the grid of the later axes. */
    private final double[][][] parts;

    private final double[][] sums;
    private final int size;
    private final List<double[]> buffers = new ArrayList<>();

    /** A grid of about so many points at most. It needs at least two for each axis that the terms use. */
    ChebyshevGrid(MultiIndexSet terms, int budget) {
        this.terms = terms;
        axes = terms.liveAxes();
        int[] counts = counts(budget);
        nodes = new double[axes.length][];
        tables = new double[axes.length][][];
        parts = new double[axes.length][][];
        sums = new double[axes.length][];
        int inner = 1;
        for (int level = axes.length - 1; level >= 0; level--) {
            int degree = terms.degree(axes[level]);
            nodes[level] = new double[counts[level]];
            tables[level] = new double[counts[level]][degree + 1];
            for (int i = 0; i < counts[level]; i++) {
                nodes[level][i] = Math.sin(Math.PI * (i / (counts[level] - 1.0) - 0.5));
                SeriesEvaluator.chebyshev(nodes[level][i], tables[level][i]);
            }
            parts[level] = new double[degree + 1][inner];
            sums[level] = new double[inner];
            inner *= counts[level];
        }
        size = inner;
        order = IntStream.range(0, terms.size())
                .boxed()
                .sorted((a, b) -> Arrays.compare(terms.exponents(a), terms.exponents(b)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Gives a node at a time to the axis that has the fewest for its degree. A straight line needs only its ends. */
    private int[] counts(int budget) {
        int[] counts = new int[axes.length];
        Arrays.fill(counts, 2);
        double total = Math.pow(2, axes.length);
        while (true) {
            int neediest = -1;
            double fewest = 4;
            for (int level = 0; level < axes.length; level++) {
                int degree = terms.degree(axes[level]);
                double density = (counts[level] - 1.0) / degree;
                if (degree > 1 && density < fewest && total / counts[level] * (counts[level] + 1) <= budget) {
                    neediest = level;
                    fewest = density;
                }
            }
            if (neediest < 0) {
                return counts;
            }
            total = total / counts[neediest] * ++counts[neediest];
        }
    }

    /** One of the arrays, each with an entry for every grid point, that are used again from search to search. */
    double[] buffer(int index) {
        while (buffers.size() <= index) {
            buffers.add(new double[size]);
        }
        return buffers.get(index);
    }

    /** A series' values at the grid points, in one of the buffers. */
    double[] values(ChebyshevSeries series, int buffer) {
        evaluate(series, 0, 0, order.length, buffer(buffer));
        return buffer(buffer);
    }

    /** The grid points that are no higher than their neighbours along every axis. */
    List<LocalMinimum> localMinima(double[] values) {
        List<LocalMinimum> minima = new ArrayList<>();
        int[] position = new int[axes.length];
        for (int index = 0; index < values.length; index++) {
            if (isLocalMinimum(values, index, position)) {
                double[] point = new double[terms.dimension()];
                for (int level = 0; level < axes.length; level++) {
                    point[axes[level]] = nodes[level][position[level]];
                }
                minima.add(new LocalMinimum(point, values[index]));
            }
            for (int level = axes.length - 1; level >= 0 && ++position[level] == nodes[level].length; level--) {
                position[level] = 0;
            }
        }
        return minima;
    }

    private boolean isLocalMinimum(double[] values, int index, int[] position) {
        double value = values[index];
        for (int level = position.length - 1; level >= 0; level--) {
            int stride = sums[level].length;
            if ((position[level] > 0 && values[index - stride] <= value)
                    || (position[level] < nodes[level].length - 1 && values[index + stride] < value)) {
                return false;
            }
        }
        return true;
    }

    /** The sum of some terms, which agree on the axes before this level, on the grid of the remaining axes. */
    private void evaluate(ChebyshevSeries series, int level, int from, int to, double[] result) {
        if (to - from == 1) {
            Arrays.fill(result, series.coefficient(order[from]));
            return;
        }
        int exponents = 0;
        for (int start = from; start < to; exponents++) {
            int end = start;
            while (end < to && terms.exponent(order[end], axes[level]) == exponents) {
                end++;
            }
            evaluate(series, level + 1, start, end, parts[level][exponents]);
            start = end;
        }
        combine(level, exponents, result);
    }

    private void combine(int level, int exponents, double[] result) {
        double[] sum = sums[level];
        for (int i = 0; i < nodes[level].length; i++) {
            System.arraycopy(parts[level][0], 0, sum, 0, sum.length);
            for (int k = 1; k < exponents; k++) {
                Vectors.add(sum, tables[level][i][k], parts[level][k]);
            }
            System.arraycopy(sum, 0, result, i * sum.length, sum.length);
        }
    }
}
