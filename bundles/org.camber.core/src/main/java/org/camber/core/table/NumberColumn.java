package org.camber.core.table;

import java.util.Arrays;
import java.util.Objects;
import org.camber.core.internal.Numbers;

/** A column of finite numbers, in which NaN stands for a missing one. */
public final class NumberColumn implements Column {
    private final String name;
    private final String unit;
    private final double[] values;

    public NumberColumn(String name, String unit, double... values) {
        this.name = Objects.requireNonNull(name);
        this.unit = Objects.requireNonNull(unit);
        this.values = values.clone();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public int size() {
        return values.length;
    }

    /** The row's number, or NaN. */
    public double value(int row) {
        return values[row];
    }

    @Override
    public boolean isMissing(int row) {
        return !Double.isFinite(values[row]);
    }

    @Override
    public String text(int row) {
        return isMissing(row) ? "" : Numbers.exact(values[row]);
    }

    @Override
    public NumberColumn select(int[] rows) {
        return new NumberColumn(
                name, unit, Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
    }
}
