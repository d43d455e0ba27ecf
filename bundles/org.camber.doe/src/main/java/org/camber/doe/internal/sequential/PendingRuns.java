package org.camber.doe.internal.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.rules.Condition;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.doe.internal.space.SearchSpace;

/** The rows of a table that the models have not been fitted to: those without a response yet, and those added since. */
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
        List<Run> runs = new ArrayList<>();
        Set<Integer> measured = new TreeSet<>();
        for (int row : Points.included(table)) {
            double[] point = Points.read(table, row, inputs);
            List<Integer> awaiting = new ArrayList<>();
            for (int m = 0; m < models.size() && Arrays.stream(point).noneMatch(Double::isNaN); m++) {
                boolean blank = table.find(space.response(m).name())
                        .map(column -> column.isMissing(row))
                        .orElse(true);
                boolean unknown =
                        !fitted.get(m).isEmpty() && !fitted.get(m).contains(Points.list(space.pointOf(m, point)));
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
                runs.add(new Run(Points.list(point), awaiting));
            }
        }
        if (!measured.isEmpty()) {
            remarks.warn("The table has results that the fit has not seen, in " + Words.lines(List.copyOf(measured))
                    + ". They count only as planned. Fit again to use them.");
        }
        return runs;
    }

    private static Set<List<Double>> fitted(Model model) {
        return model.training().runs().stream()
                .flatMap(runs -> IntStream.range(0, runs.size()).mapToObj(runs::point))
                .map(Points::list)
                .collect(Collectors.toSet());
    }

    /** A run that is yet to be made may leave open what is no input. */
    private static boolean isSelected(Model model, Table table, int row, boolean planned) {
        return model.recipe().rows().stream()
                .allMatch(condition -> table.find(condition.name())
                        .filter(column -> !(planned && column.isMissing(row)))
                        .map(column -> column instanceof NumberColumn numbers
                                ? condition.accepts(numbers.value(row))
                                : condition.accepts(column.text(row)))
                        .orElse(true));
    }

    /** A column for each value by which the models' rows were selected, so that new runs will be selected too. */
    static List<Column> held(SearchSpace space, int runs) {
        List<Column> columns = new ArrayList<>();
        for (Condition condition : space.models().stream()
                .flatMap(model -> model.recipe().rows().stream())
                .toList()) {
            if (Names.find(condition.name(), space.inputs()).isPresent()
                    || Names.find(condition.name(), columns).isPresent()) {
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
