package org.camber.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Set;
import org.camber.core.internal.Json;
import org.camber.core.internal.Numbers;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Requirement;
import org.camber.core.model.Response;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Rule;

/** Rules with their verdicts, as text and as JSON. */
final class Findings {
    private Findings() {}

    static String text(List<Finding> findings, Domain domain, String indent) {
        int width = findings.stream()
                .mapToInt(finding -> finding.verdict().word().length() + 2)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (Finding finding : findings) {
            String word = finding.verdict().word();
            text.append(indent + word + " ".repeat(width - word.length()) + rule(finding.requirement()) + "\n");
            if (!finding.verdict().isProved()) {
                text.append(indent + " ".repeat(width + 2) + details(finding, domain) + "\n");
            }
        }
        return text.toString();
    }

    static String rule(Requirement requirement) {
        return requirement.text()
                + requirement
                        .found()
                        .map(turn -> "  (turn found at " + turn + ")")
                        .orElse("");
    }

    /** Why a rule is not proved. */
    static String details(Finding finding, Domain domain) {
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

    static JsonArray json(List<Finding> findings, Domain domain) {
        return Json.of(findings, finding -> {
            JsonObject json = json(finding.requirement());
            addVerdict(finding.verdict(), domain, json);
            return json;
        });
    }

    static JsonObject json(Requirement requirement) {
        JsonObject json = new JsonObject();
        json.addProperty("rule", requirement.text());
        requirement.found().ifPresent(turn -> json.add("turn", Json.of(turn)));
        return json;
    }

    static void addVerdict(Verdict verdict, Domain domain, JsonObject json) {
        json.addProperty("verdict", verdict.word());
        if (verdict instanceof Verdict.Violated violated) {
            json.add("at", point(violated.at(), domain));
            json.add("amount", Json.of(violated.amount()));
            json.add("value", Json.of(violated.value()));
        } else if (verdict instanceof Verdict.Undecided undecided) {
            json.addProperty("reason", undecided.reason());
        }
    }

    static JsonObject point(List<Double> point, Domain domain) {
        JsonObject json = new JsonObject();
        for (int j = 0; j < domain.size(); j++) {
            Factor factor = domain.input(j);
            json.add(
                    factor.name(),
                    factor instanceof Factor.Categorical
                            ? new JsonPrimitive(factor.describe(point.get(j)))
                            : Json.of(point.get(j)));
        }
        return json;
    }
}
