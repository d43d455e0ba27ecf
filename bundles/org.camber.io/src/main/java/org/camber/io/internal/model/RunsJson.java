package org.camber.io.internal.model;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Censoring;
import org.camber.core.model.FailedRun;
import org.camber.core.model.Grouping;
import org.camber.core.model.ResponseKind;
import org.camber.core.model.Runs;
import org.camber.core.shared.json.Json;

/** The runs that a model carries, among the keys of its training. */
final class RunsJson {
    /** The number that stands for each side is its place in this list, less one. */
    private static final List<Censoring> SIDES = List.of(Censoring.BELOW, Censoring.NONE, Censoring.ABOVE);

    private RunsJson() {}

    static void write(Runs runs, JsonObject json) {
        JsonArray rows = new JsonArray();
        for (int run = 0; run < runs.size(); run++) {
            JsonArray row = Json.of(runs.point(run));
            row.add(Json.of(runs.response(run)));
            row.add(runs.line(run));
            rows.add(row);
        }
        json.add("runs", rows);
        runs.blocks().ifPresent(groups -> json.add("blocks", groups(groups, runs)));
        runs.wholePlots().ifPresent(groups -> json.add("whole_plots", groups(groups, runs)));
        if (runs.kind() != ResponseKind.MEASUREMENT) {
            json.addProperty("kind", word(runs.kind()));
        }
        if (runs.isWeighted()) {
            json.add("weights", each(runs, runs::weight));
        }
        if (runs.isCensored()) {
            json.add("censoring", each(runs, run -> SIDES.indexOf(runs.censoring(run)) - 1));
        }
        if (!runs.failures().isEmpty()) {
            json.add("failures", Json.of(runs.failures(), failure -> {
                JsonArray row = Json.of(failure.point());
                row.add(failure.line());
                return row;
            }));
        }
    }

    private static JsonObject groups(Grouping groups, Runs runs) {
        JsonObject json = new JsonObject();
        json.addProperty("column", groups.column());
        json.add("labels", Json.ofTexts(groups.labels()));
        json.add("runs", each(runs, groups::group));
        return json;
    }

    private static JsonArray each(Runs runs, IntToDoubleFunction value) {
        return Json.of(IntStream.range(0, runs.size()).mapToDouble(value).toArray());
    }

    private static String word(ResponseKind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }

    /**
     * The runs of a model with so many inputs.
     *
     * @param inDomain tells whether a row starts with settings that the inputs can have
     */
    static Runs read(Json json, int inputs, Predicate<double[]> inDomain) {
        double[][] rows = json.rows("runs", inputs + 2);
        Json.require("runs", rows.length > 1 && Arrays.stream(rows).allMatch(inDomain));
        double[][] columns = new double[inputs + 1][];
        Arrays.setAll(
                columns, j -> Arrays.stream(rows).mapToDouble(row -> row[j]).toArray());
        Runs runs = Runs.of(
                Arrays.copyOf(columns, inputs),
                columns[inputs],
                Arrays.stream(rows).mapToInt(row -> (int) row[inputs + 1]).toArray());
        runs = json.has("blocks") ? runs.withBlocks(groups(json.child("blocks"))) : runs;
        runs = json.has("whole_plots") ? runs.withWholePlots(groups(json.child("whole_plots"))) : runs;
        runs = json.has("kind") ? runs.withKind(kind(json.text("kind"), columns[inputs])) : runs;
        if (json.has("weights")) {
            double[] weights = json.numbers("weights");
            Json.require(
                    "weights",
                    weights.length == rows.length && Arrays.stream(weights).allMatch(weight -> weight > 0));
            runs = runs.withWeights(weights);
        }
        if (json.has("censoring")) {
            int[] sides = json.integers("censoring");
            Json.require(
                    "censoring",
                    sides.length == rows.length && Arrays.stream(sides).allMatch(side -> side >= -1 && side <= 1));
            runs = runs.withCensoring(
                    Arrays.stream(sides).mapToObj(side -> SIDES.get(side + 1)).toList());
        }
        if (json.has("failures")) {
            double[][] failed = json.rows("failures", inputs + 1);
            Json.require("failures", Arrays.stream(failed).allMatch(inDomain));
            runs = runs.withFailures(Arrays.stream(failed)
                    .map(row -> FailedRun.of(Arrays.copyOf(row, inputs), (int) row[inputs]))
                    .toList());
        }
        return runs;
    }

    private static ResponseKind kind(String word, double[] values) {
        Optional<ResponseKind> kind = Stream.of(ResponseKind.COUNT, ResponseKind.PROPORTION)
                .filter(known -> word(known).equals(word))
                .filter(known -> Arrays.stream(values)
                        .allMatch(value -> value >= 0 && (known == ResponseKind.COUNT || value <= 1)))
                .findFirst();
        Json.require("kind", kind.isPresent());
        return kind.orElseThrow();
    }

    private static Grouping groups(Json json) {
        List<String> labels = json.texts("labels");
        int[] groups = json.integers("runs");
        Json.require("runs", Arrays.stream(groups).allMatch(group -> group >= 0 && group < labels.size()));
        return Grouping.of(
                json.text("column"), Arrays.stream(groups).mapToObj(labels::get).toList());
    }
}
