package org.camber.core.table;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.camber.core.shared.text.Numbers;

/**
 * A column of finite numbers, in which NaN stands for a missing one. A cell that held something else, such as a stray
 * word, is missing too, but keeps its text.
 */
public final class NumberColumn implements Column {
    private final String name;
    private final String unit;
    private final double[] values;
    private final Map<Integer, String> unreadable;

    public NumberColumn(String name, String unit, double... values) {
        this(name, unit, values, Map.of());
    }

    /**
     * A column in which some cells are no numbers.
     *
     * @param unreadable the text of those cells by row; their values are ignored
     */
    public NumberColumn(String name, String unit, double[] values, Map<Integer, String> unreadable) {
        this.name = Objects.requireNonNull(name);
        this.unit = Objects.requireNonNull(unit);
        this.values = values.clone();
        this.unreadable = new HashMap<>(unreadable);
        for (int row : unreadable.keySet()) {
            this.values[row] = Double.NaN;
        }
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

    /** Whether the cell holds something that is no number, which {@link #text} gives. */
    public boolean isUnreadable(int row) {
        return unreadable.containsKey(row);
    }

    @Override
    public String text(int row) {
        return isMissing(row) ? unreadable.getOrDefault(row, "") : Numbers.exact(values[row]);
    }

    @Override
    public NumberColumn select(int[] rows) {
        double[] selected = new double[rows.length];
        Map<Integer, String> texts = new HashMap<>();
        for (int index = 0; index < rows.length; index++) {
            selected[index] = values[rows[index]];
            if (isMissing(rows[index]) && isUnreadable(rows[index])) {
                texts.put(index, text(rows[index]));
            }
        }
        return new NumberColumn(name, unit, selected, texts);
    }

    @Override
    public NumberColumn named(String name, String unit) {
        return new NumberColumn(name, unit, values, unreadable);
    }
}
