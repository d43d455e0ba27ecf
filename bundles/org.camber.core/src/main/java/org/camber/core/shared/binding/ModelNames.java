package org.camber.core.shared.binding;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.model.Model;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.TextColumn;

/**
 * Finds which of a fitted model's columns a name means. A name is matched loosely only where it cannot mean another column
 * of the model's table: with both {@code T} and {@code t} in that table, each means itself alone.
 */
public final class ModelNames {
    private ModelNames() {}

    /** The model's inputs and its response. */
    public static List<Named> own(Model model) {
        return Stream.<Named>concat(
                        model.domain().inputs().stream(),
                        Stream.of(model.domain().response()))
                .toList();
    }

    /**
     * The other columns of the model's table. Where its file does not list them, they are those by which its rows were
     * selected.
     */
    public static List<Column> others(Model model) {
        return model.provenance().otherColumns().orElseGet(() -> {
            Map<String, Column> selected = new LinkedHashMap<>();
            model.recipe()
                    .rows()
                    .forEach(condition -> selected.merge(
                            condition.name(),
                            selectedBy(condition),
                            (first, second) -> first.size() > 0 ? first : second));
            selected.keySet().removeAll(Names.of(own(model)));
            return List.copyOf(selected.values());
        });
    }

    private static Column selectedBy(Condition condition) {
        if (condition instanceof Condition.Within within && within.limits().isPoint()) {
            return new NumberColumn(condition.name(), "", within.limits().low());
        }
        boolean single =
                condition instanceof Condition.OneOf oneOf && oneOf.levels().size() == 1;
        return new TextColumn(condition.name(), "", single ? ((Condition.OneOf) condition).levels() : List.of());
    }

    /**
     * The input or response of some models that a name means. It is empty if the name means none of them, or another column
     * of a model's table.
     *
     * @throws InputException if the name could mean several columns
     */
    public static Optional<Named> find(String name, List<Model> models) {
        List<Named> own = new ArrayList<>();
        List<Model> owners = new ArrayList<>();
        for (Model model : models) {
            for (Named column : own(model)) {
                if (IntStream.range(0, own.size()).noneMatch(i -> same(own.get(i), owners.get(i), column, model))) {
                    own.add(column);
                    owners.add(model);
                }
            }
        }
        Map<String, Named> all = new LinkedHashMap<>();
        own.forEach(column -> all.put(column.name(), column));
        models.forEach(model -> others(model).forEach(column -> all.putIfAbsent(column.name(), column)));
        return Names.find(name, List.copyOf(all.values())).filter(own::contains);
    }

    /** Whether two models' columns are one. Letter case is ignored, unless either table has a column of each name. */
    public static boolean same(Named a, Model ofA, Named b, Model ofB) {
        return a.name().equals(b.name())
                || (a.name().equalsIgnoreCase(b.name()) && !hasColumn(ofA, b.name()) && !hasColumn(ofB, a.name()));
    }

    /** Whether a model's table has a column of exactly this name, be it used or not. */
    public static boolean hasColumn(Model model, String name) {
        return Names.of(own(model)).contains(name) || Names.of(others(model)).contains(name);
    }
}
