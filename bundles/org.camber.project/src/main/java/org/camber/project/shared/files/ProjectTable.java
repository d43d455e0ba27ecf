package org.camber.project.shared.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Message;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.model.Experiment;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.rules.Condition;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.core.shared.region.RegionNames;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.io.ReadOptions;
import org.camber.io.Reading;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.table.Readings;

/**
 * A table, read together with its columns file.
 *
 * @param reading with the units of that file, and a warning for each name in it that is no column
 * @param roles the roles that the file states, and those of blocks and whole plots, by the columns' exact names
 */
public record ProjectTable(Reading reading, ColumnsFile columns, Map<String, ColumnRole> roles) {
    public ProjectTable {
        roles = Collections.unmodifiableMap(new LinkedHashMap<>(roles));
    }

    /**
     * Reads a table.
     *
     * @param overrides changes the options of the columns file
     * @throws InputException if either file cannot be read
     */
    public static ProjectTable read(
            Path file, UnaryOperator<ReadOptions> overrides, Catalog catalog, Progress progress) {
        return read(file, overrides, List::of, catalog, progress);
    }

    /** The same for a table that recipes in other folders may name. */
    static ProjectTable read(
            Path file,
            UnaryOperator<ReadOptions> overrides,
            Supplier<List<Path>> recipes,
            Catalog catalog,
            Progress progress) {
        ColumnsFile columns = ColumnsFile.beside(file);
        Reading read = FormerNames.read(
                file,
                columns,
                overrides.apply(columns.reading()),
                recipes,
                options -> GarbledNames.read(file, options, recipes, catalog, progress));
        Set<String> unknown = new LinkedHashSet<>();
        Map<String, ColumnRole> roles = byExactName(columns.roles(), read.table(), unknown);
        for (String name : Names.of(read.table().columns())) {
            ColumnRole group = ColumnRole.byName(name);
            if (group.isGroup()) {
                roles.putIfAbsent(name, columns.roles().containsValue(group) ? ColumnRole.UNUSED : group);
            }
        }
        Stream.of(ColumnRole.values()).map(ColumnsFile::noColumn).forEach(unknown::remove);
        Map<String, String> units = byExactName(columns.units(), read.table(), unknown);
        byExactName(columns.measured(), read.table(), unknown);
        RegionNames.inSettings(columns.experiment().region())
                .filter(name -> read.table().find(name).isEmpty())
                .forEach(unknown::add);
        List<Message> warnings = new ArrayList<>(read.warningMessages());
        if (ColumnsFile.isLeftBehind(file)) {
            warnings.add(StructuredMessage.of(
                    "Camber was interrupted after it had saved this table, and before it had saved "
                            + FileKind.COLUMNS.beside(file).getFileName()
                            + ". That file's units and options for reading no longer"
                            + " apply. Check the columns' roles, and save the table again."));
        }
        if (!unknown.isEmpty()) {
            warnings.add(StructuredMessage.of(
                    FileKind.COLUMNS.beside(file).getFileName() + " names " + Words.list(List.copyOf(unknown))
                            + ", but the table has no such column. Set the columns' roles again."));
        }
        Table table = units.isEmpty()
                ? read.table()
                : new Table(
                        read.table().columns().stream()
                                .map(column ->
                                        column.named(column.name(), units.getOrDefault(column.name(), column.unit())))
                                .toList(),
                        IntStream.range(0, read.table().rowCount())
                                .map(read.table()::line)
                                .toArray());
        return new ProjectTable(
                Readings.of(table, read.decided(), read.sheets(), read.noteMessages(), warnings), columns, roles);
    }

    /**
     * Changes a columns file's options to those with which a model's table was read. The first release did not record them,
     * but a model's inputs tell at least their own types.
     */
    public static UnaryOperator<ReadOptions> asReadFor(Model model) {
        return stored -> {
            ReadOptions options = ColumnsFile.with(stored, model.provenance().reading());
            if (model.provenance().otherColumns().isEmpty()) {
                options = options.withFirstReleaseLayout(true);
                for (Condition condition : model.recipe().rows()) {
                    // A single level, as opposed to a number, was written as a word or in quotes.
                    if (condition instanceof Condition.OneOf oneOf
                            && oneOf.levels().size() == 1) {
                        options = options.withColumnType(condition.name(), ReadOptions.ColumnType.TEXT);
                    }
                }
                for (Factor input : model.domain().inputs()) {
                    options = options.withColumnType(
                            input.name(),
                            input instanceof Factor.Categorical
                                    ? ReadOptions.ColumnType.TEXT
                                    : ReadOptions.ColumnType.NUMBER);
                }
            }
            return options;
        };
    }

    private static <T> Map<String, T> byExactName(Map<String, T> byName, Table table, Set<String> unknown) {
        Map<String, T> found = new LinkedHashMap<>();
        byName.forEach((name, value) ->
                table.find(name).ifPresentOrElse(column -> found.put(column.name(), value), () -> unknown.add(name)));
        return found;
    }

    public Table table() {
        return reading.table();
    }

    /** How the columns file says that each response was measured, by the responses' exact names. */
    public Map<String, Experiment> measured() {
        Map<String, Experiment> found = new LinkedHashMap<>();
        columns.measured()
                .forEach((name, stated) -> table().find(name)
                        .ifPresent(column -> found.merge(column.name(), stated, MeasurementKeys::completed)));
        return found;
    }

    /** The recipe with the inputs, groups, region and kind of response that the columns file states, unless it names its own. */
    public Recipe complete(Recipe recipe) {
        Map<String, Experiment> measured = measured();
        Experiment own = MeasurementKeys.completed(
                RegionKey.completed(recipe.experiment(), columns.experiment()),
                table().find(recipe.response())
                        .map(column -> measured.get(column.name()))
                        .orElse(Experiment.UNSTATED));
        List<Recipe> others = measured.keySet().stream()
                .map(name -> Recipe.of(name).withExperiment(measured.get(name)))
                .toList();
        return TaskPreparation.beside(
                others,
                table(),
                withInputs(recipe.withExperiment(own.withBlock(
                                own.block().orElseGet(() -> groupColumn(ColumnRole.BLOCK, recipe)))
                        .withWholePlot(own.wholePlot().orElseGet(() -> groupColumn(ColumnRole.WHOLE_PLOT, recipe))))));
    }

    /** What a recipe has to state about a group's column, which is nothing where a fit finds the same by the names. */
    private String groupColumn(ColumnRole role, Recipe recipe) {
        List<String> taken = Stream.of(
                        recipe.inputs().stream(),
                        recipe.experiment().block().stream(),
                        recipe.experiment().wholePlot().stream())
                .flatMap(names -> names)
                .toList();
        List<String> names = Names.of(table().columns()).stream()
                .filter(name -> !taken.contains(name))
                .toList();
        List<String> stated =
                names.stream().filter(name -> roles.get(name) == role).toList();
        Optional<String> byName = names.stream()
                .filter(name -> ColumnRole.byName(name) == role && roles.get(name) != ColumnRole.INPUT)
                .findFirst();
        if (stated.size() > 1 && !stated.stream().allMatch(name -> ColumnRole.byName(name) == role)) {
            throw new InputException(Words.list(stated) + " all have the role '" + role.label()
                    + "'. Keep one, or join them in one column.");
        }
        Optional<String> first = stated.stream().findFirst();
        boolean turnedOff = columns.roles().containsKey(ColumnsFile.noColumn(role));
        return first.equals(byName) && !turnedOff ? "" : first.orElse(Experiment.NONE);
    }

    private Recipe withInputs(Recipe recipe) {
        if (!recipe.inputs().isEmpty()) {
            return recipe;
        }
        Optional<Column> response = table().find(recipe.response());
        Experiment stated = recipe.experiment();
        List<Column> groups = Stream.of(
                        stated.block().stream(), stated.wholePlot().stream(), MeasurementKeys.columns(stated).stream())
                .flatMap(names -> names)
                .flatMap(name -> table().find(name).stream())
                .toList();
        return recipe.withInputs(table().columns().stream()
                .filter(column -> roles.get(column.name()) == ColumnRole.INPUT
                        && !response.equals(Optional.of(column))
                        && !groups.contains(column))
                .map(Column::name)
                .toArray(String[]::new));
    }

    /**
     * A role for each column: as stated, or guessed if no input is.
     *
     * @param responses names that are known to be responses, as from recipes
     */
    public Map<String, ColumnRole> allRoles(List<String> responses) {
        Map<String, ColumnRole> all = new LinkedHashMap<>();
        if (roles.containsValue(ColumnRole.INPUT)) {
            table().columns().forEach(column -> all.put(column.name(), ColumnRole.UNUSED));
        } else {
            Stream<String> stated = roles.keySet().stream().filter(name -> roles.get(name) == ColumnRole.RESPONSE);
            List<String> known = Stream.of(stated, measured().keySet().stream(), responses.stream())
                    .flatMap(names -> names)
                    .toList();
            all.putAll(ColumnRole.guess(table(), known));
            measured().values().stream()
                    .flatMap(experiment -> MeasurementKeys.columns(experiment).stream())
                    .flatMap(name -> table().find(name).stream())
                    .forEach(column -> all.put(column.name(), ColumnRole.UNUSED));
        }
        all.putAll(roles);
        return all;
    }
}
