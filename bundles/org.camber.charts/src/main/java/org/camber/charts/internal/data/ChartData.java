package org.camber.charts.internal.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.LegendEntry;
import org.camber.charts.internal.draw.Mark;
import org.camber.charts.internal.draw.Palette;
import org.camber.charts.internal.draw.RunMarks;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;

/** A table with its excluded rows, and its columns as they are asked for. */
public final class ChartData {
    private final Table table;
    private final Lazy<BitSet> excluded;
    private final Map<String, Variable> variables = Collections.synchronizedMap(new HashMap<>());

    public ChartData(Table table) {
        this.table = table;
        excluded = new Lazy<>(() -> Arrays.stream(Roles.excluded(table)).collect(BitSet::new, BitSet::set, BitSet::or));
    }

    Table table() {
        return table;
    }

    Variable variable(String name) {
        return variables.computeIfAbsent(name, each -> new Variable(table.column(each)));
    }

    List<Variable> variables(List<String> names) {
        return names.stream().map(this::variable).toList();
    }

    /** The rows that are marked as excluded. Callers must not change the set. */
    BitSet excluded() {
        return excluded.get();
    }

    /** The rows that count and have a value of the variable. */
    int[] rows(Variable variable) {
        BitSet marked = excluded();
        return IntStream.range(0, table.rowCount())
                .filter(row -> !marked.get(row) && !Double.isNaN(variable.value(row)))
                .toArray();
    }

    /** Warns in a heading if some of the columns hold results that are no numbers. */
    ChartHeader warn(ChartHeader heading, List<String> names) {
        List<String> incomplete = variables(names).stream()
                .filter(Variable::hasLimitsOrFailures)
                .map(variable -> variable.column().name())
                .toList();
        return heading.warning(
                incomplete.isEmpty()
                        ? ""
                        : "Runs that failed, or gave only a limit for " + Words.list(incomplete, "or")
                                + ", are left out here.");
    }

    ChartHeader explain(ChartHeader heading, List<String> names, Palette palette) {
        return warn(heading, names)
                .keyIf(!excluded().isEmpty(), LegendEntry.of("excluded", excludedMark(palette)))
                .selectedRuns();
    }

    /** All runs over two variables. */
    RunMarks runMarks(Variable x, Variable y, Mark usual, Palette palette) {
        BitSet marked = excluded();
        Mark cross = excludedMark(palette);
        return new RunMarks(
                table.rowCount(),
                x::value,
                y::value,
                table::line,
                row -> marked.get(row) ? cross : usual,
                row -> "Line " + table.line(row) + (marked.get(row) ? ", excluded" : "") + "\n" + x.tooltip(row) + "\n"
                        + y.tooltip(row));
    }

    private static Mark excludedMark(Palette palette) {
        return new Mark(Mark.Glyph.CROSS, palette.warning());
    }
}
