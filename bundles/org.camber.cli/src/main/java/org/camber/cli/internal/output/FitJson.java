package org.camber.cli.internal.output;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Domain;
import org.camber.core.model.Model;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.json.ListingJson;
import org.camber.core.shared.json.RegionJson;
import org.camber.core.shared.text.Names;
import org.camber.effects.ambiguity.Ambiguities;
import org.camber.effects.ambiguity.Ambiguity;

/** A fit, for a program to read. docs/command-line.md lists the keys, which never change. */
public final class FitJson {
    private FitJson() {}

    public static JsonObject of(
            Fitter.Result result, Optional<Diagnostics> diagnostics, Optional<Path> saved, List<String> warnings) {
        Model model = result.model();
        JsonObject json = new JsonObject();
        json.addProperty("response", model.domain().response().name());
        json.add("inputs", Json.ofTexts(Names.of(model.domain().inputs())));
        RegionJson.write(model.domain().region(), json);
        json.addProperty("method", model.recipe().method());
        json.addProperty("description", model.surface().description());
        json.add("logarithms", Json.ofTexts(model.surface().logarithms()));
        json.addProperty("rows", model.training().rows());
        json.addProperty("terms", model.surface().terms());
        json.add("rmse", Json.of(model.training().rmse()));
        json.add("r2", Json.of(model.training().r2()));
        json.add("seconds", Json.of(result.seconds()));
        json.addProperty("iterations", model.trace().rounds().size());
        json.addProperty("constraints", model.trace().points());
        json.add("margin_cost", Json.of(model.trace().marginCost()));
        json.add("rules", FindingOutput.json(model.findings(), model.domain()));
        json.add("set_aside", FindingOutput.json(model.provenance().setAside(), model.domain()));
        model.surface().equation().ifPresent(equation -> json.addProperty("equation", equation));
        json.add("ambiguities", Json.of(Ambiguities.of(model).all(), ambiguity -> json(ambiguity, model.domain())));
        json.add("listings", Json.of(model.surface().listings(), ListingJson::write));
        diagnostics.ifPresent(found -> add(found, model.domain(), json));
        saved.ifPresent(file -> json.addProperty("model", file.toString()));
        json.add("notes", Json.ofTexts(FlagRemedies.WORDING.reworded(model.notes())));
        json.add("warnings", Json.ofTexts(warnings));
        return json;
    }

    private static void add(Diagnostics diagnostics, Domain domain, JsonObject json) {
        diagnostics.validation().ifPresent(found -> {
            json.add("cv_rmse", Json.of(found.rmse()));
            json.add("cv_r2", Json.of(found.r2()));
            json.addProperty("cv_folds", found.folds());
            json.addProperty(
                    "cv_rows",
                    found.predictions().stream().filter(value -> !value.isNaN()).count());
        });
        diagnostics.lackOfFit().ifPresent(found -> {
            JsonObject test = new JsonObject();
            test.add("pure_error", Json.of(found.pureError()));
            test.addProperty("pure_error_df", found.pureFreedom());
            test.add("df", Json.of(found.freedom()));
            test.add("f", Json.of(found.f()));
            test.add("p", Json.of(found.p()));
            json.add("lack_of_fit", test);
        });
        json.add("shares", Json.of(diagnostics.shares(), share -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("input", share.input());
            entry.add("alone", Json.of(share.alone()));
            entry.add("total", Json.of(share.total()));
            return entry;
        }));
        json.add("interactions", Json.of(diagnostics.interactions(), pair -> {
            JsonObject entry = new JsonObject();
            entry.add("inputs", Json.ofTexts(List.of(pair.first(), pair.second())));
            entry.add("share", Json.of(pair.share()));
            return entry;
        }));
        json.add("suspicious_runs", Json.of(diagnostics.suspects(), run -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("line", run.line());
            entry.add("measured", Json.of(run.measured()));
            entry.add("predicted", Json.of(run.predicted()));
            return entry;
        }));
        diagnostics.withoutSuspects().ifPresent(without -> {
            JsonObject entry = new JsonObject();
            entry.add("lines", Json.of(without.lines(), JsonPrimitive::new));
            entry.add("rmse", Json.of(without.rmse()));
            entry.add("cv_rmse", Json.of(without.validatedRmse()));
            entry.add("largest_change", Json.of(without.largestChange()));
            entry.add("at", FindingOutput.point(without.at(), domain));
            json.add("without_suspicious_runs", entry);
        });
        json.add("disputed", Json.of(diagnostics.disputes(), dispute -> {
            JsonObject entry = FindingOutput.json(dispute.requirement());
            entry.add("lines", Json.of(dispute.lines(), JsonPrimitive::new));
            return entry;
        }));
    }

    private static JsonObject json(Ambiguity ambiguity, Domain domain) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", ambiguity.kind().name().toLowerCase(Locale.ROOT));
        json.add(
                "terms",
                Json.ofTexts(ambiguity.terms().stream()
                        .map(term -> term.name(domain))
                        .toList()));
        json.addProperty("text", ambiguity.sentence());
        return json;
    }
}
