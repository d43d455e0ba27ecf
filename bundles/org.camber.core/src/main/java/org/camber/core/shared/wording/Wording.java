package org.camber.core.shared.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.fit.Explanation;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.model.Response;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Rule;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.table.NumberColumn;

/** Verdicts and what rules do, in the sentences that all fronts share. */
public final class Wording {
    private static final int MAX_POINTS_LISTED = 3;

    private Wording() {}

    /** "no rules", "3 rules proved", "2 rules proved, 1 violated". */
    public static String verdicts(List<Finding> findings) {
        List<String> counts = new ArrayList<>();
        for (String word : List.of("proved", "violated", "undecided")) {
            long count = findings.stream()
                    .filter(finding -> finding.verdict().word().equals(word))
                    .count();
            if (count > 0) {
                counts.add((counts.isEmpty() ? Words.count(count, "rule") : String.valueOf(count)) + " " + word);
            }
        }
        return counts.isEmpty() ? "no rules" : String.join(", ", counts);
    }

    /** The rule, with the turn that Camber found for it. */
    public static String rule(Requirement requirement) {
        return requirement.text()
                + requirement
                        .found()
                        .map(turn -> "  (turn found at " + turn + ")")
                        .orElse("");
    }

    /** What to bear in mind when predicting by a model whose terms are aliased. */
    public static Optional<String> ambiguity(Model model) {
        return model.surface().listings().stream()
                .filter(listing -> listing.id().equals("aliases"))
                .findFirst()
                .map(
                        listing -> "The runs cannot tell some terms of "
                                + model.domain().response().name()
                                + " apart. Between the runs, other polynomials fit as well and predict otherwise, and no interval allows for that.");
    }

    /** One side of a process window, in full: an end that was rounded outwards would not be proved. */
    public static String side(Factor input, Interval side) {
        return input instanceof Factor.Categorical
                ? input.describe(side.low())
                : side.toString().replace("..", " to ");
    }

    /** A probability in per cent, which never claims certainty. */
    public static String chance(double chance) {
        return (chance > 0.99 ? "over 99" : chance < 0.01 ? "under 1" : String.valueOf(Math.round(100 * chance)))
                + " %";
    }

    /** Why a rule is not proved. */
    public static String details(Finding finding, Domain domain) {
        if (finding.verdict() instanceof Verdict.Undecided undecided) {
            return undecided.reason();
        }
        Verdict.Violated violated = (Verdict.Violated) finding.verdict();
        Rule rule = finding.requirement().rule();
        Response response = domain.response();
        String value = rule instanceof Rule.Bound
                ? Numbers.within(violated.value(), Math.min(response.range().width(), 100 * violated.amount()))
                : Numbers.within(violated.value(), Math.min(Math.abs(violated.value()), 100 * violated.amount()));
        String unit = rule.inputs().isEmpty() && !response.unit().isEmpty() ? " " + response.unit() : "";
        return "by " + Numbers.brief(violated.amount()) + unit + " at " + domain.describe(violated.at()) + ", where "
                + quantity(rule, response) + " is " + value + unit;
    }

    private static String quantity(Rule rule, Response response) {
        if (rule instanceof Rule.Bound) {
            return response.name();
        }
        if (rule instanceof Rule.Interaction) {
            return "the slope of the slope";
        }
        boolean curved = rule instanceof Rule.Shape shape
                && Set.of(Rule.Form.CONVEX, Rule.Form.CONCAVE, Rule.Form.S_SHAPED)
                        .contains(shape.form());
        return curved ? "the second derivative" : "the slope";
    }

    /** Where a rule holds the model back. */
    public static String binding(Explanation.Effect effect, Domain domain) {
        List<List<Double>> points = effect.bindsAt();
        if (points.isEmpty()) {
            return effect.verdictWithout() instanceof Verdict.Violated
                    ? "The fit does not enforce it."
                    : "It does not bind.";
        }
        if (points.size() <= MAX_POINTS_LISTED) {
            return points.stream().map(domain::describe).collect(Collectors.joining("\nand at ", "It binds at ", "."));
        }
        return IntStream.range(0, domain.size())
                .mapToObj(j -> extent(
                        domain.input(j),
                        points.stream()
                                .map(point -> point.get(j))
                                .distinct()
                                .sorted()
                                .toList()))
                .collect(Collectors.joining(", ", "It binds at " + points.size() + " points, with ", "."));
    }

    private static String extent(Factor factor, List<Double> sorted) {
        List<String> values = sorted.stream().map(factor::describe).distinct().toList();
        return values.size() == 1 || factor instanceof Factor.Categorical
                ? factor.name() + " = " + Words.list(values, "or")
                : factor.name() + " in " + values.get(0) + ".." + values.get(values.size() - 1);
    }

    /** A number of a method's own tables. How far a p value lies below 0.0001 tells a reader nothing. */
    public static String figure(NumberColumn column, int row) {
        return column.name().equals("p") && column.value(row) < 1e-4 ? "<0.0001" : Numbers.brief(column.value(row));
    }
}
