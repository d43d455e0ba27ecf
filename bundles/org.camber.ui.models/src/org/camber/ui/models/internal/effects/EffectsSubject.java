package org.camber.ui.models.internal.effects;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Recipe;
import org.camber.core.shared.likelihood.ModelScale;
import org.camber.effects.terms.TermFormula;
import org.camber.io.shared.files.FileKind;
import org.camber.platform.projects.Projects;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.FileStamp;
import org.camber.project.shared.files.FitSource;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.RecipeFile;
import org.camber.project.shared.sheet.ProjectStarter;
import org.camber.ui.Editors;
import org.camber.ui.explorer.FitHandlers;
import org.camber.ui.models.internal.ModelEditor;
import org.camber.ui.models.internal.views.ModelSelection;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IWorkbenchPage;

/**
 * What the Effects view analyses: a model's response, or one of a table that has no model yet.
 *
 * @param recipe the model's file
 */
record EffectsSubject(IFile table, String response, Optional<IFile> recipe) {
    /**
     * The subjects of one table, and the one that the user means.
     *
     * @param all the table's models, and then its responses that have none
     */
    record Choices(List<EffectsSubject> all, EffectsSubject meant) {}

    /**
     * Finds the subject for what the user has selected. This reads files.
     *
     * @param model the model in focus, if there is one
     * @param last what the user chose before, which stays while it exists
     * @throws InputException if there is nothing to analyse
     */
    static Choices find(IResource selected, Optional<IFile> model, Optional<EffectsSubject> last, Progress progress) {
        IFile table = tableFor(selected, model);
        Project files = Projects.files(table);
        List<EffectsSubject> all = new ArrayList<>();
        files.recipesUsing(Projects.path(table))
                .forEach((path, recipe) -> Projects.file(table.getProject(), path)
                        .ifPresent(file -> all.add(new EffectsSubject(table, recipe.response(), Optional.of(file)))));
        for (String response : columns(files.roles(Projects.path(table), progress), ColumnRole.RESPONSE)) {
            if (all.stream().noneMatch(subject -> subject.response().equals(response))) {
                all.add(new EffectsSubject(table, response, Optional.empty()));
            }
        }
        if (all.isEmpty()) {
            throw new InputException(table.getName() + " has no response yet. Open it, and give a column that role.");
        }
        return new Choices(
                all,
                last.filter(all::contains)
                        .or(() -> all.stream()
                                .filter(subject ->
                                        model.isPresent() && subject.recipe().equals(model))
                                .findFirst())
                        .orElse(all.get(0)));
    }

    private static IFile tableFor(IResource selected, Optional<IFile> model) {
        List<IFile> tables = Editors.filesOf(selected.getProject(), FileKind.TABLE);
        return tables.stream()
                .filter(selected::equals)
                .findFirst()
                .or(() -> model.map(EffectsSubject::tableOf))
                .or(() -> tables.stream().findFirst())
                .orElseThrow(
                        () -> new InputException("This project has no table yet. File > Import Table brings one."));
    }

    private static IFile tableOf(IFile model) {
        Path path = Projects.path(model);
        String table = FileKind.RECIPE.includes(path, Projects.catalog())
                ? RecipeFile.open(path).table()
                : Projects.files(model).result(path).recipe().table();
        return Optional.of(table)
                .filter(named -> !named.isEmpty())
                .flatMap(named -> Projects.file(model.getProject(), FileNames.resolve(path, named)))
                .orElseThrow(() -> new InputException(
                        ModelSelection.name(model) + " names no table of this project. Choose one."));
    }

    private static List<String> columns(Map<String, ColumnRole> roles, ColumnRole role) {
        return roles.keySet().stream().filter(name -> roles.get(name) == role).toList();
    }

    /** The response, with the model's name where that is another. */
    String label() {
        return response
                + recipe.map(file -> FileKind.stem(file.getProjectRelativePath().toString()))
                        .filter(name -> !name.equals(response))
                        .map(name -> " (" + name + ")")
                        .orElse("");
    }

    /** The files that the analysis reads. */
    List<IFile> files() {
        return Stream.concat(Stream.of(table), recipe.stream()).toList();
    }

    /**
     * What a fit would take from the saved files.
     *
     * @throws InputException if they cannot be read
     */
    FitSource source(Progress progress) {
        Project files = Projects.files(table);
        if (recipe.isPresent()) {
            return files.source(Projects.path(recipe.get()), progress);
        }
        FileStamp stamp = FileStamp.of(Projects.path(table));
        Recipe plain = Recipe.of(response).withInputs(guessedInputs(progress).toArray(String[]::new));
        return new FitSource(files.table(Projects.path(table), progress).complete(plain), stamp);
    }

    /** The inputs, if a recipe has to name them: where no roles are stated, it would take other responses for inputs. */
    private List<String> guessedInputs(Progress progress) {
        Project files = Projects.files(table);
        Map<String, ColumnRole> roles = files.roles(Projects.path(table), progress);
        boolean stated = files.table(Projects.path(table), progress).roles().containsValue(ColumnRole.INPUT);
        return stated || columns(roles, ColumnRole.RESPONSE).size() < 2 ? List.of() : columns(roles, ColumnRole.INPUT);
    }

    /** Makes these terms the model, and opens it. An existing recipe gets an edit that can be undone, and is fitted. */
    void useAsModel(IWorkbenchPage page, String terms) {
        if (recipe.isEmpty()) {
            Editors.make(page, table.getProject(), () -> addRecipe(terms));
        } else if (Editors.open(page, recipe.get()).orElse(null) instanceof ModelEditor editor) {
            editor.whenLoaded(() -> {
                editor.edit("Choose Terms", before -> withTerms(before, Projects.path(editor.file()), terms));
                FitHandlers.fit(page, editor.file());
            });
        }
    }

    private Path addRecipe(String terms) {
        Path path = Projects.path(table);
        List<String> inputs = guessedInputs(Progress.NONE);
        Path file =
                ProjectStarter.addRecipe(path, response, Projects.files(table).rulesOf(path));
        withTerms(RecipeFile.open(file).withInputs(inputs), file, terms).save(file);
        return file;
    }

    /** A method that takes terms stays, with its options but for the degree, which the terms replace. Any other keeps its scale. */
    private static RecipeFile withTerms(RecipeFile recipe, Path file, String terms) {
        String option = TermFormula.OPTION.name();
        boolean takesTerms = Attempt.of(() -> Projects.catalog().method(recipe.method())).value().stream()
                .flatMap(method -> method.options().stream())
                .anyMatch(own -> own.name().equals(option));
        return takesTerms
                ? recipe.withMethod(
                        recipe.method(),
                        recipe.options().withOrWithout("degree", "").with(option, terms))
                : recipe.withMethod(
                                recipe.method(),
                                recipe.options()
                                        .only(List.of(ModelScale.OPTION.name()))
                                        .with(option, terms))
                        .withDefaultMethod(file);
    }
}
