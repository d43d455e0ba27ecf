package org.camber.project.shared.sheet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Experiment;
import org.camber.core.model.Region;
import org.camber.core.shared.region.RegionNames;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Design;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FieldRemedies;
import org.camber.project.shared.files.MeasurementKeys;
import org.camber.project.shared.files.ProjectTable;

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

    private final Experiment experiment;

    private Sheet(
            List<SheetColumn> fields, int[] keys, int[] lines, String filter, BitSet hidden, Experiment experiment) {
        this.experiment = experiment;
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
                new BitSet(),
                Experiment.UNSTATED);
    }

    /** A table with these roles, and with all else that its columns file states. */
    public static Sheet of(ProjectTable read, Map<String, ColumnRole> roles) {
        return of(read.table(), roles)
                .withMeasured(read.measured())
                .withExperiment(read.columns().experiment());
    }

    /** A plan, which keeps the region that it was made for. */
    public static Sheet of(Design design, Region region) {
        Map<String, ColumnRole> roles = new HashMap<>();
        design.factors().forEach(name -> roles.put(name, ColumnRole.INPUT));
        design.responses().forEach(name -> roles.put(name, ColumnRole.RESPONSE));
        return of(design.table(), roles).withExperiment(Experiment.UNSTATED.withRegion(region));
    }

    /** What is stated for all responses: the mixture and the region. */
    public Experiment experiment() {
        return experiment;
    }

    public Sheet withExperiment(Experiment other) {
        return new Sheet(fields, keys, lines, filter, hidden, other);
    }

    /** The name of the column that a written name means, or else the name as it is. */
    private String exactName(String written) {
        return Attempt.of(() -> Names.get(written, fields, "column").name())
                .value()
                .orElse(written);
    }

    /** With only these statements of how responses were measured, by their exact names. A column that they name is not used otherwise. */
    public Sheet withMeasured(Map<String, Experiment> measured) {
        UnaryOperator<String> exact = this::exactName;
        List<String> sources = measured.values().stream()
                .flatMap(stated -> MeasurementKeys.columns(stated).stream())
                .map(exact)
                .toList();
        return with(fields.stream()
                .map(field -> sources.contains(field.name()) ? field.withRole(ColumnRole.UNUSED) : field)
                .map(field -> field.withMeasured(
                        MeasurementKeys.renamed(measured.getOrDefault(field.name(), Experiment.UNSTATED), exact)))
                .toList());
    }

    /** What is stated of how each response was measured, for those of which anything is. */
    public Map<String, Experiment> measured() {
        Map<String, Experiment> measured = new LinkedHashMap<>();
        fields.stream()
                .filter(field -> !field.measured().equals(Experiment.UNSTATED))
                .forEach(field -> measured.put(field.name(), field.measured()));
        return measured;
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

    /** Whether saving either would give the same files. The filter is not saved. */
    public boolean holdsSameAs(Sheet other) {
        return fields.equals(other.fields) && experiment.equals(other.experiment);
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
                    j, index < 0 ? field : field.withId(earlier.field(index).id()));
        }
        return with(continued);
    }

    Sheet with(List<SheetColumn> others) {
        return new Sheet(others, keys, hasCellsOf(others) ? lines : new int[0], filter, hidden, experiment);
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
        boolean demoted = old.role() == ColumnRole.RESPONSE && role != ColumnRole.RESPONSE;
        SheetColumn field = new SheetColumn(
                old.id(),
                wanted,
                unit.strip(),
                role,
                ColumnEdits.as(old.cells(), numbers),
                demoted ? Experiment.UNSTATED : old.measured());
        if (role == ColumnRole.RESPONSE && !numbers && !field.holdsOutcomes()) {
            throw new InputException("A response must hold numbers, or words such as pass and fail.");
        }
        if (role != old.role() && role != ColumnRole.UNUSED) {
            refuseIfSource(old, fields);
        }
        return with(with(index, field).fields.stream()
                        .map(each -> each.withMeasured(MeasurementKeys.renamed(
                                each.measured(), source -> source.equals(old.name()) ? wanted : source)))
                        .toList())
                .withExperiment(RegionNames.renamed(
                        experiment,
                        written ->
                                !wanted.equals(old.name()) && exactName(written).equals(old.name())
                                        ? wanted
                                        : written));
    }

    /** Without its trials, a response would change its meaning in silence. */
    private static void refuseIfSource(SheetColumn source, List<SheetColumn> responses) {
        for (SheetColumn response : responses) {
            if (MeasurementKeys.columns(response.measured()).contains(source.name())) {
                throw new InputException(source.name() + " tells how " + response.name()
                        + " was measured. Change the kind of " + response.name() + " first.");
            }
        }
    }

    /**
     * With another way in which a response was measured. A column that this names is no input or response any more.
     *
     * @throws InputException if that column is lacking or does not suit
     */
    public Sheet measure(int index, Measurement measurement) {
        SheetColumn field = field(index);
        if (field.role() != ColumnRole.RESPONSE || measurement.equals(Measurement.of(field))) {
            return this;
        }
        Measurement.Kind kind = measurement.kind();
        if (!field.holdsNumbers() && kind != Measurement.Kind.PASS_FAIL) {
            throw new InputException(field.name() + " holds words, so it can only be pass or fail.");
        }
        Optional<SheetColumn> source = Names.find(measurement.source(), fields)
                .filter(other -> other.id() != field.id())
                .map(SheetColumn.class::cast);
        if (source.isEmpty()) {
            if (kind.needsSource()
                    && !(kind == Measurement.Kind.SUCCESSES
                            && measurement.source().matches("[1-9]\\d{0,8}"))) {
                throw new InputException(
                        switch (kind) {
                            case SUCCESSES -> "Choose the column that holds the number of trials, or type that number.";
                            case STOPPED ->
                                "Choose the column that is 1 where a test ran to its end, and 0 where it was stopped.";
                            default -> "Choose the column that holds the number of specimens.";
                        });
            }
            return with(index, field.withMeasured(measurement.statedFor(field)));
        }
        if (!source.get().holdsNumbers() && kind != Measurement.Kind.STOPPED) {
            throw new InputException(source.get().name() + " holds text. Choose a column of numbers.");
        }
        return with(index, field.withMeasured(new Measurement(kind, source.get().name()).statedFor(field)))
                .with(
                        fields.indexOf(source.get()),
                        source.get().withRole(ColumnRole.UNUSED).withMeasured(Experiment.UNSTATED));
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
     * @throws InputException if none would be left, or a response's kind, the mixture or a limit needs one
     */
    public Sheet deleteColumns(int... indexes) {
        List<SheetColumn> left = Arrays.stream(others(indexes, fields.size()))
                .mapToObj(fields::get)
                .toList();
        if (left.isEmpty()) {
            throw new InputException("A table needs a column. Keep at least one.");
        }
        Arrays.stream(indexes).forEach(index -> refuseIfSource(field(index), left));
        List<String> gone =
                Arrays.stream(indexes).mapToObj(index -> field(index).name()).toList();
        Optional<String> needed = RegionNames.inMixtureOrLimits(experiment)
                .map(this::exactName)
                .filter(gone::contains)
                .findFirst();
        if (needed.isPresent()) {
            throw new InputException("The mixture, a limit or a forbidden combination names " + needed.get()
                    + ". Change that first, under " + FieldRemedies.REGION_DIALOG + ".");
        }
        return with(left)
                .withExperiment(
                        RegionNames.renamed(experiment, written -> gone.contains(exactName(written)) ? "" : written));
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
                        && fields.stream()
                                .noneMatch(other -> MeasurementKeys.columns(other.measured())
                                        .contains(field.name()))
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
                hidden,
                experiment);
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
        return new Sheet(fields, keys, lines, text.strip(), others, experiment);
    }

    /** The rows that the filter shows. */
    public int[] visibleRows() {
        return IntStream.range(0, rowCount())
                .filter(row -> !hidden.get(keys[row]))
                .toArray();
    }
}
