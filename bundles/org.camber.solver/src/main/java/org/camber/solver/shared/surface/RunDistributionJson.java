package org.camber.solver.shared.surface;

import com.google.gson.JsonObject;
import java.util.OptionalInt;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.likelihood.VarianceFunction;

/** A distribution of runs in a model file. docs/model-file.md describes the keys. */
final class RunDistributionJson {
    private RunDistributionJson() {}

    static JsonObject write(RunDistribution distribution) {
        JsonObject json = new JsonObject();
        if (distribution instanceof RunDistribution.NormalOnLink normal) {
            json.addProperty("family", "normal_on_link");
            json.add("shift", Json.of(normal.shift()));
            write(normal.variance(), json);
        } else if (distribution instanceof RunDistribution.NormalOnResponse normal) {
            json.addProperty("family", "normal_on_response");
            json.add("mean_variance", Json.of(normal.meanVariance()));
            write(normal.variance(), json);
        } else if (distribution instanceof RunDistribution.Counts counts) {
            json.addProperty("family", "counts");
            json.add("dispersion", Json.of(counts.dispersion()));
            json.add("rate_variance", Json.of(counts.rateVariance()));
        } else if (distribution instanceof RunDistribution.Proportions proportions) {
            json.addProperty("family", "proportions");
            json.add("dispersion", Json.of(proportions.dispersion()));
            json.addProperty("trials", proportions.trials());
        }
        return json;
    }

    private static void write(VarianceFunction variance, JsonObject parent) {
        if (!variance.isConstant()) {
            JsonObject json = new JsonObject();
            json.add("constant", Json.of(variance.constant()));
            json.add("mean", Json.of(variance.meanSlope()));
            json.add("terms", Json.of(variance.terms(), RunDistributionJson::write));
            parent.add("log_variance", json);
        }
    }

    private static JsonObject write(VarianceFunction.InputTerm term) {
        JsonObject json = new JsonObject();
        json.addProperty("input", term.input());
        term.level().ifPresent(level -> json.addProperty("level", level));
        json.add("coefficient", Json.of(term.coefficient()));
        return json;
    }

    static RunDistribution read(Json json, Domain domain) {
        String family = json.text("family");
        if (family.equals("normal_on_link")) {
            return new RunDistribution.NormalOnLink(json.number("shift"), variance(json, domain));
        }
        if (family.equals("normal_on_response")) {
            Json.require("mean_variance", json.number("mean_variance") >= 0);
            return new RunDistribution.NormalOnResponse(json.number("mean_variance"), variance(json, domain));
        }
        Json.require("family", family.equals("counts") || family.equals("proportions"));
        double dispersion = json.number("dispersion");
        Json.require("dispersion", dispersion >= 1);
        if (family.equals("counts")) {
            Json.require("rate_variance", json.number("rate_variance") >= 0);
            return new RunDistribution.Counts(dispersion, json.number("rate_variance"));
        }
        double trials = json.number("trials");
        Json.require("trials", trials >= 1 && trials == Math.rint(trials));
        return new RunDistribution.Proportions(dispersion, (long) trials);
    }

    private static VarianceFunction variance(Json parent, Domain domain) {
        if (!parent.has("log_variance")) {
            return VarianceFunction.CONSTANT;
        }
        Json json = parent.child("log_variance");
        return new VarianceFunction(
                json.number("constant"),
                json.children("terms").stream().map(term -> term(term, domain)).toList(),
                json.number("mean"));
    }

    private static VarianceFunction.InputTerm term(Json json, Domain domain) {
        int input = json.integer("input");
        Json.require("input", input >= 0 && input < domain.size());
        OptionalInt level = OptionalInt.empty();
        if (domain.input(input) instanceof Factor.Categorical factor) {
            level = OptionalInt.of(json.integer("level"));
            Json.require("level", factor.range().contains(level.getAsInt()));
        }
        return new VarianceFunction.InputTerm(input, level, json.number("coefficient"));
    }
}
