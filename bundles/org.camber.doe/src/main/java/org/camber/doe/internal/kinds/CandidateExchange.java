package org.camber.doe.internal.kinds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.doe.internal.plan.DesignRegion;
import org.camber.doe.internal.plan.InformationMatrix;
import org.camber.doe.internal.plan.ModelTerms;

/** Chooses D-optimal runs among candidates, each at most once, by exchanging one run at a time for the best other (Cook and Nachtsheim 1980). */
final class CandidateExchange {
    private static final int MAX_PASSES = 10;
    private static final int MAX_STARTS = 20;

    /** Roughly the multiplications in one pass over all starts. */
    private static final double MAX_OPERATIONS = 5e7;

    private final List<double[]> rows;
    private final int runs;

    /** The candidates' indexes, the chosen ones first. */
    private final List<Integer> order;

    private CandidateExchange(List<double[]> rows, int runs, Random random) {
        this.rows = rows;
        this.runs = runs;
        order = IntStream.range(0, rows.size()).boxed().collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(order, random);
    }

    /** So many of the candidates, in their order. */
    static List<double[]> choose(
            List<double[]> candidates,
            int runs,
            ModelTerms terms,
            DesignRegion region,
            Random random,
            Progress progress) {
        List<double[]> rows = candidates.stream().map(terms::row).toList();
        double pass = (double) runs * rows.size() * terms.size() * terms.size() / 2;
        List<Integer> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int start = 0; start < Math.min(MAX_STARTS, MAX_OPERATIONS / pass); start++) {
            CandidateExchange exchange = new CandidateExchange(rows, runs, random);
            double loss = exchange.improve(terms, region, progress);
            if (loss < least) {
                least = loss;
                best = exchange.order.subList(0, runs);
            }
        }
        return best.stream().sorted().map(candidates::get).toList();
    }

    /** Returns the loss at the end. */
    private double improve(ModelTerms terms, DesignRegion region, Progress progress) {
        DoubleFunction<ExchangeCriterion> refreshed = ridge -> ExchangeCriterion.of(
                InformationMatrix.of(
                        order.subList(0, runs).stream().map(rows::get).toList(), terms.size()),
                ridge,
                terms,
                region,
                false,
                runs);
        ExchangeCriterion criterion = refreshed.apply(ExchangeCriterion.FIRST_RIDGE);
        for (int pass = 0; pass < MAX_PASSES; pass++) {
            double before = criterion.loss();
            for (int run = 0; run < runs; run++) {
                progress.checkCancelled();
                exchange(run, criterion);
            }
            criterion = refreshed.apply(ExchangeCriterion.RIDGE);
            if (pass > 0 && before - criterion.loss() < 1e-3) {
                break;
            }
        }
        return criterion.loss();
    }

    private void exchange(int run, ExchangeCriterion criterion) {
        double[] row = rows.get(order.get(run));
        int[] columns = IntStream.range(0, row.length).toArray();
        double[] change = new double[row.length];
        criterion.focus(row);
        double most = ExchangeCriterion.MIN_GAIN;
        int best = run;
        for (int other = runs; other < order.size(); other++) {
            double[] candidate = rows.get(order.get(other));
            Arrays.setAll(change, j -> candidate[j] - row[j]);
            double gain = criterion.gain(columns, change);
            if (gain > most) {
                most = gain;
                best = other;
            }
        }
        if (best != run) {
            criterion.replace(rows.get(order.get(best)));
            Collections.swap(order, run, best);
        }
    }
}
