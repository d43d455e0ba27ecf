package org.camber.project.shared.files;

import java.nio.file.Path;
import java.util.List;
import org.camber.core.InputException;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.rules.Condition;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.wording.ShortOption;
import org.camber.io.RuleFiles;

/**
 * A {@code .fit} file: what to fit, with the table and the rules named by their paths from it.
 *
 * @param rows the conditions that select rows, as they are written; empty for all rows
 * @param inputs none to take those of the table's roles, or else to let Camber choose
 */
public record RecipeFile(
        String table,
        String rows,
        String response,
        List<String> inputs,
        List<String> rules,
        String method,
        Options options) {
    private static final List<String> KEYS =
            List.of("table", "rows", "response", "inputs", "rules", "method", "options");

    public RecipeFile {
        inputs = List.copyOf(inputs);
        rules = List.copyOf(rules);
    }

    /** Fits a response to all rows by the default method. */
    public static RecipeFile of(String table, String response, List<String> rules) {
        return new RecipeFile(table, "", response, List.of(), rules, Recipe.DEFAULT_METHOD, Options.NONE);
    }

    /**
     * Opens a file. Whether what it names exists shows only in a fit.
     *
     * @throws InputException if it is damaged or too new
     */
    public static RecipeFile open(Path file) {
        KeyFile keys = KeyFile.open(file, KEYS);
        RecipeFile stated = new RecipeFile(
                keys.text("table"),
                keys.text("rows"),
                keys.read("response", CommaLists::single),
                keys.read("inputs", CommaLists::items),
                keys.read("rules", CommaLists::items),
                keys.text("method"),
                new Options(keys.read("options", CommaLists::pairs)));
        return stated.method.isEmpty() ? stated.withDefaultMethod(file) : stated;
    }

    /** With the method that {@link Recipe#withDefaultMethod} gives. A rule file that cannot be read shows only in a fit. */
    public RecipeFile withDefaultMethod(Path file) {
        List<RuleFile> read = rules.stream()
                .flatMap(relativePath ->
                        Attempt.of(() -> RuleFiles.open(FileNames.resolve(file, relativePath))).value().stream())
                .toList();
        return withMethod(
                Recipe.of(response)
                        .withOnlyRules(read)
                        .withOptions(options)
                        .withDefaultMethod()
                        .method(),
                options);
    }

    /** Saves the recipe in one step, and keeps the comments of the file that it replaces. */
    public void save(Path file) {
        KeyFile keys = KeyFile.toChange(file, KEYS);
        keys.set("table", table);
        keys.set("rows", rows.strip());
        keys.set("response", response.startsWith("\"") ? CommaLists.of(List.of(response)) : response);
        keys.set("inputs", CommaLists.of(inputs));
        keys.set("rules", CommaLists.of(rules));
        keys.set("method", method);
        keys.set("options", CommaLists.of(options.values()));
        keys.save(
                options.values().containsKey("terms") || options.values().containsKey(ShortOption.OPTION.name())
                        ? 2
                        : 1);
    }

    /**
     * The recipe without its rules, which lie in other files.
     *
     * @throws InputException if the conditions on the rows cannot be read
     */
    public Recipe toRecipe() {
        return Recipe.of(response)
                .withTable(table)
                .withOnlyRows(rows.isBlank() ? List.of() : Condition.parse(rows))
                .withInputs(inputs.toArray(String[]::new))
                .withMethod(method)
                .withOptions(options);
    }

    public RecipeFile withTable(String relativePath) {
        return new RecipeFile(relativePath, rows, response, inputs, rules, method, options);
    }

    public RecipeFile withRows(String conditions) {
        return new RecipeFile(table, conditions, response, inputs, rules, method, options);
    }

    public RecipeFile withResponse(String name) {
        return new RecipeFile(table, rows, name, inputs, rules, method, options);
    }

    public RecipeFile withInputs(List<String> names) {
        return new RecipeFile(table, rows, response, names, rules, method, options);
    }

    public RecipeFile withRules(List<String> ways) {
        return new RecipeFile(table, rows, response, inputs, ways, method, options);
    }

    public RecipeFile withMethod(String id, Options values) {
        return new RecipeFile(table, rows, response, inputs, rules, id, values);
    }
}
