package org.camber.project.shared.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignKind;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Design;
import org.camber.doe.Designer;
import org.camber.doe.EffectSize;
import org.camber.doe.Power;
import org.camber.doe.shared.FollowUpKind;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.ProjectTable;

/** A table as an experiment that was planned, to which a further design can add runs. Immutable. */
public final class TablePlan {
    private static final String BLOCK = "block";
    private static final String WHOLE_PLOT = "whole_plot";
    private static final String STANDARD_ORDER = "std_order";

    /** No classical design has more levels. */
    private static final int MAX_LEVELS = 5;

    private final Sheet sheet;

    private TablePlan(Sheet sheet) {
        this.sheet = sheet;
    }

    /**
     * With the roles that the columns file states, or else with guessed ones.
     *
     * @param responses names that are known to be responses
     */
    public static TablePlan of(ProjectTable read, List<String> responses) {
        Map<String, ColumnRole> roles = new HashMap<>(read.allRoles(responses));
        // The guess takes the last numbers for a response, but a plan need not have one.
        read.table().columns().stream()
                .filter(column -> roles.get(column.name()) == ColumnRole.RESPONSE
                        && !read.roles().containsKey(column.name())
                        && responses.isEmpty())
                .filter(TablePlan::looksPlanned)
                .forEach(column -> roles.put(column.name(), ColumnRole.INPUT));
        return new TablePlan(Sheet.of(read, roles));
    }

    /** Whether a column has a few values, and its lowest as often as its highest. */
    private static boolean looksPlanned(Column column) {
        if (!(column instanceof NumberColumn numbers) || column.missingCount() > 0) {
            return false;
        }
        TreeMap<Double, Long> counts = IntStream.range(0, column.size())
                .boxed()
                .collect(Collectors.groupingBy(numbers::value, TreeMap::new, Collectors.counting()));
        return counts.size() > 1
                && counts.size() <= Math.min(MAX_LEVELS, (column.size() + 1) / 2)
                && counts.firstEntry().getValue().equals(counts.lastEntry().getValue());
    }

    /** With these roles for some columns, by their exact names. Others that had such a role lose it, even to a name that is no column. */
    public TablePlan withRoles(Map<String, ColumnRole> roles) {
        return new TablePlan(sheet.with(sheet.fields().stream()
                .map(field -> field.withRole(roles.getOrDefault(
                        field.name(), roles.containsValue(field.role()) ? ColumnRole.UNUSED : field.role())))
                .toList()));
    }

    public Sheet sheet() {
        return sheet;
    }

    /**
     * The factors with the ranges of the runs, in the region that the columns file states. It has no existing runs.
     *
     * @throws InputException if no input varies
     */
    public DesignRequest request() {
        return TableFactors.of(sheet);
    }

    /** The columns of a design's runs that go into the table, for {@link RunAppender}. */
    public Table additions(DesignKind kind, Design design) {
        Table planned = design.table();
        List<Column> columns = new ArrayList<>(planned.columns().stream()
                .filter(column -> design.factors().contains(column.name())
                        || List.of(BLOCK, WHOLE_PLOT).contains(column.name()))
                .toList());
        if (!Names.of(columns).contains(BLOCK)
                && (kind instanceof FollowUpKind
                        || !sheet.names(ColumnRole.BLOCK).isEmpty())) {
            columns.add(new NumberColumn(
                    BLOCK,
                    "",
                    DoubleStream.generate(() -> 1).limit(planned.rowCount()).toArray()));
        }
        sheet.fields().stream()
                .filter(field -> field.name().equals(STANDARD_ORDER) && field.holdsNumbers())
                .forEach(field -> {
                    NumberColumn order = (NumberColumn) planned.column(STANDARD_ORDER);
                    columns.add(new NumberColumn(
                            STANDARD_ORDER,
                            "",
                            IntStream.range(0, order.size())
                                    .mapToDouble(row -> sheet.rowCount() + order.value(row))
                                    .toArray()));
                });
        return Table.of(columns);
    }

    /** With a design's runs after its own. */
    public TablePlan plus(DesignKind kind, Design design) {
        return new TablePlan(RunAppender.of(sheet, additions(kind, design)));
    }

    /** The last rows, under all of the table's columns. */
    public Table lastRows(int count) {
        return sheet.table()
                .select(IntStream.range(sheet.rowCount() - count, sheet.rowCount())
                        .toArray());
    }

    /** The power of all runs, for the model by which the design that was added last is judged. */
    public Power power(Designer designer, DesignRequest request, Design added, EffectSize effect, Progress progress) {
        String order = added.efficiency()
                .map(Design.Efficiency::model)
                .orElse(Layout.Order.LINEAR)
                .name()
                .toLowerCase(Locale.ROOT);
        return power(designer, request.withTerms(request.terms().orElse(order)), effect, progress);
    }

    /** The power of the runs in their blocks and whole plots, for a request's factors and any terms. */
    public Power power(Designer designer, DesignRequest request, EffectSize effect, Progress progress) {
        Table table = sheet.table();
        Stream<Column> groups = Stream.of(ColumnRole.BLOCK, ColumnRole.WHOLE_PLOT)
                .flatMap(role -> sheet.names(role).stream()
                        .limit(1)
                        .map(name -> table.column(name).named(role == ColumnRole.BLOCK ? BLOCK : WHOLE_PLOT, "")))
                .filter(column -> !Names.of(request.factors()).contains(column.name()));
        Table runs =
                Table.of(Stream.concat(request.factors().stream().map(factor -> table.column(factor.name())), groups)
                        .toList());
        return designer.power(request, runs.select(Points.included(table)), effect, progress);
    }
}
