package org.camber.charts.internal.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.Scale;
import org.camber.charts.internal.draw.Tips;
import org.camber.core.Interval;
import org.camber.core.internal.Numbers;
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
        Map<String, Integer> indexes = new LinkedHashMap<>();
        values = IntStream.range(0, column.size())
                .mapToDouble(row -> column.isMissing(row)
                        ? Double.NaN
                        : column instanceof NumberColumn numbers
                                ? numbers.value(row) + 0.0
                                : indexes.computeIfAbsent(column.text(row), level -> indexes.size()))
                .toArray();
        levels = List.copyOf(indexes.keySet());
        range = Scale.span(Arrays.stream(values));
    }

    Column column() {
        return column;
    }

    boolean isNumeric() {
        return column instanceof NumberColumn;
    }

    /** In the order in which they first appear. */
    List<String> levels() {
        return levels;
    }

    double value(int row) {
        return values[row];
    }

    Interval range() {
        return range;
    }

    Scale scale() {
        return isNumeric() ? Scale.padded(column.label(), range) : Scale.ofLevels(column.label(), levels);
    }

    /** A number with the digits that the column's range calls for, or a level's name. */
    String describe(double value) {
        return isNumeric() ? Numbers.within(value, range.width()) : levels.get((int) value);
    }

    /** "T_f = 900 °C". */
    String tell(int row) {
        return column.name() + " = " + column.text(row) + (isNumeric() ? Tips.unit(column) : "");
    }
}
