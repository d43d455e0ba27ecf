package org.camber.io.internal.model;

import com.google.gson.JsonElement;
import java.util.TreeMap;
import org.camber.core.shared.json.Sha256Digest;

/** A digest of a JSON value that layout, the order of keys and the spelling of numbers do not change. */
public final class Checksum {
    private Checksum() {}

    public static String of(JsonElement json) {
        Sha256Digest digest = new Sha256Digest();
        add(json, digest);
        return digest.hex();
    }

    private static void add(JsonElement json, Sha256Digest digest) {
        if (json.isJsonObject()) {
            digest.add("{");
            new TreeMap<>(json.getAsJsonObject().asMap()).forEach((key, value) -> {
                digest.add(key);
                add(value, digest);
            });
            digest.add("}");
        } else if (json.isJsonArray()) {
            digest.add("[");
            json.getAsJsonArray().forEach(item -> add(item, digest));
            digest.add("]");
        } else if (json.isJsonPrimitive() && json.getAsJsonPrimitive().isNumber()) {
            digest.add(json.getAsDouble());
        } else {
            digest.add(json.isJsonNull() ? "null" : json.getAsString());
        }
    }
}
