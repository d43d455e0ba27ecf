package org.camber.core.shared.roles;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.QRDecomposition;
import org.camber.core.table.NumberColumn;

/**
 * Finds the sets of columns whose sum varies far less than any of them.
 *
 * <p>With the centred columns factored as QR, the sum of a set w has the squared deviation |Rw|². Since R is triangular, each
 * decision about a column, from the last to the first, completes one term of that. So a branch ends as soon as its terms exceed
 * the bound, as in sphere decoding. The search is repeated on samples of the rows, so that a mistyped row hides no set.
 */
final class ConstantSumSearch {

    /** The sum's standard deviation stays below this share of the range of each of its columns. */
    static final double STEADY = 0.1;

    private static final int SAMPLES = 60;
    private static final int MAX_ROWS = 200;
    private static final int SAMPLED_ROWS = 16;

    /** With fewer rows than columns, nothing ends a branch early. */
    private static final int MAX_STEPS = 20_000;

    private final double[][] triangle;
    private final double[] bounds;
    private final Set<List<Integer>> found;
    private final Deque<Integer> chosen = new ArrayDeque<>();
    private int steps;

    private ConstantSumSearch(List<double[]> rows, Set<List<Integer>> found) {
        this.found = found;
        bounds = new double[rows.get(0).length];
        double[][] centred = new double[rows.size()][bounds.length];
        for (int j = 0; j < bounds.length; j++) {
            int column = j;
            DoubleSummaryStatistics values =
                    rows.stream().mapToDouble(row -> row[column]).summaryStatistics();
            bounds[j] = rows.size() * Math.pow(STEADY * (values.getMax() - values.getMin()), 2);
            for (int i = 0; i < centred.length; i++) {
                centred[i][j] = rows.get(i)[j] - values.getAverage();
            }
        }
        triangle = new QRDecomposition(new Array2DRowRealMatrix(centred, false))
                .getR()
                .getData();
    }

    /**
     * The sets that have a steady sum in all rows or in a sample of them, as ascending indexes. The rows' order does not matter
     * unless there are hundreds.
     */
    static Set<List<Integer>> candidates(List<NumberColumn> columns) {
        Set<double[]> distinct = new TreeSet<>(Arrays::compare);
        spread(columns.get(0).size(), MAX_ROWS)
                .forEach(row -> distinct.add(columns.stream()
                        .mapToDouble(column -> column.value(row))
                        .toArray()));
        List<double[]> rows = new ArrayList<>(distinct);
        Set<List<Integer>> found = new LinkedHashSet<>();
        new ConstantSumSearch(rows, found).decide(columns.size() - 1, 0, Double.POSITIVE_INFINITY);
        int sampled = Math.min(Math.max(SAMPLED_ROWS, columns.size() + 2), 2 * rows.size() / 3);
        Random random = new Random(1);
        for (int sample = 0; sample < SAMPLES && sampled > Math.max(3, 2 * columns.size() / 3); sample++) {
            Collections.shuffle(rows, random);
            new ConstantSumSearch(rows.subList(0, sampled), found)
                    .decide(columns.size() - 1, 0, Double.POSITIVE_INFINITY);
        }
        return found;
    }

    /** All rows of a table, or so many of them at even distances. */
    static IntStream spread(int rows, int most) {
        int taken = Math.min(rows, most);
        return IntStream.range(0, taken).map(i -> (int) ((long) i * rows / taken));
    }

    private void decide(int column, double deviation, double bound) {
        if (!(deviation < bound) || steps++ > MAX_STEPS) {
            return;
        }
        if (column < 0) {
            if (chosen.size() > 1) {
                found.add(List.copyOf(chosen));
            }
            return;
        }
        decide(column - 1, deviation + term(column), bound);
        chosen.push(column);
        decide(column - 1, deviation + term(column), Math.min(bound, bounds[column]));
        chosen.pop();
    }

    private double term(int row) {
        double sum = 0;
        for (int column : chosen) {
            sum += row < triangle.length ? triangle[row][column] : 0;
        }
        return sum * sum;
    }
}
