package org.camber.reference.internal.grid;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Task;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Verdict;
import org.camber.core.shared.json.Json;
import org.camber.solver.shared.surface.GroupShifts;

/**
 * A monotone surface with the shifts that its reference model found for blocks and whole plots. They explain the runs, and no
 * prediction includes them.
 *
 * @param shifts in halves of the response's range
 */
record ShiftedSurface(Surface surface, GroupShifts shifts, double radius) implements Surface {
    private static final String KEY = "shifts";

    /** The surface with the reference's mean shift in each block, and what is left of that in each plot. */
    static Surface of(Surface surface, Surface reference, Task task) {
        Runs runs = task.runs();
        if (runs.blocks().isEmpty() && runs.wholePlots().isEmpty()) {
            return surface;
        }
        double radius = radius(task.domain());
        double[] rest = new double[runs.size()];
        Arrays.setAll(rest, run -> (reference.predictRun(runs, run) - reference.predict(runs.point(run))) / radius);
        double[] blocks = runs.blocks().map(groups -> removeMeans(rest, groups)).orElse(new double[0]);
        double[] plots =
                runs.wholePlots().map(groups -> removeMeans(rest, groups)).orElse(new double[0]);
        return new ShiftedSurface(surface, GroupShifts.of(runs, blocks, plots), radius);
    }

    private static double[] removeMeans(double[] values, Grouping groups) {
        double[] means = new double[groups.labels().size()];
        int[] counts = new int[means.length];
        for (int run = 0; run < values.length; run++) {
            int group = groups.group(run);
            means[group] += (values[run] - means[group]) / ++counts[group];
        }
        Arrays.setAll(values, run -> values[run] - means[groups.group(run)]);
        return means;
    }

    /** A surface that was read from these keys, with the shifts among them, if there are any. */
    static Surface read(Surface surface, Json keys, Domain domain) {
        return keys.has(KEY) ? new ShiftedSurface(surface, GroupShifts.read(keys.child(KEY)), radius(domain)) : surface;
    }

    private static double radius(Domain domain) {
        return domain.response().range().width() / 2;
    }

    @Override
    public double predict(double... point) {
        return surface.predict(point);
    }

    @Override
    public double predictRun(Runs runs, int run) {
        return predict(runs.point(run)) + radius * shifts.of(runs, run);
    }

    @Override
    public int terms() {
        return surface.terms();
    }

    @Override
    public String description() {
        return surface.description();
    }

    @Override
    public boolean comparesLevels() {
        return surface.comparesLevels();
    }

    @Override
    public List<Verdict> check(List<Constraint> constraints, Progress progress) {
        return surface.check(constraints, progress);
    }

    @Override
    public JsonObject toJson() {
        JsonObject json = surface.toJson();
        json.add(KEY, shifts.toJson());
        return json;
    }

    @Override
    public int formatVersion() {
        return 2;
    }
}
