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
import org.camber.core.design.DesignFactor;
import org.camber.core.design.Layout;
import org.camber.core.shared.region.SobolPoints;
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

    private DesignEvaluation() {}

    /** The terms of the highest order, up to the given one, that are not too many. */
    static ModelTerms terms(List<DesignFactor> factors, Layout.Order order) {
        return new ModelTerms(
                factors, ModelTerms.count(factors, order) <= ModelTerms.MAX_TERMS ? order : Layout.Order.LINEAR);
    }

    /** For the given model, or else for the largest simpler one that the runs determine. */
    static Optional<Design.Efficiency> efficiency(
            List<DesignFactor> factors,
            Layout.Order wanted,
            List<double[]> points,
            DesignRegion region,
            Progress progress) {
        for (Layout.Order order :
                List.of(Layout.Order.CUBIC, Layout.Order.QUADRATIC, Layout.Order.INTERACTIONS, Layout.Order.LINEAR)) {
            int size = ModelTerms.count(factors, order);
            if (order.compareTo(wanted) > 0 || size > Math.min(ModelTerms.MAX_TERMS, points.size())) {
                continue;
            }
            progress.checkCancelled();
            ModelTerms terms = new ModelTerms(factors, order);
            List<double[]> rows = points.stream().map(terms::row).toList();
            if (InformationMatrix.rank(rows) == size) {
                InformationMatrix information = InformationMatrix.factor(InformationMatrix.of(rows, size), 0);
                progress.checkCancelled();
                RealMatrix inverse = information.inverse();
                return Optional.of(new Design.Efficiency(
                        order,
                        size,
                        Math.exp(information.logDeterminant() / size) / points.size(),
                        Math.min(1, size / (points.size() * maxVariance(terms, inverse, region, progress))),
                        inverse.multiply(region.moments(terms)).getTrace()));
            }
        }
        return Optional.empty();
    }

    /** Climbs, one setting at a time, from the worst of many corners and middles. */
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
        double greatest = 0;
        for (double[] start : starts.values().stream().limit(LOCAL_SEARCHES).toList()) {
            double[] point = start;
            double height = variance.applyAsDouble(point);
            for (int move = 0; move < 2 * point.length; move++) {
                for (double value : region.values(point, move % point.length, terms.size() > 100 ? 2 : 20)) {
                    double[] trial = point.clone();
                    trial[move % point.length] = value;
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

    static Table correlations(List<DesignFactor> factors, List<double[]> points, Progress progress) {
        ModelTerms terms = terms(factors, Layout.Order.QUADRATIC);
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
    static void remarkOnBlocks(ModelTerms terms, List<double[]> points, List<Integer> blocks, Remarks remarks) {
        int count = Collections.max(blocks) + 1;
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
        } else if (confoundsTerms(terms, points, blocks, count)) {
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
    private static boolean confoundsTerms(ModelTerms terms, List<double[]> points, List<Integer> blocks, int count) {
        List<double[]> rows = points.stream().map(terms::row).toList();
        List<double[]> blocked = IntStream.range(0, rows.size())
                .mapToObj(run -> {
                    double[] row = Arrays.copyOf(rows.get(run), terms.size() + count);
                    row[terms.size() + blocks.get(run)] = 1;
                    return row;
                })
                .toList();
        return InformationMatrix.rank(blocked) < InformationMatrix.rank(rows) + count - 1;
    }
}
