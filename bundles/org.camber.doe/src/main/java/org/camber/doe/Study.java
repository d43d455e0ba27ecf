package org.camber.doe;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.shared.region.ForbiddenCombination;
import org.camber.core.shared.region.SumLimit;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Table;
import org.camber.doe.internal.goals.OverallDesirability;
import org.camber.doe.internal.goals.ResponseLimits;
import org.camber.doe.internal.optimum.OptimumSearch;
import org.camber.doe.internal.optimum.SettingsAssessment;
import org.camber.doe.internal.sequential.NextRunSelection;
import org.camber.doe.internal.space.SearchSpace;
import org.camber.doe.internal.window.WindowSearch;
import org.camber.doe.shared.RegionGoals;

/**
 * Models of one process, with goals for their responses and inputs. The models share inputs by name, and every answer
 * lies in the domain that they have in common, and in the region of each. Immutable; the same study gives the same answers. Each long call throws
 * a {@link CancellationException} if its progress says so.
 */
public final class Study {
    private final SearchSpace space;
    private final OverallDesirability overall;

    /**
     * Binds the goals to the models.
     *
     * @throws InputException if a name is unknown, the goals contradict each other, or the models do not go together
     */
    public Study(List<Model> models, List<Goal> goals) {
        space = new SearchSpace(models, goals);
        overall = new OverallDesirability(
                space,
                goals.stream().filter(goal -> !RegionGoals.includes(goal)).toList());
    }

    /** The inputs of all models, in the order in which every point here lists them. */
    public List<Factor> inputs() {
        return space.inputs();
    }

    /** Whether an input, by its index, is a component of a model's mixture. */
    public boolean isComponent(int input) {
        return space.region().isComponent(input);
    }

    /**
     * An input's setting as the user would write it. Where a sum, a limit or a forbidden combination names the input, it has all its
     * digits, so that the written settings keep those too.
     */
    public String describe(int input, double setting) {
        return inputs().get(input) instanceof Factor.Numeric && space.region().isTied(input)
                ? Numbers.exact(setting)
                : inputs().get(input).describe(setting);
    }

    /** Whether the goals say that an input, by its index, cannot be set in production. */
    public boolean isUncontrolled(int input) {
        return space.wandering().isUncontrolled(input);
    }

    /**
     * Whether a goal says how an input wanders, or asks for a steady response. Goals for responses then apply to the mean of all
     * parts in production.
     */
    public boolean isOfProduction() {
        return space.isOfProduction();
    }

    /** For each model, the parts that production would make at some settings. Those of uncontrolled inputs are ignored. */
    public List<SimulatedParts> simulate(List<Double> settings, Progress progress) {
        if (settings.size() != space.size()) {
            throw new InputException(
                    "The study has " + Words.count(space.size(), "input") + ", not " + settings.size() + ".");
        }
        SettingsAssessment assessment = new SettingsAssessment(space.refined(), Points.array(settings), progress);
        return IntStream.range(0, space.models().size())
                .mapToObj(model -> {
                    List<ResponseLimits> own = overall.specifications().stream()
                            .filter(limits -> limits.model() == model)
                            .toList();
                    return new SimulatedParts(
                            assessment.prediction(model),
                            assessment.parts().values(model),
                            own.stream()
                                    .map(ResponseLimits::limits)
                                    .reduce(
                                            Interval.ALL,
                                            (first, second) ->
                                                    first.intersection(second).orElseThrow()),
                            assessment.share(own));
                })
                .toList();
    }

    /** A point as the model with this index takes it. */
    public double[] pointOf(int model, List<Double> point) {
        return space.pointOf(model, Points.array(point));
    }

    /** What the responses must keep to, under their exact names: the limits, and each target's tolerance. */
    public List<Goal.Limit> limits() {
        return overall.specifications().stream()
                .map(specification ->
                        new Goal.Limit(space.response(specification.model()).name(), specification.limits()))
                .toList();
    }

    /** The models' and the goals' limits on sums, with a weight for each of the {@link #inputs}. A mixture's total is none. */
    public List<LinearLimit> sums() {
        return space.region().limits().stream().map(SumLimit::limit).toList();
    }

    /**
     * Searches the whole domain for the settings that keep the limits and have the greatest desirability. With limits
     * alone, they are those with the most room. They keep away from where runs have failed.
     *
     * @throws InputException if no goal is about a response
     */
    public Optimum optimize(Progress progress) {
        return OptimumSearch.run(space, overall, progress);
    }

    /**
     * A large box in which the models keep all {@link #limits} throughout; empty if none was found. It spans all
     * values of the uncontrolled inputs.
     *
     * @throws InputException if there is no such limit
     */
    public Optional<Window> window(Progress progress) {
        return WindowSearch.run(space, overall, progress);
    }

    /** As {@link #suggest(int, Table, Progress)}, with no runs planned. */
    public NextRuns suggest(int runs, Progress progress) {
        return NextRunSelection.run(space, overall, runs, Optional.empty(), progress);
    }

    /**
     * Distinct runs that best advance the goals for the responses, or without any, most reduce the models' uncertainty.
     *
     * @param table the models' table; its rows that a model has not been fitted to count as planned
     * @throws InputException if there are not so many settings left, or the table lacks an input
     */
    public NextRuns suggest(int runs, Table table, Progress progress) {
        return NextRunSelection.run(space, overall, runs, Optional.of(table), progress);
    }

    /** The models' and the goals' forbidden combinations, under the exact names of the {@link #inputs}. */
    public List<String> forbidden() {
        return space.region().forbidden().stream()
                .map(ForbiddenCombination::text)
                .toList();
    }
}
