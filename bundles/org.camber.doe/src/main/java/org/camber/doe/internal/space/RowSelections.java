package org.camber.doe.internal.space;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.rules.Condition;
import org.camber.core.shared.binding.ModelNames;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.TextColumn;

/** The conditions by which models' rows were selected. A model says nothing of settings that do not meet its own. */
final class RowSelections {
    /** A condition on a column that is no input of the model. */
    private record Selection(Model model, Column column, Condition condition) {
        /** Empty for a condition on an input or the response. The domain reflects that already. */
        static Optional<Selection> of(Model model, Condition condition) {
            if (ModelNames.find(condition.name(), List.of(model)).isPresent()) {
                return Optional.empty();
            }
            return Names.find(condition.name(), ModelNames.others(model))
                    .map(column -> new Selection(model, column, exact(condition, column)));
        }

        /** Under the column's own name. In a column of text, 1.10 is a level, and another than 1.1. */
        private static Condition exact(Condition condition, Column column) {
            if (condition instanceof Condition.Within within) {
                return column instanceof TextColumn && within.limits().isPoint()
                        ? new Condition.OneOf(column.name(), List.of(within.asLevel()))
                        : within.withName(column.name());
            }
            return new Condition.OneOf(column.name(), ((Condition.OneOf) condition).levels());
        }

        boolean isOn(Named other, Model ofOther) {
            return ModelNames.same(column, model, other, ofOther);
        }

        @Override
        public String toString() {
            return model.domain().response().name() + " was fitted where " + condition;
        }
    }

    private final List<Model> models;
    private final List<Selection> all;

    /**
     * Gathers them.
     *
     * @throws InputException if two leave no setting in common
     */
    RowSelections(List<Model> models) {
        this.models = List.copyOf(models);
        all = models.stream()
                .flatMap(model ->
                        model.recipe().rows().stream().flatMap(condition -> Selection.of(model, condition).stream()))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            for (Selection earlier : all.subList(0, i)) {
                if (all.get(i).isOn(earlier.column(), earlier.model())
                        && exclude(earlier.condition(), all.get(i).condition())) {
                    throw new InputException(earlier + ", and " + all.get(i) + ". Use them one at a time.");
                }
            }
        }
    }

    private static boolean exclude(Condition first, Condition second) {

        if (first instanceof Condition.Within a && second instanceof Condition.Within b) {
            return a.limits()
                    .intersection(b.limits())
                    .filter(common -> !common.isPoint() || (a.accepts(common.low()) && b.accepts(common.low())))
                    .isEmpty();
        }
        return first instanceof Condition.OneOf among
                ? among.levels().stream().noneMatch(second::accepts)
                : exclude(second, first);
    }

    private Stream<Selection> on(Factor input) {
        return all.stream()
                .filter(selection -> models.stream()
                        .anyMatch(model -> model.domain().indexOf(input.name()) >= 0 && selection.isOn(input, model)));
    }

    /** The conditions that are on none of some inputs. */
    List<Condition> apartFrom(List<Factor> inputs) {
        List<Selection> onInputs = inputs.stream().flatMap(this::on).toList();
        return all.stream()
                .filter(selection -> !onInputs.contains(selection))
                .map(Selection::condition)
                .toList();
    }

    /** A categorical input with only the levels that all models hold for; any other as it is. */
    Factor narrow(Factor input) {
        if (!(input instanceof Factor.Categorical factor)) {
            return input;
        }
        List<String> levels = factor.levels().stream()
                .filter(level ->
                        on(input).allMatch(selection -> selection.condition().accepts(level)))
                .toList();
        if (levels.isEmpty()) {
            throw beyond(input);
        }
        return new Factor.Categorical(
                input.name(),
                input.unit(),
                levels,
                factor.order().stream().filter(levels::contains).toList());
    }

    /** The range of a numeric input in which all models hold. It may be one value. */
    Interval range(Factor input) {
        Interval range = input.range();
        for (Selection selection :
                on(input).filter(any -> input instanceof Factor.Numeric).toList()) {
            range = range.intersection(limits(selection.condition())).orElseThrow(() -> beyond(input));
        }
        return range;
    }

    private static Interval limits(Condition condition) {
        if (condition instanceof Condition.Within within) {
            return within.limits();
        }
        double[] values = ((Condition.OneOf) condition)
                .levels().stream()
                        .filter(level -> level.matches(Phrases.NUMBER))
                        .mapToDouble(Phrases::number)
                        .toArray();
        return values.length == 0 ? Interval.ALL : Interval.spanning(values);
    }

    private InputException beyond(Factor input) {
        return new InputException(Words.list(on(input).map(Selection::toString).toList())
                + ", where another model does not hold. Use them one at a time.");
    }

    /** What there is to say of an input that one model has and another was selected by. */
    Stream<String> notes(Factor input) {
        return on(input).map(selection -> selection + ", so the search keeps to that.");
    }
}
