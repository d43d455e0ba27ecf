package org.camber.doe.internal.space;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.rules.Condition;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Words;

/** The conditions by which models' rows were selected. A model says nothing of settings that do not meet its own. */
final class RowSelections {
    /** A condition on a column that is no input of the model. */
    private record Selection(String response, Condition condition) {
        @Override
        public String toString() {
            return response + " was fitted where " + condition;
        }
    }

    private final List<Selection> all;

    /**
     * Gathers them.
     *
     * @throws InputException if two leave no setting in common
     */
    RowSelections(List<Model> models) {
        all = models.stream()
                .flatMap(model -> model.recipe().rows().stream()
                        .filter(condition -> Names.find(
                                        condition.name(), model.domain().inputs())
                                .isEmpty())
                        .map(condition ->
                                new Selection(model.domain().response().name(), condition)))
                .toList();
        for (int i = 0; i < all.size(); i++) {
            for (Selection earlier : all.subList(0, i)) {
                if (exclude(earlier.condition(), all.get(i).condition())) {
                    throw new InputException(earlier + ", and " + all.get(i) + ". Use them one at a time.");
                }
            }
        }
    }

    private static boolean exclude(Condition first, Condition second) {
        if (!first.name().equalsIgnoreCase(second.name())) {
            return false;
        }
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
                .filter(selection ->
                        Names.find(selection.condition().name(), List.of(input)).isPresent());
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
        return new Factor.Categorical(input.name(), input.unit(), levels);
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
