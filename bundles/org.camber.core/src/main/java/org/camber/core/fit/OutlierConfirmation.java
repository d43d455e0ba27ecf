package org.camber.core.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Response;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.likelihood.RunScatter;
import org.camber.core.shared.runs.CrossValidationFolds;
import org.camber.core.shared.runs.PredictionErrors;

/**
 * Judges each of the {@link OutlierScreen}'s candidates by a model that is tuned and fitted without it: a run is suspect
 * if it lies outside that model's interval for a new run. The question is one about the runs, so it is put to the
 * default method and without rules. A stiff method or a false rule would have good runs accused.
 */
final class OutlierConfirmation {
    /** The intervals of all runs together leave this chance. */
    private static final double SIGNIFICANCE = 0.01;

    /** A run that stands out by this share of what the worst does may as well be the wrong one. */
    private static final double RIVAL = 0.9;

    /** A run is no suspect beside one that the screen finds so many times as unusual. */
    private static final double LESS_LIKELY = 1000;

    /** A run that is missed by less than this share of the response's range is no suspect, however precise the rest. */
    private static final double HARMLESS = 0.03;

    private OutlierConfirmation() {}

    /**
     * A suspect run.
     *
     * @param excess its distance from the prediction, over that of the interval's end
     */
    record Outlier(int run, double predicted, double excess) {}

    /**
     * The suspects, the farthest first.
     *
     * @param best those whose absence explains the table best
     * @param rivals those that would explain it about as well instead, as either of two replicates that disagree does
     */
    record Outliers(List<Outlier> best, List<Outlier> rivals) {}

    static Outliers find(Method judge, Task task, List<OutlierScreen.Candidate> candidates, Progress progress) {
        List<List<Outlier>> tested = Parallel.map(candidates, left -> test(judge, task, left.runs(), progress));
        int[] confirmed = IntStream.range(0, tested.size())
                .filter(i -> !tested.get(i).isEmpty())
                .toArray();
        double least = Arrays.stream(confirmed)
                .mapToDouble(i -> candidates.get(i).chance())
                .min()
                .orElse(1);
        // A flexible model that follows a bad run misses its good neighbour as far. A stiff one tells the two apart.
        List<List<Outlier>> ranked = Arrays.stream(confirmed)
                .filter(i ->
                        candidates.get(i).runs().length > 1 || candidates.get(i).chance() <= LESS_LIKELY * least)
                .mapToObj(tested::get)
                .sorted(Comparator.<List<Outlier>>comparingInt(found -> -found.size())
                        .thenComparingDouble(found -> -found.get(0).excess()))
                .toList();
        List<Outlier> best = ranked.stream().findFirst().orElse(List.of());
        return new Outliers(
                best,
                ranked.stream()
                        .filter(found -> best.size() == 1)
                        .skip(1)
                        .map(found -> found.get(0))
                        .filter(rival -> rival.excess() > RIVAL * best.get(0).excess())
                        .toList());
    }

    private static List<Outlier> test(Method judge, Task task, int[] left, Progress progress) {
        progress.checkCancelled();
        Task rest = without(task, left);
        Surface surface;
        try {
            surface = judge.fit(rest, progress.silent()).surface();
        } catch (InputException e) {
            return List.of();
        }
        Runs runs = task.runs();
        // A small design without several runs may just lack a part of the process, so they must stand out much farther.
        boolean several = left.length > 1 && runs.size() <= OutlierScreen.MANY_RUNS;
        double level = 1 - SIGNIFICANCE / Math.pow(runs.size(), several ? 3 : 1);
        Optional<CautiousWeights> weights = surface instanceof RunScatter scatter
                ? Optional.of(new CautiousWeights(surface, scatter, rest))
                : Optional.empty();
        List<Outlier> found = new ArrayList<>();
        for (int run : surface.uncertainty().isPresent() ? left : new int[0]) {
            double[] point = runs.point(run);
            Interval interval = surface instanceof RunScatter scatter
                    ? scatter.newRun(point, level, weights.orElseThrow().at(point, runs.weight(run)))
                    : surface.uncertainty().orElseThrow().newRun(point, level);
            double predicted = surface.predictRun(runs, run);
            double error = PredictionErrors.evident(runs, run, runs.response(run) - predicted);
            double room = Math.abs((error > 0 ? interval.high() : interval.low()) - surface.predict(point));
            if (Math.abs(error)
                    > Math.max(room, HARMLESS * task.domain().response().range().width())) {
                found.add(new Outlier(run, predicted, Math.abs(error) / room));
            }
        }
        found.sort(Comparator.comparingDouble(outlier -> -outlier.excess()));
        return several && found.size() < 2 ? List.of() : found;
    }

    /** The task without some runs, which then no longer stretch the response's range either. */
    static Task without(Task task, int[] left) {
        Runs rest = CrossValidationFolds.without(task.runs(), left);
        Response response = task.domain().response();
        Interval range = Interval.spanning(
                IntStream.range(0, rest.size()).mapToDouble(rest::response).toArray());
        Domain domain = range.isPoint()
                ? task.domain()
                : task.domain().withResponse(new Response(response.name(), response.unit(), range));
        return new Task(domain, rest, task.requirements(), task.options(), task.draft());
    }
}
