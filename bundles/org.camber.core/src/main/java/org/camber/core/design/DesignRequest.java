package org.camber.core.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.camber.core.InputException;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Options;
import org.camber.core.model.Region;
import org.camber.core.rules.Condition;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Phrases;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/**
 * An experiment to be planned.
 *
 * @param responses what will be measured, each as {@code name} or {@code name [unit]}
 * @param runs how many the kind is to place, before centre points and replicates; empty to leave that to it
 * @param centrePoints in each replicate; empty for the kind's usual number
 * @param replicates how often the whole design is run
 * @param seed decides the run order, and whatever else is random
 * @param existing runs that are already made, as points, which the new ones are to complement
 * @param mixture the factors that are the components of a blend, by their exact names
 * @param forbidden combinations that no run may have, such as {@code tool = "A" and coolant = "dry"}
 * @param hardToChange the exact names of the factors that keep one setting throughout each whole plot
 * @param wholePlots how often those factors are set in each replicate; empty to leave that to the kind
 * @param terms the model that the runs are to determine, such as {@code a + b + a*b}; empty for the kind's own
 */
public record DesignRequest(
        List<DesignFactor> factors,
        List<String> responses,
        OptionalInt runs,
        OptionalInt centrePoints,
        int replicates,
        int blocks,
        long seed,
        List<LinearLimit> limits,
        List<List<Double>> existing,
        Options options,
        Optional<Mixture> mixture,
        List<String> forbidden,
        List<String> hardToChange,
        OptionalInt wholePlots,
        Optional<String> terms) {
    /** No design has more runs. */
    public static final int MOST_RUNS = 5000;

    private static final int MAX_FACTORS = 47;
    private static final int MAX_BLOCKS = 100;
    private static final int MAX_WHOLE_PLOTS = 300;

    /**
     * Checks the parts.
     *
     * @throws InputException if a count is out of range
     */
    public DesignRequest {
        factors = List.copyOf(factors);
        responses = List.copyOf(responses);
        limits = List.copyOf(limits);
        existing = existing.stream().<List<Double>>map(List::copyOf).toList();
        forbidden = List.copyOf(forbidden);
        hardToChange = List.copyOf(hardToChange);
        if (!Names.of(factors).containsAll(hardToChange)) {
            throw new IllegalArgumentException("Not all of " + hardToChange + " are factors.");
        }
        require("factors", factors.size(), 1, MAX_FACTORS);
        require("runs", runs.orElse(1), 1, MOST_RUNS);
        require("centre points", centrePoints.orElse(0), 0, MOST_RUNS);
        require("replicates", replicates, 1, MOST_RUNS);
        require("blocks", blocks, 1, MAX_BLOCKS);
        require("whole plots", wholePlots.orElse(2), 2, MAX_WHOLE_PLOTS);
    }

    /** A request without a mixture, forbidden combinations, whole plots or terms. To change one, use its with-methods. */
    public DesignRequest(
            List<DesignFactor> factors,
            List<String> responses,
            OptionalInt runs,
            OptionalInt centrePoints,
            int replicates,
            int blocks,
            long seed,
            List<LinearLimit> limits,
            List<List<Double>> existing,
            Options options) {
        this(
                factors,
                responses,
                runs,
                centrePoints,
                replicates,
                blocks,
                seed,
                limits,
                existing,
                options,
                Optional.empty(),
                List.of(),
                List.of(),
                OptionalInt.empty(),
                Optional.empty());
    }

    private static void require(String what, int count, int least, int most) {
        if (count < least || count > most) {
            throw new InputException(
                    "The number of " + what + " must be from " + least + " to " + most + ", not " + count + ".");
        }
    }

    /** One replicate in one block, with the seed 1. */
    public static DesignRequest of(List<DesignFactor> factors) {
        return new DesignRequest(
                factors,
                List.of(),
                OptionalInt.empty(),
                OptionalInt.empty(),
                1,
                1,
                1,
                List.of(),
                List.of(),
                Options.NONE,
                Optional.empty(),
                List.of(),
                List.of(),
                OptionalInt.empty(),
                Optional.empty());
    }

    public DesignRequest withResponses(List<String> labels) {
        return changed(copy -> copy.responses = labels);
    }

    public DesignRequest withRuns(int count) {
        return withRuns(OptionalInt.of(count));
    }

    /** With this number of runs, or with that left to the kind. */
    public DesignRequest withRuns(OptionalInt count) {
        return changed(copy -> copy.runs = count);
    }

    public DesignRequest withCentrePoints(int count) {
        return withCentrePoints(OptionalInt.of(count));
    }

    /** With this number of centre points, or with the kind's usual one. */
    public DesignRequest withCentrePoints(OptionalInt count) {
        return changed(copy -> copy.centrePoints = count);
    }

    public DesignRequest withReplicates(int count) {
        return changed(copy -> copy.replicates = count);
    }

    public DesignRequest withBlocks(int count) {
        return changed(copy -> copy.blocks = count);
    }

    public DesignRequest withSeed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /** With these limits instead of its own, as {@link LinearLimit#parse} reads them. */
    public DesignRequest withLimits(List<String> texts) {
        return changed(copy -> copy.limits =
                texts.stream().map(text -> LinearLimit.parse(text, factors)).toList());
    }

    /**
     * With some of the factors as the components of a blend.
     *
     * @throws InputException if one is unknown, categorical or logarithmic, or can be negative
     */
    public DesignRequest withMixture(Mixture blend) {
        List<DesignFactor> components = named(blend.components());
        for (DesignFactor component : components) {
            if (component.isCategorical()) {
                throw new InputException("The mixture names " + component.name() + ", which is no number.");
            }
            if (component.logarithmic() || component.range().low() < 0) {
                throw new InputException(component.name() + " is a component of the mixture, so its range cannot be "
                        + (component.logarithmic()
                                ? "logarithmic. Leave out the word log."
                                : "below 0. Start it at 0 or more."));
            }
        }
        return changed(copy -> copy.mixture = Optional.of(Mixture.of(Names.of(components), blend.total())));
    }

    /**
     * With these forbidden combinations instead of its own, each written as conditions joined by {@code and}.
     *
     * @throws InputException if a text is anything else, or names an unknown factor or level
     */
    public DesignRequest withForbidden(List<String> texts) {
        for (String text : texts) {
            for (Condition condition : Condition.parse(text)) {
                requireLevels(
                        condition,
                        Names.get(condition.name(), factors, "factor").factor(),
                        text);
            }
        }
        return changed(
                copy -> copy.forbidden = texts.stream().map(String::strip).toList());
    }

    /** A misspelt level would forbid nothing. */
    private static void requireLevels(Condition condition, Factor factor, String text) {
        if (factor instanceof Factor.Categorical categorical) {
            List<String> levels = categorical.levels();
            if (condition instanceof Condition.OneOf choice
                    ? !levels.containsAll(choice.levels())
                    : levels.stream().noneMatch(condition::accepts)) {
                throw new InputException("The combination '" + text + "' names a level that " + factor.name()
                        + " does not have. Its levels are " + Words.list(levels) + ".");
            }
        } else if (condition instanceof Condition.OneOf choice
                && !choice.levels().stream().allMatch(level -> level.matches(Phrases.NUMBER))) {
            throw new InputException("The combination '" + text + "' names a level of " + factor.name()
                    + ", which is a number. Compare it with one, as in " + Phrases.quoted(factor.name()) + " > "
                    + Numbers.brief(factor.range().at(0.5)) + ".");
        }
    }

    /**
     * With these factors as the ones that are hard to change, which makes the design a split-plot.
     *
     * @throws InputException if one is unknown
     */
    public DesignRequest withHardToChange(List<String> names) {
        return changed(copy ->
                copy.hardToChange = Names.of(named(names)).stream().distinct().toList());
    }

    public DesignRequest withWholePlots(int count) {
        return changed(copy -> copy.wholePlots = OptionalInt.of(count));
    }

    /** With a model such as {@code a + b + a*b + a^2}, which is read when the design is planned. */
    public DesignRequest withTerms(String formula) {
        return changed(copy -> copy.terms = Optional.of(formula.strip()));
    }

    private List<DesignFactor> named(List<String> names) {
        return names.stream().map(name -> Names.get(name, factors, "factor")).toList();
    }

    /**
     * With a table's runs as the existing ones. Rows that are excluded, or lack a factor's value, do not count.
     *
     * @throws InputException if the table lacks a factor, or holds a level that the factor does not have
     */
    public DesignRequest withExisting(Table table) {
        List<Factor> inputs = factors.stream().map(DesignFactor::factor).toList();
        List<List<Double>> points = new ArrayList<>();
        for (int row : Points.included(table)) {
            double[] point = Points.read(table, row, inputs);
            for (int j = 0; j < point.length; j++) {
                Column column = table.column(inputs.get(j).name());
                if (Double.isNaN(point[j]) && !column.isMissing(row)) {
                    throw new InputException("Line " + table.line(row) + " of the existing runs has " + column.name()
                            + " = " + column.text(row)
                            + ", which is not among that factor's values. Add it to them, or exclude the run.");
                }
                if (factors.get(j).logarithmic() && point[j] <= 0) {
                    throw new InputException("Line " + table.line(row) + " of the existing runs has " + column.name()
                            + " = " + column.text(row)
                            + ", which a logarithmic factor cannot take. Exclude the run, or leave out the word log.");
                }
            }
            if (Arrays.stream(point).noneMatch(Double::isNaN)) {
                points.add(Arrays.stream(point).boxed().toList());
            }
        }
        return changed(copy -> copy.existing = points);
    }

    public DesignRequest withOptions(Options other) {
        return changed(copy -> copy.options = other);
    }

    public DesignRequest withOption(String name, String value) {
        return withOptions(options.with(name, value));
    }

    /** Where the runs can be: the mixture, limits and forbidden combinations, and the factors' steps, lists of values and scales. */
    public Region region() {
        Region region = mixture.map(Region.BOX::withMixture).orElse(Region.BOX);
        for (LinearLimit limit : limits) {
            region = region.withLimit(limit.readableText(factors));
        }
        for (String combination : forbidden) {
            region = region.withForbidden(combination);
        }
        for (DesignFactor factor : factors) {
            region = factor.step() > 0 ? region.withStep(factor.name(), factor.step()) : region;
            region = factor.levels().isEmpty() ? region : region.withValues(factor.name(), factor.levels());
            region = factor.logarithmic() ? region.withLogarithmic(factor.name()) : region;
        }
        return region;
    }

    /** What a kind of design must be able to do, to be asked with this request. */
    public Set<DesignCapability> needs() {
        return Arrays.stream(DesignCapability.values())
                .filter(capability -> switch (capability) {
                    case LIMITS -> !limits.isEmpty();
                    case EXISTING_RUNS -> !existing.isEmpty();
                    case MIXTURES -> mixture.isPresent();
                    case FORBIDDEN_COMBINATIONS -> !forbidden.isEmpty();
                    case WHOLE_PLOTS -> !hardToChange.isEmpty();
                    case LOGARITHMIC_RANGES ->
                        factors.stream().anyMatch(factor -> factor.logarithmic() && isRestricted(factor));
                })
                .collect(Collectors.toCollection(() -> EnumSet.noneOf(DesignCapability.class)));
    }

    /** Whether a limit or a forbidden combination names a factor. */
    private boolean isRestricted(DesignFactor factor) {
        return limits.stream().anyMatch(limit -> limit.weights().get(factors.indexOf(factor)) != 0)
                || forbidden.stream()
                        .flatMap(text -> Condition.parse(text).stream())
                        .anyMatch(condition ->
                                Names.get(condition.name(), factors, "factor").equals(factor));
    }

    private DesignRequest changed(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new DesignRequest(
                factors,
                copy.responses,
                copy.runs,
                copy.centrePoints,
                copy.replicates,
                copy.blocks,
                copy.seed,
                copy.limits,
                copy.existing,
                copy.options,
                copy.mixture,
                copy.forbidden,
                copy.hardToChange,
                copy.wholePlots,
                copy.terms);
    }

    /** The parts that a with-method may replace. */
    private final class Copy {
        private List<String> responses = responses();
        private OptionalInt runs = runs();
        private OptionalInt centrePoints = centrePoints();
        private int replicates = replicates();
        private int blocks = blocks();
        private long seed = seed();
        private List<LinearLimit> limits = limits();
        private List<List<Double>> existing = existing();
        private Options options = options();
        private Optional<Mixture> mixture = mixture();
        private List<String> forbidden = forbidden();
        private List<String> hardToChange = hardToChange();
        private OptionalInt wholePlots = wholePlots();
        private Optional<String> terms = terms();
    }
}
