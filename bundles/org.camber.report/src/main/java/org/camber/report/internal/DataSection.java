package org.camber.report.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.camber.charts.Chart;
import org.camber.charts.DataCharts;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.Reading;
import org.camber.project.shared.files.ChartedResponses;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;

/** One table: its columns in figures, and its main effects. */
final class DataSection {
    /** A scatter matrix of more columns cannot be read on a page. */
    private static final int MAX_IN_MATRIX = 10;

    private DataSection() {}

    static void write(Html html, Project project, Path file, CachedImages images, Progress progress) {
        html.text("h2", "Data " + ReportPage.nameOf(project, file));
        try {
            ProjectTable read = project.table(file, progress);
            Reading reading = read.reading();
            Table table = reading.table();
            Map<String, ColumnRole> roles = project.roles(file, progress);
            Set<Integer> excluded = Arrays.stream(Roles.excluded(table)).boxed().collect(Collectors.toSet());
            Table counted = table.select(IntStream.range(0, table.rowCount())
                    .filter(row -> !excluded.contains(row))
                    .toArray());
            html.text(
                            "p class=\"lead\"",
                            Words.count(table.rowCount(), "run") + " in "
                                    + Words.count(table.columns().size(), "column") + "."
                                    + (excluded.isEmpty()
                                            ? ""
                                            : " The figures leave out " + Words.count(excluded.size(), "excluded run")
                                                    + "."))
                    .list("alert", reading.warnings())
                    .table(
                            List.of(
                                    "Column",
                                    "Role",
                                    "Different values",
                                    "Missing",
                                    "Minimum",
                                    "Mean",
                                    "Maximum",
                                    "Standard deviation"),
                            2,
                            counted.columns().stream()
                                    .map(column -> summary(column, roles.get(column.name())))
                                    .toList());
            writeCharts(
                    html,
                    ChartedResponses.of(table, read.measured()),
                    named(table, roles, ColumnRole.INPUT),
                    named(table, roles, ColumnRole.RESPONSE),
                    images);
        } catch (InputException e) {
            html.text("p class=\"alert\"", ReportPage.withoutFolder(project, e.getMessage()));
        }
    }

    private static void writeCharts(
            Html html, Table table, List<String> inputs, List<String> responses, CachedImages kept) {
        CachedImages images = kept.of(table, inputs, responses);
        Chart effects = DataCharts.mainEffects(table, inputs, responses);
        html.figure(
                effects,
                ModelSection.WIDE,
                Html.height(effects) * 4 / 5,
                "The mean of the runs at each level of an input, without any model.",
                images);
        int columns = inputs.size() + responses.size();
        if (columns > 1 && columns <= MAX_IN_MATRIX) {
            html.figure(
                    DataCharts.scatterMatrix(table, inputs, responses),
                    ModelSection.WIDE,
                    Math.min(900, 200 + 110 * columns),
                    "Each column against each other, with their correlations.",
                    images);
        }
    }

    private static List<String> named(Table table, Map<String, ColumnRole> roles, ColumnRole role) {
        return Names.of(table.columns()).stream()
                .filter(name -> roles.get(name) == role)
                .toList();
    }

    private static List<String> summary(Column column, ColumnRole role) {
        int[] present = IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .toArray();
        SummaryStatistics values = new SummaryStatistics();
        long different;
        if (column instanceof NumberColumn numbers) {
            Arrays.stream(present).mapToDouble(numbers::value).forEach(values::addValue);
            different = Arrays.stream(present)
                    .mapToDouble(row -> numbers.value(row) + 0.0)
                    .distinct()
                    .count();
        } else {
            different = Arrays.stream(present).mapToObj(column::text).distinct().count();
        }
        double range = values.getMax() - values.getMin();
        Stream<String> figures = DoubleStream.of(
                        values.getMin(),
                        values.getMean(),
                        values.getMax(),
                        values.getN() > 1 ? values.getStandardDeviation() : Double.NaN)
                .mapToObj(value -> Double.isNaN(value) ? "" : Numbers.within(value, range));
        return Stream.concat(
                        Stream.of(
                                column.label(),
                                role.label(),
                                String.valueOf(different),
                                String.valueOf(column.size() - present.length)),
                        figures)
                .toList();
    }
}
