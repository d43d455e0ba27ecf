package org.camber.solver.shared.surface;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;
import org.camber.core.shared.json.Json;

/**
 * By how much each block and each whole plot shifts a polynomial, in its unit coordinates. They explain the runs that were
 * made, and no prediction includes them.
 *
 * @param blocks by label
 * @param wholePlots by label
 */
public record GroupShifts(Map<String, Double> blocks, Map<String, Double> wholePlots) {
    public static final GroupShifts NONE = new GroupShifts(Map.of(), Map.of());

    public GroupShifts {
        blocks = Collections.unmodifiableMap(new LinkedHashMap<>(blocks));
        wholePlots = Collections.unmodifiableMap(new LinkedHashMap<>(wholePlots));
    }

    /** The shifts of some runs' groups, in the order of their labels. */
    public static GroupShifts of(Runs runs, double[] blocks, double[] wholePlots) {
        return new GroupShifts(byLabel(runs.blocks(), blocks), byLabel(runs.wholePlots(), wholePlots));
    }

    private static Map<String, Double> byLabel(Optional<Grouping> groups, double[] shifts) {
        Map<String, Double> byLabel = new LinkedHashMap<>();
        for (int group = 0; group < shifts.length; group++) {
            byLabel.put(groups.orElseThrow().labels().get(group), shifts[group]);
        }
        return byLabel;
    }

    /** The shift of one run. A group that the fit has not seen has none. */
    public double of(Runs runs, int run) {
        return of(blocks, runs.blocks(), run) + of(wholePlots, runs.wholePlots(), run);
    }

    private static double of(Map<String, Double> shifts, Optional<Grouping> groups, int run) {
        return groups.map(known -> shifts.getOrDefault(known.labels().get(known.group(run)), 0.0))
                .orElse(0.0);
    }

    /** The mean square of the blocks' shifts, by which a run in any one of them scatters further around their average. */
    public double blockVariance() {
        return blocks.values().stream()
                .mapToDouble(shift -> shift * shift)
                .average()
                .orElse(0);
    }

    /** Reads what {@link #toJson()} wrote. */
    public static GroupShifts read(Json json) {
        return new GroupShifts(byLabel(json.child("blocks")), byLabel(json.child("whole_plots")));
    }

    private static Map<String, Double> byLabel(Json json) {
        Map<String, Double> byLabel = new LinkedHashMap<>();
        json.object().keySet().forEach(label -> byLabel.put(label, json.number(label)));
        return byLabel;
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.add("blocks", toJson(blocks));
        json.add("whole_plots", toJson(wholePlots));
        return json;
    }

    private static JsonObject toJson(Map<String, Double> shifts) {
        JsonObject json = new JsonObject();
        shifts.forEach((label, shift) -> json.add(label, Json.of(shift)));
        return json;
    }
}
