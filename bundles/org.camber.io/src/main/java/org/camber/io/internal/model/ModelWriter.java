package org.camber.io.internal.model;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Requirement;
import org.camber.core.model.Trace;
import org.camber.core.model.Training;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Place;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.Named;

/** Writes a model's keys. */
public final class ModelWriter {
    /** The trace is for people to look at, and needs no more digits. */
    private static final int TRACE_DIGITS = 6;

    private ModelWriter() {}

    public static void write(Model model, JsonObject json) {
        Domain domain = model.domain();
        json.add("recipe", recipe(model.recipe()));
        JsonObject response = named(domain.response());
        response.add("range", Json.of(domain.response().range()));
        json.add("response", response);
        json.add("inputs", Json.of(domain.inputs(), ModelWriter::factor));
        json.add("rules", Json.of(model.findings(), ModelWriter::finding));
        json.add("notes", Json.ofTexts(model.notes()));
        json.add("warnings", Json.ofTexts(model.warnings()));
        json.add("surface", model.surface().toJson());
        json.add("training", training(model.training()));
        json.add("trace", trace(model.trace(), domain));
    }

    private static JsonObject recipe(Recipe recipe) {
        JsonObject json = new JsonObject();
        json.addProperty("table", recipe.table());
        json.add(
                "rows",
                Json.ofTexts(recipe.rows().stream().map(Condition::toString).toList()));
        json.addProperty("response", recipe.response());
        json.add("inputs", Json.ofTexts(recipe.inputs()));
        json.add("rules", Json.of(recipe.rules(), file -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("file", file.name());
            entry.addProperty("text", file.text());
            return entry;
        }));
        json.addProperty("method", recipe.method());
        JsonObject options = new JsonObject();
        recipe.options().values().forEach(options::addProperty);
        json.add("options", options);
        return json;
    }

    private static JsonObject named(Named quantity) {
        JsonObject json = new JsonObject();
        json.addProperty("name", quantity.name());
        json.addProperty("unit", quantity.unit());
        return json;
    }

    private static JsonObject factor(Factor factor) {
        JsonObject json = named(factor);
        if (factor instanceof Factor.Categorical categorical) {
            json.add("levels", Json.ofTexts(categorical.levels()));
        } else {
            json.add("range", Json.of(factor.range()));
        }
        return json;
    }

    private static JsonObject finding(Finding finding) {
        Requirement requirement = finding.requirement();
        Place place = requirement.stated().place();
        JsonObject json = new JsonObject();
        json.addProperty("rule", requirement.rule().toString());
        json.addProperty("text", requirement.text());
        json.addProperty("file", place.file());
        json.addProperty("line", place.line());
        json.addProperty("column", place.column());
        requirement.found().ifPresent(found -> json.add("turn", Json.of(found)));
        json.addProperty("verdict", finding.verdict().word());
        if (finding.verdict() instanceof Verdict.Violated violated) {
            json.add("at", Json.of(violated.at(), Json::of));
            json.add("value", Json.of(violated.value()));
            json.add("amount", Json.of(violated.amount()));
        } else if (finding.verdict() instanceof Verdict.Undecided undecided) {
            json.addProperty("reason", undecided.reason());
        }
        return json;
    }

    private static JsonObject training(Training training) {
        JsonObject json = new JsonObject();
        json.addProperty("rows", training.rows());
        json.add("rmse", Json.of(training.rmse()));
        json.add("r2", Json.of(training.r2()));
        json.addProperty("digest", training.digest());
        training.runs().ifPresent(runs -> {
            JsonArray rows = new JsonArray();
            for (int run = 0; run < runs.size(); run++) {
                JsonArray row = Json.of(runs.point(run));
                row.add(Json.of(runs.response(run)));
                row.add(runs.line(run));
                rows.add(row);
            }
            json.add("runs", rows);
        });
        return json;
    }

    private static JsonObject trace(Trace trace, Domain domain) {
        JsonObject json = new JsonObject();
        json.addProperty("points", trace.points());
        json.add("parameters", brief(trace.parameters()));
        json.add("margin_cost", brief(trace.marginCost()));
        json.add("rounds", Json.of(trace.rounds(), round -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("points", round.points());
            entry.add("objective", brief(round.objective()));
            entry.add("violation", brief(round.violation()));
            return entry;
        }));
        json.add("locations", Json.of(trace.locations(), location -> {
            JsonArray at = new JsonArray();
            for (int j = 0; j < domain.size(); j++) {
                Interval range = domain.input(j).range();
                at.add(Json.of(range.clamp(Numbers.roundWithin(location.at().get(j), range.width(), TRACE_DIGITS))));
            }
            JsonObject entry = new JsonObject();
            entry.addProperty("rule", location.rule());
            entry.add("at", at);
            entry.addProperty("binds", location.binds());
            return entry;
        }));
        return json;
    }

    private static JsonElement brief(double value) {
        return Json.of(Numbers.round(value, TRACE_DIGITS));
    }
}
