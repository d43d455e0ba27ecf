package org.camber.charts;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.model.Region;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;
import org.camber.core.model.Training;
import org.camber.core.model.Verdict;

/** A surface that is a known formula, so that tests know what a chart must show. It has no intervals and no proofs. */
record FormulaSurface(ToDoubleFunction<double[]> function) implements Surface {
    static Factor number(String name, double low, double high) {
        return new Factor.Numeric(name, "", new Interval(low, high));
    }

    /** A model of y without runs or rules. */
    static Model model(ToDoubleFunction<double[]> function, Factor... inputs) {
        return model(function, Optional.empty(), inputs);
    }

    static Model model(ToDoubleFunction<double[]> function, Optional<Runs> runs, Factor... inputs) {
        return model(function, runs, Region.BOX, inputs);
    }

    static Model model(ToDoubleFunction<double[]> function, Optional<Runs> runs, Region region, Factor... inputs) {
        return new Model(
                Recipe.of("y"),
                new Domain(new Response("y", "mm", new Interval(0, 10)), List.of(inputs), region),
                new FormulaSurface(function),
                List.of(),
                new Training(runs.map(Runs::size).orElse(20_000), 0, 1, "", runs),
                Trace.NONE,
                List.of(),
                List.of(),
                false);
    }

    @Override
    public double predict(double... point) {
        return function.applyAsDouble(point);
    }

    @Override
    public int terms() {
        return 1;
    }

    @Override
    public String description() {
        return "formula";
    }

    @Override
    public List<Verdict> check(List<Constraint> constraints, Progress progress) {
        return Collections.nCopies(constraints.size(), new Verdict.Undecided("a formula"));
    }

    @Override
    public JsonObject toJson() {
        return new JsonObject();
    }
}
