package org.camber.io.internal.model;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Domain;
import org.camber.core.model.Experiment;
import org.camber.core.model.Factor;
import org.camber.core.model.Finding;
import org.camber.core.model.Model;
import org.camber.core.model.Options;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.model.Requirement;
import org.camber.core.model.Trace;
import org.camber.core.model.Training;
import org.camber.core.model.Verdict;
import org.camber.core.rules.Condition;
import org.camber.core.rules.Place;
import org.camber.core.rules.Rule;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.json.RegionJson;
import org.camber.core.shared.region.RegionRules;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.wording.ShortOption;
import org.camber.core.table.Named;

/** Writes a model's keys. */
public final class ModelWriter {
    /** The trace is for people to look at, and needs no more digits. */
    private static final int TRACE_DIGITS = 6;

    private ModelWriter() {}

    /** The lowest format version that holds all of a model, so that an older Camber opens what it can, and no more. */
    public static int version(Model model) {
        boolean plain = model.training().runs().map(KeptRuns::arePlain).orElse(true);
        Stream<Condition> conditions = Stream.concat(
                model.recipe().rows().stream(),
                model.requirements().stream().flatMap(rule -> rule.rule().where().stream()));
        boolean strictlyBetween = conditions.anyMatch(condition -> condition instanceof Condition.Within within
                && within.strict()
                && Double.isFinite(within.limits().width()));
        return !plain
                        || !model.domain().region().equals(Region.BOX)
                        || !RegionRules.in(model.recipe().rules()).isEmpty()
                        || strictlyBetween
                        || model.recipe().rules().stream()
                                .flatMap(file -> file.rules().stream())
                                .anyMatch(stated -> stated.rule() instanceof Rule.Order)
                        || !model.recipe().experiment().equals(Experiment.UNSTATED)
                        || model.recipe().options().values().containsKey("terms")
                        || model.recipe().options().values().containsKey(ShortOption.OPTION.name())
                ? 2
                : model.surface().formatVersion();
    }

    public static void write(Model model, JsonObject json) {
        Domain domain = model.domain();
        json.add("recipe", recipe(model.recipe()));
        JsonObject response = named(domain.response());
        response.add("range", Json.of(domain.response().range()));
        json.add("response", response);
        json.add("inputs", Json.of(domain.inputs(), ModelWriter::factor));
        RegionJson.write(domain.region(), json);
        json.add("rules", Json.of(model.findings(), ModelWriter::finding));
        ProvenanceJson.write(model, json);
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
        json.add("options", options(recipe.options()));
        recipe.experiment().block().ifPresent(column -> json.addProperty("block", column));
        recipe.experiment().wholePlot().ifPresent(column -> json.addProperty("whole_plot", column));
        recipe.experiment().weights().ifPresent(column -> json.addProperty("weights", column));
        recipe.experiment().trials().ifPresent(column -> json.addProperty("trials", column));
        recipe.experiment().event().ifPresent(column -> json.addProperty("event", column));
        if (recipe.experiment().counts()) {
            json.addProperty("counts", true);
        }
        if (!recipe.experiment().mixture().isEmpty()) {
            json.add("mixture", Json.ofTexts(recipe.experiment().mixture()));
        }
        RegionJson.write(recipe.experiment().region(), json);
        return json;
    }

    static JsonObject options(Options options) {
        JsonObject json = new JsonObject();
        options.values().forEach(json::addProperty);
        return json;
    }

    static JsonObject named(Named quantity) {
        JsonObject json = new JsonObject();
        json.addProperty("name", quantity.name());
        json.addProperty("unit", quantity.unit());
        return json;
    }

    private static JsonObject factor(Factor factor) {
        JsonObject json = named(factor);
        if (factor instanceof Factor.Categorical categorical) {
            json.add("levels", Json.ofTexts(categorical.levels()));
            if (categorical.isOrdered()) {
                json.add("order", Json.ofTexts(categorical.order()));
            }
        } else {
            json.add("range", Json.of(factor.range()));
        }
        return json;
    }

    static JsonObject finding(Finding finding) {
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
        training.runs().ifPresent(runs -> RunsJson.write(runs, json));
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
