package org.camber.doe.internal.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.camber.core.Progress;

/**
 * Divides runs into blocks of equal size whose differences disturb the model least. It minimises the sum over blocks
 * and centred, normalised terms of the squared block totals, which is 0 for orthogonal blocks; a main effect counts a
 * hundredfold. Starts are random, or confound blocks with products of factors; swaps of two runs then improve them.
 */
final class Blocking {
    private static final double MAIN_EFFECT = 10;
    private static final double MAX_OPERATIONS = 2e8;
    private static final double ORTHOGONAL = 1e-9;

    private final List<double[]> points;
    private final double[][] rows;
    private final int count;
    private final Random random;

    private Blocking(List<double[]> points, ModelTerms terms, int count, Random random) {
        this.points = points;
        this.count = count;
        this.random = random;
        rows = new double[points.size()][terms.size()];
        for (int term = 1; term < terms.size(); term++) {
            double[] column = DesignEvaluation.normalised(terms, term, points);
            for (int run = 0; run < rows.length; run++) {
                rows[run][term] = column[run] * (terms.degree(term) == 1 ? MAIN_EFFECT : 1);
            }
        }
    }

    /** Each point's block, from 0. */
    static int[] assign(List<double[]> points, ModelTerms terms, int count, Random random, Progress progress) {
        Blocking blocking = new Blocking(points, terms, count, random);
        int[] best = blocking.assignInOrder(run -> random.nextDouble());
        double least = blocking.loss(best);
        double size = (double) points.size() * terms.size();
        for (int start = 0;
                Integer.bitCount(count) == 1
                        && start < Math.min(2000, MAX_OPERATIONS / size / 10)
                        && least > ORTHOGONAL;
                start++) {
            progress.checkCancelled();
            int[] blocks = blocking.confounded();
            if (blocking.loss(blocks) < least) {
                best = blocks;
                least = blocking.loss(blocks);
            }
        }
        for (int start = 0;
                start < Math.min(300, MAX_OPERATIONS / size / points.size() / 3) && least > ORTHOGONAL;
                start++) {
            int[] blocks = start == 0 ? best.clone() : blocking.assignInOrder(run -> random.nextDouble());
            blocking.swap(blocks, progress);
            if (blocking.loss(blocks) < least - ORTHOGONAL) {
                best = blocks;
                least = blocking.loss(blocks);
            }
        }
        return best;
    }

    /** Fills the blocks in the order of a key. */
    private int[] assignInOrder(Function<Integer, Double> key) {
        List<Double> keys = IntStream.range(0, rows.length).boxed().map(key).toList();
        List<Integer> order = IntStream.range(0, rows.length)
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .toList();
        int[] blocks = new int[rows.length];
        for (int place = 0; place < blocks.length; place++) {
            blocks[order.get(place)] = place * count / blocks.length;
        }
        return blocks;
    }

    private int[] confounded() {
        long[] words = random.longs(Integer.numberOfTrailingZeros(count)).toArray();
        return assignInOrder(run -> {
            long differing = 0;
            for (int j = 0; j < points.get(0).length; j++) {
                differing |= points.get(run)[j] == points.get(0)[j] ? 0 : 1L << j;
            }
            double key = 0;
            for (long word : words) {
                key = 2 * key + (Long.bitCount(word & differing) & 1);
            }
            return key;
        });
    }

    private double[][] totals(int[] blocks) {
        double[][] totals = new double[count][rows[0].length];
        for (int run = 0; run < rows.length; run++) {
            for (int term = 0; term < rows[run].length; term++) {
                totals[blocks[run]][term] += rows[run][term];
            }
        }
        return totals;
    }

    private double loss(int[] blocks) {
        return Arrays.stream(totals(blocks))
                .mapToDouble(total -> InformationMatrix.dot(total, total))
                .sum();
    }

    private void swap(int[] blocks, Progress progress) {
        double[][] totals = totals(blocks);
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int a = 0; a < rows.length; a++) {
                progress.checkCancelled();
                for (int b = 0; b < a; b++) {
                    improved |= blocks[a] != blocks[b] && swap(blocks, totals, a, b);
                }
            }
        }
    }

    private boolean swap(int[] blocks, double[][] totals, int a, int b) {
        double[] first = totals[blocks[a]];
        double[] second = totals[blocks[b]];
        double change = 0;
        for (int term = 0; term < first.length; term++) {
            double step = rows[b][term] - rows[a][term];
            change += step * (first[term] - second[term] + step);
        }
        if (change > -ORTHOGONAL) {
            return false;
        }
        for (int term = 0; term < first.length; term++) {
            first[term] += rows[b][term] - rows[a][term];
            second[term] -= rows[b][term] - rows[a][term];
        }
        int block = blocks[a];
        blocks[a] = blocks[b];
        blocks[b] = block;
        return true;
    }
}
