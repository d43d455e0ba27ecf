package org.camber.core.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** A column of text, in which the empty string stands for a missing value. */
public final class TextColumn implements Column {
    private final String name;
    private final String unit;
    private final List<String> values;
    private final boolean dates;

    public TextColumn(String name, String unit, List<String> values) {
        this(name, unit, values, false);
    }

    private TextColumn(String name, String unit, List<String> values, boolean dates) {
        this.dates = dates;
        this.name = Objects.requireNonNull(name);
        this.unit = Objects.requireNonNull(unit);
        this.values = List.copyOf(values);
    }

    /** A column of dates or times of day, as they are written. */
    public static TextColumn ofDates(String name, String unit, List<String> values) {
        return new TextColumn(name, unit, values, true);
    }

    /** Whether the texts are dates or times of day, and so no categories. */
    public boolean holdsDates() {
        return dates;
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
        return values.size();
    }

    @Override
    public boolean isMissing(int row) {
        return values.get(row).isEmpty();
    }

    @Override
    public String text(int row) {
        return values.get(row);
    }

    @Override
    public TextColumn select(int[] rows) {
        return new TextColumn(
                name, unit, Arrays.stream(rows).mapToObj(values::get).toList(), dates);
    }

    @Override
    public TextColumn named(String name, String unit) {
        return new TextColumn(name, unit, values, dates);
    }
}
