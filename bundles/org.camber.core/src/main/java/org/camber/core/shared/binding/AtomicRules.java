package org.camber.core.shared.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.StatedRule;

/** Splits a rule with lists into rules about one response and one input each, so that each gets its own verdict. */
public final class AtomicRules {
    private AtomicRules() {}

    /**
     * The single rules, under the columns' exact names. A rule without lists keeps the user's words.
     *
     * @param resolve gives the exact name for a name as written
     */
    public static List<StatedRule> split(StatedRule stated, UnaryOperator<String> resolve) {
        Rule rule = stated.rule();
        List<List<String>> responses = singles(rule.responses(), resolve);
        List<List<String>> inputs = singles(rule instanceof Rule.Interaction i ? i.slopes() : rule.inputs(), resolve);
        List<List<String>> drivers = singles(rule instanceof Rule.Interaction i ? i.drivers() : List.of(), resolve);
        List<Condition> where = rule.where().stream()
                .map(condition -> renamed(condition, resolve.apply(condition.name())))
                .toList();
        boolean single = responses.size() * inputs.size() * drivers.size() == 1;
        List<StatedRule> atoms = new ArrayList<>();
        for (List<String> response : responses) {
            for (List<String> input : inputs) {
                for (List<String> driver : drivers) {
                    Rule atom = rebuilt(rule, response, input, driver, where);
                    atoms.add(new StatedRule(atom, single ? stated.text() : atom.toString(), stated.place()));
                }
            }
        }
        return atoms;
    }

    /** A single rule in the same words, with the conditions that are left of it for one model. */
    public static StatedRule narrowed(StatedRule atom, List<Condition> where) {
        Rule rule = atom.rule();
        List<String> inputs = rule.inputs();
        int own = Math.min(1, inputs.size());
        return new StatedRule(
                rebuilt(rule, rule.responses(), inputs.subList(0, own), inputs.subList(own, inputs.size()), where),
                atom.text(),
                atom.place());
    }

    private static List<List<String>> singles(List<String> names, UnaryOperator<String> resolve) {
        return names.isEmpty()
                ? List.of(List.of())
                : names.stream().map(resolve).distinct().map(List::of).toList();
    }

    private static Condition renamed(Condition condition, String name) {
        return condition instanceof Condition.Within within
                ? within.withName(name)
                : new Condition.OneOf(name, ((Condition.OneOf) condition).levels());
    }

    private static Rule rebuilt(
            Rule rule, List<String> responses, List<String> inputs, List<String> drivers, List<Condition> where) {
        if (rule instanceof Rule.Shape shape) {
            return new Rule.Shape(responses, shape.form(), inputs, shape.at(), where);
        }
        if (rule instanceof Rule.Bound bound) {
            return new Rule.Bound(responses, bound.limits(), where);
        }
        if (rule instanceof Rule.SlopeLimit slope) {
            return new Rule.SlopeLimit(responses, inputs, slope.limits(), where);
        }
        if (rule instanceof Rule.Interaction interaction) {
            return new Rule.Interaction(responses, inputs, interaction.increases(), drivers, where);
        }
        if (rule instanceof Rule.Range range) {
            return new Rule.Range(inputs, range.range());
        }
        if (rule instanceof Rule.Order order) {
            return Rule.Order.of(inputs, order.levels());
        }
        throw new IllegalStateException("'" + rule + "' is of a kind that cannot be split.");
    }
}
