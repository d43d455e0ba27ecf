package org.camber.reference.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.fit.Capability;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fit;
import org.camber.core.fit.Method;
import org.camber.core.fit.Option;
import org.camber.core.fit.Task;
import org.camber.core.model.Options;
import org.camber.core.model.Requirement;
import org.camber.core.model.Runs;
import org.camber.core.model.Surface;
import org.camber.core.shared.runs.PredictionErrors;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.wording.ShortOption;
import org.camber.reference.internal.UnenforcedRules;
import org.camber.solver.shared.options.Accuracy;

/**
 * What projection and rearrangement share: they fit a reference model without rules, take its values on a grid, and
 * make those monotone. The reference method's options are set under their own names, beside this method's.
 */
abstract sealed class Monotonisation implements Method permits MonotoneProjection, Rearrangement {
    private static final Option.Numeric GRID = new Option.Numeric(
            "grid",
            "Grid",
            "The number of values for each numeric input, with at most " + RegularGrid.MAX_POINTS + " points in all.",
            "to suit the inputs",
            new Interval(2, RegularGrid.MAX_VALUES),
            true);

    /** A grid is too coarse if it multiplies the error by this much, to more than this share of the range. */
    private static final double COARSE = 1.5;

    private static final double NOTABLE = 0.02;

    private final Catalog references;
    private final Option.Choice reference;
    private final List<Option> own;

    /** The first of the references is the default. */
    Monotonisation(List<Method> references, Option... further) {
        this.references = Catalog.of(references);
        List<String> ids = references.stream().map(Method::id).toList();
        reference = new Option.Choice(
                "reference",
                "Reference method",
                "The method whose model, fitted without rules, is made monotone.",
                ids.get(0),
                ids);
        own = Stream.concat(Stream.of(reference, GRID), Stream.of(further)).toList();
    }

    /** The trends and bounds that the method can impose. */
    abstract RequiredTrends requiredTrends(List<Requirement> requirements, RegularGrid grid);

    /** The monotone surface, from the reference model's values on the grid, which it may change. */
    abstract Surface surface(
            Sampled sampled, RequiredTrends requiredTrends, Options options, Remarks remarks, Progress progress);

    @Override
    public final List<Option> options() {
        return options(Options.NONE);
    }

    @Override
    public final List<Option> options(Options set) {
        List<Option> all = new ArrayList<>(own);
        all.addAll(referenceOptions(set));
        return List.copyOf(all);
    }

    @Override
    public final Set<Capability> capabilities() {
        return capabilities(Options.NONE);
    }

    /** Blocks and whole plots are the reference model's to fit. */
    @Override
    public final Set<Capability> capabilities(Options set) {
        return references.method(reference.in(set)).capabilities(set).stream()
                .filter(Set.of(Capability.BLOCKS, Capability.WHOLE_PLOTS, Capability.ORDERED_LEVELS)::contains)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** The reference method's options, but for those that concern only rules or its equation, or whose name is taken. */
    private List<Option> referenceOptions(Options set) {
        return references.method(reference.in(set)).options(set).stream()
                .filter(option -> !option.equals(Accuracy.TOLERANCE) && !option.equals(ShortOption.OPTION))
                .filter(option -> own.stream().noneMatch(mine -> mine.name().equals(option.name())))
                .toList();
    }

    @Override
    public final Fit fit(Task task, Progress progress) {
        Options options = task.options();
        RegularGrid grid = RegularGrid.of(task.domain(), GRID.in(options));
        RequiredTrends requiredTrends = requiredTrends(task.requirements(), grid);
        Method method = references.method(reference.in(options));
        Options passed = options.only(
                referenceOptions(options).stream().map(Option::name).toList());
        Fit first = method.fit(task.with(List.of()).withOptions(passed), progress.part(0, 0.3));
        Remarks remarks = new Remarks();
        remarks.note("The reference model is by " + method.id() + ", without rules.");
        first.notes().forEach(remarks::note);
        first.warnings().forEach(warning -> remarks.note("Of the reference model: " + warning));
        if (requiredTrends.trends().isEmpty()) {
            remarks.warn("There is no trend for the " + id() + " to impose, so this is its reference model on a grid.");
        }
        UnenforcedRules.warn(id(), requiredTrends.unenforced(), remarks);
        Sampled sampled = new Sampled(grid, first.surface(), progress.part(0.3, 0.5));
        noteCoarseness(task, first.surface(), sampled, remarks);
        Surface surface = surface(sampled, requiredTrends, options, remarks, progress.part(0.5, 1));
        return UnenforcedRules.fit(
                task,
                ShiftedSurface.of(surface, first.surface(), task),
                first.trace().parameters(),
                remarks);
    }

    /** In a comparison, an error that the grid causes would otherwise count against the method. */
    private static void noteCoarseness(Task task, Surface smooth, Sampled sampled, Remarks remarks) {
        Runs runs = task.runs();
        double before = PredictionErrors.of(runs, run -> smooth.predict(runs.point(run)))
                .rmse();
        double after = PredictionErrors.of(runs, run -> sampled.values[sampled.grid.node(runs.point(run))])
                .rmse();
        double range = task.domain().response().range().width();
        if (after > COARSE * before && after > NOTABLE * range) {
            remarks.warn("The grid of " + sampled.grid.values() + " values alone raises the reference model's training"
                    + " error from " + Numbers.within(before, after) + " to " + Numbers.brief(after) + ".");
        }
    }

    /** A reference model's values on a grid. */
    static final class Sampled {
        final RegularGrid grid;
        final double[] values;
        final String origin;

        Sampled(RegularGrid grid, Surface reference, Progress progress) {
            this.grid = grid;
            values = grid.sample(reference, progress);
            origin = reference.description();
        }

        /** The step function that results from making each slice monotone. */
        StepFunction monotonised(RequiredTrends requiredTrends, LatticeSlices.SliceMethod method, Progress progress) {
            LatticeSlices.monotonise(grid.lattice(), requiredTrends, values, method, progress);
            return StepFunction.of(grid, values, requiredTrends.bounds(), origin);
        }
    }
}
