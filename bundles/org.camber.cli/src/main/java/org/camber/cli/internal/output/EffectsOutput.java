package org.camber.cli.internal.output;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Listing;
import org.camber.core.shared.json.Json;
import org.camber.effects.analysis.BlendEffects;
import org.camber.effects.analysis.EffectsConclusion;
import org.camber.effects.analysis.EffectsListings;
import org.camber.effects.analysis.EffectsResult;
import org.camber.effects.analysis.LevelMeans;
import org.camber.effects.analysis.StationaryPoint;
import org.camber.effects.analysis.TermEffect;
import org.camber.effects.regression.LinearEstimate;
import org.camber.effects.terms.Term;

/** An analysis of effects, as text and as JSON. */
public final class EffectsOutput {
    private EffectsOutput() {}

    public static String text(EffectsResult result) {
        List<Listing> listings = EffectsListings.of(result).stream()
                .filter(listing -> listing.table().rowCount() > 0)
                .toList();
        return String.join("\n", EffectsConclusion.of(result)) + "\n\n" + result.design() + "\n"
                + FlagRemedies.WORDING.texts(result.notes()).stream()
                        .map(note -> note + "\n")
                        .collect(Collectors.joining())
                + ListingText.text(listings, true);
    }

    public static JsonObject json(EffectsResult result) {
        Domain domain = result.domain();
        EffectsResult.Noise noise = result.noise();
        JsonObject json = new JsonObject();
        json.addProperty("response", domain.response().name());
        json.add("conclusion", Json.ofTexts(EffectsConclusion.of(result)));
        json.addProperty("design", result.design());
        json.addProperty("analysis", word(noise.method()));
        json.addProperty("scale", result.transform().scale().word());
        json.add("terms", Json.of(result.effects(), EffectsOutput::json));
        json.add(
                "candidates",
                Json.ofTexts(result.candidates().stream()
                        .map(EffectsResult.Candidate::name)
                        .toList()));
        json.add(
                "coding",
                byInput(
                        domain,
                        IntStream.range(0, domain.size())
                                .filter(j -> result.coding().columnCount(Term.of(j)) == 1 && !domain.isComponent(j))
                                .boxed()
                                .toList(),
                        (place, j) -> Json.of(
                                List.of(-1, 1),
                                coded ->
                                        setting(domain.input(j), result.coding().decode(j, coded)))));
        json.add("residual_sd", Json.of(noise.residualSd().orElse(Double.NaN)));
        json.addProperty("residual_df", noise.df());
        noise.wholePlotSd().ifPresent(sd -> json.add("whole_plot_sd", Json.of(sd)));
        noise.dispersion().ifPresent(dispersion -> {
            json.add("dispersion", Json.of(dispersion.estimate()));
            json.addProperty("overdispersed", dispersion.isSignificant());
        });
        result.lackOfFit().ifPresent(test -> json.add("lack_of_fit_p", Json.of(test.p())));
        json.add("level_means", Json.of(result.levelMeans(), means -> json(means, domain)));
        result.blend().ifPresent(blend -> json.add("mixture", json(blend, domain)));
        result.stationaryPoint().ifPresent(point -> json.add("stationary_point", json(point, domain)));
        result.path()
                .ifPresent(path ->
                        json.add(path.straight() ? "steepest_ascent" : "ridge_path", Json.of(path.steps(), step -> {
                            JsonObject entry = new JsonObject();
                            entry.addProperty("step", step.number());
                            entry.add("settings", values(domain, path.inputs(), step.settings()));
                            entry.add("predicted", Json.of(step.response()));
                            return entry;
                        })));
        json.add("notes", Json.ofTexts(FlagRemedies.WORDING.texts(result.notes())));
        json.add("warnings", Json.ofTexts(FlagRemedies.WORDING.texts(result.warnings())));
        return json;
    }

    private static JsonObject json(TermEffect effect) {
        JsonObject json = new JsonObject();
        json.addProperty("term", effect.name());
        json.addProperty("df", effect.df());
        json.add("p", Json.of(effect.test().map(TermEffect.Significance::p).orElse(Double.NaN)));
        json.addProperty("active", effect.isActive());
        json.add(
                "aliases",
                Json.ofTexts(
                        effect.aliases().stream().map(TermEffect.Alias::name).toList()));
        effect.effect().ifPresent(value -> json.add("effect", Json.of(value)));
        effect.test().ifPresent(test -> {
            test.interval().ifPresent(interval -> json.add("interval", Json.of(interval)));
            test.errorDf().ifPresent(df -> json.add("error_df", Json.of(df)));
        });
        return json;
    }

    private static JsonObject json(BlendEffects blend, Domain domain) {
        JsonObject json = new JsonObject();
        json.add("p", Json.of(blend.p().orElse(Double.NaN)));
        json.add("components", Json.of(blend.components(), effect -> {
            JsonObject entry = json(
                    domain.input(effect.input()),
                    Optional.of(effect.change()),
                    effect.change().p());
            entry.add("average", Json.of(blend.reference().get(effect.input())));
            entry.add("range", Json.of(effect.range()));
            effect.turn().ifPresent(turn -> entry.add(turn.peak() ? "peak" : "dip", Json.of(turn.amount())));
            return entry;
        }));
        json.add("process_inputs", Json.of(blend.processInputs(), effect -> {
            JsonObject entry = json(domain.input(effect.input()), effect.change(), effect.p());
            effect.interactionP().ifPresent(p -> entry.add("blend_interaction_p", Json.of(p)));
            return entry;
        }));
        JsonObject coefficients = new JsonObject();
        blend.coefficients().forEach(coefficient -> coefficients.add(coefficient.name(), Json.of(coefficient.value())));
        json.add("coefficients", coefficients);
        return json;
    }

    private static JsonObject json(Factor input, Optional<LinearEstimate> change, OptionalDouble p) {
        JsonObject json = new JsonObject();
        json.addProperty("name", input.name());
        change.ifPresent(found -> json.add("effect", Json.of(found.value())));
        change.flatMap(found -> found.interval(TermEffect.ALPHA))
                .ifPresent(interval -> json.add("interval", Json.of(interval)));
        json.add("p", Json.of(p.orElse(Double.NaN)));
        return json;
    }

    private static JsonObject json(LevelMeans means, Domain domain) {
        JsonObject levels = new JsonObject();
        means.levels().forEach(level -> levels.add(level.name(), Json.of(level.mean())));
        JsonObject json = new JsonObject();
        json.addProperty("term", means.term().name(domain));
        json.add("means", levels);
        json.add("comparisons", Json.of(means.comparisons(), pair -> {
            JsonObject entry = new JsonObject();
            entry.addProperty("higher", pair.higher());
            entry.addProperty("lower", pair.lower());
            entry.add("difference", Json.of(pair.difference()));
            entry.add("p", Json.of(pair.p()));
            return entry;
        }));
        return json;
    }

    private static JsonObject json(StationaryPoint point, Domain domain) {
        JsonObject json = new JsonObject();
        json.add("settings", values(domain, point.inputs(), point.settings()));
        json.addProperty("kind", word(point.kind()));
        json.addProperty("kind_certain", point.isKindCertain());
        json.addProperty("fits", point.fits());
        json.addProperty("inside", point.inside());
        json.add("predicted", Json.of(point.response()));
        json.add("axes", Json.of(point.axes(), axis -> {
            JsonObject entry = new JsonObject();
            entry.add("eigenvalue", Json.of(axis.eigenvalue()));
            entry.add("slope", Json.of(axis.slope()));
            entry.addProperty("ridge", axis.flat());
            entry.add("direction", values(domain, point.inputs(), axis.direction()));
            return entry;
        }));
        return json;
    }

    private static JsonElement setting(Factor input, double value) {
        return input instanceof Factor.Categorical ? new JsonPrimitive(input.describe(value)) : Json.of(value);
    }

    private static JsonObject values(Domain domain, List<Integer> inputs, List<Double> values) {
        return byInput(domain, inputs, (place, j) -> Json.of(values.get(place)));
    }

    private static JsonObject byInput(
            Domain domain, List<Integer> inputs, BiFunction<Integer, Integer, JsonElement> value) {
        JsonObject json = new JsonObject();
        for (int place = 0; place < inputs.size(); place++) {
            json.add(domain.input(inputs.get(place)).name(), value.apply(place, inputs.get(place)));
        }
        return json;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
