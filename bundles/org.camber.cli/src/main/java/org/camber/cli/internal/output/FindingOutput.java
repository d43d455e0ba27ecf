package org.camber.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Requirement;
import org.camber.core.model.Verdict;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.wording.Wording;

/** Rules with their verdicts, as text and as JSON. */
public final class FindingOutput {
    private FindingOutput() {}

    public static String text(List<Finding> findings, Domain domain, String indent) {
        int width = findings.stream()
                .mapToInt(finding -> finding.verdict().word().length() + 2)
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        for (Finding finding : findings) {
            String word = finding.verdict().word();
            text.append(indent + word + " ".repeat(width - word.length()) + Wording.rule(finding.requirement(), domain)
                    + "\n");
            if (!finding.verdict().isProved()) {
                text.append(indent + " ".repeat(width + 2) + Wording.details(finding, domain) + "\n");
            }
        }
        return text.toString();
    }

    public static JsonArray json(List<Finding> findings, Domain domain) {
        return Json.of(findings, finding -> {
            JsonObject json = json(finding.requirement());
            addVerdict(finding.verdict(), domain, json);
            Wording.turn(finding.requirement(), domain).ifPresent(remark -> json.addProperty("note", remark));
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
