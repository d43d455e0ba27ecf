package org.camber.core.shared.roles;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;

/** Facts about the values in one column or a few, whatever their names. Missing cells are passed over. */
final class ColumnValues {
    /** Of a plan's settings, at least this share is run equally often. */
    private static final double EVEN = 0.7;

    /** Fewer values than these are round or evenly spaced by chance too often. */
    private static final int MIN_PATTERN = 4;

    private ColumnValues() {}

    /** What is equal in two cells that hold the same level. Adding zero makes one level of -0.0 and 0.0. */
    static Object level(Column column, int row) {
        return column instanceof NumberColumn numbers ? (Object) (numbers.value(row) + 0.0) : column.text(row);
    }

    static IntStream filledRows(Column column) {
        return IntStream.range(0, column.size()).filter(row -> !column.isMissing(row));
    }

    /** The numbers in the order of the rows; none for text. */
    static DoubleStream numbers(Column column) {
        return column instanceof NumberColumn numbers
                ? filledRows(column).mapToDouble(row -> numbers.value(row) + 0.0)
                : DoubleStream.empty();
    }

    /** The different numbers, in ascending order. */
    static double[] levels(Column column) {
        return numbers(column).sorted().distinct().toArray();
    }

    static boolean isWhole(Column column) {
        return column instanceof NumberColumn && numbers(column).allMatch(value -> value == Math.rint(value));
    }

    /** Whether the values fill most of the whole numbers between their ends, as a count with a few runs dropped does. */
    static boolean isDense(Column column) {
        double[] levels = levels(column);
        return levels.length > 0 && levels[levels.length - 1] - levels[0] < 1.5 * levels.length;
    }

    /** Whether the values are whole numbers without a unit that count from 0 or 1. */
    static boolean counts(Column column) {
        return column.unit().isEmpty()
                && isWhole(column)
                && isDense(column)
                && numbers(column).min().stream().anyMatch(first -> first == 0 || first == 1);
    }

    static boolean increases(Column column) {
        double[] values = numbers(column).toArray();
        return values.length > 2 && IntStream.range(1, values.length).allMatch(i -> values[i] > values[i - 1]);
    }

    /** Whether the numbers are such as people choose: all in steps of five in their last digit, or evenly spaced. */
    static boolean areRound(Column column) {
        double[] levels = levels(column);
        if (levels.length < MIN_PATTERN) {
            return false;
        }
        int decimals = Arrays.stream(levels)
                .mapToInt(value -> Math.max(
                        0, BigDecimal.valueOf(value).stripTrailingZeros().scale()))
                .max()
                .orElseThrow();
        double step = levels[1] - levels[0];
        boolean spaced = IntStream.range(1, levels.length)
                .allMatch(i -> Math.abs(levels[i] - levels[i - 1] - step) < 0.05 * step);
        return (spaced && (levels.length == column.size() || isBalanced(column)))
                || Arrays.stream(levels)
                        .allMatch(value -> BigDecimal.valueOf(value)
                                        .movePointRight(decimals)
                                        .remainder(BigDecimal.valueOf(5))
                                        .signum()
                                == 0);
    }

    /** Whether all levels recur equally often. */
    static boolean isBalanced(Column column) {
        Collection<Long> counts = repeats(List.of(column));
        return counts.stream().distinct().count() == 1 && !counts.contains(1L);
    }

    /**
     * Whether the columns vary independently, and their settings are run about equally often, as a plan's are. The most
     * frequent setting may be its centre. A single column must have three levels or more, and be balanced.
     */
    static boolean formPlan(List<Column> columns) {
        List<Long> counts = repeats(columns).stream().sorted().toList();
        if (columns.size() < 2 || counts.size() < 3) {
            return counts.size() > 2 && isBalanced(columns.get(0));
        }
        return (counts.get(counts.size() - 2) - counts.get(0) <= 1
                        || Collections.frequency(counts, counts.get(counts.size() / 2)) >= EVEN * counts.size())
                && ColumnRegression.areOrthogonal(columns);
    }

    /** How many rows each combination of the columns' levels has. */
    static Collection<Long> repeats(List<Column> columns) {
        return IntStream.range(0, columns.isEmpty() ? 0 : columns.get(0).size())
                .filter(row -> columns.stream().noneMatch(column -> column.isMissing(row)))
                .mapToObj(row -> setting(columns, row))
                .collect(Collectors.groupingBy(setting -> setting, Collectors.counting()))
                .values();
    }

    /** Whether rows that agree in some columns always agree in another. */
    static boolean determine(List<Column> columns, Column other) {
        return determine(row -> setting(columns, row), other);
    }

    /** Whether rows with the same key always agree in a column. */
    static boolean determine(IntFunction<Object> key, Column other) {
        Map<Object, Object> seen = new HashMap<>();
        return filledRows(other)
                .allMatch(row -> seen.computeIfAbsent(key.apply(row), first -> level(other, row))
                        .equals(level(other, row)));
    }

    private static List<Object> setting(List<Column> columns, int row) {
        return columns.stream().map(column -> level(column, row)).toList();
    }
}
