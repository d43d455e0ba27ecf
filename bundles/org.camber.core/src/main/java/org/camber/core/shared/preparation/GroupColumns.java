package org.camber.core.shared.preparation;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Domain;
import org.camber.core.model.Experiment;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;
import org.camber.core.shared.message.Setting;
import org.camber.core.shared.message.SuspectedGroup;
import org.camber.core.shared.roles.GroupLabels;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/** The columns that divide a table's runs into blocks and whole plots: as the recipe states them, or by their names. */
final class GroupColumns {
    private static final String BLANK = "(blank)";

    private final Experiment experiment;
    private final Optional<String> block;
    private final Optional<String> wholePlot;
    private Optional<BlockConfounding> confounding = Optional.empty();

    /**
     * Finds the columns.
     *
     * @param taken the columns that the user has made inputs or responses
     * @throws InputException if a stated column does not exist, or has another role
     */
    GroupColumns(Table table, Experiment experiment, List<String> taken) {
        this.experiment = experiment;
        List<String> stated = Stream.of(experiment.block(), experiment.wholePlot())
                .flatMap(Optional::stream)
                .flatMap(name -> stated(table, name).stream())
                .toList();
        for (String name : stated) {
            if (taken.contains(name) || Collections.frequency(stated, name) > 1) {
                throw new InputException(
                        name + " cannot both divide the runs into groups and play another role. Give it one role.");
            }
        }
        List<Column> free = table.columns().stream()
                .filter(column -> !taken.contains(column.name()) && !stated.contains(column.name()))
                .toList();
        block = find(table, experiment.block(), free.stream().filter(column -> Roles.namesBlocks(column.name())));
        wholePlot = find(
                table, experiment.wholePlot(), free.stream().filter(column -> Roles.namesWholePlots(column.name())));
    }

    private static Optional<String> find(Table table, Optional<String> stated, Stream<Column> recognised) {
        return stated.isPresent()
                ? stated(table, stated.get())
                : recognised.findFirst().map(Column::name);
    }

    private static Optional<String> stated(Table table, String name) {
        List<String> parts = Stream.of(name.split(",", -1)).map(String::strip).toList();
        if (parts.size() > 1
                && table.find(name).isEmpty()
                && parts.stream().allMatch(part -> table.find(part).isPresent())) {
            throw new InputException("Only one column can hold the blocks, and only one the whole plots. Choose one of "
                    + Words.list(parts) + ", or join them in one column that has a label for each combination.");
        }
        boolean none =
                name.equalsIgnoreCase(Experiment.NONE) && table.find(name).isEmpty();
        return none ? Optional.empty() : Optional.of(table.column(name).name());
    }

    /** The columns' names. None of them is an input. */
    List<String> names() {
        return Stream.concat(block.stream(), wholePlot.stream()).toList();
    }

    /**
     * The runs with their groups, as far as those can be told apart from the inputs and the noise.
     *
     * @param rows the table's rows that are the runs, in the same order
     */
    Runs addTo(Runs runs, Domain domain, Table rows, Remarks remarks) {
        Optional<Grouping> plots = wholePlot.flatMap(name ->
                groups(rows.column(name), "whole plot", experiment.wholePlot().isPresent(), remarks));
        Optional<Grouping> blocks = block.flatMap(
                name -> groups(rows.column(name), "block", experiment.block().isPresent(), remarks));
        List<Integer> held = blocks.map(groups -> heldWithin(groups, runs)).orElse(List.of());
        if (!held.isEmpty()) {
            String inputs =
                    Words.list(held.stream().map(j -> domain.input(j).name()).toList());
            Grouping groups = blocks.orElseThrow();
            blocks = Optional.empty();
            if (plots.isEmpty() && groups.labels().size() > settingCount(runs, held)) {
                remarks.note(inputs + " changed only from one " + groups.column() + " to the next, so each "
                        + groups.column() + " counts as a whole plot.");
                plots = Optional.of(groups);
            } else {
                confounding = Optional.of(new BlockConfounding(groups.column(), held));
                remarks.warn(groups.column() + " is confounded with " + inputs
                        + ", which changed only from one block to the next. What looks like an effect of " + inputs
                        + " may be a difference between the blocks. To tell them apart, vary " + inputs
                        + " within a block.");
            }
        }
        Runs blocked = blocks.map(runs::withBlocks).orElse(runs);
        return plots.map(blocked::withWholePlots).orElse(blocked);
    }

    /**
     * A further column that seems to label groups, if the recipe says nothing of groups. One that is an input comes first.
     *
     * @param whole the table before any rows were left out
     * @param rows the table's rows that are the runs, in the same order
     * @param settled the columns whose role the user has given
     */
    Optional<SuspectedGroup> suspect(Runs runs, Domain domain, Table whole, Table rows, List<String> settled) {
        if (experiment.block().isPresent() || experiment.wholePlot().isPresent()) {
            return Optional.empty();
        }
        List<Column> inputs = domain.inputs().stream()
                .map(input -> whole.column(input.name()))
                .toList();
        List<Column> likely = rows.columns().stream()
                .filter(column -> !settled.contains(column.name()) && !names().contains(column.name()))
                .filter(column ->
                        GroupLabels.areLikely(whole.column(column.name()), inputs) && GroupLabels.recur(column))
                .toList();
        List<Integer> labels = likely.stream()
                .map(column -> domain.indexOf(column.name()))
                .filter(j -> j >= 0)
                .toList();
        if (labels.size() == domain.size()) {
            // With no other input, the groups are what is being compared.
            return Optional.empty();
        }
        return likely.stream()
                .map(column -> new SuspectedGroup(
                        column.name(),
                        labels.containsAll(heldWithin(grouping(column), runs)) ? Setting.BLOCK : Setting.WHOLE_PLOT,
                        domain.indexOf(column.name()) >= 0))
                .filter(group -> (group.role() == Setting.BLOCK ? runs.blocks() : runs.wholePlots()).isEmpty())
                .min(Comparator.comparing(group -> !group.input()));
    }

    /** The blocks that {@link #addTo} had to leave out. */
    Optional<BlockConfounding> confounding() {
        return confounding;
    }

    /** Runs without a label, such as those that were added later, form a group of their own. */
    private static Grouping grouping(Column column) {
        return Grouping.of(
                column.name(),
                IntStream.range(0, column.size())
                        .mapToObj(row -> column.text(row).isEmpty() ? BLANK : column.text(row))
                        .toList());
    }

    private static Optional<Grouping> groups(Column column, String noun, boolean stated, Remarks remarks) {
        Grouping groups = grouping(column);
        if (groups.labels().size() == column.size()) {
            String problem =
                    "No two runs have the same value in the column " + column.name() + ". With one run in each " + noun
                            + ", the " + noun + "s' shifts cannot be told from the inputs' effects and the noise.";
            if (stated) {
                throw new InputException(problem + " Name a column in which several runs share each value.");
            }
            remarks.note(problem + " The column is not used.");
            return Optional.empty();
        }
        if (groups.labels().size() == 1) {
            remarks.note("Not used (" + noun + "): " + column.name() + ", which is the same in every row used.");
            return Optional.empty();
        }
        if (groups.labels().contains(BLANK)) {
            remarks.warn("The runs with no value for " + column.name() + " count as one further " + noun
                    + ". Fill it in if they were not made together.");
        }
        return Optional.of(groups);
    }

    /** The inputs that keep one value within each group. */
    private static List<Integer> heldWithin(Grouping groups, Runs runs) {
        int[] first = new int[groups.labels().size()];
        for (int run = runs.size() - 1; run >= 0; run--) {
            first[groups.group(run)] = run;
        }
        return IntStream.range(0, runs.inputCount())
                .filter(j -> IntStream.range(0, runs.size())
                        .allMatch(run -> runs.input(run, j) == runs.input(first[groups.group(run)], j)))
                .boxed()
                .toList();
    }

    private static long settingCount(Runs runs, List<Integer> inputs) {
        return IntStream.range(0, runs.size())
                .mapToObj(run -> inputs.stream().map(j -> runs.input(run, j)).toList())
                .distinct()
                .count();
    }
}
