package org.camber.io.internal.table.layout;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.internal.table.cells.ReadingRemarks;

/** Notices by its numbers a row of sums or means that has no label, or an unknown one. It may be a run, so it stays. */
public final class TotalsRow {
    private static final int MIN_RUNS = 3;
    private static final int MAX_SUMMARIES = 6;

    private TotalsRow() {}

    public static void report(Table table, ReadingRemarks remarks) {
        List<NumberColumn> numbers = table.columns().stream()
                .filter(NumberColumn.class::isInstance)
                .map(NumberColumn.class::cast)
                .filter(column -> 2 * column.missingCount() < column.size())
                .toList();
        for (int row = Math.max(MIN_RUNS, table.rowCount() - MAX_SUMMARIES); row < table.rowCount(); row++) {
            if (!numbers.isEmpty() && standsOut(table.columns().get(0), row) && summarises(numbers, row)) {
                remarks.warn(
                        "The numbers in " + remarks.line(table.line(row))
                                + " are the sums or means of those above, but were read as a run.",
                        Remedy.set(Setting.LAST_LINE, table.line(row - 1)).after("If the runs end before it,"));
                return;
            }
        }
    }

    /** Whether the row starts with a blank or a label that no earlier row has, and that is not numbered. */
    private static boolean standsOut(Column first, int row) {
        String label = first.text(row);
        if (first.isMissing(row)) {
            return !first.isMissing(row - 1);
        }
        return label.chars().noneMatch(Character::isDigit)
                && IntStream.range(0, row).noneMatch(above -> first.text(above).equals(label));
    }

    /** A centre point has the mean of every factor, so the last column must be there and agree too. */
    private static boolean summarises(List<NumberColumn> columns, int row) {
        List<NumberColumn> filled =
                columns.stream().filter(column -> !column.isMissing(row)).toList();
        return !columns.get(columns.size() - 1).isMissing(row)
                && filled.stream().allMatch(column -> isSumOrMean(column, row, filled.size() > 1));
    }

    /** One number alone is too easily near the mean by chance, so it takes several to allow for rounding. */
    private static boolean isSumOrMean(NumberColumn column, int row, boolean rounded) {
        DoubleSummaryStatistics above = IntStream.range(0, row)
                .filter(run -> !column.isMissing(run))
                .mapToDouble(column::value)
                .summaryStatistics();
        double value = column.value(row);
        if (!Double.isFinite(value) || above.getCount() < MIN_RUNS) {
            return false;
        }
        int decimals =
                Math.max(0, BigDecimal.valueOf(value).stripTrailingZeros().scale());
        double rounding = Math.min(0.5 * Math.pow(10, -decimals), 0.05 * (above.getMax() - above.getMin()));
        double tolerance = 1e-9 * Math.abs(value) + (rounded ? rounding : 0);
        return Math.abs(value - above.getSum()) <= tolerance || Math.abs(value - above.getAverage()) <= tolerance;
    }
}
