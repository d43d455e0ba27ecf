package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.Progress;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.Layout;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Remarks;
import org.camber.core.shared.text.Words;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.doe.Design;

/** Judges the runs of a design as they will be made, after rounding. */
final class DesignEvaluation {
    private static final int LOCAL_SEARCHES = 12;

    /** The effort of the search for a mixture's best weights. */
    private static final int CANDIDATES = 2000;

    private static final int MIN_WEIGHTINGS = 6;
    private static final int MAX_WEIGHTINGS = 200;
    private static final double MAX_OPERATIONS = 1e8;

    private DesignEvaluation() {}

    /** The chosen terms, or those of the given order, or the main effects if those are too many. */
    static ModelTerms terms(DesignRequest request, Layout.Order order) {
        return ModelTerms.chosen(
                request, request.terms().isEmpty() && isJudged(request, order) ? order : Layout.Order.LINEAR);
    }

    /** Whether an order's terms are not too many. A lower order that has too many spares listing them. */
    private static boolean isJudged(DesignRequest request, Layout.Order order) {
        return Arrays.stream(Layout.Order.values())
                .filter(lower -> lower.compareTo(order) <= 0)
                .allMatch(lower -> ModelTerms.count(request, lower) <= ModelTerms.MAX_TERMS);
    }

    /**
     * The model that the runs are made for, or else, with a warning, the largest simpler one that they determine.
     *
     * @param order the model's, unless the request chooses its terms
     */
    static Optional<ModelTerms> determinedModel(
            DesignRequest request, Layout.Order order, List<double[]> points, DesignRegion region, Remarks remarks) {
        boolean chosen = request.terms().isPresent();
        if (chosen || isJudged(request, order)) {
            ModelTerms whole = ModelTerms.chosen(request, order);
            ModelTerms wanted = region.estimable(whole);
            if (region.determines(wanted, points)) {
                remarkOnEmptyCells(whole, wanted, remarks);
                return Optional.of(wanted);
            }
        }
        Optional<ModelTerms> simpler = Stream.of(Layout.Order.QUADRATIC, Layout.Order.INTERACTIONS, Layout.Order.LINEAR)
                .filter(lower -> (chosen ? lower == Layout.Order.LINEAR : lower.compareTo(order) < 0)
                        && isJudged(request, lower))
                .map(lower -> region.estimable(ModelTerms.of(request, lower)))
                .filter(terms -> region.determines(terms, points))
                .findFirst();
        if (chosen) {
            remarks.warn(
                    "These runs cannot determine the chosen model. Leave terms out, or take d-optimal, which is made for them.");
        } else if (simpler.isEmpty() && isJudged(request, Layout.Order.LINEAR)) {
            remarks.warn("These runs cannot separate even the main effects. That takes at least "
                    + ModelTerms.count(request, Layout.Order.LINEAR) + " different ones.");
        } else if (isJudged(request, order)) {
            remarks.warn("These runs cannot determine " + ModelTerms.label(request, order)
                    + ". Add centre points, or allow finer steps.");
        }
        return simpler;
    }

    private static void remarkOnEmptyCells(ModelTerms whole, ModelTerms estimable, Remarks remarks) {
        List<String> reduced = whole.terms().stream()
                .filter(term -> estimable.columnsOf(term).length < whole.columnsOf(term).length)
                .map(whole::name)
                .toList();
        if (!reduced.isEmpty()) {
            remarks.note("The forbidden combinations leave a part of " + Words.list(reduced)
                    + " that no runs can determine. The design is made for the rest of the model.");
        }
    }

    /** For a model that the runs determine. Whole plots count, and blocks do not. */
    static Design.Efficiency efficiency(ModelTerms model, PlannedRuns runs, DesignRegion region, Progress progress) {
        ModelTerms terms = model.wellConditioned();
        progress.checkCancelled();
        int size = terms.size();
        InformationMatrix information =
                InformationMatrix.factor(runs.withoutBlocks().information(terms), 0);
        RealMatrix inverse = information.inverse();
        double d = Math.exp(information.logDeterminant() / size) / runs.size();
        return new Design.Efficiency(
                terms.order(),
                size,
                region.feasible().mixture().isEmpty()
                        ? d
                        : Math.min(1, d / bestDeterminant(terms, runs.points(), region, progress)),
                Math.min(1, size / (runs.size() * maxVariance(terms, inverse, region, progress))),
                inverse.multiply(region.moments(terms)).getTrace(),
                terms.label());
    }

    /**
     * The greatest {@code det(M)^(1/p)} that is found for weights on the runs and the region's extreme points, with
     * {@code M = Σ w f f'} and weights that add up to 1. Each step multiplies a weight by {@code f'M⁻¹f / p} (Titterington's algorithm).
     */
    private static double bestDeterminant(
            ModelTerms terms, List<double[]> runs, DesignRegion region, Progress progress) {
        int size = terms.size();
        Random random = SobolPoints.random(0);
        List<double[]> points = Stream.concat(
                        runs.stream(),
                        Stream.generate(() -> region.extreme(random)).limit(CANDIDATES))
                .map(Points::list)
                .distinct()
                .map(Points::array)
                .toList();
        // Each row carries the root of its weight.
        List<double[]> rows = points.stream().map(terms::row).toList();
        double[] weights = new double[rows.size()];
        Arrays.fill(weights, 1.0 / rows.size());
        rows.forEach(row -> Arrays.setAll(row, j -> row[j] / Math.sqrt(weights.length)));
        InformationMatrix information = InformationMatrix.factor(InformationMatrix.of(rows, size), 0);
        double operations = 0;
        for (int step = 0; step < MAX_WEIGHTINGS && (step < MIN_WEIGHTINGS || operations < MAX_OPERATIONS); step++) {
            progress.checkCancelled();
            RealMatrix inverse = information.inverse();
            for (int i = 0; i < weights.length; i++) {
                double[] row = rows.get(i);
                if (weights[i] > 0) {
                    double weight = InformationMatrix.dot(row, inverse.operate(row)) / size;
                    double next = weight < 1e-3 / weights.length ? 0 : weight;
                    double scale = Math.sqrt(next / weights[i]);
                    Arrays.setAll(row, j -> row[j] * scale);
                    weights[i] = next;
                    operations += 1.5 * size * size;
                }
            }
            information = InformationMatrix.factor(InformationMatrix.of(rows, size), 0);
        }
        return Math.exp(information.logDeterminant() / size);
    }

    /** Climbs, one move at a time, from the worst of many corners and middles. */
    private static double maxVariance(ModelTerms terms, RealMatrix inverse, DesignRegion region, Progress progress) {
        ToDoubleFunction<double[]> variance = point -> {
            progress.checkCancelled();
            double[] row = terms.row(point);
            return InformationMatrix.dot(row, inverse.operate(row));
        };
        Random random = SobolPoints.random(0);
        TreeMap<Double, double[]> starts = new TreeMap<>(Comparator.reverseOrder());
        Stream.generate(() -> region.extreme(random))
                .limit(1000)
                .forEach(point -> starts.put(variance.applyAsDouble(point), point));
        List<RegionMoves.Move> moves = region.moves().all();
        double greatest = 0;
        for (double[] start : starts.values().stream().limit(LOCAL_SEARCHES).toList()) {
            double[] point = start;
            double height = variance.applyAsDouble(point);
            for (int k = 0; k < 2 * Math.min(moves.size(), 3 * point.length); k++) {
                for (double[] trial : region.moves()
                        .trials(point, moves.get(k % moves.size()), terms.size() > 100 ? 2 : RegionMoves.FINE)) {
                    double next = variance.applyAsDouble(trial);
                    if (next > height) {
                        height = next;
                        point = trial;
                    }
                }
            }
            greatest = Math.max(greatest, height);
        }
        return greatest;
    }

    /** A term's values less their mean, with length 1; all 0 if it is constant. */
    static double[] normalised(ModelTerms terms, int term, List<double[]> points) {
        double[] values =
                points.stream().mapToDouble(point -> terms.value(term, point)).toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        Arrays.setAll(values, run -> values[run] - mean);
        double length = Math.sqrt(InformationMatrix.dot(values, values));
        Arrays.setAll(values, run -> length < 1e-9 ? 0 : values[run] / length);
        return values;
    }

    static Table correlations(DesignRequest request, List<double[]> points, Progress progress) {
        ModelTerms terms = ModelTerms.withComponents(
                request, isJudged(request, Layout.Order.QUADRATIC) ? Layout.Order.QUADRATIC : Layout.Order.LINEAR);
        List<String> names = new ArrayList<>(List.of("term"));
        List<double[]> values = new ArrayList<>();
        for (int term = 1; term < terms.size(); term++) {
            String name = terms.name(term);
            while (names.contains(name)) {
                name += "'";
            }
            names.add(name);
            values.add(normalised(terms, term, points));
        }
        boolean[] constant = new boolean[values.size()];
        for (int i = 0; i < constant.length; i++) {
            constant[i] = InformationMatrix.dot(values.get(i), values.get(i)) == 0;
        }
        List<Column> columns = new ArrayList<>(List.of(new TextColumn("term", "", names.subList(1, names.size()))));
        for (int i = 0; i < values.size(); i++) {
            progress.checkCancelled();
            int first = i;
            double[] cells = new double[values.size()];
            Arrays.setAll(
                    cells,
                    j -> constant[first] || constant[j]
                            ? Double.NaN
                            : Math.rint(1e12 * InformationMatrix.dot(values.get(first), values.get(j))) / 1e12 + 0.0);
            columns.add(new NumberColumn(names.get(i + 1), "", cells));
        }
        return Table.of(columns);
    }

    /** Says how much of each term's variation lies between the blocks, where a drift would pass for its effect. */
    static void remarkOnBlocks(ModelTerms terms, PlannedRuns runs, DesignRegion region, Remarks remarks) {
        List<double[]> points = runs.points();
        List<Integer> blocks = runs.blocks();
        int count = runs.blockCount();
        int[] sizes = IntStream.range(0, count)
                .map(block -> Math.max(1, Collections.frequency(blocks, block)))
                .toArray();
        List<String> lost = new ArrayList<>();
        double most = 0;
        String worst = "";
        for (int term = 1; term < terms.size(); term++) {
            double[] values = normalised(terms, term, points);
            double[] totals = new double[count];
            for (int run = 0; run < values.length; run++) {
                totals[blocks.get(run)] += values[run];
            }
            double share = IntStream.range(0, count)
                    .mapToDouble(block -> totals[block] * totals[block] / sizes[block])
                    .sum();
            if (share > 0.999) {
                lost.add(terms.name(term));
            } else if (share > most) {
                most = share;
                worst = terms.name(term);
            }
        }
        if (!lost.isEmpty()) {
            remarks.warn("A difference between the blocks cannot be told from " + Words.list(lost, "or")
                    + ". Use fewer blocks, or more runs.");
        } else if (confoundsTerms(region.standardRows(terms, points), runs)) {
            remarks.warn("These runs cannot determine both the model and the differences between the blocks."
                    + " Use fewer blocks, or more runs.");
        } else if (most < 1e-8) {
            remarks.note("The blocks are orthogonal to the model's terms.");
        } else {
            remarks.note("The blocks are not quite orthogonal: at most " + Numbers.exact(Numbers.round(100 * most, 2))
                    + " % of a term's variation lies between them, that of " + worst + ".");
        }
    }

    /** Whether some combination of the terms is constant within each block. */
    private static boolean confoundsTerms(List<double[]> rows, PlannedRuns runs) {
        List<double[]> blocked =
                PlannedRuns.joined(rows, new PlannedRuns(runs.points(), runs.blocks(), List.of()).shiftRows());
        return InformationMatrix.rank(blocked) < InformationMatrix.rank(rows) + runs.blockCount() - 1;
    }
}
