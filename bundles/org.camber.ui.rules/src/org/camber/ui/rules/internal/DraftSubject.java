package org.camber.ui.rules.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Recipe;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Table;
import org.camber.io.shared.files.FileKind;
import org.camber.project.shared.files.Attempt;
import org.camber.project.shared.files.FileNames;
import org.camber.project.shared.files.Project;
import org.camber.project.shared.files.ProjectTable;
import org.camber.project.shared.files.RecipeFile;

/**
 * The model on which a rule file's effect on one response is shown: the first that uses the file, or else the one that
 * Camber would make. Two are equal for as long as nothing but that file changes.
 *
 * @param recipe with the rule file left empty
 * @param fileName what the recipe calls the rule file
 * @param result where the model is saved, if the project has it
 */
record DraftSubject(String response, Table table, Recipe recipe, String fileName, Optional<Path> result) {
    /** The subject, or why there is none, for each of some responses. */
    static Map<String, Attempt<DraftSubject>> of(Project files, Path rules, List<String> responses, Progress progress) {
        Map<Path, RecipeFile> users = files.recipesUsing(rules);
        Map<String, Attempt<DraftSubject>> subjects = new LinkedHashMap<>();
        for (String response : responses) {
            subjects.put(
                    response,
                    Attempt.of(() -> users.keySet().stream()
                            .flatMap(user -> saved(files, user, users.get(user), rules, response, progress).stream())
                            .findFirst()
                            .orElseGet(() -> unsaved(files, rules, response, progress))));
        }
        return subjects;
    }

    private static Optional<DraftSubject> saved(
            Project files, Path user, RecipeFile stated, Path rules, String response, Progress progress) {
        Optional<Table> table = Attempt.of(() -> files.table(FileNames.resolve(user, stated.table()), progress)
                        .table())
                .value();
        if (table.flatMap(read -> read.find(stated.response()))
                .filter(column -> column.name().equals(response))
                .isEmpty()) {
            return Optional.empty();
        }
        Recipe recipe = files.source(user, progress).recipe();
        return stated.rules().stream()
                .filter(name -> FileNames.resolve(user, name).equals(rules))
                .findFirst()
                .map(name -> new DraftSubject(
                        response,
                        table.get(),
                        withText(recipe, name, ""),
                        name,
                        Optional.of(FileKind.RESULT.beside(user))));
    }

    private static DraftSubject unsaved(Project files, Path rules, String response, Progress progress) {
        ProjectTable table = files.tablesOf(rules).stream()
                .flatMap(path -> Attempt.of(() -> files.table(path, progress)).value().stream())
                .filter(read -> read.table().find(response).isPresent())
                .findFirst()
                .orElseThrow(() -> new InputException("No table has the column " + response + "."));
        String name = rules.getFileName().toString();
        return new DraftSubject(
                response,
                table.table(),
                table.complete(Recipe.of(response)).withRules(RuleFile.parse(name, "")),
                name,
                Optional.empty());
    }

    /** The recipe with a text for the rule file. */
    Recipe recipe(String text) {
        return withText(recipe, fileName, text);
    }

    private static Recipe withText(Recipe recipe, String name, String text) {
        return recipe.withOnlyRules(recipe.rules().stream()
                .map(file -> file.name().equals(name) ? RuleFile.parse(name, text) : file)
                .toList());
    }
}
