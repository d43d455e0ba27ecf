package org.camber.core.shared.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Domain;
import org.camber.core.model.Experiment;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Provenance;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.model.Requirement;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.binding.LevelNames;
import org.camber.core.shared.binding.RuleBinder;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.cells.PassFailColumn;
import org.camber.core.shared.concurrent.AbandonableWork;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.message.SuspectedKind;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.RegionNames;
import org.camber.core.shared.region.RegionRules;
import org.camber.core.shared.roles.CodedCategories;
import org.camber.core.shared.roles.KindSigns;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.text.Names;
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
    private final Optional<PassFailColumn> passFail;
    private final RowSelection selection;
    private Table table;

    private TaskPreparation(Table given, Recipe recipe, List<String> siblings, Remarks remarks) {
        passFail = PassFailColumn.of(given.column(recipe.response()));
        List<Column> responses = Stream.concat(Stream.of(recipe.response()), siblings.stream())
                .map(given::column)
                .toList();
        whole = withColumns(
                given,
                given.columns().stream()
                        .map(column -> responses.contains(column)
                                ? PassFailColumn.of(column)
                                        .<Column>map(PassFailColumn::numbers)
                                        .orElse(column)
                                : column));
        table = whole;
        selection = new RowSelection(whole, remarks);
        this.recipe = recipe;
        this.remarks = remarks;
    }

    /**
     * The task that the recipe describes.
     *
     * @param siblings other responses that are fitted in the same call, and so are no inputs
     */
    public static PreparedTask prepare(Table table, Recipe recipe, List<String> siblings, Remarks remarks) {
        return new TaskPreparation(table, recipe, siblings, remarks).prepare(siblings);
    }

    /** The same, without keeping a cancellation waiting. After one, the remarks must not be read. */
    public static PreparedTask prepare(
            Table table, Recipe recipe, List<String> siblings, Remarks remarks, Progress progress) {
        return AbandonableWork.onTable(
                table.rowCount(), table.columns().size(), () -> prepare(table, recipe, siblings, remarks), progress);
    }

    /**
     * The recipe with its inputs named, if Camber would otherwise have to choose them from among other responses of a
     * stated kind, and their weights, trials or events.
     *
     * @param others recipes for responses of the same table; the recipe itself may be among them
     */
    public static Recipe beside(List<Recipe> others, Table table, Recipe recipe) {
        List<String> own = ResponseColumns.namedBy(recipe.experiment(), table).toList();
        List<String> foreign = others.stream()
                .filter(other -> statesKind(other.experiment())
                        && !table.find(other.response()).equals(table.find(recipe.response())))
                .flatMap(other ->
                        Stream.concat(Stream.of(other.response()), ResponseColumns.namedBy(other.experiment(), table)))
                .filter(name -> !own.contains(name))
                .toList();
        if (foreign.isEmpty() || !recipe.inputs().isEmpty()) {
            return recipe;
        }
        List<String> siblings = others.stream().map(Recipe::response).toList();
        TaskPreparation preparation = new TaskPreparation(table, recipe, siblings, new Remarks());
        return recipe.withInputs(preparation.columns(siblings, foreign).inputs().toArray(String[]::new));
    }

    /** A recipe that reads its table as it was read for a model. The first release knew no mixtures. */
    public static Recipe asKnownTo(Model model, Recipe recipe) {
        return model.provenance().otherColumns().isPresent()
                ? recipe
                : recipe.withExperiment(recipe.experiment().withMixture(List.of(Experiment.NONE)));
    }

    /** The part that each column plays. */
    private record Columns(
            String response, List<String> inputs, RuleBinder binder, GroupColumns groups, ResponseColumns measured) {}

    /** Picks the rows that the user wants, and finds the columns. The reserved ones are not chosen as inputs. */
    private Columns columns(List<String> siblings, List<String> reserved) {
        String response = table.column(recipe.response()).name();
        checkHoldsNumbers(table.column(response));
        RuleBinder binder = new RuleBinder(recipe.rules(), table.columns(), "column");
        selection.dropExcluded();
        recipe.rows().forEach(selection::keepOnly);
        table = selection.table();
        List<String> named = namedInputs(response);
        List<String> taken =
                join(List.of(response), named, named.isEmpty() ? knownInputs(response, siblings, binder) : List.of());
        ResponseColumns measured = new ResponseColumns(table, response, recipe.experiment(), taken);
        GroupColumns groups = new GroupColumns(table, recipe.experiment(), join(taken, measured.names(), List.of()));
        List<String> inputs = named.isEmpty()
                ? chosenInputs(response, siblings, binder, join(groups.names(), measured.names(), reserved))
                : named;
        if (inputs.size() > MAX_INPUTS) {
            throw new InputException(StructuredMessage.of(
                    "Camber takes at most " + MAX_INPUTS + " inputs, not " + inputs.size() + ".",
                    Remedy.set(Setting.INPUTS).after("To keep those that matter,")));
        }
        return new Columns(response, inputs, binder, groups, measured);
    }

    private PreparedTask prepare(List<String> siblings) {
        Columns columns = columns(siblings, List.of());
        String response = columns.response();
        RuleBinder binder = columns.binder();
        GroupColumns groups = columns.groups();
        FailedRows failed = selection.dropIncomplete(
                response, columns.inputs(), columns.measured().names());
        table = selection.table();
        table.columns().stream().filter(TaskPreparation::isConstant).forEach(constants::add);
        Runs responses = responses(columns);
        failed.placeAmong(table, columns.inputs(), remarks);
        Optional<MixtureColumns> mixture = MixtureColumns.find(table, recipe, columns.inputs(), siblings);
        Region blends = mixture.map(found -> found.region(remarks)).orElse(Region.BOX);
        Table tried = mixture.map(found -> found.scaled(table)).orElse(table);
        Table lost = mixture.map(found -> found.scaled(failed.rows())).orElse(failed.rows());
        List<Factor> factors = factors(response, columns.inputs(), tried, lost);
        Domain uncut = binder.toFit(new Domain(response(table.column(response), responses), factors, blends), whole);
        Provenance provenance = provenance(uncut);
        Domain domain = cut(uncut, provenance);
        Runs runs = groups.addTo(
                responses
                        .withInputs(settings(domain.inputs(), tried))
                        .withFailures(failed.at(settings(domain.inputs(), lost))),
                domain,
                table,
                remarks);
        RuleBinder.Bound bound = binder.bind(domain, provenance, remarks);
        List<Requirement> requirements = bound.requirements();
        PossibleBounds.check(runs.kind(), response, requirements, remarks);
        bound.setAside().forEach(rule -> remarks.warn(Wording.setAside(rule)));
        warnOfOtherResponses(binder, domain, siblings, requirements.isEmpty());
        List<String> known = knownInputs(response, siblings, binder);
        List<String> settled = Stream.of(
                        List.of(response),
                        siblings,
                        recipe.inputs(),
                        known,
                        columns.measured().names())
                .flatMap(List::stream)
                .flatMap(name -> table.find(name).stream())
                .map(Column::name)
                .toList();
        groups.suspect(runs, domain, whole, table, settled)
                .ifPresent(group -> remarks.warn(group.warning().text()));
        if (runs.kind() == ResponseKind.MEASUREMENT && !runs.isCensored()) {
            suspectedKind(response, join(settled, groups.names(), List.of()), Names.of(factors))
                    .ifPresent(this::tell);
        }
        CodedCategories.find(
                        table,
                        response,
                        join(Names.of(factors), groups.names(), List.of()),
                        name -> !known.contains(name) && !groups.names().contains(name))
                .forEach(codes -> remarks.warn(codes.warning().text()));
        DesignCheck.remark(domain, runs, remarks);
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

    /** The domain within the limits that the user has stated. */
    private Domain cut(Domain uncut, Provenance provenance) {
        Domain domain = RegionBinder.bind(
                RegionBinder.bind(uncut, recipe.experiment().region(), provenance, remarks),
                recipe.rules(),
                provenance,
                remarks);
        Region limits = domain.region().withoutMixture();
        if (limits.cutsBox()) {
            RegionBinder.warnOfRunsOutside(
                    FeasibleRegion.of(domain.inputs(), limits), settings(domain.inputs(), table), table::line, remarks);
        }
        return RegionBinder.withLogarithms(
                domain, recipe.experiment().region(), provenance, settings(domain.inputs(), table), remarks);
    }

    /** The columns that the rules or the region treat as inputs. */
    private List<String> knownInputs(String response, List<String> siblings, RuleBinder binder) {
        List<Column> responses = join(List.of(response), siblings, binder.responses(true)).stream()
                .map(table::column)
                .toList();
        List<String> limited = Stream.concat(
                        RegionNames.inLimits(recipe.experiment().region()),
                        RegionRules.in(recipe.rules()).stream().flatMap(stated -> stated.rule().inputs().stream()))
                .flatMap(name -> table.find(name).stream())
                .filter(column -> !responses.contains(column))
                .map(Column::name)
                .toList();
        return join(binder.inputs(response), MixtureColumns.stated(recipe.experiment(), table, response), limited);
    }

    private void checkHoldsNumbers(Column response) {
        if (response instanceof NumberColumn) {
            return;
        }
        int[] filled = IntStream.range(0, response.size())
                .filter(row -> !response.isMissing(row))
                .toArray();
        if (filled.length > 0
                && Arrays.stream(filled)
                        .allMatch(row -> CellMeaning.of(response, row).isResult())) {
            throw ResponseColumns.onlyLimits(
                    response.name(), table.line(filled[0]), "it is " + response.text(filled[0]));
        }
        if (filled.length > 0 && response.text(filled[0]).matches("\\d+ *(/|of|out of|von) *\\d+")) {
            throw new InputException(StructuredMessage.of(
                    "Line " + table.line(filled[0]) + ": " + response.name() + " is '" + response.text(filled[0])
                            + "'. If that means successes among trials, keep only the successes here, and put the"
                            + " trials in a column of their own.",
                    Remedy.set(Setting.TRIALS).after("To name that column,")));
        }
        throw new InputException(StructuredMessage.of(
                "The response " + response.name() + " holds text, and a model predicts numbers, or pass and fail.",
                Remedy.viewTable()));
    }

    private Runs responses(Columns columns) {
        if (passFail.isPresent() && passFail.get().success().isEmpty()) {
            throw new InputException("Every run failed: no row has a pass or a number for " + columns.response()
                    + ", so there is nothing to model. Try other settings.");
        }
        return columns.measured()
                .read(table, passFail.map(PassFailColumn::success).orElse(""), remarks);
    }

    /** A share has no unit, whatever was counted. Limits lie within the range, as values do. */
    private static Response response(Column column, Runs runs) {
        double[] values =
                IntStream.range(0, runs.size()).mapToDouble(runs::response).toArray();
        return new Response(
                column.name(),
                runs.kind() == ResponseKind.PROPORTION ? "" : column.unit(),
                range(column.name(), values));
    }

    /** Nothing is suspected once the user has said anything of how the response was measured. */
    private Optional<SuspectedKind> suspectedKind(String response, List<String> settled, List<String> inputs) {
        return statesKind(recipe.experiment()) ? Optional.empty() : KindSigns.find(table, response, settled, inputs);
    }

    private static boolean statesKind(Experiment experiment) {
        return experiment.counts()
                || Stream.of(experiment.weights(), experiment.trials(), experiment.event())
                        .anyMatch(Optional::isPresent);
    }

    private void tell(SuspectedKind kind) {
        if (kind.role() == Setting.EVENT) {
            remarks.warn(kind.message().text());
        } else {
            remarks.note(kind.message().text());
        }
    }

    private static List<String> join(List<String> first, List<String> second, List<String> third) {
        return Stream.of(first, second, third).flatMap(List::stream).toList();
    }

    private static Table withColumns(Table table, Stream<Column> columns) {
        return new Table(
                columns.toList(),
                IntStream.range(0, table.rowCount()).map(table::line).toArray());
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

    private List<String> chosenInputs(
            String response, List<String> siblings, RuleBinder binder, List<String> reserved) {
        List<String> known = knownInputs(response, siblings, binder);
        List<String> responses = Stream.of(List.of(response), siblings, binder.responses(true))
                .flatMap(List::stream)
                .map(name -> table.column(name).name())
                .filter(name -> !known.contains(name))
                .distinct()
                .toList();
        Table open = withColumns(
                table,
                table.columns().stream()
                        .filter(column -> !reserved.contains(column.name())
                                || responses.contains(column.name())
                                || known.contains(column.name())));
        Roles roles = Roles.guess(
                open, whole, responses, known, suspectedKind(response, join(responses, known, reserved), List.of()));
        roles.assumptions().forEach(remarks::warn);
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

    /** The inputs that vary. Their ranges take in the rows of failed runs. */
    private List<Factor> factors(String response, List<String> inputs, Table rows, Table failed) {
        List<Factor> factors = new ArrayList<>();
        for (String name : inputs) {
            Column column = rows.column(name);
            if (isConstant(column)) {
                remarks.note(
                        name + " is not used as an input: it is constant, " + column.text(0) + " in every row used.");
            } else if (column instanceof NumberColumn) {
                double[] tried = DoubleStream.concat(values(column), values(failed.column(name)))
                        .toArray();
                factors.add(new Factor.Numeric(name, column.unit(), range(name, tried)));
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

    private Factor categorical(Column column) {
        List<String> levels = LevelNames.of(column);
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

    private static double[][] settings(List<Factor> factors, Table rows) {
        return factors.stream()
                .map(factor -> values(factor, rows.column(factor.name())))
                .toArray(double[][]::new);
    }

    private static double[] values(Factor factor, Column column) {
        return factor instanceof Factor.Categorical categorical
                ? IntStream.range(0, column.size())
                        .mapToDouble(row -> categorical.levels().indexOf(column.text(row)))
                        .toArray()
                : values(column).toArray();
    }

    private static DoubleStream values(Column column) {
        return IntStream.range(0, column.size()).mapToDouble(((NumberColumn) column)::value);
    }

    private static Interval range(String name, double[] values) {
        double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
        if (size > MAX_VALUE || size < 1 / MAX_VALUE) {
            throw new InputException("The values of " + name + " reach a size of " + Numbers.brief(size)
                    + ". Choose a unit in which that lies between 1e-100 and 1e100.");
        }
        return Interval.spanning(values);
    }

    private static boolean isConstant(Column column) {
        IntPredicate likeFirst = column instanceof NumberColumn numbers
                ? row -> numbers.value(row) == numbers.value(0)
                : row -> column.text(row).equals(column.text(0));
        return !column.isMissing(0) && IntStream.range(0, column.size()).allMatch(likeFirst);
    }
}
