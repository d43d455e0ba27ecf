package org.camber.core.shared.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Requirement;
import org.camber.core.model.Response;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Rule;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/** Verdicts, in the sentences that all fronts share. */
public final class Wording {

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

    /** The rule, with what there is to say about its turn. */
    public static String rule(Requirement requirement, Domain domain) {
        return requirement.text()
                + turn(requirement, domain).map(remark -> "  (" + remark + ")").orElse("");
    }

    /**
     * Where Camber found a peak, a dip or an s-shape to turn, and what less than its words the rule then asks: nothing
     * within a free interval, and no turn at all where one half of the shape lies outside the range.
     */
    public static Optional<String> turn(Requirement requirement, Domain domain) {
        if (!(requirement.rule() instanceof Rule.Shape shape)
                || !shape.form().turns()
                || requirement.isOpen()
                || !requirement.saysSomething(domain)) {
            return Optional.empty();
        }
        Interval turn = shape.at().or(requirement::found).orElseThrow();
        Interval span = requirement.span(domain);
        List<String> halves = switch (shape.form()) {
            case PEAKS -> List.of("only rises", "only falls", "peak");
            case DIPS -> List.of("only falls", "only rises", "dip");
            default -> List.of("is only convex", "is only concave", "turn");
        };
        String input = shape.inputs().get(0);
        if (turn.low() >= span.high() || turn.high() <= span.low()) {
            return Optional.of("no " + halves.get(2) + " within the range of " + input + ": the model "
                    + halves.get(turn.low() >= span.high() ? 0 : 1));
        }
        if (turn.isPoint()) {
            return requirement
                    .found()
                    .map(point -> "turn found at "
                            + domain.input(domain.indexOf(input)).describe(point.low()));
        }
        return Optional.of((shape.at().isEmpty() ? "turn found at " + turn + "; " : "")
                + "the shape is free, and not proved, for " + input + " from "
                + Quantities.span(turn.intersection(span).orElseThrow()));
    }

    /** The warning about a rule that a fit could not apply. */
    public static String setAside(Finding rule) {
        return rule.requirement().stated() + " is set aside: " + ((Verdict.Undecided) rule.verdict()).reason() + ".";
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
        boolean acrossLevels = finding.requirement().isAcrossLevels(domain);
        String unit =
                (rule.inputs().isEmpty() || acrossLevels) && !response.unit().isEmpty() ? " " + response.unit() : "";
        boolean misplaced = finding.requirement().reopened().isOpen();
        return (misplaced ? "the model turns the wrong way or more than once: " : "") + "by "
                + Numbers.brief(violated.amount()) + unit + " at " + domain.describe(violated.at()) + ", where "
                + (acrossLevels
                        ? "the step to the next level of " + rule.inputs().get(0)
                        : quantity(rule, response)) + " is " + value + unit;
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
}
