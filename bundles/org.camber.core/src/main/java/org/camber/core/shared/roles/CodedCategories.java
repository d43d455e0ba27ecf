package org.camber.core.shared.roles;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.camber.core.shared.message.SuspectedCodes;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;

/**
 * Finds the inputs whose numbers may only be codes, such as supplier 1 to 4. The other inputs are allowed for by least squares.
 * Any three levels fit a parabola, and any steady rise may be a curve. So without a telling name, it takes four levels or
 * more, whose means go up and down in a way that a parabola misses.
 */
public final class CodedCategories {
    private static final int MAX_CODES = 12;

    /** Of the differences between the levels, a curve must miss this share. */
    private static final double MIN_MISSED = 0.25;

    private static final double SIGNIFICANCE = 0.002;

    private static final Set<String> THINGS = ColumnNames.words(
            "supplier vendor machine operator worker material type brand variety method tool line mould mold cavity site lab"
                    + " treatment recipe catalyst solvent coating code lieferant maschine bediener werkstoff typ sorte"
                    + " werkzeug fournisseur operateur materiau proveedor maquina operario operador tipo metodo");

    private CodedCategories() {}

    /**
     * The suspects among some inputs.
     *
     * @param rows the runs
     * @param inputs all inputs, and the columns of blocks
     * @param open tells the inputs of which nobody has said that they are amounts
     */
    public static List<SuspectedCodes> find(Table rows, String response, List<String> inputs, Predicate<String> open) {
        Table sample = ColumnRegression.sample(rows);
        List<Column> columns = inputs.stream().map(sample::column).toList();
        return columns.stream()
                .filter(column -> open.test(column.name()) && mayBeCodes(column))
                .filter(column -> fitsBetterAsCategories(
                        (NumberColumn) column, Candidates.without(columns, List.of(column)), sample.column(response)))
                .map(column -> new SuspectedCodes(column.name()))
                .toList();
    }

    private static boolean mayBeCodes(Column column) {
        int levels = ColumnValues.levels(column).length;
        return levels > 2
                && levels <= Math.min(MAX_CODES, column.size() / 2)
                && (ColumnValues.counts(column)
                        || (isNamedAsThing(column)
                                && column.unit().isEmpty()
                                && ColumnValues.isWhole(column)
                                && ColumnValues.isDense(column)));
    }

    /** "Tool" and "tool no" are, but "tool angle" is not. */
    private static boolean isNamedAsThing(Column column) {
        List<String> words = ColumnNames.wordsOf(column.name());
        return BookkeepingColumns.namesNumbering(column)
                || (!words.isEmpty() && THINGS.contains(words.get(words.size() - 1)));
    }

    private static boolean fitsBetterAsCategories(NumberColumn column, List<Column> others, Column response) {
        boolean named = isNamedAsThing(column);
        double[] line = ColumnRegression.scaled(column);
        ColumnRegression without = ColumnRegression.on(others, column.size(), ColumnValues.levels(column).length);
        ColumnRegression curve =
                without.with(named ? List.of(line) : List.of(line, ColumnRegression.product(line, line)));
        ColumnRegression categories = curve.with(ColumnRegression.indicators(column));
        if (!(response instanceof NumberColumn values)
                || curve.gainIn(categories, response).p() > SIGNIFICANCE) {
            return false;
        }
        double[] left = without.residuals(values);
        double noise = StatUtils.sumSq(categories.residuals(values));
        return StatUtils.sumSq(curve.residuals(values)) - noise > MIN_MISSED * (StatUtils.sumSq(left) - noise)
                && (named || turnsTwice(column, left, Math.sqrt(noise / categories.spareRows())));
    }

    /** Whether the levels' means rise and fall more than one peak or one valley allows, by steps that are more than noise. */
    private static boolean turnsTwice(NumberColumn column, double[] values, double noise) {
        List<DoubleSummaryStatistics> means = Arrays.stream(ColumnValues.levels(column))
                .mapToObj(level -> IntStream.range(0, values.length)
                        .filter(row -> column.value(row) == level)
                        .mapToDouble(row -> values[row])
                        .summaryStatistics())
                .toList();
        int stretches = 0;
        double direction = 0;
        for (int level = 1; level < means.size(); level++) {
            double step = means.get(level).getAverage() - means.get(level - 1).getAverage();
            double error = noise
                    * Math.sqrt(1.0 / means.get(level).getCount()
                            + 1.0 / means.get(level - 1).getCount());
            if (Math.abs(step) > 2 * error && Math.signum(step) != direction) {
                direction = Math.signum(step);
                stretches++;
            }
        }
        return stretches > 2;
    }
}
