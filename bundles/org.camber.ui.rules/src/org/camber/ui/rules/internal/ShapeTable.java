package org.camber.ui.rules.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.rules.Rule;
import org.camber.core.rules.Rule.Form;
import org.camber.core.rules.RuleFile;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.binding.AtomicRules;

/** A rule file as a grid of responses by inputs. Only shapes that hold on the whole domain belong to it. */
public final class ShapeTable {
    private final RuleFile file;
    private final UnaryOperator<String> resolve;

    /** Takes the function that gives a column's exact name for a written one. */
    public ShapeTable(RuleFile file, UnaryOperator<String> resolve) {
        this.file = file;
        this.resolve = resolve;
    }

    public String text() {
        return file.text();
    }

    public Set<Form> at(String response, String input) {
        return covering(response, input)
                .map(stated -> ((Rule.Shape) stated.rule()).form())
                .collect(Collectors.toSet());
    }

    /** Whether the file states an order for an input's levels. */
    public boolean isOrdered(String input) {
        return file.rules().stream()
                .map(StatedRule::rule)
                .anyMatch(rule -> rule instanceof Rule.Order
                        && rule.inputs().stream().map(resolve).anyMatch(input::equals));
    }

    private Stream<StatedRule> covering(String response, String input) {
        return file.rules().stream()
                .filter(stated -> stated.rule() instanceof Rule.Shape shape
                        && shape.where().isEmpty()
                        && shape.responses().stream().map(resolve).anyMatch(response::equals)
                        && shape.inputs().stream().map(resolve).anyMatch(input::equals));
    }

    /** With a chosen shape for some responses along one input. Other cells, and all comments, stay as they are. */
    public ShapeTable with(List<String> responses, String input, ShapeChoice choice) {
        ShapeTable changed = this;
        for (String response : responses) {
            changed = changed.without(response, input, choice.forms());
        }
        RuleFile text = changed.file;
        for (Form form : choice.forms().stream().sorted().toList()) {
            List<String> lacking = responses.stream()
                    .filter(response -> !at(response, input).contains(form))
                    .toList();
            text = lacking.isEmpty()
                    ? text
                    : text.add(new Rule.Shape(lacking, form, List.of(input), Optional.empty(), List.of()));
        }
        return new ShapeTable(text, resolve);
    }

    /** Without a rule about one response, which may be a part of a rule with lists. The other parts stay. */
    ShapeTable without(StatedRule single) {
        if (single.rule() instanceof Rule.Shape shape
                && covering(shape.responses().get(0), shape.inputs().get(0))
                        .anyMatch(stated ->
                                stated.place().line() == single.place().line())) {
            return without(
                    shape.responses().get(0), shape.inputs().get(0), EnumSet.complementOf(EnumSet.of(shape.form())));
        }
        return file.rules().stream()
                .filter(stated -> stated.place().line() == single.place().line())
                .findFirst()
                .map(stated -> new ShapeTable(
                        file.replace(
                                stated,
                                AtomicRules.split(stated, resolve).stream()
                                        .map(StatedRule::rule)
                                        .filter(part -> !part.responses()
                                                        .equals(single.rule().responses())
                                                || !part.inputs()
                                                        .equals(single.rule().inputs()))
                                        .toList()),
                        resolve))
                .orElse(this);
    }

    /** Takes one cell out of all rules but those of the given forms. A rule with lists is split in two. */
    private ShapeTable without(String response, String input, Set<Form> kept) {
        Optional<StatedRule> found = covering(response, input)
                .filter(stated -> !kept.contains(((Rule.Shape) stated.rule()).form()))
                .findFirst();
        if (found.isEmpty()) {
            return this;
        }
        Rule.Shape shape = (Rule.Shape) found.get().rule();
        List<Rule.Shape> rest = Stream.concat(
                        part(shape, others(shape.responses(), response), shape.inputs()),
                        part(shape, List.of(response), others(shape.inputs(), input)))
                .toList();
        return new ShapeTable(file.replace(found.get(), rest), resolve).without(response, input, kept);
    }

    /** A shape for other responses and inputs, if there are any. */
    private static Stream<Rule.Shape> part(Rule.Shape shape, List<String> responses, List<String> inputs) {
        return responses.isEmpty() || inputs.isEmpty()
                ? Stream.empty()
                : Stream.of(new Rule.Shape(responses, shape.form(), inputs, shape.at(), List.of()));
    }

    private List<String> others(List<String> names, String name) {
        return names.stream()
                .filter(written -> !resolve.apply(written).equals(name))
                .toList();
    }
}
