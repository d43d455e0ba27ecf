package org.camber.cli.internal.output;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.camber.core.fit.Explanation;
import org.camber.core.model.Domain;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Verdict;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.CostWording;
import org.camber.core.shared.wording.Wording;

/** What each rule does and costs, as text and as JSON. */
public final class ExplanationOutput {

    private ExplanationOutput() {}

    public static String text(Explanation explanation, Model model) {
        Domain domain = model.domain();
        if (explanation.effects().isEmpty()) {
            return "The model has no rules.\n";
        }
        StringBuilder text = new StringBuilder();
        AlignedText errors = new AlignedText(column -> column == 1 || column == 2)
                .add("RMSE of " + domain.response().label(), "training", "cross-validated", "cost of the rule");
        addRow("  with all rules", explanation.withAll(), "", errors);
        for (int rule = 0; rule < explanation.effects().size(); rule++) {
            Explanation.Effect effect = explanation.effects().get(rule);
            text.append(Wording.rule(effect.requirement(), domain)).append('\n');
            text.append(CostWording.binding(effect, domain).indent(2));
            Finding without = new Finding(effect.requirement(), effect.verdictWithout());
            if (without.verdict() instanceof Verdict.Violated) {
                text.append("  Without it, the model breaks it " + Wording.details(without, domain) + ".\n");
            } else if (without.verdict().isProved()) {
                text.append("  Without it, the model obeys it all the same.\n");
            }
            CostWording.RuleInModel use =
                    new CostWording.RuleInModel(model.findings().get(rule).verdict(), explanation.withAll(), effect);

            effect.dispute().ifPresent(dispute -> text.append(dispute.message().indent(2)));
            text.append('\n');
            addRow(
                    "  without '" + effect.requirement().text() + "'",
                    effect.without(),
                    CostWording.cost(List.of(use)),
                    errors);
        }
        return text.toString() + errors;
    }

    private static void addRow(String label, Explanation.Cost cost, String remark, AlignedText errors) {
        errors.add(
                label,
                Numbers.brief(cost.rmse()),
                Double.isNaN(cost.validatedRmse()) ? "-" : Numbers.brief(cost.validatedRmse()),
                remark);
    }

    public static JsonObject json(Explanation explanation, Domain domain) {
        JsonObject json = json(explanation.withAll());
        json.add("rules", Json.of(explanation.effects(), effect -> {
            JsonObject entry = FindingOutput.json(effect.requirement());
            entry.addProperty("binds", effect.binds());
            entry.add("binds_at", Json.of(effect.bindsAt(), point -> FindingOutput.point(point, domain)));
            JsonObject without = json(effect.without());
            FindingOutput.addVerdict(effect.verdictWithout(), domain, without);
            entry.add("without", without);
            entry.addProperty("disputed", effect.dispute().isPresent());
            effect.dispute().ifPresent(dispute -> entry.add("lines", Json.of(dispute.lines(), JsonPrimitive::new)));
            return entry;
        }));
        return json;
    }

    private static JsonObject json(Explanation.Cost cost) {
        JsonObject json = new JsonObject();
        json.add("rmse", Json.of(cost.rmse()));
        json.add("cv_rmse", Json.of(cost.validatedRmse()));
        return json;
    }
}
