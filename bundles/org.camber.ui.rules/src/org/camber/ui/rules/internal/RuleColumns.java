package org.camber.ui.rules.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Factor;
import org.camber.core.shared.cells.PassFailColumn;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;

/**
 * The columns that a rule file can name.
 *
 * @param columns with the ranges or levels that they have in the table
 * @param whyEmpty why there are none, if so
 */
public record RuleColumns(List<Factor> columns, Map<String, ColumnRole> roles, String whyEmpty) {
    private static final int MAX_LEVELS = 50;

    public RuleColumns {
        columns = List.copyOf(columns);
        roles = Map.copyOf(roles);
    }

    static RuleColumns none(String whyEmpty) {
        return new RuleColumns(List.of(), Map.of(), whyEmpty);
    }

    /** Those of the tables that the file serves. */
    static RuleColumns of(Project files, Path rules, Progress progress) {
        Map<String, Factor> columns = new LinkedHashMap<>();
        Map<String, ColumnRole> roles = new HashMap<>();
        String whyEmpty = "This project has no table yet. Import one, and its responses and inputs show here.";
        for (Path path : files.tablesOf(rules)) {
            Attempt<ProjectTable> read = Attempt.of(() -> files.table(path, progress));
            whyEmpty = read.fault()
                    .map(WorkbenchMessages::of)
                    .orElse(path.getFileName()
                            + " needs an input, and a response that holds numbers. Set their roles in the table.");
            read.value().ifPresent(table -> {
                files.roles(path, progress).forEach(roles::putIfAbsent);
                table.table()
                        .columns()
                        .forEach(column -> columns.putIfAbsent(
                                column.name(),
                                factor(PassFailColumn.of(column)
                                        .filter(words -> roles.get(column.name()) == ColumnRole.RESPONSE)
                                        .<Column>map(PassFailColumn::numbers)
                                        .orElse(column))));
            });
        }
        return new RuleColumns(List.copyOf(columns.values()), roles, whyEmpty);
    }

    private static Factor factor(Column column) {
        int[] rows = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .toArray();
        if (column instanceof NumberColumn numbers) {
            Interval range = rows.length == 0
                    ? Interval.point(0)
                    : Interval.spanning(
                            Arrays.stream(rows).mapToDouble(numbers::value).toArray());
            return new Factor.Numeric(
                    column.name(),
                    column.unit(),
                    range.isPoint() || Double.isInfinite(range.width()) ? new Interval(0, 1) : range);
        }
        List<String> levels = Arrays.stream(rows)
                .mapToObj(column::text)
                .distinct()
                .limit(MAX_LEVELS)
                .sorted()
                .toList();
        return new Factor.Categorical(column.name(), column.unit(), levels.isEmpty() ? List.of("") : levels, List.of());
    }

    List<Factor> with(ColumnRole role) {
        return columns.stream()
                .filter(column -> roles.get(column.name()) == role)
                .toList();
    }

    /** The columns of numbers with a role. */
    List<Factor> numbers(ColumnRole role) {
        return with(role).stream().filter(Factor.Numeric.class::isInstance).toList();
    }

    boolean isEnough() {
        return !with(ColumnRole.INPUT).isEmpty()
                && !numbers(ColumnRole.RESPONSE).isEmpty();
    }

    Optional<Factor> find(String written) {
        return Attempt.of(() -> Names.get(written, columns, "column")).value();
    }

    /** The exact name of the column that is meant; the name as it is written, if none is. */
    String resolve(String written) {
        return find(written).map(Factor::name).orElse(written);
    }
}
