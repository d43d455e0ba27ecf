package org.camber.charts.internal.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.AxisScale;
import org.camber.core.Interval;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Quantities;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;

/** A column as numbers: its own, or the indexes of its levels. A missing value is NaN. */
final class Variable {
    private final Column column;
    private final List<String> levels;
    private final double[] values;
    private final Interval range;

    Variable(Column column) {
        this.column = column;
        levels = column instanceof NumberColumn
                ? List.of()
                : IntStream.range(0, column.size())
                        .filter(row -> !column.isMissing(row))
                        .mapToObj(column::text)
                        .distinct()
                        .sorted()
                        .toList();
        values = IntStream.range(0, column.size())
                .mapToDouble(row -> column.isMissing(row)
                        ? Double.NaN
                        : column instanceof NumberColumn numbers
                                ? numbers.value(row) + 0.0
                                : Collections.binarySearch(levels, column.text(row)))
                .toArray();
        range = AxisScale.span(Arrays.stream(values));
    }

    Column column() {
        return column;
    }

    boolean isNumeric() {
        return column instanceof NumberColumn;
    }

    boolean hasLimitsOrFailures() {
        return isNumeric()
                && IntStream.range(0, values.length)
                        .anyMatch(row -> column.isMissing(row)
                                && CellMeaning.of(column, row).isResult());
    }

    /** By the alphabet, as in a model that knows no order for them. */
    List<String> levels() {
        return levels;
    }

    double value(int row) {
        return values[row];
    }

    Interval range() {
        return range;
    }

    AxisScale scale() {
        return isNumeric() ? AxisScale.padded(column.label(), range) : AxisScale.ofLevels(column.label(), levels);
    }

    /** A number with the digits that the column's range calls for, or a level's name. */
    String describe(double value) {
        return isNumeric() ? Numbers.within(value, range.width()) : levels.get((int) value);
    }

    /** "T_f = 900 °C". */
    String tooltip(int row) {
        return column.name() + " = " + column.text(row) + (isNumeric() ? Quantities.unit(column) : "");
    }
}
