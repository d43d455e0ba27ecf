package org.camber.doe.internal.power;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.model.Factor;
import org.camber.core.model.Grouping;
import org.camber.core.shared.roles.Roles;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Names;
import org.camber.core.table.Table;
import org.camber.doe.Design;
import org.camber.doe.EffectSize;
import org.camber.doe.internal.plan.Blends;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.ModelTerms;
import org.camber.doe.internal.plan.PlannedRuns;
import org.camber.effects.regression.GramSchmidt;
import org.camber.effects.terms.Term;

/**
 * The power of each term's F test, with fixed shifts for the blocks and random ones for the whole plots. Of all coefficients that
 * make a {@link TermChanges change} E, the hardest to find have the non-centrality {@code E² / var(c'b)}, with c the meaning of the
 * change that is estimated worst.
 *
 * <p>Terms are tested as in the analysis of effects. Each allows for all others, but for none that a forbidden combination leaves
 * incomplete. A mixture's linear blending allows only for the process factors.
 */
public final class PowerAnalysis {
    /** A column takes part in a dependence if its share in it is above this. */
    private static final double MIN_SHARE = 1e-4;

    private final List<String> terms;
    private final PlannedRuns runs;
    private final Map<String, TermTest> tests = new HashMap<>();

    /**
     * The test of an estimable term.
     *
     * @param variance of its estimated change in one replicate, in units of a run's
     * @param errorDf by the number of replicates
     */
    private record TermTest(int df, double variance, DoubleUnaryOperator errorDf) {}

    /**
     * Analyses some runs.
     *
     * @param whole the model, before any forbidden combinations take columns from it
     */
    private PowerAnalysis(
            DesignRequest request,
            ModelTerms whole,
            PlannedRuns runs,
            DesignRegion region,
            EffectSize effect,
            Progress progress) {
        if (whole.size() > ModelTerms.MAX_TERMS) {
            throw new InputException("The power is worked out for up to " + ModelTerms.MAX_TERMS
                    + " coefficients, and these levels make " + whole.size() + ". Use fewer levels.");
        }
        this.runs = runs;
        ModelTerms model = region.estimable(whole);
        terms = model.terms().stream().map(model::name).toList();
        TermChanges changes = new TermChanges(request, model, region.feasible());
        Predicate<Term> incomplete = term -> model.columnsOf(term).length < whole.columnsOf(term).length;
        List<Term> order = model.terms().stream()
                .sorted(Comparator.comparing(incomplete::test).thenComparing(changes::blends))
                .toList();
        ErrorStrata strata =
                new ErrorStrata(runs.size(), runs.wholePlots(), Math.pow(effect.wholePlotNoise() / effect.noise(), 2));
        Map<Term, int[]> places = addColumns(model, order, strata, progress);
        int rank = strata.basis().rank();
        int complete = order.stream()
                .filter(incomplete)
                .filter(places::containsKey)
                .mapToInt(term -> places.get(term)[0])
                .min()
                .orElse(rank);
        // The columns of R⁻¹, whose rows turn Q'y into the coefficients.
        List<double[]> inverse = IntStream.range(0, rank)
                .mapToObj(k -> strata.basis()
                        .solve(IntStream.rangeClosed(0, k)
                                .mapToDouble(i -> i == k ? 1 : 0)
                                .toArray()))
                .toList();
        ErrorStrata.Freedom freedom = strata.freedom();
        places.forEach((term, own) -> {
            int allowedFor =
                    incomplete.test(term) ? rank : term.isLinearBlending() ? own[own.length - 1] + 1 : complete;
            changes.of(term)
                    .map(weights -> parts(inverse.subList(0, allowedFor), own, weights, progress))
                    .max(Comparator.comparingDouble(parts -> GramSchmidt.dot(parts, parts)))
                    .ifPresent(parts -> tests.put(
                            model.name(term),
                            new TermTest(own.length, GramSchmidt.dot(parts, parts), freedom.of(parts))));
        });
    }

    /** Adds the constant, the blocks and the terms. Returns the places of those terms' columns that are free of all others. */
    private Map<Term, int[]> addColumns(ModelTerms model, List<Term> order, ErrorStrata strata, Progress progress) {
        strata.add(runs.points().stream().mapToDouble(point -> 1).toArray());
        runs.blocks().stream()
                .distinct()
                .forEach(block -> strata.add(runs.blocks().stream()
                        .mapToDouble(own -> own.equals(block) ? 1 : 0)
                        .toArray()));
        Map<Term, int[]> places = new HashMap<>();
        for (Term term : order) {
            progress.checkCancelled();
            int first = strata.basis().rank();
            int[] columns = model.columnsOf(term);
            for (int column : columns) {
                strata.add(runs.points().stream()
                                .mapToDouble(point -> model.value(column, point))
                                .toArray())
                        .ifPresent(shares -> places.values()
                                .removeIf(own -> Arrays.stream(own).anyMatch(k -> Math.abs(shares[k]) > MIN_SHARE)));
            }
            if (strata.basis().rank() == first + columns.length) {
                places.put(term, IntStream.range(first, first + columns.length).toArray());
            }
        }
        return places;
    }

    /** The u for which a weighted sum of some coefficients is {@code u'Q'y}. */
    private static double[] parts(List<double[]> inverse, int[] places, double[] weights, Progress progress) {
        progress.checkCancelled();
        double[] parts = new double[inverse.size()];
        for (int i = 0; i < places.length; i++) {
            for (int k = places[i]; k < parts.length; k++) {
                parts[k] += weights[i] * inverse.get(k)[places[i]];
            }
        }
        return parts;
    }

    /**
     * For a design with the request's existing runs, and the model that it is judged by.
     *
     * @param followsUp whether the existing runs are a block of their own
     */
    public static PowerAnalysis of(
            DesignRequest request, Design design, boolean followsUp, EffectSize effect, Progress progress) {
        DesignRegion region = new DesignRegion(request);
        PlannedRuns planned = read(request, design.table());
        PlannedRuns all = planned.plus(
                Blends.existing(request),
                run -> followsUp || planned.blockCount() > 1 ? planned.blockCount() : 0,
                region);
        Layout.Order order = design.efficiency().map(Design.Efficiency::model).orElse(Layout.Order.LINEAR);
        return new PowerAnalysis(request, ModelTerms.chosen(request, order), all, region, effect, progress);
    }

    /** For a table's runs, and the request's terms or else the largest model up to a quadratic that leaves runs to test it. */
    public static PowerAnalysis of(DesignRequest request, Table table, EffectSize effect, Progress progress) {
        DesignRegion region = new DesignRegion(request);
        PlannedRuns runs = read(request, table);
        Layout.Order order = Stream.of(Layout.Order.QUADRATIC, Layout.Order.INTERACTIONS)
                .filter(each -> request.terms().isEmpty() && ModelTerms.count(request, each) <= ModelTerms.MAX_TERMS)
                .filter(each -> {
                    ModelTerms model = region.estimable(ModelTerms.of(request, each));
                    return runs.size() >= model.size() + runs.blockCount() && region.determines(model, runs.points());
                })
                .findFirst()
                .orElse(Layout.Order.LINEAR);
        return new PowerAnalysis(request, ModelTerms.chosen(request, order), runs, region, effect, progress);
    }

    /** The rows that are not excluded and have all settings. Blocks and whole plots are found by their columns' names. */
    private static PlannedRuns read(DesignRequest request, Table table) {
        List<Factor> factors =
                request.factors().stream().map(DesignFactor::factor).toList();
        int[] rows = Arrays.stream(Points.included(table))
                .filter(row -> Arrays.stream(Points.read(table, row, factors)).noneMatch(Double::isNaN))
                .toArray();
        if (rows.length == 0) {
            throw new InputException("No run in the table has a setting for every factor.");
        }
        Function<Predicate<String>, Optional<List<Integer>>> groups = named -> table.columns().stream()
                .filter(column ->
                        named.test(column.name()) && !Names.of(factors).contains(column.name()))
                .findFirst()
                .map(column -> Grouping.of(
                        column.name(),
                        Arrays.stream(rows).mapToObj(column::text).toList()))
                .map(grouping -> IntStream.range(0, rows.length)
                        .mapToObj(grouping::group)
                        .toList());
        return new PlannedRuns(
                Arrays.stream(rows)
                        .mapToObj(row -> Points.read(table, row, factors))
                        .toList(),
                groups.apply(Roles::namesBlocks).orElse(Collections.nCopies(rows.length, 0)),
                groups.apply(Roles::namesWholePlots).orElse(List.of()));
    }

    public List<String> terms() {
        return terms;
    }

    public int runs() {
        return runs.size();
    }

    public boolean hasWholePlots() {
        return runs.wholePlotCount() > 0;
    }

    public boolean isEstimable(String term) {
        if (!terms.contains(term)) {
            throw new IllegalArgumentException(term + " is not among the terms " + terms + ".");
        }
        return tests.containsKey(term);
    }

    /** A term's power for a change of so many noise deviations, if so many runs like these can test it. */
    public OptionalDouble power(String term, int count, double deviations) {
        if (!isEstimable(term)) {
            return OptionalDouble.empty();
        }
        TermTest test = tests.get(term);
        double replicates = count / (double) runs.size();
        double errorDf = test.errorDf().applyAsDouble(replicates);
        return errorDf < 1 - 1e-9
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        NoncentralF.power(test.df(), errorDf, replicates * deviations * deviations / test.variance()));
    }
}
