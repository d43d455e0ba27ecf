package org.camber.effects.ambiguity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.camber.core.model.Grouping;
import org.camber.effects.regression.Estimability;
import org.camber.effects.regression.GramSchmidt;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/**
 * The pattern that a term takes on the runs: its columns, less their means in each block. Unlike {@link Estimability}
 * it allows for settings that were rounded or slightly missed, which separate no terms in practice.
 */
final class TermPattern {
    /** Columns that differ by less than this length, in coded units, are the same. One run at another level adds 1 or 2. */
    static final double TOLERANCE = 0.3;
    /** Nor may they differ by more than this share of their length, so that few runs do not coincide by chance. */
    private static final double RELATIVE_TOLERANCE = 0.08;

    private final Term term;
    private final InputCoding coding;
    private final GramSchmidt basis = new GramSchmidt();
    private final List<Integer> kept = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();
    private final List<Double> means = new ArrayList<>();

    TermPattern(Term term, InputCoding coding, List<double[]> points, Optional<Grouping> blocks) {
        this.term = term;
        this.coding = coding;
        for (int k = 0; k < coding.columnCount(term); k++) {
            double[] raw = new double[points.size()];
            for (int run = 0; run < raw.length; run++) {
                raw[run] = coding.entry(term, k, points.get(run));
            }
            double[] column = centred(raw, blocks);
            if (basis.add(column.clone(), TOLERANCE)) {
                kept.add(k);
                columns.add(column);
                means.add(Arrays.stream(raw).average().orElseThrow());
            }
        }
    }

    /** The values less the mean of their block, or of all. */
    static double[] centred(double[] values, Optional<Grouping> blocks) {
        IntUnaryOperator block = blocks.isPresent() ? blocks.get()::group : run -> 0;
        double[] sums = new double[blocks.map(groups -> groups.labels().size()).orElse(1)];
        int[] counts = new int[sums.length];
        for (int run = 0; run < values.length; run++) {
            sums[block.applyAsInt(run)] += values[run];
            counts[block.applyAsInt(run)]++;
        }
        double[] centred = new double[values.length];
        Arrays.setAll(centred, run -> values[run] - sums[block.applyAsInt(run)] / counts[block.applyAsInt(run)]);
        return centred;
    }

    Term term() {
        return term;
    }

    /** The degrees of freedom. It is 0 if the term does not vary. */
    int df() {
        return columns.size();
    }

    /** Copies of the independent columns. */
    List<double[]> columns() {
        return columns.stream().map(double[]::clone).toList();
    }

    /** Whether this term can reproduce any effect of another on the runs. */
    boolean spans(TermPattern other) {
        if (df() == 1 && other.df() == 1 && diverge(basis.direction(0), other.basis.direction(0))) {
            return false;
        }
        return other.columns.stream().allMatch(column -> {
            double squares = GramSchmidt.dot(column, column);
            double rest = squares;
            for (int k = 0; k < df(); k++) {
                rest -= Math.pow(GramSchmidt.dot(basis.direction(k), column), 2);
            }
            return rest <= Math.min(TOLERANCE * TOLERANCE, RELATIVE_TOLERANCE * RELATIVE_TOLERANCE * squares);
        });
    }

    /** A quick test of two unit vectors, which mostly ends after a few runs. */
    private static boolean diverge(double[] first, double[] second) {
        double apart = 0;
        double opposed = 0;
        for (int run = 0; run < first.length; run++) {
            apart += (first[run] - second[run]) * (first[run] - second[run]);
            opposed += (first[run] + second[run]) * (first[run] + second[run]);
            if (Math.min(apart, opposed) > 2 * RELATIVE_TOLERANCE * RELATIVE_TOLERANCE) {
                return true;
            }
        }
        return false;
    }

    /** The multiple of this term that comes closest to some values at the runs, as a function whose mean there is 0. */
    ToDoubleFunction<double[]> fit(double[] values) {
        double[] weights = basis.solve(basis.project(values.clone()));
        return point -> {
            double sum = 0;
            for (int k = 0; k < weights.length; k++) {
                sum += weights[k] * (coding.entry(term, kept.get(k), point) - means.get(k));
            }
            return sum;
        };
    }
}
