package org.camber.doe.shared;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.binding.ModelNames;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Named;

/**
 * Finds the input or response that a name means among the models of a study. Inputs of different models are one only if
 * their names are exactly the same, so that {@code T} and {@code t} are never set together.
 */
public final class StudyNames {
    private StudyNames() {}

    /**
     * The exact name of the input or response. It is empty if the name means none, or another column of a model's table.
     *
     * @throws InputException if it could mean several columns
     */
    public static Optional<String> find(String name, List<Model> models) {
        Map<String, Named> columns = new LinkedHashMap<>();
        models.forEach(model -> ModelNames.own(model).forEach(column -> columns.putIfAbsent(column.name(), column)));
        if (columns.containsKey(name)) {
            return Optional.of(name);
        }
        return ModelNames.find(name, models)
                .flatMap(safe -> Names.find(name, List.copyOf(columns.values())))
                .map(Named::name);
    }

    /** As {@link #find}, but a name that means no column, or could mean several, stays as it is. A study refuses it later. */
    public static String exact(String name, List<Model> models) {
        try {
            return find(name, models).orElse(name);
        } catch (InputException ambiguous) {
            return name;
        }
    }

    /** Whether a model's table has a column of exactly this name, be it used or not. */
    public static boolean isColumn(String name, List<Model> models) {
        return models.stream().anyMatch(model -> ModelNames.hasColumn(model, name));
    }

    /** What to add to a message about a name that was not found among some candidates: why, or the nearest name. */
    public static String hint(String name, List<Model> models, List<? extends Named> candidates) {
        return isColumn(name, models) && find(name, models).isEmpty()
                ? " It is a column of the table, but no model was fitted with it."
                : Spelling.suggestion(name, Names.of(candidates));
    }

    /**
     * The first model's input that the name means.
     *
     * @throws InputException if there is none, or the name could mean several columns
     */
    public static Factor input(String name, List<Model> models) {
        List<Factor> inputs = models.stream()
                .flatMap(model -> model.domain().inputs().stream())
                .toList();
        return find(name, models)
                .flatMap(exact -> inputs.stream()
                        .filter(input -> input.name().equals(exact))
                        .findFirst())
                .orElseThrow(() -> new InputException("There is no input '" + name + "'." + hint(name, models, inputs)
                        + " The inputs are "
                        + Words.list(Names.of(inputs).stream().distinct().toList()) + "."));
    }

    /**
     * A warning if a name is matched loosely, and a model's file does not tell whether its table had a column of just that
     * name.
     */
    public static Optional<String> guessed(String name, List<Model> models) {
        return find(name, models)
                .filter(exact -> !exact.equals(name))
                .filter(exact -> models.stream()
                        .anyMatch(model -> model.provenance().otherColumns().isEmpty()
                                && Names.of(ModelNames.own(model)).contains(exact)))
                .map(exact -> "'" + name + "' is taken for the model's '" + exact + "'.");
    }
}
