package org.camber.core.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.text.Remarks;

/** What a model would be without its suspicious runs, by the same method and rules. Immutable. */
public final class SuspectInfluence {
    private final List<Integer> lines;
    private final double rmse;
    private final double validatedRmse;
    private final double largestChange;
    private final List<Double> at;

    SuspectInfluence(List<Integer> lines, double rmse, double validatedRmse, double largestChange, List<Double> at) {
        this.lines = lines;
        this.rmse = rmse;
        this.validatedRmse = validatedRmse;
        this.largestChange = largestChange;
        this.at = at;
    }

    /** Refits without the given runs; empty if the method cannot fit the others. */
    static Optional<SuspectInfluence> of(Method method, Model model, Task task, int[] left, Progress progress) {
        Task rest = OutlierConfirmation.without(task, left);
        Surface surface;
        try {
            surface = method.fit(rest.draftOn(rest.runs()), progress.silent()).surface();
        } catch (InputException e) {
            return Optional.empty();
        }
        Runs runs = task.runs();
        double[] changes = IntStream.range(0, runs.size())
                .mapToObj(runs::point)
                .mapToDouble(point -> surface.predict(point) - model.predict(point))
                .toArray();
        int farthest = IntStream.range(0, changes.length)
                .reduce((a, b) -> Math.abs(changes[b]) > Math.abs(changes[a]) ? b : a)
                .orElseThrow();
        return Optional.of(new SuspectInfluence(
                Arrays.stream(left).mapToObj(runs::line).toList(),
                PredictionErrors.of(rest.runs(), surface).rmse(),
                ModelDiagnosis.validate(method, model, rest, new Remarks(), progress)
                        .map(Diagnostics.Validation::rmse)
                        .orElse(Double.NaN),
                changes[farthest],
                Points.list(runs.point(farthest))));
    }

    /** The lines that were left out. Where the table cannot tell which of its suspects is wrong, that is the first alone. */
    public List<Integer> lines() {
        return lines;
    }

    /** The error on the runs that remain. */
    public double rmse() {
        return rmse;
    }

    /** The cross-validated error on the runs that remain; NaN where they allow no cross-validation. */
    public double validatedRmse() {
        return validatedRmse;
    }

    /** The largest change of a prediction at any run's settings; positive if it is higher without the suspects. */
    public double largestChange() {
        return largestChange;
    }

    /** The settings of the {@link #largestChange}. */
    public List<Double> at() {
        return at;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SuspectInfluence known && content().equals(known.content());
    }

    @Override
    public int hashCode() {
        return content().hashCode();
    }

    private List<Object> content() {
        return List.of(lines, rmse, validatedRmse, largestChange, at);
    }
}
