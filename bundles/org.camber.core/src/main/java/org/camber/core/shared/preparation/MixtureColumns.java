package org.camber.core.shared.preparation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Experiment;
import org.camber.core.model.Mixture;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.region.BlendRounding;
import org.camber.core.shared.region.RegionRules;
import org.camber.core.shared.roles.ComponentSum;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;

/** The columns of a table that are a mixture's components, as the user states them or as their constant sum shows. */
final class MixtureColumns {

    private final Table table;
    private final ComponentSum sum;
    private final boolean stated;
    private final List<String> used;
    private final List<String> leftOut;

    private MixtureColumns(Table table, ComponentSum sum, List<String> inputs, boolean stated) {
        this.table = table;
        this.sum = sum;
        this.stated = stated;
        used = Names.of(sum.columns()).stream().filter(inputs::contains).toList();
        leftOut = Names.of(sum.columns()).stream()
                .filter(name -> !inputs.contains(name))
                .toList();
    }

    /**
     * The exact names of the components that the user has stated.
     *
     * @throws InputException if one is no column of numbers, or is the response
     */
    static List<String> stated(Experiment experiment, Table table, String response) {
        if (experiment.mixture().isEmpty() || experiment.deniesMixture()) {
            return List.of();
        }
        List<Column> columns =
                experiment.mixture().stream().map(table::column).distinct().toList();
        for (Column column : columns) {
            if (column.name().equals(response) || column instanceof TextColumn) {
                throw new InputException(
                        column.name() + (column instanceof TextColumn ? " holds text" : " is the response")
                                + ", so it cannot be a component of the mixture. Name only the amounts that are blended.");
            }
        }
        return Mixture.of(
                        Names.of(table.columns().stream()
                                .filter(columns::contains)
                                .toList()),
                        1)
                .components();
    }

    /**
     * The mixture of which two inputs or more are components.
     *
     * @param table the rows that are fitted
     * @param responses those of all models that are fitted with this one
     */
    static Optional<MixtureColumns> find(Table table, Recipe recipe, List<String> inputs, List<String> responses) {
        Experiment experiment = recipe.experiment();
        String response = table.column(recipe.response()).name();
        List<Column> results = Stream.concat(Stream.of(response), responses.stream())
                .map(table::column)
                .toList();
        List<NumberColumn> numbers = table.columns().stream()
                .filter(column -> column instanceof NumberColumn && column.missingCount() == 0)
                .map(NumberColumn.class::cast)
                .toList();
        Map<Boolean, List<NumberColumn>> byConstancy = numbers.stream()
                .collect(Collectors.partitioningBy(column -> range(column).isPoint()));
        List<String> named = stated(experiment, table, response);
        Predicate<List<NumberColumn>> matters =
                set -> Names.of(set).stream().filter(inputs::contains).count() > 1;
        if (!named.isEmpty()) {
            named.stream().map(table::column).forEach(column -> requireAmounts(column, table));
            return Optional.of(byConstancy.get(false).stream()
                            .filter(column -> named.contains(column.name()))
                            .toList())
                    .filter(set -> set.size() == 1 || matters.test(set))
                    .map(set -> new MixtureColumns(table, new ComponentSum(set), inputs, true));
        }
        List<NumberColumn> open = byConstancy.get(false).stream()
                .filter(column -> range(column).low() >= 0)
                .filter(column -> inputs.contains(column.name()) || !results.contains(column))
                .sorted(Comparator.comparing(column -> !inputs.contains(column.name())))
                .limit(ComponentSum.MAX_SEARCHED)
                .sorted(Comparator.comparingInt(numbers::indexOf))
                .toList();
        if (experiment.deniesMixture() || !matters.test(open)) {
            return Optional.empty();
        }
        List<Double> constants =
                byConstancy.get(true).stream().map(column -> column.value(0)).toList();
        return ComponentSum.recognise(open, constants, matters)
                .map(sum -> new MixtureColumns(table, sum, inputs, false))
                .filter(found -> found.farRows().length == 0 || (found.hasPlainTotal() && !found.isLimitedBy(recipe)));
    }

    /** Amounts whose sum only stays near some odd number, as those of an analysis do, show no row to be mistyped. */
    private boolean hasPlainTotal() {
        return sum.hasUsualTotal()
                || 2
                                * sum.rows()
                                        .filter(row -> BlendRounding.isExact(sum.amounts(row), sum.total()))
                                        .count()
                        > table.rowCount();
    }

    /** Under a limit on their sum, most runs may lie on that limit and a few inside it. */
    private boolean isLimitedBy(Recipe recipe) {
        return Stream.concat(
                        Stream.of(recipe.experiment().region()),
                        RegionRules.in(recipe.rules()).stream().map(line -> RegionRules.of(line.rule())))
                .flatMap(region -> region.limits().stream())
                .map(text -> LinearLimitText.parse(text).terms().stream()
                        .flatMap(term -> table.find(term.name()).stream())
                        .toList())
                .anyMatch(limited -> limited.containsAll(sum.columns()));
    }

    private int[] farRows() {
        return sum.rows()
                .filter(row -> !BlendRounding.isScalable(sum.amounts(row), sum.total()))
                .toArray();
    }

    private static void requireAmounts(Column column, Table table) {
        for (int row = 0; row < column.size(); row++) {
            if (!(((NumberColumn) column).value(row) >= 0)) {
                throw new InputException("Line " + table.line(row) + ": " + column.name() + " is "
                        + (column.isMissing(row) ? "empty" : column.text(row))
                        + ", but a mixture's component is an amount of 0 or more. Enter the amount that was used.");
            }
        }
    }

    private static Interval range(NumberColumn column) {
        return Interval.spanning(
                IntStream.range(0, column.size()).mapToDouble(column::value).toArray());
    }

    /** All components that vary, whether they are inputs or not. */
    private List<String> names() {
        return Names.of(sum.columns());
    }

    /**
     * A region with the mixture, or with a limit on the other components' sum if some are no inputs.
     *
     * @throws InputException if a row misses the total by far
     */
    Region region(Remarks remarks) {
        int[] far = farRows();
        if (sum.columns().size() < 2 || (far.length > 0 && (stated || leftOut.isEmpty()))) {
            throw refusal(far);
        }
        if (!leftOut.isEmpty()) {
            return limit(remarks);
        }
        int[] off = sum.rows()
                .filter(row -> !BlendRounding.explains(sum.amounts(row), sum.total()))
                .toArray();
        boolean exact = sum.rows().allMatch(row -> BlendRounding.isExact(sum.amounts(row), sum.total()));
        remarks.note(Words.list(used) + " add up to " + total() + " in every run" + (exact ? "" : ", but for rounding")
                + ", so they are a mixture: the model covers only blends with that total.");
        if (off.length > 0) {
            remarks.warn(
                    misses(off) + ", which misses " + total() + " by more than rounding. The amounts were scaled to "
                            + total() + ". If one is mistyped, correct it.");
        }
        return Region.BOX.withMixture(Mixture.of(used, sum.total()));
    }

    private String total() {
        return Numbers.exact(sum.total());
    }

    private String misses(int[] rows) {
        return "In " + Words.lines(Arrays.stream(rows).mapToObj(table::line).toList()) + ", " + Words.list(names())
                + " " + BlendRounding.addUpTo(Arrays.stream(rows).mapToDouble(sum::sum));
    }

    private InputException refusal(int[] far) {
        int others = table.rowCount() - far.length;
        if (sum.columns().size() < 2) {
            return new InputException(StructuredMessage.of(
                    "Of the mixture's components only " + names().get(0) + " varies, so their sum is not constant.",
                    Remedy.set(Setting.MIXTURE).after("To name all components,")));
        }
        if (others <= far.length) {
            return new InputException(StructuredMessage.of(
                    Words.list(names()) + " have no constant sum: they "
                            + BlendRounding.addUpTo(sum.rows().mapToDouble(sum::sum)) + ".",
                    Remedy.set(Setting.MIXTURE)
                            .after("If one is missing, such as the solvent, add its column. To name all components,"),
                    Remedy.set(Setting.MIXTURE, List.of(Experiment.NONE)).after("If the amounts are independent,")));
        }
        String summary = misses(far) + ", but to " + total() + " in the other " + Words.count(others, "run")
                + ". That is more than rounding. Correct the amounts, or exclude "
                + (far.length == 1 ? "that run." : "those runs.");
        return new InputException(
                stated
                        ? StructuredMessage.of(summary)
                        : StructuredMessage.of(
                                summary,
                                Remedy.set(Setting.MIXTURE, List.of(Experiment.NONE))
                                        .after("If they are no mixture,")));
    }

    /** What is left out makes up the rest, and stays within what was tried. */
    private Region limit(Remarks remarks) {
        Interval tried = Interval.spanning(sum.rows()
                .mapToDouble(row -> Numbers.round(
                        used.stream()
                                .mapToDouble(name -> numbers(name).value(row))
                                .sum(),
                        12))
                .toArray());
        double low =
                used.stream().mapToDouble(name -> range(numbers(name)).low()).sum();
        double high =
                used.stream().mapToDouble(name -> range(numbers(name)).high()).sum();
        double slack = 1e-9 * (high - low);
        Interval limits = new Interval(
                tried.low() > low + slack ? tried.low() : Double.NEGATIVE_INFINITY,
                tried.high() < high - slack ? tried.high() : Double.POSITIVE_INFINITY);
        if (limits.equals(Interval.ALL) || limits.isPoint()) {
            return Region.BOX;
        }
        String limit = new LinearLimitText(
                        used.stream()
                                .map(name -> new LinearLimitText.Term(1, name))
                                .toList(),
                        limits)
                .toString();
        remarks.note(Words.list(names()) + " are a mixture with the total " + total() + ". " + Words.list(leftOut)
                + (leftOut.size() == 1 ? " is no input, so it makes" : " are no inputs, so they make")
                + " up the rest, and the model covers only " + limit + ".");
        return Region.BOX.withLimit(limit);
    }

    private NumberColumn numbers(String name) {
        return (NumberColumn) table.column(name);
    }

    /** Some rows of the table, with each blend scaled to the total, so that rounding is not fitted as an effect. */
    Table scaled(Table rows) {
        if (!leftOut.isEmpty()) {
            return rows;
        }
        List<Interval> ranges =
                sum.columns().stream().map(MixtureColumns::range).toList();
        List<NumberColumn> given =
                used.stream().map(name -> (NumberColumn) rows.column(name)).toList();
        double[][] blends = IntStream.range(0, rows.rowCount())
                .mapToObj(row -> BlendRounding.scaled(
                        given.stream().mapToDouble(column -> column.value(row)).toArray(), ranges, sum.total()))
                .toArray(double[][]::new);
        List<Column> columns = new ArrayList<>(rows.columns());
        for (NumberColumn column : given) {
            int j = given.indexOf(column);
            columns.set(
                    columns.indexOf(column),
                    new NumberColumn(
                            column.name(),
                            column.unit(),
                            Arrays.stream(blends).mapToDouble(blend -> blend[j]).toArray()));
        }
        return new Table(
                columns, IntStream.range(0, rows.rowCount()).map(rows::line).toArray());
    }
}
