package org.camber.ui.models.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.files.RecipeFile;

/**
 * What a recipe can choose from. Files are named by their paths relative to it, and what it names already is among
 * them.
 *
 * @param usualInputs those that a fit takes if the recipe names none
 * @param rows what the recipe's rows come to, or what is wrong with them
 */
record RecipeChoices(
        List<String> tables,
        List<String> rules,
        List<String> responses,
        List<String> inputs,
        List<String> usualInputs,
        Attempt<Integer> rows) {
    private static final int MAX_INPUTS = 40;

    static RecipeChoices of(Project files, Path file, RecipeFile recipe, Progress progress) {
        Path path = FileNames.resolve(file, recipe.table());
        Optional<ProjectTable> table =
                Attempt.of(() -> files.table(path, progress)).value();
        Map<String, ColumnRole> roles = table.isPresent() ? files.roles(path, progress) : Map.of();
        List<Column> columns = table.map(read -> read.table().columns()).orElse(List.of());
        Attempt<Task> usual = task(table, recipe.withInputs(List.of()).withRows(""));
        Attempt<Task> own = task(table, recipe);
        return new RecipeChoices(
                including(relativePaths(files, file, FileKind.TABLE), List.of(recipe.table())),
                including(relativePaths(files, file, FileKind.RULES), recipe.rules()),
                including(
                        columns.stream()
                                .filter(column -> column instanceof NumberColumn
                                        || roles.get(column.name()) == ColumnRole.RESPONSE)
                                .map(Column::name)
                                .sorted(Comparator.comparing(name -> roles.get(name) != ColumnRole.RESPONSE)),
                        List.of(recipe.response())),
                including(
                        columns.stream()
                                .filter(column -> !Roles.marksExcluded(column)
                                        && roles.get(column.name()) != ColumnRole.RESPONSE
                                        && !column.name().equals(recipe.response()))
                                .map(Column::name)
                                .sorted(Comparator.comparing(name -> roles.get(name) != ColumnRole.INPUT))
                                .limit(MAX_INPUTS),
                        recipe.inputs()),
                usual.value()
                        .map(task -> Names.of(task.domain().inputs()))
                        .orElseGet(() -> roles.keySet().stream()
                                .filter(name -> roles.get(name) == ColumnRole.INPUT)
                                .toList()),
                Attempt.of(() -> own.get().runs().size()));
    }

    private static Attempt<Task> task(Optional<ProjectTable> table, RecipeFile recipe) {
        return Attempt.of(() -> {
            ProjectTable read = table.orElseThrow(() -> new InputException("The table cannot be read."));
            return new Fitter(Projects.catalog())
                    .task(
                            read.table(),
                            read.complete(recipe.withMethod(Recipe.DEFAULT_METHOD, Options.NONE)
                                    .toRecipe()));
        });
    }

    private static Stream<String> relativePaths(Project files, Path from, FileKind kind) {
        return files.files(kind).stream().map(file -> FileNames.relativePath(from, file));
    }

    private static List<String> including(Stream<String> offered, List<String> named) {
        return Stream.concat(offered, named.stream())
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
