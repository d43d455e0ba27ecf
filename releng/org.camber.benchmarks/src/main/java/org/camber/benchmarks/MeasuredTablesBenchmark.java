package org.camber.benchmarks;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.rules.Rule;
import org.camber.core.shared.json.Json;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Fit and proof on whole measured tables. Their folder's catalog.json names each one's response, its inputs, and whether
 * an input raises the response (1), lowers it (-1) or is free (0).
 */
public class MeasuredTablesBenchmark extends TimedBenchmark {
    /** A table for the default method, or a table and a degree for siamor. */
    @Param({
        "concrete_strength:3",
        "concrete_strength",
        "concrete_slump",
        "yacht",
        "auto_mpg",
        "power_plant",
        "wool_fatigue",
        "tyre_tread",
        "lathe_tool_life",
        "laser_weld_depth",
        "solvent_viscosity",
        "nelson_insulation",
        "copper_expansion",
        "windmill"
    })
    public String problem;

    private Table table;
    private Recipe recipe;

    @Setup
    public void read() throws IOException {
        String[] parts = problem.split(":", -1);
        Path folder = Path.of(System.getProperty("camber.data"));
        Json entry =
                JsonParser.parseString(Files.readString(folder.resolve("catalog.json")))
                        .getAsJsonArray()
                        .asList()
                        .stream()
                        .map(element -> new Json(element.getAsJsonObject()))
                        .filter(json -> json.text("file").equals(parts[0] + ".csv"))
                        .findFirst()
                        .orElseThrow();
        table = TableFiles.read(folder.resolve(entry.text("file"))).table();
        List<String> inputs = entry.texts("inputs");
        recipe = Recipe.of(entry.text("response")).withInputs(inputs.toArray(String[]::new));
        int[] signs = entry.integers("signature");
        for (int j = 0; j < signs.length; j++) {
            if (signs[j] != 0) {
                Rule.Form form = signs[j] > 0 ? Rule.Form.INCREASES : Rule.Form.DECREASES;
                recipe = recipe.withRules(
                        Rule.Shape.of(recipe.response(), form, inputs.get(j)).toString());
            }
        }
        if (parts.length > 1) {
            recipe = recipe.withMethod("siamor").withOption("degree", Integer.parseInt(parts[1]));
        }
    }

    @Benchmark
    public Model fitAndProve() {
        return fit(table, recipe);
    }
}
