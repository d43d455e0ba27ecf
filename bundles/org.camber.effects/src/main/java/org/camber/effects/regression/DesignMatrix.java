package org.camber.effects.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Grouping;
import org.camber.core.model.Runs;
import org.camber.core.shared.text.Numbers;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/**
 * The columns of some terms on some runs, with the responses. Any subset of the terms can then be fitted in a time that
 * does not depend on the number of runs. The constant and the blocks' shifts are part of every such model. Immutable.
 *
 * <p>Helmert's rotation splits each group of runs into its mean and differences that are independent of it. Without
 * whole plots the groups are the blocks, whose means are dropped. With them the groups are the plots, whose means are
 * kept, and the constant and the blocks get columns. Means are weighted, with the runs' weights over their average.
 */
public final class DesignMatrix {
    private static final int MAX_COLUMNS = 8000;

    /** A column that others match to this root mean square, in coded units, is aliased with them. */
    private static final double ALIASED = 1e-7;

    private final InputCoding coding;
    private final Runs runs;
    private final List<Term> terms;
    private final Map<Term, Integer> firstColumns = new HashMap<>();
    private final int nuisanceCount;
    private final int width;
    private final Interval responses;
    private final double meanWeight;
    private final List<Stratum> strata;

    private DesignMatrix(InputCoding coding, Runs runs, List<Term> terms, Progress progress) {
        this.coding = coding;
        this.runs = runs;
        this.terms = terms.stream().distinct().toList();
        nuisanceCount = runs.wholePlots().isEmpty() ? 0 : groupCount(runs.blocks());
        int columns = nuisanceCount;
        for (Term term : this.terms) {
            if (coding.columnCount(term) > MAX_COLUMNS - columns) {
                throw new InputException("The terms have more than " + MAX_COLUMNS + " coefficients. Ask for fewer.");
            }
            firstColumns.put(term, columns);
            columns += coding.columnCount(term);
        }
        width = columns + 1;
        responses = Interval.spanning(
                IntStream.range(0, runs.size()).mapToDouble(runs::response).toArray());
        meanWeight = IntStream.range(0, runs.size())
                .mapToDouble(runs::weight)
                .average()
                .orElseThrow();
        strata = stratify(progress);
    }

    /**
     * The matrix of these terms, made in a time that is linear in the runs.
     *
     * @throws InputException if the terms have thousands of columns
     */
    public static DesignMatrix of(InputCoding coding, Runs runs, List<Term> terms, Progress progress) {
        return new DesignMatrix(coding, runs, terms, progress);
    }

    private static int groupCount(Optional<Grouping> groups) {
        return groups.map(each -> each.labels().size()).orElse(1);
    }

    private List<Stratum> stratify(Progress progress) {
        Optional<Grouping> groups = runs.wholePlots().or(runs::blocks);
        double[][] sums = new double[groupCount(groups)][width];
        double[] sizes = new double[sums.length];
        Map<Double, Stratum> bySize = new TreeMap<>(Map.of(0.0, new Stratum(0, width)));
        for (int run = 0; run < runs.size(); run++) {
            progress.checkCancelled();
            int group = groups.isPresent() ? groups.get().group(run) : 0;
            double weight = weight(run);
            double earlier = sizes[group];
            sizes[group] += weight;
            double[] row = row(run);
            double[] difference = new double[width];
            double scale = 1 / Math.sqrt(earlier * sizes[group] / weight);
            for (int k = 0; k < width; k++) {
                difference[k] = (earlier * row[k] - sums[group][k]) * scale;
                sums[group][k] += weight * row[k];
            }
            if (earlier > 0) {
                bySize.get(0.0).add(difference);
            }
        }
        for (int plot = 0; runs.wholePlots().isPresent() && plot < sums.length; plot++) {
            double root = Math.sqrt(sizes[plot]);
            bySize.computeIfAbsent(Numbers.round(sizes[plot], 12), size -> new Stratum(size, width))
                    .add(Arrays.stream(sums[plot]).map(sum -> sum / root).toArray());
        }
        return List.copyOf(bySize.values());
    }

    /** A run's weight over the average. */
    double weight(int run) {
        return runs.weight(run) / meanWeight;
    }

    /** The average of the runs' own weights. */
    double meanWeight() {
        return meanWeight;
    }

    /** A run's entry in every column. */
    double[] row(int run) {
        double[] row = new double[width];
        if (nuisanceCount > 0) {
            row[runs.blocks().map(blocks -> blocks.group(run)).orElse(0)] = 1;
        }
        System.arraycopy(coding.row(terms, runs.point(run)), 0, row, nuisanceCount, width - 1 - nuisanceCount);
        row[width - 1] = (runs.response(run) - responses.low()) / responseUnit();
        return row;
    }

    public InputCoding coding() {
        return coding;
    }

    public Runs runs() {
        return runs;
    }

    public List<Term> terms() {
        return terms;
    }

    /** The degrees of freedom that the constant and the blocks leave for terms and noise. */
    public int availableDf() {
        return runs.size() - groupCount(runs.blocks());
    }

    /** The differences within groups, and then the whole plots' means by the plots' size. */
    List<Stratum> strata() {
        return strata;
    }

    /** The number of columns for the constant and the blocks. They come first. */
    int nuisanceCount() {
        return nuisanceCount;
    }

    int firstColumn(Term term) {
        return Objects.requireNonNull(firstColumns.get(term), "The matrix lacks a term.");
    }

    int responseColumn() {
        return width - 1;
    }

    /** What 0 in the response's column stands for. */
    double responseOrigin() {
        return responses.low();
    }

    /** What a step of 1 in the response's column stands for. */
    double responseUnit() {
        return responses.isPoint() ? 1 : responses.width();
    }

    /** A sum of squares in the response's column up to which it is only rounding. */
    double negligibleSquares() {
        double rounding = 1e-10 + 4 * Math.ulp(Math.abs(responses.low()) + responses.width()) / responseUnit();
        return runs.size() * rounding * rounding;
    }

    /** The length up to which the rest of a column is only rounding. */
    double tolerance() {
        return ALIASED * Math.sqrt(runs.size());
    }

    /** A new array with the inner products of a column. */
    double[] column(int column) {
        return Stratum.column(strata, column, 0);
    }
}
