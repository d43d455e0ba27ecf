package org.camber.io.internal.table.reshape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.roles.StackedRepeats;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.ReadOptions;
import org.camber.io.internal.table.cells.RawCell;
import org.camber.io.internal.table.cells.ReadingRemarks;
import org.camber.io.internal.table.cells.TableSizeLimits;
import org.camber.io.internal.table.layout.ColumnGroup;
import org.camber.io.internal.table.layout.ColumnHeading;

/**
 * Stacks columns that stand side by side, so that each of their cells is a run. A further column tells where each came
 * from: the number of a repeat, or the level of an input.
 *
 * <p>Repeats in one row may be readings of one part, and then scatter less than new runs would. So the row becomes a
 * whole plot: effects are tested against the scatter between rows, and cross-validation holds out whole rows.
 */
public final class ColumnStack {
    /** A table, and the options that say how it was stacked. */
    public record Stacked(Table table, ReadOptions decided) {}

    private record Cell(int row, int index) {}

    private static final String REPEAT = StackedRepeats.COLUMN;
    /** A fit knows the column's role by this name. */
    private static final String WHOLE_PLOT = "whole_plot";

    private static final String LEVEL = "level";
    /** Repeats reach this F ratio in under 1 of 200 tables, given enough degrees of freedom. */
    private static final double SYSTEMATIC_F = 20;

    private static final int MIN_DEGREES_OF_FREEDOM = 6;

    private final Table table;
    private final List<ColumnHeading> headings;
    private final List<List<Column>> families = new ArrayList<>();
    private final List<Column> others;
    private final ColumnLabels labels;
    private final List<Cell> cells = new ArrayList<>();

    private ColumnStack(Table table, ReadOptions options) {
        this.table = table;
        this.headings = options.stackInto().stream()
                .map(RawCell::of)
                .map(ColumnHeading::of)
                .toList();
        List<String> names = options.stack();
        int size = names.size() / headings.size();
        if (size < 2
                || size * headings.size() != names.size()
                || Set.copyOf(names).size() < names.size()) {
            throw refusal(
                    Words.list(names) + " cannot be stacked into " + Words.list(options.stackInto())
                            + ". Each new column needs two or more of its own, and all need equally many.",
                    Setting.STACK);
        }
        for (int from = 0; from < names.size(); from += size) {
            families.add(
                    names.subList(from, from + size).stream().map(table::column).toList());
        }
        this.others = table.columns().stream()
                .filter(column -> !names.contains(column.name()))
                .toList();
        this.labels = ColumnLabels.of(names.subList(0, size));
        TableSizeLimits.checkSize(
                (int) Math.min(Integer.MAX_VALUE, (long) size * table.rowCount()), others.size() + families.size());
        IntStream.range(0, table.rowCount()).forEach(this::addCells);
    }

    /**
     * Stacks the columns that the options name, or that the responses' names show.
     *
     * @param groups the columns that share a name or a label in the file's header
     * @throws InputException if the options do not suit the table
     */
    public static Stacked of(Table table, ReadOptions given, List<ColumnGroup> groups, ReadingRemarks remarks) {
        ReadOptions options = SideBySideGuess.complete(given, table, groups);
        if (options.stack().isEmpty()) {
            if (!given.stackInto().isEmpty() || given.stackBy().isPresent()) {
                throw new InputException(
                        StructuredMessage.of("No columns are named to stack.", Remedy.set(Setting.STACK)));
            }
            suggest(table, remarks);
            return new Stacked(table, given);
        }
        ColumnStack stack = new ColumnStack(table, options);
        String by = options.stackBy().orElseGet(stack::guessedFactor);
        Table stacked = stack.table(by);
        stack.report(by, options.stackBy().isEmpty(), remarks);
        return new Stacked(stacked, options.withStackBy(by));
    }

    /** Names columns such as Trial 1 and Trial 2 that were left as they are. */
    private static void suggest(Table table, ReadingRemarks remarks) {
        Names.of(table.columns()).stream()
                .filter(name -> name.matches(".*\\d"))
                .collect(Collectors.groupingBy(
                        name -> ColumnLabels.trimmed(name.replaceFirst("\\d+$", "")),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((stem, names) -> {
                    if (names.size() > 1 && ColumnLabels.meansRepeat(stem)) {
                        remarks.note(
                                "The columns " + Words.list(names) + " look like repeats of one response.",
                                Remedy.set(Setting.STACK, List.of(stem)).after("To use them all,"));
                    }
                });
    }

    /** Blank cells are no runs, but a row of them is one that is planned. */
    private void addCells(int row) {
        int before = cells.size();
        for (int index = 0; index < labels.labels().size(); index++) {
            int at = index;
            if (families.stream()
                    .map(family -> family.get(at))
                    .anyMatch(column ->
                            !column.isMissing(row) || !column.text(row).isEmpty())) {
                cells.add(new Cell(row, index));
            }
        }
        if (cells.size() == before && !others.isEmpty()) {
            cells.add(new Cell(row, 0));
        }
    }

    /** Where nothing else varies, the columns are what is being compared. */
    private String guessedFactor() {
        String values = headings.get(0).name();
        String factor = labels.factor(values);
        boolean called = ColumnLabels.meansRepeat(factor) || ColumnLabels.meansRepeat(values);
        boolean numbered = labels.count(values) && (called || factor.length() < 2);
        boolean lettered = called && labels.labels().stream().allMatch(label -> label.length() == 1);
        boolean repeats = (numbered || lettered) && (!others.isEmpty() || families.size() > 1);
        String wanted = repeats ? REPEAT : factor.isEmpty() || called ? LEVEL : factor;
        String name = wanted;
        for (int copy = 2; Names.of(others).contains(name); copy++) {
            name = wanted + "_" + copy;
        }
        return name;
    }

    private static boolean areRepeats(String by) {
        return ColumnLabels.meansRepeat(by.replaceFirst("_\\d+$", ""));
    }

    /** A whole plot of the table's own holds its rows together already. */
    private boolean needsWholePlots(String by) {
        return areRepeats(by)
                && !others.isEmpty()
                && others.stream().noneMatch(column -> Roles.namesWholePlots(column.name()));
    }

    private Table table(String by) {
        int[] rows = cells.stream().mapToInt(Cell::row).toArray();
        List<Column> made = new ArrayList<>();
        if (needsWholePlots(by)) {
            made.add(new NumberColumn(
                    WHOLE_PLOT,
                    "",
                    Arrays.stream(rows).mapToDouble(row -> row + 1).toArray()));
        }
        made.add(labelColumn(by));
        IntStream.range(0, families.size())
                .forEach(index -> made.add(stacked(headings.get(index), families.get(index))));
        List<Column> columns = new ArrayList<>(
                others.stream().map(column -> column.select(rows)).toList());
        // Levels are settings, which stand before the results; an input may be among the stacked columns too.
        columns.addAll(
                (int) table.columns().stream().takeWhile(others::contains).count(), made);
        for (Column column : made) {
            if (Collections.frequency(Names.of(columns), column.name()) > 1
                    || column.name().isEmpty()) {
                throw refusal(
                        "The stacked columns need a name other than " + ReadingRemarks.quote(column.name())
                                + ", which is taken.",
                        column.name().equals(by) ? Setting.STACK_BY : Setting.STACK_INTO);
            }
        }
        return new Table(columns, Arrays.stream(rows).map(table::line).toArray());
    }

    /** Machines 1 to 3 are categories, and 7 and 28 days are amounts. */
    private Column labelColumn(String by) {
        String values = headings.get(0).name();
        ColumnHeading heading = ColumnHeading.of(RawCell.of(by));
        if (!labels.areNumbers() || (labels.count(values) && !areRepeats(by))) {
            return new TextColumn(
                    heading.name(),
                    heading.unit(),
                    cells.stream().map(cell -> labels.labels().get(cell.index)).toList());
        }
        double[] levels = labels.labels().stream()
                .map(RawCell::of)
                .mapToDouble(cell -> Double.isNaN(cell.withPoint()) ? cell.withComma() : cell.withPoint())
                .toArray();
        return new NumberColumn(
                heading.name(),
                heading.unit().isEmpty() ? labels.unit(values) : heading.unit(),
                cells.stream().mapToDouble(cell -> levels[cell.index]).toArray());
    }

    private Column stacked(ColumnHeading heading, List<Column> family) {
        List<String> units = family.stream()
                .map(Column::unit)
                .filter(unit -> !unit.isEmpty())
                .distinct()
                .toList();
        if (units.size() > 1) {
            throw refusal(
                    Words.list(Names.of(family)) + " cannot be stacked, since their units differ: " + Words.list(units)
                            + ".",
                    Setting.STACK);
        }
        String unit = heading.unit().isEmpty() ? String.join("", units) : heading.unit();
        if (family.stream().noneMatch(column -> column instanceof NumberColumn && column.missingCount() < column.size())
                && family.stream().anyMatch(TextColumn.class::isInstance)) {
            return new TextColumn(
                    heading.name(),
                    unit,
                    cells.stream()
                            .map(cell -> family.get(cell.index).text(cell.row))
                            .toList());
        }
        double[] values = new double[cells.size()];
        Map<Integer, String> unreadable = new HashMap<>();
        for (int run = 0; run < values.length; run++) {
            Column column = family.get(cells.get(run).index);
            int row = cells.get(run).row;
            values[run] = column instanceof NumberColumn numbers
                    ? numbers.value(row)
                    : RawCell.of(column.text(row)).withPoint();
            if (Double.isNaN(values[run]) && !column.text(row).isEmpty()) {
                unreadable.put(run, column.text(row));
            }
        }
        return new NumberColumn(heading.name(), unit, values, unreadable);
    }

    private void report(String by, boolean guessed, ReadingRemarks remarks) {
        String sentence = "The columns "
                + Words.list(families.stream()
                        .flatMap(family -> Names.of(family).stream())
                        .toList()) + " were stacked into "
                + Words.list(
                        Names.of(headings).stream().map(ReadingRemarks::quote).toList())
                + (areRepeats(by) ? " as repeats" : " as the levels of the input " + ReadingRemarks.quote(by))
                + (needsWholePlots(by)
                        ? ", which are not independent runs, so each of the " + table.rowCount()
                                + " rows counts as one whole plot."
                        : ".");
        if (!guessed) {
            remarks.note(sentence);
        } else if (!areRepeats(by)) {
            remarks.warn(sentence, Remedy.set(Setting.STACK_BY, List.of(REPEAT)).after("If they are repeats,"));
        } else if (!others.isEmpty() && families.stream().anyMatch(this::differsSystematically)) {
            remarks.warn(
                    sentence
                            + " But they differ from each other far more than repeats do. If they are different responses, fit each by its full name.",
                    Remedy.set(Setting.STACK_BY, List.of(LEVEL)).after("If they are levels of an input,"));
        } else {
            remarks.warn(sentence);
        }
    }

    /** The F test of the columns in a two-way analysis of variance of the complete rows. */
    private boolean differsSystematically(List<Column> family) {
        if (!family.stream().allMatch(NumberColumn.class::isInstance)) {
            return false;
        }
        List<double[]> deviations = IntStream.range(0, table.rowCount())
                .mapToObj(row -> family.stream()
                        .mapToDouble(column -> ((NumberColumn) column).value(row))
                        .toArray())
                .filter(row -> Arrays.stream(row).allMatch(Double::isFinite))
                .map(row -> Arrays.stream(row)
                        .map(value -> value - Arrays.stream(row).sum() / row.length)
                        .toArray())
                .toList();
        int rows = deviations.size();
        double total = deviations.stream()
                .flatMapToDouble(Arrays::stream)
                .map(value -> value * value)
                .sum();
        double between = IntStream.range(0, family.size())
                .mapToDouble(index -> Math.pow(
                                deviations.stream()
                                        .mapToDouble(row -> row[index])
                                        .sum(),
                                2)
                        / rows)
                .sum();
        return (rows - 1) * (family.size() - 1) >= MIN_DEGREES_OF_FREEDOM
                && between * (rows - 1) > SYSTEMATIC_F * (total - between);
    }

    private static InputException refusal(String summary, Setting setting) {
        return new InputException(StructuredMessage.of(summary, Remedy.check(setting)));
    }
}
