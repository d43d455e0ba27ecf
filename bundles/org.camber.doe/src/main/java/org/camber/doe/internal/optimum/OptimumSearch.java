package org.camber.doe.internal.optimum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.doe.Optimum;
import org.camber.doe.internal.goals.DesirabilityFunction;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.search.GlobalSearch;
import org.camber.doe.internal.space.SearchSpace;

/** Finds the best settings, and then the best ones that keep their distance from all found so far. */
public final class OptimumSearch {
    private static final int ALTERNATIVES = 3;
    private static final double DISTINCT = 0.25;
    private static final double FAR = 0.1;

    private OptimumSearch() {}

    public static Optimum run(SearchSpace space, OverallDesirability given, Progress progress) {
        if (given.all().isEmpty()) {
            throw new InputException("There is nothing to optimise yet. Maximise or minimise "
                    + Words.list(Names.of(space.responses()), "or") + ", or give it a target or a limit.");
        }
        GlobalSearch search = new GlobalSearch(space, progress);
        OverallDesirability overall = given.ranged(search, progress.silent());
        OverallDesirability searched = overall.forSearch(space);
        List<GlobalSearch.Peak> found = new ArrayList<>(
                search.peaks((point, values) -> searched.score(values), searched.guides(), 16, progress.part(0.1, 0.6))
                        .subList(0, 1));
        for (int k = 0; k < ALTERNATIVES; k++) {
            List<double[]> taken = found.stream().map(GlobalSearch.Peak::point).toList();
            ToDoubleFunction<double[]> crowding = point -> taken.stream()
                    .mapToDouble(other -> Math.max(0, DISTINCT - space.distance(point, other)))
                    .sum();
            GlobalSearch.Peak next = search.peaks(
                            (point, values) -> {
                                double near = crowding.applyAsDouble(point);
                                return near > 0 ? -1e6 - near : searched.score(values);
                            },
                            4,
                            progress.part(0.6 + 0.4 * k / ALTERNATIVES, 0.6 + 0.4 * (k + 1) / ALTERNATIVES))
                    .get(0);
            if (crowding.applyAsDouble(next.point()) > 0 || !isWorthShowing(overall, next, found.get(0))) {
                break;
            }
            found.add(next);
        }
        found.sort(Comparator.comparingDouble(GlobalSearch.Peak::score).reversed());
        List<Optimum.Solution> solutions =
                found.stream().map(peak -> solution(space, overall, peak)).toList();
        Remarks remarks = space.remarks();
        List<List<Double>> settlingRuns =
                ProvisionalOptimum.examine(space, searched, found.get(0).point(), remarks, progress);
        remark(space, solutions.get(0), remarks);
        return new Optimum(
                solutions.get(0),
                solutions.subList(1, solutions.size()),
                remarks.notes(),
                remarks.warnings(),
                settlingRuns);
    }

    private static boolean isWorthShowing(OverallDesirability overall, GlobalSearch.Peak next, GlobalSearch.Peak best) {
        double desirability = overall.desirability(next.values());
        return next.score() > best.score()
                || (desirability > 0 && desirability >= overall.desirability(best.values()) / 2);
    }

    private static Optimum.Solution solution(SearchSpace space, OverallDesirability overall, GlobalSearch.Peak peak) {
        List<PointPrediction> predictions = IntStream.range(0, space.models().size())
                .mapToObj(model -> new PointPrediction(space.models().get(model), space.pointOf(model, peak.point())))
                .toList();
        List<Optimum.Outcome> outcomes = new ArrayList<>();
        for (DesirabilityFunction function : overall.all()) {
            double value = peak.predictions().get(function.model());
            OptionalDouble probability = function.specification()
                    .map(specification -> predictions.get(function.model()).probability(specification.limits()))
                    .orElse(OptionalDouble.empty());
            outcomes.add(new Optimum.Outcome(
                    function.goal(), value, function.isReached(value), function.desirability(value), probability));
        }
        return new Optimum.Solution(
                peak.settings(),
                predictions.stream().map(PointPrediction::prediction).toList(),
                outcomes,
                overall.desirability(peak.values()));
    }

    private static void remark(SearchSpace space, Optimum.Solution best, Remarks remarks) {
        for (Optimum.Outcome outcome : best.outcomes()) {
            if (!outcome.reached()) {
                Response response = (Response) space.subject(outcome.goal());
                remarks.warn("The goal '" + outcome.goal() + "' is out of reach"
                        + (best.outcomes().size() > 1 ? ", at least together with the others" : "")
                        + ". The nearest result is " + response.name() + " = "
                        + Quantities.amount(response, outcome.value()) + ".");
            }
        }
        for (Optimum.Prediction prediction : best.predictions()) {
            Interval measured = prediction.response().range();
            if (Math.abs(prediction.value() - measured.clamp(prediction.value())) > FAR * measured.width()) {
                remarks.warn("The prediction of " + prediction.response().name()
                        + " lies well beyond all measured values, " + measured + ". Confirm it by a run.");
            }
        }
        List<String> edges = IntStream.range(0, space.size())
                .filter(j -> !space.settableValues().get(j).categorical()
                        && space.settableValues().get(j).count() > 1)
                .filter(j ->
                        best.settings().get(j) == space.inputs().get(j).range().low()
                                || best.settings().get(j)
                                        == space.inputs().get(j).range().high())
                .mapToObj(j -> space.inputs().get(j).name())
                .toList();
        if (!edges.isEmpty()) {
            remarks.note(Words.list(edges) + (edges.size() == 1 ? " lies" : " lie")
                    + " at the edge of the domain. Only runs beyond it can show whether better settings lie there.");
        }
        space.constraints()
                .touched(Points.array(best.settings()))
                .forEach(limit -> remarks.note("The best settings lie on the limit " + limit + "."));
        for (Model model : space.models()) {
            String name = model.domain().response().name();
            if (model.surface().uncertainty().isEmpty()) {
                remarks.note("The model of " + name + ", by the method "
                        + model.recipe().method() + ", gives no intervals or probabilities.");
            }
            if (!model.isProved()) {
                remarks.warn("The model of " + name + " has rules that are not proved.");
            }
        }
    }
}
