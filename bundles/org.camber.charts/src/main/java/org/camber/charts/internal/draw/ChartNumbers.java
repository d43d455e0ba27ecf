package org.camber.charts.internal.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** Builds the table of a chart's numbers, with a row for each item. A name that is taken gets a number. */
public final class ChartNumbers<T> {
    private final List<T> rows;
    private final List<Column> columns = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    public ChartNumbers(List<T> rows) {
        this.rows = rows;
    }

    /** A table whose items are the numbers from 0. */
    public static ChartNumbers<Integer> counting(int rows) {
        return new ChartNumbers<>(IntStream.range(0, rows).boxed().toList());
    }

    public ChartNumbers<T> number(String name, String unit, ToDoubleFunction<T> value) {
        columns.add(new NumberColumn(
                free(name), unit, rows.stream().mapToDouble(value).toArray()));
        return this;
    }

    public ChartNumbers<T> text(String name, Function<T, String> value) {
        columns.add(new TextColumn(free(name), "", rows.stream().map(value).toList()));
        return this;
    }

    /** An input's values as points have them; levels are written by name. */
    public ChartNumbers<T> input(Factor input, ToDoubleFunction<T> value) {
        return input instanceof Factor.Categorical
                ? text(
                        input.name(),
                        row -> Double.isNaN(value.applyAsDouble(row)) ? "" : input.describe(value.applyAsDouble(row)))
                : number(input.name(), input.unit(), value);
    }

    /** All inputs of a domain. */
    public ChartNumbers<T> inputs(Domain domain, Function<T, double[]> point) {
        IntStream.range(0, domain.size()).forEach(j -> input(domain.input(j), row -> point.apply(row)[j]));
        return this;
    }

    public Table table() {
        return Table.of(columns);
    }

    private String free(String name) {
        String free = name;
        for (int copy = 2; !names.add(free); copy++) {
            free = name + " " + copy;
        }
        return free;
    }
}
