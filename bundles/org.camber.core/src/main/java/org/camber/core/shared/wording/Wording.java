package org.camber.core.shared.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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

    /** The rule, with the turn that Camber found for it. */
    public static String rule(Requirement requirement) {
        return requirement.text()
                + requirement
                        .found()
                        .map(turn -> "  (turn found at " + turn + ")")
                        .orElse("");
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
}
