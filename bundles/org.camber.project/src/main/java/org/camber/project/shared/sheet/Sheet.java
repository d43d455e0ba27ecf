package org.camber.project.shared.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.shared.cells.PassFailColumn;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.MeasurementKeys;

/** A table with its columns' roles, and with a filter that hides rows. Immutable. Rows count from 0, hidden ones too. */
public final class Sheet {
    private final List<SheetColumn> fields;
    /** A number for each row that stays the same when rows move. */
    private final int[] keys;

    private final String filter;
    /** By key: a row that was edited stays visible, whatever the filter would say of it now. */
    private final BitSet hidden;

    /** Each row's line in the file that was read; none once saving would write that anew. */
    private final int[] lines;

    private Sheet(List<SheetColumn> fields, int[] keys, int[] lines, String filter, BitSet hidden) {
        this.lines = lines;
        this.fields = List.copyOf(fields);
        this.keys = keys;
        this.filter = filter;
        this.hidden = hidden;
    }

    public static Sheet of(Table table, Map<String, ColumnRole> roles) {
        return new Sheet(
                table.columns().stream()
                        .map(column -> SheetColumn.of(
                                column, roles.getOrDefault(column.name(), ColumnRole.byName(column.name()))))
                        .toList(),
                IntStream.range(0, table.rowCount()).toArray(),
                IntStream.range(0, table.rowCount()).map(table::line).toArray(),
                "",
                new BitSet());
    }

    /** An empty sheet to type or paste into, with two inputs and a response. */
    public static Sheet blank(int rows) {
        return of(
                Table.of(Stream.of("x1", "x2", "y")
                        .map(name -> ColumnEdits.blank(rows).named(name, ""))
                        .toList()),
                Map.of("x1", ColumnRole.INPUT, "x2", ColumnRole.INPUT, "y", ColumnRole.RESPONSE));
    }

    public List<SheetColumn> fields() {
        return fields;
    }

    public SheetColumn field(int index) {
        return fields.get(index);
    }

    public int rowCount() {
        return keys.length;
    }

    /** The line by which messages name a row: the one that it has in the file, or will have once it is saved. */
    public int line(int row) {
        return row < lines.length ? lines[row] : row + 2;
    }

    public Table table() {
        return new Table(
                fields.stream().map(SheetColumn::column).toList(),
                IntStream.range(0, rowCount()).map(this::line).toArray());
    }

    /** The names of the columns with a role. */
    public List<String> names(ColumnRole role) {
        return fields.stream()
                .filter(field -> field.role() == role)
                .map(SheetColumn::name)
                .toList();
    }

    /** How the responses were measured, as far as that is stated, by their names. */
    public Map<String, Experiment> measured() {
        Map<String, Experiment> measured = new LinkedHashMap<>();
        fields.stream()
                .filter(field -> !field.measured().equals(Experiment.UNSTATED))
                .forEach(field -> measured.put(field.name(), field.measured()));
        return measured;
    }

    /** With these statements for the columns of these names. A column that they name is no longer an input or a response. */
    public Sheet withMeasured(Map<String, Experiment> stated) {
        UnaryOperator<String> exact =
                name -> Names.find(name, fields).map(SheetColumn::name).orElse(name);
        List<String> named = stated.values().stream()
                .flatMap(experiment -> MeasurementKeys.columns(experiment).stream())
                .map(exact)
                .toList();
        return with(fields.stream()
                .map(field ->
                        field.with(MeasurementKeys.renamed(stated.getOrDefault(field.name(), field.measured()), exact)))
                .map(field -> named.contains(field.name()) ? field.with(ColumnRole.UNUSED) : field)
                .toList());
    }

    /** Whether saving either would give the same files. The filter is not saved. */
    public boolean holdsSameAs(Sheet other) {
        return fields.equals(other.fields);
    }

    /** Where a row of another version of this sheet is now, or -1. */
    public int find(Sheet other, int row) {
        return row < keys.length && keys[row] == other.keys[row]
                ? row
                : IntStream.range(0, keys.length)
                        .filter(i -> keys[i] == other.keys[row])
                        .findFirst()
                        .orElse(-1);
    }

    /** For each row, the line that it has in another version of this sheet. New rows follow that one's last. */
    public int[] linesIn(Sheet other) {
        Map<Integer, Integer> byKey = new HashMap<>();
        IntStream.range(0, other.rowCount()).forEach(row -> byKey.put(other.keys[row], other.line(row)));
        AtomicInteger next = new AtomicInteger(other.line(other.rowCount() - 1));
        return Arrays.stream(keys)
                .map(key -> byKey.containsKey(key) ? byKey.get(key) : next.incrementAndGet())
                .toArray();
    }

    /** The new name for each old one, of the columns that were renamed since an earlier version. */
    public Map<String, String> renamedSince(Sheet earlier) {
        Map<String, String> names = new LinkedHashMap<>();
        for (SheetColumn old : earlier.fields) {
            fields.stream()
                    .filter(field -> field.id() == old.id() && !field.name().equals(old.name()))
                    .forEach(field -> names.put(old.name(), field.name()));
        }
        return names;
    }

    /** This sheet as a later version of another, whose columns had the given names there. */
    public Sheet continuing(Sheet earlier, List<String> formerNames) {
        List<String> known = Names.of(earlier.fields);
        List<SheetColumn> continued = new ArrayList<>(fields);
        for (int j = 0; j < Math.min(formerNames.size(), fields.size()); j++) {
            int index = known.indexOf(formerNames.get(j));
            SheetColumn field = field(j);
            continued.set(
                    j,
                    new SheetColumn(
                            index < 0 ? field.id() : earlier.field(index).id(),
                            field.name(),
                            field.unit(),
                            field.role(),
                            field.cells(),
                            field.measured()));
        }
        return with(continued);
    }

    Sheet with(List<SheetColumn> others) {
        return new Sheet(others, keys, hasCellsOf(others) ? lines : new int[0], filter, hidden);
    }

    /** Whether other fields differ from these in roles and units at most. */
    boolean hasCellsOf(List<SheetColumn> others) {
        return Names.of(fields).equals(Names.of(others))
                && IntStream.range(0, fields.size())
                        .allMatch(j -> field(j).cells().equals(others.get(j).cells()));
    }

    Sheet with(int index, SheetColumn field) {
        List<SheetColumn> changed = new ArrayList<>(fields);
        changed.set(index, field);
        return with(changed);
    }

    /**
     * With another name, unit, role or type for a column.
     *
     * @throws InputException if the name cannot be used, or text other than pass and fail is to be a response
     */
    public Sheet describe(int index, String name, String unit, ColumnRole role, boolean numbers) {
        String wanted = name.strip();
        if (wanted.isEmpty() || (wanted + unit).chars().anyMatch(Character::isISOControl)) {
            throw new InputException("A column needs a name, on one line.");
        }
        SheetColumn old = field(index);
        if (!wanted.equals(old.name())
                && fields.stream()
                        .anyMatch(
                                field -> field.id() != old.id() && field.name().equalsIgnoreCase(wanted))) {
            throw new InputException("Another column is named " + wanted + ". Choose another name.");
        }
        if (!wanted.equals(old.name()) && wanted.matches(".*\\[.*].*")) {
            throw new InputException("Square brackets stand for the unit. Enter that under Unit.");
        }
        if (!unit.equals(old.unit()) && unit.matches(".*[\\[\\]].*")) {
            throw new InputException("Write the unit without square brackets.");
        }
        Column cells = ColumnEdits.as(old.cells(), numbers);
        if (role == ColumnRole.RESPONSE && !numbers && PassFailColumn.of(cells).isEmpty()) {
            throw new InputException("A response must hold numbers, or words such as pass and fail.");
        }
        Experiment measured = role == ColumnRole.RESPONSE || role == old.role() ? old.measured() : Experiment.UNSTATED;
        UnaryOperator<String> rename = column -> column.equals(old.name()) ? wanted : column;
        return with(with(index, new SheetColumn(old.id(), wanted, unit.strip(), role, cells, measured)).fields.stream()
                .map(field -> field.with(MeasurementKeys.renamed(field.measured(), rename)))
                .toList());
    }

    /** With a blank column before the given one, under a name that is free. */
    public Sheet insertColumn(int index, String name, ColumnRole role) {
        List<SheetColumn> changed = new ArrayList<>(fields);
        changed.add(index, SheetColumn.of(ColumnEdits.blank(rowCount()).named(freeName(name), ""), role));
        return with(changed);
    }

    private String freeName(String name) {
        String free = name;
        for (int copy = 2; Names.of(fields).stream().anyMatch(free::equalsIgnoreCase); copy++) {
            free = name + "_" + copy;
        }
        return free;
    }

    /**
     * Without some columns.
     *
     * @throws InputException if none would be left
     */
    public Sheet deleteColumns(int... indexes) {
        List<SheetColumn> left = Arrays.stream(others(indexes, fields.size()))
                .mapToObj(fields::get)
                .toList();
        if (left.isEmpty()) {
            throw new InputException("A table needs a column. Keep at least one.");
        }
        return with(left);
    }

    /** With blank rows before the given one. */
    public Sheet insertRows(int row, int count) {
        return count == 0
                ? this
                : select(IntStream.range(0, rowCount() + count)
                        .map(i -> i < row ? i : i < row + count ? ColumnEdits.NEW_ROW : i - count)
                        .toArray());
    }

    /** Without some rows. In place of the last of all, a blank one is left. */
    public Sheet deleteRows(int... rows) {
        int[] left = others(rows, rowCount());
        return left.length == rowCount() ? this : select(left.length == 0 ? new int[] {ColumnEdits.NEW_ROW} : left);
    }

    private static int[] others(int[] indexes, int count) {
        BitSet named = new BitSet();
        Arrays.stream(indexes).forEach(named::set);
        return IntStream.range(0, count).filter(index -> !named.get(index)).toArray();
    }

    /** With a last column that numbers the rows, unless one that no model uses does so already. */
    public Sheet keepingOrder() {
        boolean numbered = fields.stream()
                .anyMatch(field -> field.role() == ColumnRole.UNUSED
                        && field.cells() instanceof NumberColumn numbers
                        && IntStream.range(0, rowCount())
                                        .mapToDouble(numbers::value)
                                        .filter(value -> value == Math.rint(value))
                                        .distinct()
                                        .count()
                                == rowCount() - numbers.missingCount()
                        && 2 * numbers.missingCount() < rowCount());
        if (numbered) {
            return this;
        }
        Sheet wider = insertColumn(fields.size(), "run_order", ColumnRole.UNUSED);
        return wider.with(
                fields.size(),
                wider.field(fields.size())
                        .with(new NumberColumn(
                                "",
                                "",
                                IntStream.rangeClosed(1, rowCount())
                                        .asDoubleStream()
                                        .toArray())));
    }

    /** Sorted by a column. Equal values keep their order, and missing ones come last. */
    public Sheet sort(int index, boolean ascending) {
        Column cells = field(index).cells();
        Comparator<Integer> byValue = cells instanceof NumberColumn numbers
                ? Comparator.comparingDouble(numbers::value)
                : Comparator.comparing(cells::text, String.CASE_INSENSITIVE_ORDER);
        int[] order = IntStream.range(0, rowCount())
                .boxed()
                .sorted(Comparator.comparing(cells::isMissing).thenComparing(ascending ? byValue : byValue.reversed()))
                .mapToInt(Integer::intValue)
                .toArray();
        return IntStream.range(0, order.length).allMatch(row -> order[row] == row) ? this : select(order);
    }

    private Sheet select(int[] rows) {
        int next = Math.max(hidden.length(), Arrays.stream(keys).max().orElse(0) + 1);
        int[] selected = new int[rows.length];
        for (int i = 0; i < rows.length; i++) {
            selected[i] = rows[i] == ColumnEdits.NEW_ROW ? next++ : keys[rows[i]];
        }
        return new Sheet(
                fields.stream()
                        .map(field -> field.with(ColumnEdits.select(field.cells(), rows)))
                        .toList(),
                selected,
                new int[0],
                filter,
                hidden);
    }

    public String filter() {
        return filter;
    }

    /**
     * Showing only the rows that meet conditions such as {@code T_f >= 500}, or else that contain the text.
     *
     * @throws InputException if the conditions cannot be read
     */
    public Sheet filter(String text) {
        IntPredicate shown = RowFilter.of(text.strip(), fields);
        BitSet others = new BitSet();
        IntStream.range(0, rowCount()).filter(shown.negate()).forEach(row -> others.set(keys[row]));
        return new Sheet(fields, keys, lines, text.strip(), others);
    }

    /** The rows that the filter shows. */
    public int[] visibleRows() {
        return IntStream.range(0, rowCount())
                .filter(row -> !hidden.get(keys[row]))
                .toArray();
    }
}
