package org.camber.doe.internal.optimum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Model;
import org.camber.core.model.Response;
import org.camber.core.model.ResponseKind;
import org.camber.core.shared.runs.KeptRuns;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.doe.Goal;
import org.camber.doe.Optimum;
import org.camber.doe.internal.extrapolation.HiddenExtrapolation;
import org.camber.doe.internal.failures.FailureRisk;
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

    public static Optimum run(SearchSpace whole, OverallDesirability given, Progress progress) {
        if (given.all().isEmpty()) {
            throw new InputException("There is nothing to optimise yet. Maximise or minimise "
                    + Words.list(Names.of(whole.responses()), "or") + ", or give it a target or a limit.");
        }
        FailureRisk risk = FailureRisk.of(whole, progress);
        SearchSpace space = whole.controlled().avoiding(risk);
        GlobalSearch search = new GlobalSearch(space, progress);
        OverallDesirability overall = given.ranged(search, progress.silent());
        OverallDesirability searched = overall.forSearch(space);
        List<GlobalSearch.Peak> found = peaks(space, search, overall, searched, progress);
        SearchSpace accurate = space.refined();
        OverallDesirability rated = overall.withBest(found.get(0).values());
        HiddenExtrapolation extrapolation = new HiddenExtrapolation(space);
        List<Optimum.Solution> solutions = Stream.concat(
                        Stream.of(found.get(0)),
                        found.stream().skip(1).filter(peak -> !extrapolation.isOutside(peak.point())))
                .map(peak -> solution(accurate, rated, peak, progress))
                .toList();
        Remarks remarks = space.remarks();
        Optional<Optimum.Solution> amongRuns = Optional.empty();
        if (extrapolation.isOutside(found.get(0).point())) {
            amongRuns = amongRuns(space, search, searched, extrapolation, progress.silent())
                    .map(peak -> solution(accurate, rated, peak, progress));
            remarks.warn(extrapolation.warning(
                    "The best settings lie",
                    found.get(0).point(),
                    "The prediction is a guess there, and the settings may be impossible. "
                            + (amongRuns.isPresent()
                                    ? "Prefer the best settings among the runs."
                                    : "The goals for inputs allow no settings among the runs.")));
        }
        List<List<Double>> settlingRuns = ProvisionalOptimum.examine(
                space,
                whole.withoutWandering().avoiding(risk),
                searched,
                found.get(0).point(),
                remarks,
                progress);
        remark(space, solutions.get(0), remarks);
        risk.remark("The settings keep", space, remarks);
        if (!space.failures().isNone()
                && FailureRisk.isAtBorder(accurate.failureMargin(found.get(0).point()))) {
            remarks.warn(
                    "The best settings lie at the border of where runs fail, which is known only roughly. Confirm them by a run.");
        }
        ProductionRemarks.add(space, search, rated, solutions.get(0), remarks);
        return new Optimum(
                solutions.get(0),
                solutions.subList(1, solutions.size()),
                remarks.notes(),
                remarks.warnings(),
                settlingRuns,
                amongRuns);
    }

    /** A guide with a price for lying outside lets the search follow the border of the runs. */
    private static Optional<GlobalSearch.Peak> amongRuns(
            SearchSpace space,
            GlobalSearch search,
            OverallDesirability searched,
            HiddenExtrapolation extrapolation,
            Progress progress) {
        GlobalSearch.Objective objective = (point, values) -> {
            double distance = extrapolation.distance(point);
            return distance > 1 ? -1e6 - distance : searched.score(values);
        };
        List<GlobalSearch.Objective> guides = Stream.concat(
                        Stream.<GlobalSearch.Objective>of((point, values) -> searched.score(values)),
                        searched.guides().stream().limit(1))
                .<GlobalSearch.Objective>map(guide ->
                        (point, values) -> guide.at(point, values) - Math.max(0, extrapolation.distance(point) - 1))
                .toList();
        GlobalSearch.Peak best = search.peaks(objective, guides, 4, progress).get(0);
        return Optional.of(
                        space.wandering().isNone()
                                ? best
                                : GlobalSearch.polished(best, space.refined(), objective, progress))
                .filter(peak -> extrapolation.distance(peak.point()) <= 1);
    }

    /** The best settings and their alternatives, in order. */
    private static List<GlobalSearch.Peak> peaks(
            SearchSpace space,
            GlobalSearch search,
            OverallDesirability overall,
            OverallDesirability searched,
            Progress progress) {
        // Averaging over the wandering costs many predictions, and smooths the hills.
        int starts = space.wandering().isNone() ? 16 : 8;
        SearchSpace accurate = space.refined();
        List<GlobalSearch.Peak> found = new ArrayList<>();
        for (int k = 0; k <= ALTERNATIVES; k++) {
            List<double[]> taken = found.stream().map(GlobalSearch.Peak::point).toList();
            ToDoubleFunction<double[]> crowding = point -> taken.stream()
                    .mapToDouble(other -> Math.max(0, DISTINCT - space.distance(point, other)))
                    .sum();
            GlobalSearch.Objective objective = (point, values) -> {
                double near = taken.isEmpty() ? 0 : crowding.applyAsDouble(point);
                return near > 0 ? -1e6 - near : searched.score(values);
            };
            GlobalSearch.Peak next = (k == 0
                            ? search.peaks(objective, searched.guides(), starts, progress.part(0.1, 0.6))
                            : search.peaks(
                                    objective,
                                    4,
                                    progress.part(0.6 + 0.4 * (k - 1) / ALTERNATIVES, 0.6 + 0.4 * k / ALTERNATIVES)))
                    .get(0);
            if (k > 0 && (crowding.applyAsDouble(next.point()) > 0 || !isWorthShowing(overall, next, found.get(0)))) {
                break;
            }
            found.add(space.wandering().isNone() ? next : GlobalSearch.polished(next, accurate, objective, progress));
        }
        found.sort(Comparator.comparingDouble(GlobalSearch.Peak::score).reversed());
        return found;
    }

    private static boolean isWorthShowing(OverallDesirability overall, GlobalSearch.Peak next, GlobalSearch.Peak best) {
        double desirability = overall.desirability(next.values());
        return next.score() > best.score()
                || (desirability > 0 && desirability >= overall.desirability(best.values()) / 2);
    }

    private static Optimum.Solution solution(
            SearchSpace space, OverallDesirability overall, GlobalSearch.Peak peak, Progress progress) {
        SettingsAssessment assessment = new SettingsAssessment(space, peak.point(), progress);
        double[] values = peak.values();
        List<Optimum.Outcome> outcomes = new ArrayList<>();
        for (DesirabilityFunction function : overall.all()) {
            double rated = function.quantity().in(values);
            outcomes.add(new Optimum.Outcome(
                    function.goal(),
                    function.isSteadiness() ? SearchSpace.spreadIn(values, function.model()) : rated,
                    function.isReached(rated),
                    function.desirability(rated),
                    function.specification().map(assessment::probability).orElse(OptionalDouble.empty())));
        }
        return new Optimum.Solution(
                peak.settings(),
                IntStream.range(0, space.models().size())
                        .mapToObj(assessment::prediction)
                        .toList(),
                outcomes,
                overall.desirability(values),
                space.isOfProduction() && !overall.specifications().isEmpty()
                        ? OptionalDouble.of(assessment.share(overall.specifications()))
                        : OptionalDouble.empty());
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
        best.outcomes().forEach(outcome -> warnOfPercentage(space, outcome.goal(), remarks));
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
                .filter(j -> !isAllOrNothing(space, j, best.settings().get(j)))
                .mapToObj(j -> space.inputs().get(j).name())
                .toList();
        if (!edges.isEmpty()) {
            remarks.note(Words.list(edges) + (edges.size() == 1 ? " lies" : " lie")
                    + " at the edge of the domain. Only runs beyond it can show whether better settings lie there.");
        }
        space.region()
                .touched(Points.array(best.settings()))
                .forEach(limit -> remarks.note("The best settings lie on the limit " + limit + "."));
        for (Model model : space.models()) {
            String name = model.domain().response().name();
            if (model.surface().uncertainty().isEmpty()) {
                remarks.note("The model of " + name + ", by the method "
                        + model.recipe().method()
                        + (space.isOfProduction()
                                ? ", gives no intervals. Its noise is taken from how the runs scatter around it, which may be too little."
                                : ", gives no intervals or probabilities."));
            }
            if (!model.isProved()) {
                remarks.warn("The model of " + name + " has rules that are not proved.");
            }
        }
    }

    /** Whether a component is absent or alone, so that nothing lies beyond. */
    private static boolean isAllOrNothing(SearchSpace space, int input, double setting) {
        return space.region().mixtures().stream()
                .anyMatch(mixture -> mixture.contains(input) && (setting == 0 || setting == mixture.total()));
    }

    /** A goal for a share that names a number above 1 was meant as a percentage or a count, and may be met by mistake. */
    private static void warnOfPercentage(SearchSpace space, Goal goal, Remarks remarks) {
        for (Model model : space.models()) {
            Response response = model.domain().response();
            if (KeptRuns.kind(model) == ResponseKind.PROPORTION
                    && response.equals(space.subject(goal))
                    && values(goal).anyMatch(value -> value > 1 && Double.isFinite(value))) {
                remarks.warn("The goal '" + goal + "' names a value above 1, but " + response.name()
                        + " is a share from 0 to 1. Write 90 %, or 18 of 20, as 0.9.");
            }
        }
    }

    /** The response's values that a goal names. */
    private static DoubleStream values(Goal goal) {
        Optional<Interval> named = Optional.empty();
        if (goal instanceof Goal.Limit limit) {
            named = Optional.of(limit.limits());
        } else if (goal instanceof Goal.Target target) {
            named = Optional.of(Interval.point(target.value()));
        } else if (goal instanceof Goal.Maximize more) {
            named = more.desirability().ends();
        } else if (goal instanceof Goal.Minimize less) {
            named = less.desirability().ends();
        }
        return named.stream().flatMapToDouble(ends -> DoubleStream.of(ends.low(), ends.high()));
    }
}
