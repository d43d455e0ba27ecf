package org.camber.core.shared.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.camber.core.InputException;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.runs.Points;

/** A region in a model file or a result. A part that the region lacks has no key. */
public final class RegionJson {

    private static final String KEY = "region";

    private RegionJson() {}

    /** Adds the key {@code region}, unless the region is the whole box. */
    public static void write(Region region, JsonObject parent) {
        if (region.equals(Region.BOX)) {
            return;
        }
        JsonObject json = new JsonObject();
        region.mixture().ifPresent(mixture -> {
            JsonObject entry = new JsonObject();
            entry.add("components", Json.ofTexts(mixture.components()));
            entry.add("total", Json.of(mixture.total()));
            json.add("mixture", entry);
        });
        if (!region.limits().isEmpty()) {
            json.add("limits", Json.ofTexts(region.limits()));
        }
        if (!region.forbidden().isEmpty()) {
            json.add("forbidden", Json.ofTexts(region.forbidden()));
        }
        writeByInput("steps", region.steps(), Json::of, json);
        writeByInput("values", region.values(), values -> Json.of(values, Json::of), json);
        if (!region.logarithmic().isEmpty()) {
            json.add("logarithmic", Json.ofTexts(region.logarithmic()));
        }
        parent.add(KEY, json);
    }

    private static <T> void writeByInput(
            String key, Map<String, T> byInput, Function<T, JsonElement> element, JsonObject json) {
        if (!byInput.isEmpty()) {
            JsonObject entries = new JsonObject();
            byInput.forEach((input, value) -> entries.add(input, element.apply(value)));
            json.add(key, entries);
        }
    }

    /** The region under the key {@code region}, or the whole box. */
    public static Region read(Json parent) {
        if (!parent.has(KEY)) {
            return Region.BOX;
        }
        try {
            return region(parent.child(KEY));
        } catch (InputException e) {
            throw damaged(e);
        }
    }

    /** The region of a model with these inputs. */
    public static Region read(Json parent, List<Factor> inputs) {
        Region region = read(parent);
        try {
            return FeasibleRegion.of(inputs, region).stated();
        } catch (InputException e) {
            throw damaged(e);
        }
    }

    private static JsonParseException damaged(InputException cause) {
        return new JsonParseException("'" + KEY + "' is wrong. " + cause.getMessage(), cause);
    }

    private static Region region(Json json) {
        Region region = Region.BOX;
        if (json.has("mixture")) {
            Json mixture = json.child("mixture");
            region = region.withMixture(Mixture.of(mixture.texts("components"), mixture.number("total")));
        }
        for (String limit : json.has("limits") ? json.texts("limits") : List.<String>of()) {
            region = region.withLimit(limit);
        }
        for (String combination : json.has("forbidden") ? json.texts("forbidden") : List.<String>of()) {
            region = region.withForbidden(combination);
        }
        for (String input : inputs(json, "steps")) {
            region = region.withStep(input, json.child("steps").number(input));
        }
        for (String input : inputs(json, "values")) {
            region = region.withValues(input, Points.list(json.child("values").numbers(input)));
        }
        for (String input : json.has("logarithmic") ? json.texts("logarithmic") : List.<String>of()) {
            region = region.withLogarithmic(input);
        }
        return region;
    }

    private static Set<String> inputs(Json json, String key) {
        return json.has(key) ? json.child(key).object().keySet() : Set.of();
    }
}
