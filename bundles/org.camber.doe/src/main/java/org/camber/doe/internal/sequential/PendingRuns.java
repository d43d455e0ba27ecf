package org.camber.doe.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Model;
import org.camber.core.rules.Condition;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.doe.shared.StudyNames;

/** The rows of a table that the models have not been fitted to: those without a response yet, and those added since. A run that failed has been made. */
final class PendingRuns {
    private PendingRuns() {}

    /**
     * One planned run.
     *
     * @param awaiting the indexes of the models that will learn from it
     */
    record Run(List<Double> point, List<Integer> awaiting) {}

    static List<Run> of(SearchSpace space, Table table, Remarks remarks) {
        List<Model> models = space.models();
        List<Set<List<Double>>> fitted =
                models.stream().map(PendingRuns::fitted).toList();
        List<Factor> inputs = space.inputs();
        inputs.forEach(input -> checkColumn(input, table, models));
        List<Run> runs = new ArrayList<>();
        List<Optional<Column>> responses = space.responses().stream()
                .map(response -> column(response.name(), table, models))
                .toList();
        List<List<String>> otherLevels = inputs.stream().map(space::otherLevels).toList();
        Set<Integer> measured = new TreeSet<>();
        Set<Integer> failed = new TreeSet<>();
        for (int row : Points.included(table)) {
            double[] point = Points.read(table, row, inputs);
            for (int j = 0; j < point.length; j++) {
                if (inputs.get(j) instanceof Factor.Categorical factor) {
                    point[j] = level(factor, otherLevels.get(j), table, row);
                }
            }
            List<Integer> awaiting = new ArrayList<>();
            for (int m = 0; m < models.size() && Arrays.stream(point).noneMatch(Double::isNaN); m++) {
                CellMeaning cell = responses
                        .get(m)
                        .map(column -> column.isMissing(row) ? CellMeaning.of(column, row) : CellMeaning.NUMBER)
                        .orElse(CellMeaning.BLANK);
                if (cell == CellMeaning.FAILURE || cell == CellMeaning.UNSTATED_LIMIT) {
                    if (cell == CellMeaning.FAILURE
                            && isUnseenFailure(models.get(m), space.pointOf(m, point))
                            && isSelected(models.get(m), table, row, false)) {
                        failed.add(table.line(row));
                    }
                    continue;
                }
                boolean blank = !cell.isResult();
                boolean unknown =
                        !fitted.get(m).isEmpty() && !isAmong(fitted.get(m), models.get(m), space.pointOf(m, point));
                if ((blank || unknown)
                        && isSelected(models.get(m), table, row, blank)
                        && Double.isFinite(space.predict(m, point))) {
                    awaiting.add(m);
                    if (!blank) {
                        measured.add(table.line(row));
                    }
                }
            }
            if (!awaiting.isEmpty()) {
                double[] blend = point;
                for (Components mixture : space.region().mixtures()) {
                    blend = mixture.normalised(blend);
                }
                runs.add(new Run(Points.list(blend), awaiting));
            }
        }
        if (!measured.isEmpty()) {
            remarks.warn("The table has results that the fit has not seen, in " + Words.lines(List.copyOf(measured))
                    + ". They count only as planned. Fit again to use them.");
        }
        if (!failed.isEmpty()) {
            remarks.warn("The table has failed runs that the fit has not seen, in " + Words.lines(List.copyOf(failed))
                    + ". Fit again, so that new runs keep away from them.");
        }
        return runs;
    }

    private static boolean isUnseenFailure(Model model, double[] point) {
        return model.training()
                .runs()
                .map(runs -> runs.failures().stream()
                        .map(run -> Points.list(run.point()))
                        .collect(Collectors.toSet()))
                .filter(failures -> !isAmong(failures, model, point))
                .isPresent();
    }

    /** A fit scales each blend to its total, which moves no component by more than the row misses that. */
    private static boolean isAmong(Set<List<Double>> runs, Model model, double[] point) {
        Domain domain = model.domain();
        return runs.contains(Points.list(point))
                || domain.region()
                        .mixture()
                        .map(mixture -> Components.of(mixture, domain.inputs()))
                        .filter(mixture -> {
                            double miss = Math.abs(mixture.sum(point) - mixture.total()) + 1e-9 * mixture.total();
                            return runs.stream()
                                    .anyMatch(run -> IntStream.range(0, point.length)
                                            .allMatch(j -> Math.abs(run.get(j) - point[j])
                                                    <= (mixture.contains(j) ? miss : 0)));
                        })
                        .isPresent();
    }

    /** The table's column for one of the models' columns. It may be spelt differently, unless that is another's name. */
    private static Optional<Column> column(String name, Table table, List<Model> models) {
        return table.find(name)
                .filter(column -> column.name().equals(name)
                        || !StudyNames.isColumn(name, models)
                        || !StudyNames.isColumn(column.name(), models));
    }

    private static void checkColumn(Factor input, Table table, List<Model> models) {
        Column found = table.column(input.name());
        if (column(input.name(), table, models).isEmpty()) {
            throw new InputException("The table has no column '" + input.name() + "'. Its column '" + found.name()
                    + "' is a different one.");
        }
    }

    /** The index of a row's level, or NaN if it is none of those that are searched. */
    private static double level(Factor.Categorical factor, List<String> others, Table table, int row) {
        Column column = table.column(factor.name());
        String text = column.text(row);
        if (column instanceof NumberColumn && LevelNames.isAmbiguousAsNumber(text, factor.levels(), others)) {
            throw new InputException("Line " + table.line(row) + ": as a number, " + text
                    + " could mean several levels of " + factor.name() + ". Read that column as text.");
        }
        return LevelNames.findCell(text, factor.levels(), others)
                .map(level -> (double) factor.levels().indexOf(level))
                .orElse(Double.NaN);
    }

    private static Set<List<Double>> fitted(Model model) {
        return model.training().runs().stream()
                .flatMap(runs -> Stream.concat(
                        IntStream.range(0, runs.size()).mapToObj(runs::point),
                        runs.failures().stream().map(FailedRun::point)))
                .map(Points::list)
                .collect(Collectors.toSet());
    }

    /** A run that is yet to be made may leave open what is no input. */
    private static boolean isSelected(Model model, Table table, int row, boolean planned) {
        return model.recipe().rows().stream()
                .allMatch(condition -> column(condition.name(), table, List.of(model))
                        .filter(column -> !(planned && column.isMissing(row)))
                        .map(column -> column instanceof NumberColumn numbers
                                ? condition.accepts(numbers.value(row))
                                : condition.accepts(column.text(row)))
                        .orElse(true));
    }

    /** A column for each value by which the models' rows were selected, so that new runs will be selected too. */
    static List<Column> held(SearchSpace space, int runs) {
        List<Column> columns = new ArrayList<>();
        for (Condition condition : space.otherConditions()) {
            if (Names.of(columns).contains(condition.name())) {
                continue;
            }
            if (condition instanceof Condition.Within within && within.limits().isPoint()) {
                columns.add(new NumberColumn(
                        within.name(),
                        "",
                        DoubleStream.generate(within.limits()::low).limit(runs).toArray()));
            } else if (condition instanceof Condition.OneOf among
                    && among.levels().size() == 1) {
                columns.add(new TextColumn(
                        among.name(),
                        "",
                        Collections.nCopies(runs, among.levels().get(0))));
            }
        }
        return columns;
    }
}
