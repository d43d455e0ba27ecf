package org.camber.project.shared.files;

import java.util.List;
import java.util.Optional;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Task;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.shared.binding.RuleBinder;
import org.camber.core.shared.preparation.TaskPreparation;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;
import org.camber.io.Reading;
import org.camber.io.shared.table.Readings;

/** Keeps the inputs that the first release chose for a model, where today's choice would differ. */
final class FirstReleaseInputs {
    private FirstReleaseInputs() {}

    /** Whether the first release fitted the model, and chose its inputs. */
    static boolean wereChosenFor(Model model) {
        return model.provenance().otherColumns().isEmpty()
                && model.recipe().inputs().isEmpty();
    }

    /** The recipe, with the inputs of its last result named if it leaves them to Camber, which would now choose others. */
    static Recipe keptIn(Recipe recipe, Model last, Reading reading) {
        Table table = reading.table();
        if (!wereChosenFor(last)
                || !recipe.inputs().isEmpty()
                || !recipe.response().equals(last.recipe().response())
                || !recipe.table().equals(last.recipe().table())) {
            return recipe;
        }
        // A column that has gone calls for a new choice. So does a rule about another, or one that merged cells now
        // fill.
        return Attempt.of(() -> {
                    List<String> own = own(last, table);
                    Optional<List<String>> today = chosenToday(recipe, last, table);
                    List<String> ruled = new RuleBinder(recipe.rules(), table.columns(), "column")
                            .inputs(table.column(recipe.response()).name());
                    boolean anew = !own.containsAll(ruled)
                            || (Readings.hasMergedCells(reading) && !own.containsAll(today.orElse(own)));
                    return anew || today.equals(Optional.of(own))
                            ? recipe
                            : recipe.withInputs(own.toArray(String[]::new));
                })
                .value()
                .orElse(recipe);
    }

    /** Whether a model of the first release is the recipe's fit, with its own inputs and to what that release knew of a table. */
    static boolean isFitOf(Model model, Recipe recipe, Reading reading) {
        return Fitter.isFitOf(model, recipe, task(keptIn(recipe, model, reading), model, reading.table()));
    }

    /** The warning for a model whose inputs Camber would not choose today. */
    static Optional<String> warning(Model model, Table table) {
        List<String> own = own(model, table);
        return chosenToday(model.recipe(), model, table)
                .filter(today -> !today.equals(own))
                .map(today ->
                        "An earlier Camber chose this model's inputs: " + Words.list(own) + ". Today it would choose "
                                + Words.list(today) + ". If that is right, name the inputs, and fit again.");
    }

    private static List<String> own(Model model, Table table) {
        return model.domain().inputs().stream()
                .map(input -> table.column(input.name()).name())
                .toList();
    }

    private static Optional<List<String>> chosenToday(Recipe recipe, Model last, Table table) {
        return Attempt.of(() -> Names.of(task(recipe, last, table).domain().inputs()))
                .value();
    }

    private static Task task(Recipe recipe, Model last, Table table) {
        return TaskPreparation.prepare(
                        table, TaskPreparation.asKnownTo(last, recipe), List.of(recipe.response()), new Remarks())
                .task();
    }
}
