package org.camber.project.shared.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Task;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.effects.terms.InputCoding;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FileNames;

/** Reads from a table's runs and its columns file what was planned: the factors, their region, and which were hard to change. */
final class TableFactors {
    /** A factor's values lean to one side if their mean is this share of the range from its middle. */
    private static final double LEANING = 0.05;

    private TableFactors() {}

    /**
     * The request, without existing runs.
     *
     * @throws InputException if no input varies, or the region does not suit the inputs
     */
    static DesignRequest of(Sheet sheet) {
        Table table = sheet.table().select(Points.included(sheet.table()));
        List<String> inputs = sheet.names(ColumnRole.INPUT).stream()
                .filter(name -> levels(table.column(name)).size() > 1)
                .toList();
        if (inputs.isEmpty()) {
            throw new InputException("No input of the table has more than one value. Name the factors.");
        }
        Region region = sheet.experiment().region();
        Optional<Task> task = prepared(sheet, table, inputs);
        Optional<Mixture> mixture =
                task.flatMap(found -> found.domain().region().mixture());
        // A central composite's ranges are those of its cube.
        Optional<InputCoding> cube = task.map(found -> InputCoding.ofDesign(found.domain(), found.runs()))
                .filter(InputCoding::isComposite);
        List<DesignFactor> factors = inputs.stream()
                .map(name -> factor(
                        table.column(name),
                        region,
                        cube,
                        mixture.filter(found -> found.components().contains(name))
                                .isPresent()))
                .toList();
        DesignRequest request = DesignRequest.of(factors)
                .withLimits(region.limits())
                .withForbidden(region.forbidden())
                .withHardToChange(heldInPlots(sheet, table, inputs));
        return mixture.map(request::withMixture).orElse(request);
    }

    /** The runs as a fit would see them, if it took them. A plan has no results yet, so the rows' numbers stand in. */
    private static Optional<Task> prepared(Sheet sheet, Table table, List<String> inputs) {
        String response = FileNames.free("y", name -> table.find(name).isPresent());
        Table filled = Table.of(Stream.concat(
                        inputs.stream().map(table::column),
                        Stream.of(new NumberColumn(
                                response,
                                "",
                                IntStream.range(0, table.rowCount())
                                        .mapToDouble(row -> row + 0.5)
                                        .toArray())))
                .toList());
        Recipe recipe =
                Recipe.of(response).withInputs(inputs.toArray(String[]::new)).withExperiment(sheet.experiment());
        return Attempt.of(() -> TaskPreparation.prepare(filled, recipe, List.of(response), new Remarks())
                        .task())
                .value();
    }

    private static List<String> levels(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::text)
                .distinct()
                .sorted()
                .toList();
    }

    private static DesignFactor factor(Column column, Region region, Optional<InputCoding> cube, boolean component) {
        if (!(column instanceof NumberColumn numbers)) {
            return DesignFactor.of(new Factor.Categorical(column.name(), column.unit(), levels(column), List.of()));
        }
        List<Double> allowed = region.values().getOrDefault(column.name(), List.of());
        double[] values = IntStream.range(0, column.size())
                .mapToDouble(numbers::value)
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        Interval range = cube.filter(
                        coding -> allowed.isEmpty() && coding.domain().indexOf(column.name()) >= 0)
                .map(coding -> Interval.spanning(DoubleStream.of(-1, 1)
                        .map(end -> coding.decode(coding.domain().indexOf(column.name()), end))
                        .toArray()))
                .orElseGet(() -> Interval.spanning(DoubleStream.concat(
                                Arrays.stream(values), allowed.stream().mapToDouble(Double::doubleValue))
                        .toArray()));
        return new DesignFactor(
                new Factor.Numeric(column.name(), column.unit(), range),
                region.steps().getOrDefault(column.name(), 0.0),
                allowed,
                !component
                        && (isStatedLogarithmic(column, region)
                                ? range.low() > 0
                                : !region.cutsBox() && isLogarithmic(values)));
    }

    private static boolean isStatedLogarithmic(Column column, Region region) {
        return region.logarithmic().stream()
                .anyMatch(name -> Names.find(name, List.of(column)).isPresent());
    }

    /** Whether the values between the ends lean to the low one, and much less so in their logarithms. */
    private static boolean isLogarithmic(double[] values) {
        return Arrays.stream(values).allMatch(value -> value > 0)
                && leaning(values)
                        > Math.max(
                                LEANING,
                                4
                                        * Math.abs(leaning(Arrays.stream(values)
                                                .map(Math::log)
                                                .toArray())));
    }

    private static double leaning(double[] values) {
        Interval range = Interval.spanning(values);
        return Arrays.stream(values)
                .filter(value -> value > range.low() && value < range.high())
                .map(value -> (range.at(0.5) - value) / range.width())
                .average()
                .orElse(0);
    }

    private static List<String> heldInPlots(Sheet sheet, Table table, List<String> inputs) {
        return sheet.names(ColumnRole.WHOLE_PLOT).stream()
                .limit(1)
                .map(table::column)
                .flatMap(plots -> inputs.stream().filter(name -> {
                    Map<String, String> settings = new HashMap<>();
                    Column column = table.column(name);
                    return IntStream.range(0, table.rowCount())
                            .allMatch(row -> settings.computeIfAbsent(plots.text(row), plot -> column.text(row))
                                    .equals(column.text(row)));
                }))
                .toList();
    }
}
