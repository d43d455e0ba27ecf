package org.camber.io;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSyntaxException;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.camber.core.InputException;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Method;
import org.camber.core.model.Exporter;
import org.camber.core.model.Model;
import org.camber.core.rules.RuleException;
import org.camber.core.shared.json.Json;
import org.camber.core.shared.json.JsonText;
import org.camber.core.shared.message.Remedy;
import org.camber.core.shared.message.StructuredMessage;
import org.camber.io.internal.export.BuiltInExporter;
import org.camber.io.internal.model.Checksum;
import org.camber.io.internal.model.ModelReader;
import org.camber.io.internal.model.ModelWriter;
import org.camber.io.internal.table.text.DecodedText;
import org.camber.io.shared.files.AtomicFile;
import org.camber.io.shared.files.FileErrors;
import org.camber.io.shared.files.FileKind;
import org.camber.io.shared.files.TooNewException;

/** Saves and opens {@code .model} files, which are JSON with a format version, and exports models. */
public final class ModelFiles {
    private static final String FORMAT = "camber-model";
    private static final int VERSION = 2;
    private static final int HEAD_LENGTH = 256;

    private ModelFiles() {}

    /**
     * Saves a model. The file is replaced in one step.
     *
     * @throws InputException if it cannot be saved
     */
    public static void save(Model model, Path file) {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", ModelWriter.version(model));
        ModelWriter.write(model, json);
        json.addProperty("checksum", Checksum.of(json));
        AtomicFile.save(file, out -> out.write(JsonText.of(json).getBytes(StandardCharsets.UTF_8)));
    }

    /**
     * Opens a model. If the file was changed after it was saved, its verdicts come back undecided, with a warning.
     *
     * @throws InputException if the file is no model, is damaged or too new, or needs a method that the catalogue lacks
     */
    public static Model open(Path file, Catalog catalog) {
        try {
            if (!isModel(file)) {
                throw new InputException(StructuredMessage.of(file + " is not a Camber model.", Remedy.fitModel()));
            }
            Json json = new Json(parse(file));
            int version = json.integer("version");
            if (version > VERSION) {
                throw new TooNewException(file + " has format version " + version
                        + ", and this Camber reads up to version " + VERSION + ". Open it with a newer Camber.");
            }
            Json.require("version", version >= 1);
            String checksum = json.text("checksum");
            json.object().remove("checksum");
            Method method = method(json.child("recipe").text("method"), catalog, file);
            return ModelReader.read(json, method, checksum.equals(Checksum.of(json.object())));
        } catch (JsonParseException | IllegalArgumentException | RuleException e) {
            String cause = e instanceof JsonSyntaxException
                    ? "it is cut off, or is no longer valid JSON"
                    : e.getMessage().lines().findFirst().orElseThrow().replaceAll("\\.$", "");
            throw new InputException(file + " is damaged: " + cause + ". Restore it, or fit the model again.", e);
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** Camber's own exporters: {@code python}, {@code c}, {@code javascript} and {@code xlsx}. */
    public static List<Exporter> exporters() {
        return List.of(BuiltInExporter.values());
    }

    /**
     * Exports a model. The file is replaced in one step, and stays as it is if the exporter fails.
     *
     * @throws InputException if the exporter refuses the model, or the file cannot be saved or is named like a table,
     *     rule, recipe or model file
     */
    public static void export(Model model, Exporter exporter, Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        if (!name.endsWith("." + exporter.ending().toLowerCase(Locale.ROOT))
                && FileKind.of(name, Catalog.of(List.of())).isPresent()) {
            throw new InputException("Cannot export to " + file + ", which is named like another kind of file."
                    + " Let the name end in ." + exporter.ending() + ".");
        }
        AtomicFile.save(file, out -> exporter.write(model, out));
    }

    /** Whether the file names the model format near its start, or, if its keys were reordered, anywhere. */
    private static boolean isModel(Path file) throws IOException {
        try (Reader text = DecodedText.open(file)) {
            char[] head = new char[HEAD_LENGTH];
            String start = new String(head, 0, Math.max(0, text.read(head))).strip();
            if (start.contains(FORMAT) || !start.startsWith("{")) {
                return start.startsWith("{");
            }
            return new JsonPrimitive(FORMAT).equals(parse(file).get("format"));
        } catch (JsonParseException | InputException e) {
            return false;
        }
    }

    private static JsonObject parse(Path file) throws IOException {
        try (Reader text = DecodedText.open(file)) {
            return JsonParser.parseReader(text).getAsJsonObject();
        }
    }

    private static Method method(String id, Catalog catalog, Path file) {
        try {
            return catalog.method(id);
        } catch (InputException e) {
            throw new InputException(
                    file + " was fitted by the method '" + id + "', which is not installed here. Install it, or fit the"
                            + " model again.",
                    e);
        }
    }
}
