package org.camber.core.fit;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.InstanceCreator;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.camber.core.model.Model;
import org.camber.core.model.Requirement;
import org.camber.core.shared.json.Json;

/**
 * How a model's analyses are written into a cache. The records' components are the keys. That is no stored format, since
 * only the code that wrote an entry ever reads it.
 */
final class AnalysisJson {

    private AnalysisJson() {}

    /** A rule is written as its index among the model's. */
    static Gson of(Model model) {
        List<Requirement> rules = model.requirements();
        return new GsonBuilder()
                .serializeSpecialFloatingPointValues()
                .registerTypeAdapter(Requirement.class, (JsonSerializer<Requirement>)
                        (rule, type, context) -> new JsonPrimitive(rules.indexOf(rule)))
                .registerTypeAdapter(Requirement.class, (JsonDeserializer<Requirement>)
                        (json, type, context) -> rules.get(json.getAsInt()))
                .registerTypeAdapter(Optional.class, (JsonSerializer<Optional<?>>)
                        (value, type, context) -> Json.of(value.stream().toList(), context::serialize))
                .registerTypeAdapter(Optional.class, (JsonDeserializer<Optional<?>>)
                        (json, type, context) -> json.getAsJsonArray().asList().stream()
                                .findFirst()
                                .map(item -> context.deserialize(item, content(type))))
                .registerTypeAdapter(SuspectInfluence.class, (InstanceCreator<SuspectInfluence>)
                        type -> new SuspectInfluence(List.of(), 0, 0, 0, List.of()))
                .create();
    }

    private static Type content(Type optional) {
        return ((ParameterizedType) optional).getActualTypeArguments()[0];
    }
}
