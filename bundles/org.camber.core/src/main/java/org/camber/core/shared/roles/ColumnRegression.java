package org.camber.core.shared.roles;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.util.MathArrays;
import org.camber.core.shared.runs.HatMatrix;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/**
 * Least squares on some columns of a table, to test what else they explain. Text enters by its levels, and a missing cell as
 * its column's mean. Squares and products are added as far as the rows have room for them.
 */
final class ColumnRegression {
    private static final int MAX_TERMS = 80;

    /** Less than this share of a sum of squares is rounding. */
    private static final double ROUNDING = 1e-20;

    private final int rows;
    private final HatMatrix hat;

    /**
     * A partial F test.
     *
     * @param share how much the tested terms explain of the variance that was left, adjusted for their number
     */
    record Gain(double share, double p) {
        private static final Gain NONE = new Gain(0, 1);

        boolean isSignificant() {
            return p < 0.01;
        }

        boolean isStrong() {
            return p < 0.001 && share > 0.5;
        }

        boolean isClose() {
            return isStrong() && share > 0.7;
        }

        boolean isAbsent() {
            return p > 0.1;
        }
    }

    private ColumnRegression(int rows, HatMatrix hat) {
        this.rows = rows;
        this.hat = hat;
    }

    static ColumnRegression on(List<Column> columns, int rows) {
        return on(columns, rows, 0);
    }

    static ColumnRegression linearOn(List<Column> columns, int rows) {
        return on(columns, rows, rows);
    }

    /** A regression with room left for so many further terms. */
    static ColumnRegression on(List<Column> columns, int rows, int reserved) {
        List<double[]> linear = linear(columns);
        List<double[]> few = linear.subList(0, Math.min(linear.size(), MAX_TERMS));
        ColumnRegression regression = new ColumnRegression(rows, new HatMatrix(rows).with(few));
        if (few.size() * (few.size() + 3) / 2 > MAX_TERMS) {
            return regression;
        }
        List<double[]> squares = few.stream().map(term -> product(term, term)).toList();
        List<double[]> products = IntStream.range(0, few.size())
                .boxed()
                .flatMap(j -> few.subList(0, j).stream().map(term -> product(term, few.get(j))))
                .toList();
        for (List<double[]> terms : List.of(squares, products)) {
            ColumnRegression richer = regression.with(terms);
            if (richer.spareRows() - reserved >= Math.max(4, rows / 3)) {
                regression = richer;
            }
        }
        return regression;
    }

    /** With further terms, whose values do not exceed 1 in size. */
    ColumnRegression with(List<double[]> terms) {
        return new ColumnRegression(rows, hat.with(terms));
    }

    /** The residuals' degrees of freedom. */
    int spareRows() {
        return rows - hat.rank();
    }

    /** How much better than its mean a column is explained; for text, its first level. */
    Gain explains(Column target) {
        return gain(new HatMatrix(rows), hat, target);
    }

    /** What further columns, and their squares where there is room, add to explaining a column. */
    Gain gainFrom(List<Column> added, Column target) {
        List<double[]> linear = linear(added).stream().limit(MAX_TERMS).toList();
        ColumnRegression richer = with(linear);
        if (richer.spareRows() >= 4 * linear.size() + 2) {
            richer =
                    richer.with(linear.stream().map(term -> product(term, term)).toList());
        }
        return gainIn(richer, target);
    }

    /** What a regression with these terms and more adds to explaining a column. */
    Gain gainIn(ColumnRegression richer, Column target) {
        return gain(hat, richer.hat, target);
    }

    private Gain gain(HatMatrix small, HatMatrix large, Column target) {
        int tested = large.rank() - small.rank();
        int spare = rows - large.rank();
        List<double[]> values = linear(List.of(target));
        if (tested < 1 || spare < 1 || values.isEmpty()) {
            return Gain.NONE;
        }
        double before = StatUtils.sumSq(small.residuals(values.get(0)));
        double after = Math.max(ROUNDING * rows, StatUtils.sumSq(large.residuals(values.get(0))));
        if (before <= after) {
            return Gain.NONE;
        }
        return new Gain(
                1 - after / spare / (before / (spare + tested)),
                Beta.regularizedBeta(after / before, spare / 2.0, tested / 2.0));
    }

    /** What the regression leaves of a column of numbers that varies, in half its range. */
    double[] residuals(NumberColumn target) {
        return hat.residuals(scaled(target));
    }

    /** Whether no two of the columns are more correlated than a lost run or two would make a plan's. */
    static boolean areOrthogonal(List<Column> columns) {
        double most = Math.max(0.05, 1.6 / columns.get(0).size());
        List<double[]> earlier = new ArrayList<>();
        for (Column column : columns) {
            List<double[]> terms = linear(List.of(column));
            for (double[] term : terms) {
                if (earlier.stream()
                        .anyMatch(other -> Math.abs(new PearsonsCorrelation().correlation(term, other)) > most)) {
                    return false;
                }
            }
            earlier.addAll(terms);
        }
        return true;
    }

    private static List<double[]> linear(List<Column> columns) {
        return columns.stream()
                .flatMap(column -> column instanceof NumberColumn numbers
                        ? Stream.of(scaled(numbers))
                        : indicators(column).stream())
                .toList();
    }

    /** A term for each level, which is 1 in its rows. */
    static List<double[]> indicators(Column column) {
        return ColumnValues.filledRows(column)
                .mapToObj(row -> ColumnValues.level(column, row))
                .distinct()
                .limit(MAX_TERMS)
                .map(level -> IntStream.range(0, column.size())
                        .mapToDouble(row -> ColumnValues.level(column, row).equals(level) ? 1 : 0)
                        .toArray())
                .toList();
    }

    /** The values from -1 to 1. */
    static double[] scaled(NumberColumn column) {
        DoubleSummaryStatistics values = ColumnValues.numbers(column).summaryStatistics();
        double half = values.getMax() / 2 - values.getMin() / 2;
        return IntStream.range(0, column.size())
                .mapToDouble(row -> column.isMissing(row) ? values.getAverage() : column.value(row))
                .map(value -> half > 0 ? (value - values.getMin()) / half - 1 : 0)
                .toArray();
    }

    static double[] product(double[] first, double[] second) {
        return MathArrays.ebeMultiply(first, second);
    }

    /** The table, or a fixed sample of its rows in their order if it has more than these tests need. */
    static Table sample(Table table) {
        int most = 2000;
        return table.rowCount() <= most
                ? table
                : table.select(new Random(1)
                        .ints(0, table.rowCount())
                        .distinct()
                        .limit(most)
                        .sorted()
                        .toArray());
    }
}
