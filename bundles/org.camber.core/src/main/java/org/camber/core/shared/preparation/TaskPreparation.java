package org.camber.core.shared.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Provenance;
import org.camber.core.model.Recipe;
import org.camber.core.model.Requirement;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.rules.Condition;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.shared.binding.RuleBinder;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Wording;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** Picks a recipe's rows and columns from a table, binds its rules, and says what it left out. */
public final class TaskPreparation {
    private static final int MAX_INPUTS = 30;
    private static final int MAX_LEVELS = 50;
    private static final double MAX_VALUE = 1e100;

    /** Up to so many runs are sorted, so that their order in the table cannot matter even in the last digit. */
    private static final int MAX_SORTED = 50_000;

    private final Recipe recipe;
    private final Remarks remarks;
    private final List<Column> constants = new ArrayList<>();
    private final Table whole;
    private Table table;

    private TaskPreparation(Table table, Recipe recipe, Remarks remarks) {
        whole = table;
        this.table = table;
        this.recipe = recipe;
        this.remarks = remarks;
    }

    /**
     * The task that the recipe describes.
     *
     * @param siblings other responses that are fitted in the same call, and so are no inputs
     */
    public static PreparedTask prepare(Table table, Recipe recipe, List<String> siblings, Remarks remarks) {
        return new TaskPreparation(table, recipe, remarks).prepare(siblings);
    }

    private PreparedTask prepare(List<String> siblings) {
        String response = table.column(recipe.response()).name();
        if (!(table.column(response) instanceof NumberColumn)) {
            throw new InputException(StructuredMessage.of(
                    "The response " + response + " holds text, and a model predicts numbers.", Remedy.viewTable()));
        }
        RuleBinder binder = new RuleBinder(recipe.rules(), table.columns(), "column");
        dropExcludedRows();
        recipe.rows().forEach(this::keepRows);
        List<String> named = namedInputs(response);
        GroupColumns groups = new GroupColumns(
                table,
                recipe.experiment(),
                Stream.of(List.of(response), named, named.isEmpty() ? binder.inputs(response) : List.<String>of())
                        .flatMap(List::stream)
                        .toList());
        List<String> inputs = named.isEmpty() ? chosenInputs(response, siblings, binder, groups.names()) : named;
        if (inputs.size() > MAX_INPUTS) {
            throw new InputException(StructuredMessage.of(
                    "Camber takes at most " + MAX_INPUTS + " inputs, not " + inputs.size() + ".",
                    Remedy.set(Setting.INPUTS).after("To keep those that matter,")));
        }
        dropIncompleteRows(response, inputs);
        table.columns().stream().filter(TaskPreparation::isConstant).forEach(constants::add);
        List<Factor> factors = factors(response, inputs);
        double[] responses = values(table.column(response));
        Response measured = new Response(response, table.column(response).unit(), Interval.spanning(responses));
        Domain domain = inOrder(binder.withOrders(
                binder.withRanges(new Domain(measured, factors)),
                Provenance.UNKNOWN,
                name -> levels(whole.column(name))));
        Runs runs = groups.addTo(
                Runs.of(
                        domain.inputs().stream().map(this::values).toArray(double[][]::new),
                        responses,
                        IntStream.range(0, table.rowCount()).map(table::line).toArray()),
                domain,
                table,
                remarks);
        Provenance provenance = provenance(domain);
        RuleBinder.Bound bound = binder.bind(domain, provenance, remarks);
        List<Requirement> requirements = bound.requirements();
        bound.setAside().forEach(rule -> remarks.warn(Wording.setAside(rule)));
        warnOfOtherResponses(binder, domain, siblings, requirements.isEmpty());
        List<String> known = binder.inputs(response);
        List<String> settled = Stream.of(List.of(response), siblings, named, known)
                .flatMap(List::stream)
                .flatMap(name -> table.find(name).stream())
                .map(Column::name)
                .toList();
        groups.suspect(runs, domain, whole, table, settled)
                .ifPresent(group -> remarks.warn(group.warning().text()));
        DesignCheck.remark(domain, runs, name -> recipe.inputs().isEmpty() && !known.contains(name), remarks);
        Task task = new Task(
                domain, runs.size() <= MAX_SORTED ? runs.sorted() : runs, requirements, recipe.options(), false);
        List<String> confounded = groups.confounding().stream()
                .flatMap(blocks -> blocks.inputs().stream())
                .map(j -> domain.input(j).name())
                .toList();
        return new PreparedTask(
                task,
                provenance.withSetAside(bound.setAside()).withConfoundedWithBlocks(confounded),
                groups.confounding());
    }

    private Provenance provenance(Domain domain) {
        List<Column> others = table.columns().stream()
                .filter(column -> domain.indexOf(column.name()) < 0
                        && !column.name().equals(domain.response().name()))
                .map(column -> column.select(constants.contains(column) ? new int[] {0} : new int[0]))
                .toList();
        Provenance provenance = Provenance.UNKNOWN.withOtherColumns(others);
        for (Factor input : domain.inputs()) {
            if (input instanceof Factor.Categorical factor) {
                provenance = withSimilarLevels(provenance, factor.name(), factor.levels());
            }
        }
        for (Column other : others) {
            if (other instanceof TextColumn && other.size() > 0) {
                provenance = withSimilarLevels(provenance, other.name(), List.of(other.text(0)));
            }
        }
        return provenance;
    }

    private Provenance withSimilarLevels(Provenance provenance, String column, List<String> levels) {
        return table.rowCount() == whole.rowCount()
                ? provenance
                : provenance.withSimilarLevels(column, LevelNames.similar(levels, whole.column(column)));
    }

    /** A file may serve several models. A rule that was given directly is meant for one of those being fitted. */
    private void warnOfOtherResponses(RuleBinder binder, Domain domain, List<String> siblings, boolean noneApplies) {
        List<String> fitted =
                siblings.stream().map(name -> table.column(name).name()).toList();
        List<String> others = Stream.concat(
                        binder.responses(false).stream(),
                        binder.responses(true).stream().filter(name -> noneApplies))
                .filter(name -> !fitted.contains(name))
                .toList();
        RuleBinder.warnOfOtherResponses(others, domain, remarks);
    }

    private void dropExcludedRows() {
        BitSet excluded = new BitSet();
        Arrays.stream(Roles.excluded(table)).forEach(excluded::set);
        List<Integer> lines = keep(row -> !excluded.get(row));
        if (!lines.isEmpty()) {
            remarks.note("Left out " + Words.lines(lines) + ", which the table marks as excluded.");
        }
    }

    private void keepRows(Condition condition) {
        Column column = table.column(condition.name());
        Condition meant = column instanceof TextColumn
                ? RuleBinder.withLevelsOf(whole.column(column.name()), condition)
                : condition;
        keep(row -> column instanceof NumberColumn numbers
                ? meant.accepts(numbers.value(row))
                : meant.accepts(column.text(row)));
        if (table.rowCount() == 0) {
            List<String> held = IntStream.range(0, column.size())
                    .filter(row -> !column.isMissing(row))
                    .mapToObj(column::text)
                    .distinct()
                    .toList();
            throw new InputException("No row has " + condition + ". In the rows at hand, " + column.name() + " is "
                    + (held.isEmpty() ? "blank" : Words.list(held, "or")) + ".");
        }
        if (meant instanceof Condition.OneOf oneOf && column instanceof TextColumn) {
            oneOf.levels().stream()
                    .filter(level -> IntStream.range(0, column.size())
                            .mapToObj(column::text)
                            .noneMatch(level::equals))
                    .forEach(level ->
                            remarks.warn("No row has " + new Condition.OneOf(column.name(), List.of(level)) + "."));
        }
    }

    private List<String> chosenInputs(String response, List<String> siblings, RuleBinder binder, List<String> groups) {
        List<String> known = binder.inputs(response);
        List<String> responses = Stream.of(List.of(response), siblings, binder.responses(true))
                .flatMap(List::stream)
                .map(name -> table.column(name).name())
                .filter(name -> !known.contains(name))
                .distinct()
                .toList();
        Table ungrouped = groups.isEmpty()
                ? table
                : new Table(
                        table.columns().stream()
                                .filter(column -> !groups.contains(column.name()) || responses.contains(column.name()))
                                .toList(),
                        IntStream.range(0, table.rowCount()).map(table::line).toArray());
        Roles roles = Roles.guess(ungrouped, responses, known);
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        Stream.concat(
                        responses.stream().skip(1).map(name -> new Roles.Unused(name, "another response")),
                        roles.unused().stream())
                .forEach(column -> byReason.computeIfAbsent(column.reason(), reason -> new ArrayList<>())
                        .add(column.name()));
        byReason.forEach((reason, names) -> remarks.note("Not used (" + reason + "): " + Words.list(names) + "."));
        return roles.inputs();
    }

    private List<String> namedInputs(String response) {
        List<String> inputs = recipe.inputs().stream()
                .map(name -> table.column(name).name())
                .distinct()
                .toList();
        if (inputs.contains(response)) {
            throw new InputException(response + " is the response, so it cannot be an input too.");
        }
        return inputs;
    }

    private void dropIncompleteRows(String response, List<String> inputs) {
        for (String name : Stream.concat(Stream.of(response), inputs.stream()).toList()) {
            Column column = table.column(name);
            List<Integer> lines = keep(row -> !column.isMissing(row));
            if (table.rowCount() < 2) {
                throw new InputException("A fit needs at least two rows, and "
                        + (table.rowCount() == 0 ? "there is none" : "there is only one row")
                        + (lines.isEmpty() ? "" : " after leaving out those where " + name + " is blank") + ".");
            }
            if (!lines.isEmpty()) {
                remarks.warn("Left out " + Words.count(lines.size(), "row") + " with no value for " + name + ": "
                        + Words.lines(lines) + ".");
            }
        }
    }

    /** Keeps the rows that pass, and returns the lines of the others. */
    private List<Integer> keep(IntPredicate test) {
        List<Integer> dropped = IntStream.range(0, table.rowCount())
                .filter(test.negate())
                .mapToObj(table::line)
                .toList();
        if (!dropped.isEmpty()) {
            table = table.select(
                    IntStream.range(0, table.rowCount()).filter(test).toArray());
        }
        return dropped;
    }

    private List<Factor> factors(String response, List<String> inputs) {
        if (constants.contains(table.column(response))) {
            throw new InputException("The response " + response + " is constant, "
                    + table.column(response).text(0) + " in every row used, so there is nothing to model.");
        }
        List<Factor> factors = new ArrayList<>();
        for (String name : inputs) {
            Column column = table.column(name);
            if (constants.contains(column)) {
                remarks.note(
                        name + " is not used as an input: it is constant, " + column.text(0) + " in every row used.");
            } else if (column instanceof NumberColumn) {
                factors.add(new Factor.Numeric(name, column.unit(), Interval.spanning(values(column))));
            } else {
                factors.add(categorical(column));
            }
        }
        if (factors.isEmpty()) {
            throw new InputException(StructuredMessage.of(
                    "No input varies in the rows used, so there is nothing to model " + response + " by.",
                    Remedy.set(Setting.INPUTS).after("Use more rows, or")));
        }
        return factors;
    }

    /** The domain with ordered levels listed in their order, so that every chart, table and export shows them so. */
    private static Domain inOrder(Domain domain) {
        return new Domain(
                domain.response(),
                domain.inputs().stream()
                        .map(input -> input instanceof Factor.Categorical factor && factor.isOrdered()
                                ? new Factor.Categorical(factor.name(), factor.unit(), factor.order(), factor.order())
                                : input)
                        .toList());
    }

    private static List<String> levels(Column column) {
        return IntStream.range(0, column.size())
                .filter(row -> !column.isMissing(row))
                .mapToObj(column::text)
                .distinct()
                .sorted()
                .toList();
    }

    private Factor categorical(Column column) {
        List<String> levels = levels(column);
        if (levels.size() > MAX_LEVELS) {
            throw new InputException(column.name() + " holds " + levels.size() + " different texts, and a categorical"
                    + " input has at most " + MAX_LEVELS + " levels. Leave it out of the inputs.");
        }
        levels.stream()
                .collect(Collectors.groupingBy(
                        level -> level.strip().toLowerCase(Locale.ROOT), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(alike -> alike.size() > 1)
                .forEach(alike -> remarks.warn(column.name() + " has the levels " + Words.list(alike)
                        + ", which count as different. If they are one, spell them alike."));
        return new Factor.Categorical(column.name(), column.unit(), levels, List.of());
    }

    private double[] values(Factor factor) {
        Column column = table.column(factor.name());
        return factor instanceof Factor.Categorical categorical
                ? IntStream.range(0, column.size())
                        .mapToDouble(row -> categorical.levels().indexOf(column.text(row)))
                        .toArray()
                : values(column);
    }

    private double[] values(Column column) {
        double[] values = new double[column.size()];
        Arrays.setAll(values, ((NumberColumn) column)::value);
        double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        if (size > MAX_VALUE || size < 1 / MAX_VALUE) {
            throw new InputException("The values of " + column.name() + " reach a size of " + Numbers.brief(size)
                    + ". Choose a unit in which that lies between 1e-100 and 1e100.");
        }
        return values;
    }

    private static boolean isConstant(Column column) {
        IntPredicate likeFirst = column instanceof NumberColumn numbers
                ? row -> numbers.value(row) == numbers.value(0)
                : row -> column.text(row).equals(column.text(0));
        return !column.isMissing(0) && IntStream.range(0, column.size()).allMatch(likeFirst);
    }
}
