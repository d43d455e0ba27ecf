package org.camber.core.shared.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Map;

/** Writes JSON that diffs well and stays short: one key or item a line, except that small values stay on one. */
public final class JsonText {
    private JsonText() {}

    public static String of(JsonElement json) {
        StringBuilder text = new StringBuilder();
        write(json, "\n", text);
        return text.append('\n').toString();
    }

    private static void write(JsonElement json, String indent, StringBuilder text) {
        if (isFlat(json) || (json.isJsonObject() && indent.length() > 3 && hasFlatMembers(json.getAsJsonObject()))) {
            text.append(json);
            return;
        }
        String inner = indent + "  ";
        String separator = json.isJsonArray() ? "[" : "{";
        if (json.isJsonArray()) {
            for (JsonElement item : json.getAsJsonArray()) {
                write(item, inner, text.append(separator).append(inner));
                separator = ",";
            }
        } else {
            for (Map.Entry<String, JsonElement> entry : json.getAsJsonObject().entrySet()) {
                text.append(separator)
                        .append(inner)
                        .append(new JsonPrimitive(entry.getKey()))
                        .append(": ");
                write(entry.getValue(), inner, text);
                separator = ",";
            }
        }
        text.append(indent).append(json.isJsonArray() ? ']' : '}');
    }

    private static boolean hasFlatMembers(JsonObject object) {
        return object.asMap().values().stream().allMatch(JsonText::isFlat);
    }

    /** A single value, an empty object, or an array of numbers. */
    private static boolean isFlat(JsonElement json) {
        if (json.isJsonArray()) {
            return json.getAsJsonArray().asList().stream()
                    .allMatch(item ->
                            item.isJsonPrimitive() && item.getAsJsonPrimitive().isNumber());
        }
        return !json.isJsonObject() || json.getAsJsonObject().isEmpty();
    }
}
