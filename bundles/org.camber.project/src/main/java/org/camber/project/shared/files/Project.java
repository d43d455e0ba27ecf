package org.camber.project.shared.files;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Grouping;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Provenance;
import org.camber.core.model.Recipe;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.rules.RuleError;
import org.camber.core.rules.RuleException;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.binding.RuleBinder;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.preparation.PreparedTask;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;
import org.camber.io.ModelFiles;
import org.camber.io.ReadOptions;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.RegularFiles;
import org.camber.io.shared.files.TooNewException;
import org.camber.io.shared.table.PlugInFormats;

/** A folder of tables, rules, recipes and results. It reads the files as they are now, and any thread may use it. */
public final class Project {
    private static final int MAX_DEPTH = 8;

    private final Path folder;
    private final Catalog catalog;
    private final FileCache<ProjectTable> tables = new FileCache<>();
    private final FileCache<Model> results = new FileCache<>();

    /**
     * The project in a folder.
     *
     * @throws InputException if that is no folder
     */
    public Project(Path folder, Catalog catalog) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("There is no folder " + folder + ". A project is a folder with .fit files.");
        }
        this.folder = folder.normalize();
        this.catalog = catalog;
    }

    public Path folder() {
        return folder;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The files of a kind, in subfolders too, in the order of their paths. */
    public List<Path> files(FileKind kind) {
        List<Path> found = new ArrayList<>();
        collect(folder, kind, MAX_DEPTH, found);
        return found;
    }

    /** A folder's own files come before those of its subfolders. One that cannot be listed has none. */
    private void collect(Path folder, FileKind kind, int depth, List<Path> found) {
        String[] names = folder.toAbsolutePath().toFile().list((parent, name) -> !name.startsWith("."));
        List<Path> children = names == null
                ? List.of()
                : Stream.of(names).sorted().map(folder::resolve).toList();
        List<Path> files = children.stream()
                .filter(file -> kind.includes(file, catalog) && RegularFiles.isRegular(file))
                .toList();
        files.stream().filter(file -> !isConverted(file, files)).forEach(found::add);
        for (Path child : children) {
            if (depth > 0 && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                collect(child, kind, depth - 1, found);
            }
        }
    }

    /** Whether it is an .xls or .ods beside its copy of the same name, to which their one columns file belongs. */
    private boolean isConverted(Path file, List<Path> siblings) {
        return PlugInFormats.formatOf(file, catalog).isEmpty()
                && !PlugInFormats.canWrite(file, catalog)
                && siblings.stream()
                        .anyMatch(other -> PlugInFormats.canWrite(other, catalog)
                                && FileKind.COLUMNS.beside(other).equals(FileKind.COLUMNS.beside(file)));
    }

    /** The recipes that can be read, by their files. */
    public Map<Path, RecipeFile> recipes() {
        Map<Path, RecipeFile> recipes = new LinkedHashMap<>();
        for (Path file : files(FileKind.RECIPE)) {
            Attempt.of(() -> RecipeFile.open(file)).value().ifPresent(recipe -> recipes.put(file, recipe));
        }
        return recipes;
    }

    /** The recipes that name a table or a rule file. */
    public Map<Path, RecipeFile> recipesUsing(Path used) {
        Map<Path, RecipeFile> recipes = recipes();
        recipes.entrySet()
                .removeIf(entry -> Stream.concat(Stream.of(entry.getValue().table()), entry.getValue().rules().stream())
                        .noneMatch(relativePath -> leadsTo(entry.getKey(), relativePath, used)));
        return recipes;
    }

    static boolean leadsTo(Path from, String relativePath, Path to) {
        return Attempt.of(() -> FileNames.resolve(from, relativePath)).value().equals(Optional.of(to.normalize()));
    }

    /**
     * The tables that a rule file applies to: those of its recipes, or else the one of its name, or those beside it.
     */
    public List<Path> tablesOf(Path rules) {
        List<Path> named = recipesUsing(rules).entrySet().stream()
                .filter(entry -> !entry.getValue().table().isEmpty())
                .flatMap(entry ->
                        Attempt.of(() -> FileNames.resolve(
                                        entry.getKey(), entry.getValue().table()))
                                .value()
                                .stream())
                .distinct()
                .toList();
        List<Path> all = files(FileKind.TABLE);
        List<Path> namesakes = all.stream()
                .filter(table -> FileKind.RULES.beside(table).equals(rules))
                .toList();
        List<Path> beside = all.stream()
                .filter(table -> Objects.equals(table.getParent(), rules.getParent()))
                .toList();
        return Stream.of(named, namesakes, beside)
                .filter(some -> !some.isEmpty())
                .findFirst()
                .orElse(all);
    }

    /** The rule files that apply to a table. */
    public List<Path> rulesOf(Path table) {
        return files(FileKind.RULES).stream()
                .filter(rules -> tablesOf(rules).contains(table))
                .toList();
    }

    /** The faults in a text that is meant for a rule file: those of grammar, and those that its recipes would meet. */
    public List<RuleError> check(Path rules, String text, Progress progress) {
        RuleFile file = RuleFile.parse(rules.getFileName().toString(), text);
        List<Attempt<?>> uses = new ArrayList<>();
        recipesUsing(rules)
                .keySet()
                .forEach(user -> uses.add(Attempt.of(() -> {
                    Recipe own = source(user, progress).recipe();
                    Recipe tried = own.withOnlyRules(List.of(file));
                    return new Fitter(catalog).task(tableOf(user, own, progress), tried);
                })));
        List<Path> tables = tablesOf(rules);
        if (tables.size() == 1) {
            uses.add(Attempt.of(() -> new RuleBinder(
                    List.of(file), table(tables.get(0), progress).table().columns(), "column")));
        }
        Stream<RuleError> met = uses.stream()
                .flatMap(use -> use.fault().stream())
                .flatMap(fault -> fault instanceof RuleException found ? found.errors().stream() : Stream.empty())
                .filter(error -> error.place().isInFile());
        return Stream.concat(file.errors().stream(), met)
                .distinct()
                .sorted(Comparator.comparingInt(error -> error.place().line()))
                .toList();
    }

    /**
     * A table with its columns file.
     *
     * @throws InputException if it cannot be read
     */
    public ProjectTable table(Path file, Progress progress) {
        return tables.get(file, progress, () -> read(file, UnaryOperator.identity(), progress));
    }

    private ProjectTable read(Path table, UnaryOperator<ReadOptions> overrides, Progress progress) {
        return ProjectTable.read(table, overrides, () -> files(FileKind.RECIPE), catalog, progress);
    }

    /** A role for each of a table's columns. Where none is stated, the recipes tell the responses. */
    public Map<String, ColumnRole> roles(Path table, Progress progress) {
        return table(table, progress)
                .allRoles(recipesUsing(table).values().stream()
                        .map(RecipeFile::response)
                        .toList());
    }

    /**
     * The model in a result's file.
     *
     * @throws InputException if it cannot be opened
     */
    public Model result(Path file) {
        return results.get(file, Progress.NONE, () -> ModelFiles.open(file, catalog));
    }

    /**
     * Reads what a recipe's file names.
     *
     * @throws InputException if any of it cannot be read
     */
    public FitSource source(Path file, Progress progress) {
        FitSource stated = stated(file, progress);
        return Attempt.of(() -> result(FileKind.RESULT.beside(file)))
                .value()
                .map(last -> new FitSource(
                        FirstReleaseInputs.keptIn(
                                stated.recipe(),
                                last,
                                table(FileNames.resolve(file, stated.recipe().table()), progress)
                                        .reading()),
                        stated.stamp()))
                .orElse(stated);
    }

    private FitSource stated(Path file, Progress progress) {
        RecipeFile stated = RecipeFile.open(file);
        if (stated.table().isEmpty() || stated.response().isEmpty()) {
            throw new InputException(
                    file + " names no " + (stated.table().isEmpty() ? "table" : "response") + ". Choose one.");
        }
        Path table = FileNames.resolve(file, stated.table());
        FileStamp stamp = FileStamp.of(table);
        List<RuleFile> rules = stated.rules().stream()
                .map(relativePath -> RuleFile.parse(
                        relativePath,
                        GarbledNames.rules(
                                FileNames.resolve(file, relativePath),
                                table(table, progress).reading())))
                .toList();
        Recipe recipe = stated.toRecipe()
                .withOnlyRules(rules)
                .withMethod(catalog.method(stated.method()).id());
        return new FitSource(table(table, progress).complete(recipe), stamp);
    }

    /**
     * Whether a recipe's result is up to date. It fits nothing, so it does not find rules that contradict each other.
     */
    public ResultStatus status(Path file, Progress progress) {
        Path result = FileKind.RESULT.beside(file);
        Attempt<Model> last = Attempt.of(() -> result(result));
        Attempt<FitSource> source = Attempt.of(() -> source(file, progress));
        ResultStatus status = new ResultStatus(
                Files.exists(result) ? ResultStatus.State.STALE : ResultStatus.State.UNFITTED,
                last.value(),
                source.value(),
                Optional.empty());
        try {
            Recipe recipe = source.get().recipe();
            if (last.value().isEmpty()
                    && isPlanned(tableOf(file, recipe, progress).column(recipe.response()))) {
                return new ResultStatus(
                        ResultStatus.State.UNFITTED, Optional.empty(), Optional.empty(), Optional.empty());
            }
            if (last.value()
                    .filter(model -> isUnchangedSinceFirstRelease(file, model, progress))
                    .isPresent()) {
                return new ResultStatus(ResultStatus.State.CURRENT, last.value(), source.value(), Optional.empty());
            }
            Task task = new Fitter(catalog).task(tableOf(file, recipe, progress), recipe);
            checkReplaceable(result, last);
            return last.value()
                            .filter(model -> Fitter.isFitOf(model, recipe, task))
                            .isPresent()
                    ? new ResultStatus(ResultStatus.State.CURRENT, last.value(), source.value(), Optional.empty())
                    : status;
        } catch (InputException e) {
            return status.failed(e);
        }
    }

    /**
     * Such a model stays current even if its method cannot honour what the first release left out of its table, or if Camber
     * would now choose other inputs, or find other names and units in the header.
     */
    private boolean isUnchangedSinceFirstRelease(Path file, Model model, Progress progress) {
        if (model.provenance().otherColumns().isPresent()) {
            return false;
        }
        Recipe recipe = stated(file, progress).recipe();
        Path table = FileNames.resolve(file, recipe.table());
        return Stream.<Supplier<ProjectTable>>of(
                        () -> table(table, progress),
                        () -> read(table, options -> options.withFirstReleaseLayout(true), progress))
                .anyMatch(read -> Attempt.of(() -> FirstReleaseInputs.isFitOf(
                                model, recipe, read.get().reading()))
                        .value()
                        .orElse(false));
    }

    /** Whether a result's recipe, or without one its table, is known to give another model now. */
    public boolean isOutdated(Path result, Model model) {
        Path recipe = FileKind.RECIPE.beside(result);
        if (Files.exists(recipe)) {
            ResultStatus status = status(recipe, Progress.NONE);
            // Files that can be read but not fitted have changed too, since they once gave this model.
            return status.state() == ResultStatus.State.STALE
                    || (status.state() == ResultStatus.State.FAILED
                            && status.source().isPresent());
        }
        return Attempt.of(() -> tableOf(result, model, Progress.NONE))
                .value()
                .map(table -> Attempt.of(() ->
                                new Fitter(catalog).task(table, TaskPreparation.asKnownTo(model, withOwnInputs(model))))
                        .value()
                        .map(task -> !Fitter.isFitOf(model, model.recipe(), task))
                        // The first release may have read the table with options that it did not record.
                        .orElse(model.provenance().otherColumns().isPresent()))
                .orElse(false);
    }

    /** A model that knows its table's other columns. The first release did not record them, so its table is asked. */
    public Model withProvenance(Path result, Model model) {
        return preparedIfOld(result, model, TaskPreparation.asKnownTo(model, withOwnInputs(model)))
                .map(prepared -> {
                    Provenance found = prepared.provenance();
                    // Of a table that has changed, only the names can be believed.
                    Provenance known = Fitter.isFitOf(model, model.recipe(), prepared.task())
                            ? found
                            : Provenance.UNKNOWN.withOtherColumns(found.otherColumns().orElseThrow().stream()
                                    .map(column -> column.select(new int[0]))
                                    .toList());
                    return model.withProvenance(
                            known.withSetAside(model.provenance().setAside())
                                    .withReading(ColumnsFile.NONE.differences(
                                            ProjectTable.asReadFor(model).apply(ReadOptions.NONE))));
                })
                .orElse(model);
    }

    /**
     * The warning for a model of the first release whose table has groups, limits, failures or a mixture, which that release
     * ignored, or whose inputs Camber would no longer choose.
     */
    public Optional<String> ignoredByFirstRelease(Path result, Model model) {
        Optional<String> inputs = FirstReleaseInputs.wereChosenFor(model)
                ? Attempt.of(() -> FirstReleaseInputs.warning(model, tableOf(result, model, Progress.NONE)))
                        .value()
                        .flatMap(warning -> warning)
                : Optional.empty();
        return Stream.concat(
                        preparedIfOld(result, model, withOwnInputs(model))
                                .flatMap(prepared -> ignored(prepared.task()))
                                .stream(),
                        inputs.stream())
                .reduce((first, second) -> first + " " + second);
    }

    private static Optional<String> ignored(Task task) {
        Runs runs = task.runs();
        String response = task.domain().response().name();
        List<String> ignored = new ArrayList<>();
        Optional<Grouping> groups = runs.blocks().or(runs::wholePlots);
        groups.ifPresent(found -> ignored.add("the column " + found.column()));
        if (runs.isCensored()) {
            ignored.add("the runs that give only a limit for " + response);
        }
        if (!runs.failures().isEmpty()) {
            ignored.add("the runs that failed");
        }
        if (runs.kind() == ResponseKind.PROPORTION) {
            ignored.add("the fact that " + response + " is pass or fail");
        }
        task.domain().region().mixture().ifPresent(mixture -> ignored.add("the mixture " + mixture));
        return ignored.isEmpty()
                ? Optional.empty()
                : Optional.of("An earlier Camber fitted this model without regard to " + Words.list(ignored)
                        + ". Fit it again to allow for "
                        + (groups.isPresent() && ignored.size() == 1
                                ? "the differences between those groups of runs."
                                : "that."));
    }

    private Optional<PreparedTask> preparedIfOld(Path result, Model model, Recipe recipe) {
        return model.provenance().otherColumns().isPresent()
                ? Optional.empty()
                : Attempt.of(() -> TaskPreparation.prepare(
                                tableOf(result, model, Progress.NONE),
                                recipe,
                                List.of(model.domain().response().name()),
                                new Remarks()))
                        .value();
    }

    private static Recipe withOwnInputs(Model model) {
        return model.recipe().withInputs(Names.of(model.domain().inputs()).toArray(String[]::new));
    }

    /** A model's table, by the way from its file, and read as it was for the fit. */
    public Table tableOf(Path file, Model model, Progress progress) {
        if (model.provenance().otherColumns().isPresent()
                && model.provenance().reading().equals(Options.NONE)) {
            return tableOf(file, model.recipe(), progress);
        }
        return read(FileNames.resolve(file, model.recipe().table()), ProjectTable.asReadFor(model), progress)
                .table();
    }

    /** Runs that are yet to be made are no fault. */
    private static boolean isPlanned(Column response) {
        return IntStream.range(0, response.size())
                .allMatch(row -> response.isMissing(row)
                        && !CellMeaning.of(response, row).isResult());
    }

    /** A result that a newer Camber wrote is not replaced unasked, as a damaged one is. */
    private static void checkReplaceable(Path result, Attempt<Model> last) {
        if (last.fault().filter(TooNewException.class::isInstance).isPresent()) {
            throw new InputException(
                    last.fault().get().getMessage() + " Or delete " + result.getFileName() + ", and fit again.");
        }
    }

    /** The table that a recipe names, by a path relative to its file. */
    public Table tableOf(Path file, Recipe recipe, Progress progress) {
        return table(FileNames.resolve(file, recipe.table()), progress).table();
    }

    /**
     * Fits a recipe, and cross-validates a model that may be no better than the mean. The result is not saved yet.
     *
     * @throws InputException if the files are at fault
     */
    public Fitter.Result fit(Path file, FitSource source, Progress progress) {
        Fitter fitter = new Fitter(catalog);
        Fitter.Result result =
                fitter.fit(tableOf(file, source.recipe(), progress), source.recipe(), progress.part(0, 0.8));
        return new Fitter.Result(
                fitter.assess(result.model(), result.task(), progress.part(0.8, 1)), result.task(), result.seconds());
    }

    /** Saves a recipe's result beside it, in one step. Inputs that only the former result told are written into the recipe. */
    public void save(Path file, Model model) {
        Path result = FileKind.RESULT.beside(file);
        Attempt<Model> last = Attempt.of(() -> result(result));
        checkReplaceable(result, last);
        List<String> inputs = model.recipe().inputs();
        if (last.value().filter(FirstReleaseInputs::wereChosenFor).isPresent()
                && !inputs.isEmpty()
                && stated(file, Progress.NONE).recipe().inputs().isEmpty()) {
            RecipeFile.open(file).withInputs(inputs).save(file);
        }
        ModelFiles.save(model, result);
    }
}
