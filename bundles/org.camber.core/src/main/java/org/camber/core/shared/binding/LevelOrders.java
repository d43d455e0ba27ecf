package org.camber.core.shared.binding;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camber.core.model.Factor;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Rule;
import org.camber.core.rules.RuleError;
import org.camber.core.rules.StatedRule;
import org.camber.core.shared.syntax.ErrorLocator;
import org.camber.core.shared.syntax.RuleSyntax;
import org.camber.core.shared.text.Spelling;
import org.camber.core.shared.text.Words;

/** Gives categorical inputs the order that the rules state, and finds what is wrong with an order or a rule across levels. */
final class LevelOrders {
    private final List<RuleError> errors;
    private final Map<String, StatedRule> seen = new HashMap<>();

    /** Takes the list to which faults are added. */
    LevelOrders(List<RuleError> errors) {
        this.errors = errors;
    }

    /**
     * The input with the stated order. If that is at fault, it is the input as it was.
     *
     * @param inTable the levels in all rows of the input's column; none if the table is not at hand
     * @param similar the levels that the rows used lack, but which could be mistaken for one of the input's
     */
    Factor apply(StatedRule stated, Factor input, List<String> inTable, List<String> similar) {
        String name = input.name();
        if (!(input instanceof Factor.Categorical factor)) {
            fail(stated, name, name + " holds numbers, which have their order already. Drop this rule.");
            return input;
        }
        int before = errors.size();
        List<String> order = new ArrayList<>();
        for (String written : ((Rule.Order) stated.rule()).levels()) {
            Optional<String> level = inTable.isEmpty()
                    ? LevelNames.find(written, factor.levels(), similar)
                    : LevelNames.find(written, inTable, List.of());
            if (level.isEmpty() && !inTable.isEmpty()) {
                fail(stated, written, noSuchLevel(name, written, inTable));
            } else if (level.filter(order::contains).isPresent()) {
                fail(stated, written, "This is the level '" + level.get() + "' again. Name each level once.");
            }
            level.filter(factor.levels()::contains).ifPresent(order::add);
        }
        if (errors.size() > before) {
            return input;
        }
        List<String> lacking =
                factor.levels().stream().filter(level -> !order.contains(level)).toList();
        if (!lacking.isEmpty()) {
            fail(
                    stated,
                    name,
                    "This order lacks " + Words.list(lacking) + ". Name every level of " + name
                            + ", from the lowest to the highest.");
            return input;
        }
        StatedRule earlier = seen.putIfAbsent(name, stated);
        if (factor.isOrdered() && !factor.order().equals(order)) {
            fail(
                    stated,
                    name,
                    earlier == null
                            ? "The model was fitted with another order: " + Rule.Order.of(List.of(name), factor.order())
                                    + ". Drop this rule, or fit again."
                            : name + " has another order already: " + earlier + ". Keep one.");
            return input;
        }
        return factor.withOrder(order);
    }

    /** Whether a rule can be stated along an input. If not, the fault is listed. */
    boolean allows(StatedRule stated, Factor input) {
        if (!(input instanceof Factor.Categorical factor)) {
            return true;
        }
        String name = factor.name();
        Rule.Form form = stated.rule() instanceof Rule.Shape shape ? shape.form() : Rule.Form.CONVEX;
        if (form.isTrend() && factor.isOrdered()) {
            return true;
        }
        String where = "name a level after 'where', as in: where "
                + new Condition.OneOf(name, factor.levels().subList(0, 1));
        if (form.isTrend()) {
            fail(
                    stated,
                    name,
                    name + " holds text, whose levels have no order. If they have one, list them from the lowest"
                            + " to the highest in a rule such as: " + RuleSyntax.name(name) + " is ordered "
                            + factor.levels().stream().map(RuleSyntax::level).collect(Collectors.joining(", "))
                            + ". That order is only an example, so check it. Otherwise " + where);
        } else if (factor.isOrdered()) {
            fail(
                    stated,
                    name,
                    "The levels of " + name + " have an order but no distances, so only 'increases with' and"
                            + " 'decreases with' can be stated across them."
                            + (form == Rule.Form.PEAKS || form == Rule.Form.DIPS
                                    ? " State one trend for the levels on each side of the turn, as in: where "
                                            + new Condition.OneOf(
                                                    name, factor.order().subList(0, 2))
                                    : ""));
        } else {
            fail(stated, name, name + " holds text, whose levels have no order and no distances. You can " + where);
        }
        return false;
    }

    /** The message about a level that a column does not have. */
    static String noSuchLevel(String name, String written, List<String> known) {
        return name + " has no such level." + Spelling.suggestion(written, known) + " Its levels are "
                + Words.list(known) + ".";
    }

    private void fail(StatedRule stated, String word, String message) {
        errors.add(ErrorLocator.on(stated, word, message));
    }
}
