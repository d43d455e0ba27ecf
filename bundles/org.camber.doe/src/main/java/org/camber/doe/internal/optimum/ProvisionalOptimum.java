package org.camber.doe.internal.optimum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Region;
import org.camber.core.model.Response;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.shared.wording.Quantities;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.effects.ambiguity.Ambiguities;
import org.camber.effects.ambiguity.Ambiguity;

/** Warns where the best settings depend on what the runs cannot tell apart, and offers the runs that would settle it. */
final class ProvisionalOptimum {

    private ProvisionalOptimum() {}

    /**
     * Makes the remarks, and returns the runs.
     *
     * @param experiment the space of those runs, in which uncontrolled inputs can be set
     */
    static List<List<Double>> examine(
            SearchSpace space,
            SearchSpace experiment,
            OverallDesirability overall,
            double[] best,
            Remarks remarks,
            Progress progress) {
        AmbiguityCheck check = new AmbiguityCheck(space, overall, best);
        List<AmbiguityCheck.Dependence> found = new ArrayList<>();
        for (int model = 0; model < space.models().size(); model++) {
            Ambiguities ambiguities = Ambiguities.of(space.models().get(model));
            List<AmbiguityCheck.Dependence> own = new ArrayList<>();
            for (Ambiguity ambiguity : ambiguities.all()) {
                progress.checkCancelled();
                check.dependence(model, ambiguity).ifPresent(own::add);
            }
            if (!own.isEmpty()) {
                remarks.warn(warning(space.response(model), own));
            }
            ambiguities.surplusTerms().ifPresent(remarks::warn);
            found.addAll(own);
        }
        if (found.isEmpty()) {
            return List.of();
        }
        SettlingRuns settling = new SettlingRuns(experiment, overall, found, best);
        remarks.note(advice(settling));
        bestRun(space, overall)
                .ifPresent(point -> remarks.note("Of the settings that were run, the best by the model"
                        + (space.models().size() > 1 ? "s" : "") + " is "
                        + describe(space, point) + "."));
        return settling.runs();
    }

    private static String describe(SearchSpace space, double[] point) {
        List<Integer> set = IntStream.range(0, space.size())
                .filter(j -> !space.wandering().isUncontrolled(j))
                .boxed()
                .toList();
        return new Domain(
                        space.response(0), set.stream().map(space.inputs()::get).toList(), Region.BOX)
                .describe(set.stream().map(j -> point[j]).toList());
    }

    private static String warning(Response response, List<AmbiguityCheck.Dependence> dependences) {
        List<String> consequences = new ArrayList<>();
        // The runs set no bound in an empty cell, so no figure is given for one.
        dependences.stream()
                .filter(dependence -> dependence.ambiguity().kind() != Ambiguity.Kind.EMPTY_CELL)
                .flatMap(dependence -> dependence.predictions().stream())
                .reduce(Interval::hull)
                .ifPresent(ends -> consequences.add(
                        "predict " + Quantities.interval(response, ends.low(), ends.high()) + " here"));
        if (dependences.stream().anyMatch(dependence -> !dependence.choices().isEmpty())) {
            consequences.add("choose other settings");
        }
        return "These settings are provisional. "
                + String.join(
                        " ",
                        Ambiguities.sentences(dependences.stream()
                                .map(AmbiguityCheck.Dependence::ambiguity)
                                .toList()))
                + (consequences.isEmpty()
                        ? ""
                        : " Other models that fit the runs just as well " + Words.list(consequences) + ".");
    }

    private static String advice(SettlingRuns settling) {
        int count = settling.runs().size();
        return Words.count(count, "more run")
                + (settling.isComplete()
                        ? " would settle what the runs leave open"
                        : " would settle part of what the runs leave open")
                + ". Make " + (count == 1 ? "it" : "them") + (settling.formBlock() ? " as one new block" : "")
                + ", add the " + (count == 1 ? "result" : "results") + " to the table, and fit and optimise again.";
    }

    /** The most desirable of the runs that the goals allow, if it reaches them. The rivals agree there. */
    private static Optional<double[]> bestRun(SearchSpace space, OverallDesirability overall) {
        return space.runs().stream()
                .filter(point -> space.allows(point)
                        && IntStream.range(0, point.length).allMatch(j -> {
                            SettableValues settable = space.settableValues().get(j);
                            return space.wandering().isUncontrolled(j)
                                    || (settable.range().contains(point[j]) && settable.nearest(point[j]) == point[j]);
                        }))
                .max(Comparator.comparingDouble(point -> overall.score(space.predict(point))))
                .filter(point -> overall.desirability(space.predict(point)) > 0);
    }
}
