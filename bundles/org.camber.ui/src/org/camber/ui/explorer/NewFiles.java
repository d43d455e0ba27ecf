package org.camber.ui.explorer;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.RecipeFile;
import org.camber.project.shared.sheet.ProjectStarter;
import org.camber.ui.Editors;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;

/** Makes rule files and models for a table. */
public final class NewFiles {
    private NewFiles() {}

    /** Opens the table's rules, and makes a file for them first if it has none. */
    public static void openRules(IWorkbenchPage page, IFile table) {
        Editors.make(
                page,
                table.getProject(),
                () -> Projects.files(table).rulesOf(Projects.path(table)).stream()
                        .findFirst()
                        .orElseGet(() -> addRules(table)));
    }

    /** The table's models that have no rules yet get these. */
    private static Path addRules(IFile table) {
        Path rules = ProjectStarter.addRules(Projects.path(table));
        Projects.files(table).recipesUsing(Projects.path(table)).forEach((file, recipe) -> {
            if (recipe.rules().isEmpty()) {
                recipe.withRules(List.of(FileNames.relativePath(file, rules))).save(file);
            }
        });
        return rules;
    }

    /** Opens the table's first model, and makes one for each response first if it has none. */
    public static void openModel(IWorkbenchPage page, IFile table) {
        Editors.make(page, table.getProject(), () -> {
            Project files = Projects.files(table);
            Path path = Projects.path(table);
            return files.recipesUsing(path).keySet().stream()
                    .findFirst()
                    .orElseGet(
                            () -> addModels(files, path, responses(files, path)).get(0));
        });
    }

    /** Puts a rule file that no model uses to use: in its table's models, or else in new ones. Opens the first. */
    public static void useRules(IWorkbenchPage page, IFile file) {
        Editors.make(page, file.getProject(), () -> {
            Project files = Projects.files(file);
            Path rules = Projects.path(file);
            Path table = files.tablesOf(rules).stream()
                    .findFirst()
                    .orElseThrow(() -> new InputException("This project has no table to fit. Import one first."));
            Map<Path, RecipeFile> recipes = files.recipesUsing(table);
            recipes.forEach((path, recipe) -> recipe.withRules(
                            Stream.concat(recipe.rules().stream(), Stream.of(FileNames.relativePath(path, rules)))
                                    .distinct()
                                    .toList())
                    .save(path));
            return recipes.keySet().stream()
                    .findFirst()
                    .orElseGet(() ->
                            addModels(files, table, responses(files, table)).get(0));
        });
    }

    /** Makes a recipe for each of some responses, under the table's rules. */
    private static List<Path> addModels(Project files, Path table, List<String> responses) {
        List<Path> rules = files.rulesOf(table);
        return responses.stream()
                .map(response -> ProjectStarter.addRecipe(table, response, rules))
                .toList();
    }

    private static List<String> responses(Project files, Path table) {
        Map<String, ColumnRole> roles = files.roles(table, Progress.NONE);
        List<String> responses = roles.keySet().stream()
                .filter(name -> roles.get(name) == ColumnRole.RESPONSE)
                .toList();
        if (responses.isEmpty()) {
            throw new InputException(
                    table.getFileName() + " has no response yet. Open it, and give a column that role.");
        }
        return responses;
    }

    /** The table that the user means: the one that she is working on, or the nearest. */
    private static Optional<IFile> table(IWorkbenchPage page) {
        Optional<IFile> table = Editors.resource(page).flatMap(resource -> {
            List<IFile> all = Editors.filesOf(resource.getProject(), FileKind.TABLE);
            return all.stream()
                    .filter(resource::equals)
                    .findFirst()
                    .or(() -> tableOf(resource).filter(all::contains))
                    .or(() -> all.stream().findFirst());
        });
        if (table.isEmpty()) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(),
                    "No Table",
                    "Rules and models are about a table. Import one, or make one, first.");
        }
        return table.filter(file -> Editors.save(page, file));
    }

    /** The table of a model, or the first that a rule file speaks of. */
    private static Optional<IFile> tableOf(IResource resource) {
        if (!(resource instanceof IFile file)) {
            return Optional.empty();
        }
        Path path = Projects.path(file);
        return Attempt.of(() -> FileKind.RULES.includes(path, Projects.catalog())
                        ? Projects.files(file).tablesOf(path).stream().findFirst()
                        : Optional.of(path)
                                .filter(any -> FileKind.RECIPE.includes(path, Projects.catalog()))
                                .map(recipe -> FileNames.resolve(
                                        recipe, RecipeFile.open(recipe).table())))
                .value()
                .flatMap(table -> table)
                .flatMap(table -> Projects.file(file.getProject(), table));
    }

    /** File > New > Rules. */
    public static final class NewRules extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchPage page =
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
            table(page).ifPresent(table -> Editors.make(page, table.getProject(), () -> addRules(table)));
            return null;
        }
    }

    /** File > New > Model: of the first response that has none, or else of the first again. */
    public static final class NewModel extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) throws ExecutionException {
            IWorkbenchPage page =
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
            table(page)
                    .ifPresent(table -> Editors.make(page, table.getProject(), () -> {
                        Project files = Projects.files(table);
                        Path path = Projects.path(table);
                        List<String> fitted = files.recipesUsing(path).values().stream()
                                .map(RecipeFile::response)
                                .toList();
                        List<String> all = responses(files, path);
                        String next = all.stream()
                                .filter(name -> !fitted.contains(name))
                                .findFirst()
                                .orElse(all.get(0));
                        return addModels(files, path, List.of(next)).get(0);
                    }));
            return null;
        }
    }
}
