package org.camber.benchmarks;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.camber.core.model.Recipe;
import org.camber.core.rules.Rule;
import org.camber.core.shared.json.Json;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;

/**
 * A measured table, with the default method's recipe for it. The system property {@code camber.data} names the tables'
 * folder. Its catalog.json gives each one's response, its inputs, and whether an input raises the response (1), lowers it
 * (-1) or is free (0).
 */
record MeasuredTable(String file, Recipe recipe) {
    static List<MeasuredTable> catalog() throws IOException {
        return json("catalog.json").getAsJsonArray().asList().stream()
                .map(entry -> of(new Json(entry.getAsJsonObject())))
                .toList();
    }

    /** Reads a file beside the tables. */
    static JsonElement json(String file) throws IOException {
        return JsonParser.parseString(Files.readString(path(file)));
    }

    private static Path path(String file) {
        return Path.of(System.getProperty("camber.data"), file);
    }

    private static MeasuredTable of(Json entry) {
        List<String> inputs = entry.texts("inputs");
        Recipe recipe = Recipe.of(entry.text("response")).withInputs(inputs.toArray(String[]::new));
        int[] signs = entry.integers("signature");
        for (int j = 0; j < signs.length; j++) {
            if (signs[j] != 0) {
                Rule.Form form = signs[j] > 0 ? Rule.Form.INCREASES : Rule.Form.DECREASES;
                recipe = recipe.withRules(
                        Rule.Shape.of(recipe.response(), form, inputs.get(j)).toString());
            }
        }
        return new MeasuredTable(entry.text("file"), recipe);
    }

    String name() {
        return file.replaceFirst("[.]csv$", "");
    }

    /** The inputs and the response, without the file's other columns. */
    Table read() {
        Table whole = TableFiles.read(path(file)).table();
        return Table.of(Stream.concat(recipe.inputs().stream(), Stream.of(recipe.response()))
                .map(whole::column)
                .toList());
    }
}
