package org.camber.core.model;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.rules.Condition;
import org.camber.core.rules.RuleException;
import org.camber.core.rules.RuleFile;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;

/**
 * What to fit to a table, as the user states it.
 *
 * @param table the table's file, for the record; the empty string if it has none
 * @param rows conditions that select the rows; none for all rows
 * @param inputs the inputs' names; none to let Camber choose
 * @param method a method's id
 * @param experiment how the runs were made
 */
public record Recipe(
        String table,
        List<Condition> rows,
        String response,
        List<String> inputs,
        List<RuleFile> rules,
        String method,
        Options options,
        Experiment experiment) {
    /** The id of the method that is used unless another is named. */
    public static final String DEFAULT_METHOD = "auto";

    public Recipe {
        rows = List.copyOf(rows);
        inputs = List.copyOf(inputs);
        rules = List.copyOf(rules);
    }

    /** A recipe that states nothing about the experiment. To change a recipe, use its with-methods. */
    public Recipe(
            String table,
            List<Condition> rows,
            String response,
            List<String> inputs,
            List<RuleFile> rules,
            String method,
            Options options) {
        this(table, rows, response, inputs, rules, method, options, Experiment.UNSTATED);
    }

    /** Fits a response to all rows by the default method, without rules. */
    public static Recipe of(String response) {
        return new Recipe(
                "", List.of(), response, List.of(), List.of(), DEFAULT_METHOD, Options.NONE, Experiment.UNSTATED);
    }

    public Recipe withTable(String file) {
        return new Recipe(file, rows, response, inputs, rules, method, options, experiment);
    }

    /**
     * With only the rows that meet these conditions too, such as {@code n_c = 50 and T_f <= 540}.
     *
     * @throws RuleException if the text is anything else
     */
    public Recipe withRows(String conditions) {
        List<Condition> all = Stream.concat(rows.stream(), Condition.parse(conditions).stream())
                .toList();
        return new Recipe(table, all, response, inputs, rules, method, options, experiment);
    }

    /** With these conditions on the rows instead of its own. */
    public Recipe withOnlyRows(List<Condition> conditions) {
        return new Recipe(table, conditions, response, inputs, rules, method, options, experiment);
    }

    /** With these files of rules instead of its own. */
    public Recipe withOnlyRules(List<RuleFile> files) {
        return new Recipe(table, rows, response, inputs, files, method, options, experiment);
    }

    public Recipe withInputs(String... names) {
        return new Recipe(table, rows, response, List.of(names), rules, method, options, experiment);
    }

    /** With these rules too, one to a string. */
    public Recipe withRules(String... lines) {
        return withRules(RuleFile.of(lines));
    }

    /** With this file's rules too. */
    public Recipe withRules(RuleFile file) {
        List<RuleFile> all = Stream.concat(rules.stream(), Stream.of(file)).toList();
        return new Recipe(table, rows, response, inputs, all, method, options, experiment);
    }

    public Recipe withMethod(String id) {
        return new Recipe(table, rows, response, inputs, rules, id, options, experiment);
    }

    /**
     * With the method for a user who names none. That is {@link #DEFAULT_METHOD}, which chooses its own terms. With the
     * option {@code terms} it is {@code polynomial}, or {@code siamor} if a rule speaks of the response. So set the rules
     * and options first.
     */
    public Recipe withDefaultMethod() {
        if (options.values().getOrDefault("terms", "").isBlank()) {
            return withMethod(DEFAULT_METHOD);
        }
        List<Column> own = List.of(new NumberColumn(response, ""));
        boolean ruled = rules.stream()
                .flatMap(file -> file.rules().stream())
                .flatMap(stated -> stated.rule().responses().stream())
                .anyMatch(name -> Names.find(name, own).isPresent());
        return withMethod(ruled ? "siamor" : "polynomial");
    }

    public Recipe withOption(String name, double value) {
        return withOptions(options.with(name, value));
    }

    public Recipe withOption(String name, String value) {
        return withOptions(options.with(name, value));
    }

    /** With these options instead of its own. */
    public Recipe withOptions(Options other) {
        return new Recipe(table, rows, response, inputs, rules, method, other, experiment);
    }

    public Recipe withExperiment(Experiment other) {
        return new Recipe(table, rows, response, inputs, rules, method, options, other);
    }
}
