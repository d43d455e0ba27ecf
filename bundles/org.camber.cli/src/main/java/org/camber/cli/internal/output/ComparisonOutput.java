package org.camber.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.camber.core.fit.Comparison;
import org.camber.core.fit.Diagnostics;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.Wording;

/** A comparison of methods, as text and as JSON. */
public final class ComparisonOutput {
    private ComparisonOutput() {}

    public static String text(Comparison comparison, String response) {
        AlignedText table = new AlignedText(column -> column > 0 && column != 3)
                .add("RMSE of " + response, "training", "cross-validated", "rules", "worst violation", "seconds");
        StringBuilder details = new StringBuilder();
        for (Comparison.Entry entry : comparison.entries()) {
            details.append('\n').append(entry.method()).append(": ");
            if (entry instanceof Comparison.Fitted fitted) {
                table.add(
                        "  " + entry.method(),
                        Numbers.brief(fitted.model().training().rmse()),
                        fitted.validation()
                                .map(found -> Numbers.brief(found.rmse()))
                                .orElse("-"),
                        Wording.verdicts(fitted.model().allFindings()),
                        fitted.worstViolation()
                                .map(worst -> Numbers.exact(Numbers.round(worst.size(), 2)))
                                .orElse("-"),
                        String.format(Locale.ROOT, "%.2f", fitted.seconds()));
                details.append(details(fitted));
            } else if (entry instanceof Comparison.Failed failed) {
                table.add("  " + entry.method(), "-", "-", "no model", "-", "-");
                details.append("no model\n")
                        .append(FlagRemedies.WORDING.text(failed.reason()).indent(2));
            }
        }
        return table + "\nThe cross-validated error is the one to expect on new runs; all methods met the same folds.\n"
                + "A violation's size takes the response's range and each input's range as 1.\n" + details;
    }

    private static String details(Comparison.Fitted fitted) {
        Model model = fitted.model();
        List<Finding> open = model.allFindings().stream()
                .filter(finding -> !finding.verdict().isProved())
                .toList();
        List<String> parts = new ArrayList<>(List.of(model.surface().description() + "\n"));
        parts.add(FindingOutput.text(open, model.domain(), "  "));
        fitted.warnings().forEach(warning -> parts.add(warning.indent(2)));
        return String.join("", parts);
    }

    public static JsonObject json(Comparison comparison, String response) {
        JsonObject json = new JsonObject();
        json.addProperty("response", response);
        json.add("methods", Json.of(comparison.entries(), ComparisonOutput::json));
        json.add("warnings", Json.ofTexts(comparison.warnings()));
        return json;
    }

    private static JsonObject json(Comparison.Entry entry) {
        JsonObject json = new JsonObject();
        json.addProperty("method", entry.method());
        if (entry instanceof Comparison.Fitted fitted) {
            Model model = fitted.model();
            json.addProperty("description", model.surface().description());
            json.add("rmse", Json.of(model.training().rmse()));
            json.add(
                    "cv_rmse",
                    Json.of(fitted.validation()
                            .map(Diagnostics.Validation::rmse)
                            .orElse(Double.NaN)));
            fitted.validation().ifPresent(found -> json.addProperty("cv_folds", found.folds()));
            json.add("rules", FindingOutput.json(model.findings(), model.domain()));
            fitted.worstViolation().ifPresent(worst -> {
                JsonObject violation = FindingOutput.json(worst.finding().requirement());
                FindingOutput.addVerdict(worst.finding().verdict(), model.domain(), violation);
                violation.add("size", Json.of(worst.size()));
                json.add("worst_violation", violation);
            });
            json.add("seconds", Json.of(fitted.seconds()));
            json.add("notes", Json.ofTexts(FlagRemedies.WORDING.reworded(model.notes())));
            json.add("warnings", Json.ofTexts(fitted.warnings()));
        } else if (entry instanceof Comparison.Failed failed) {
            json.addProperty("error", FlagRemedies.WORDING.text(failed.reason()));
            // Every entry has the same keys, so that a program can tabulate them.
            List.of("rmse", "cv_rmse", "seconds").forEach(key -> json.add(key, JsonNull.INSTANCE));
            json.add("rules", new JsonArray());
        }
        return json;
    }
}
