package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.design.DesignRequest;

/**
 * The runs of a design with their blocks and whole plots, and what they will tell of a model. Blocks have fixed shifts. Each whole
 * plot has a random one, so that the runs' covariance is {@code V = I + η ZZ'}, in units of the variance within a plot.
 *
 * <p>Both kinds of shift are further columns beside the model's, as in Henderson's mixed-model equations: contrasts for the blocks,
 * and for the plots the indicators Z with the prior information {@code I / η}. Eliminating those leaves {@code X'V⁻¹X}.
 *
 * @param blocks each run's, from 0; or {@link #NO_BLOCK}
 * @param wholePlots each run's, from 0; none if no factor is hard to change
 */
public record PlannedRuns(List<double[]> points, List<Integer> blocks, List<Integer> wholePlots) {
    /** η: whole plots are taken to differ as much as the runs within one. The best design hardly depends on that. */
    public static final double VARIANCE_RATIO = 1;

    /** The block of an existing run, whose shift is taken as the blocks' average. */
    public static final int NO_BLOCK = -1;

    public PlannedRuns {
        points = List.copyOf(points);
        blocks = List.copyOf(blocks);
        wholePlots = List.copyOf(wholePlots);
    }

    /** With further runs at the end. In a split-plot, those with the same block and hard-to-change settings form a new plot. */
    public PlannedRuns plus(List<double[]> more, IntUnaryOperator blockOfEach, DesignRegion region) {
        List<Integer> allBlocks = new ArrayList<>(blocks);
        List<Integer> allPlots = new ArrayList<>(wholePlots);
        Map<List<Object>, Integer> added = new HashMap<>();
        int first = wholePlotCount();
        for (int run = 0; run < more.size(); run++) {
            allBlocks.add(blockOfEach.applyAsInt(run));
            if (!wholePlots.isEmpty()) {
                List<Object> key = List.of(blockOfEach.applyAsInt(run), region.hardSettings(more.get(run)));
                added.putIfAbsent(key, first + added.size());
                allPlots.add(added.get(key));
            }
        }
        return new PlannedRuns(Stream.concat(points.stream(), more.stream()).toList(), allBlocks, allPlots);
    }

    /** With the request's existing runs at the end. */
    public PlannedRuns plusExisting(DesignRequest request, DesignRegion region) {
        return plus(Blends.existing(request), run -> NO_BLOCK, region);
    }

    /** The same runs as if all were made in one block. */
    public PlannedRuns withoutBlocks() {
        return new PlannedRuns(points, Collections.nCopies(points.size(), 0), wholePlots);
    }

    public int size() {
        return points.size();
    }

    public int blockCount() {
        return Math.max(0, Collections.max(blocks)) + 1;
    }

    public int wholePlotCount() {
        return wholePlots.isEmpty() ? 0 : Collections.max(wholePlots) + 1;
    }

    /** For each run, its columns of the blocks and then those of the whole plots. */
    public List<double[]> shiftRows() {
        int contrasts = blockCount() - 1;
        int width = contrasts + wholePlotCount();
        return IntStream.range(0, size())
                .mapToObj(run -> {
                    double[] row = new double[width];
                    if (blocks.get(run) == contrasts) {
                        Arrays.fill(row, 0, contrasts, -1);
                    } else if (blocks.get(run) != NO_BLOCK) {
                        row[blocks.get(run)] = 1;
                    }
                    if (!wholePlots.isEmpty()) {
                        row[contrasts + wholePlots.get(run)] = 1;
                    }
                    return row;
                })
                .toList();
    }

    /** The information on a model's columns and the shifts together, with the prior of the whole plots. */
    public RealMatrix jointInformation(ModelTerms terms) {
        List<double[]> rows = joined(points.stream().map(terms::row).toList(), shiftRows());
        int size = rows.get(0).length;
        RealMatrix information = InformationMatrix.of(rows, size);
        for (int plot = size - wholePlotCount(); plot < size; plot++) {
            information.addToEntry(plot, plot, 1 / VARIANCE_RATIO);
        }
        return information;
    }

    /** The information on a model's coefficients that the shifts leave. Its inverse is the covariance of their estimates. */
    public RealMatrix information(ModelTerms terms) {
        RealMatrix joint = jointInformation(terms);
        int size = terms.size();
        int last = joint.getRowDimension() - 1;
        if (last < size) {
            return joint;
        }
        RealMatrix mixed = joint.getSubMatrix(size, last, 0, size - 1);
        RealMatrix shifts = InformationMatrix.factor(joint.getSubMatrix(size, last, size, last), 0)
                .inverse();
        RealMatrix left = joint.getSubMatrix(0, size - 1, 0, size - 1)
                .subtract(mixed.transpose().multiply(shifts.multiply(mixed)));
        return left.add(left.transpose()).scalarMultiply(0.5);
    }

    /**
     * What a model and the blocks leave for estimating the noise.
     *
     * @param betweenPlots for the variance of the whole plots, against which the hard-to-change factors are tested; 0 without any
     * @param withinPlots for the variance of single runs
     */
    public record DegreesOfFreedom(int betweenPlots, int withinPlots) {}

    public DegreesOfFreedom degreesOfFreedom(ModelTerms terms, DesignRegion region) {
        List<double[]> all = joined(region.standardRows(terms, points), shiftRows());
        int fixed = terms.size() + blockCount() - 1;
        int rank = InformationMatrix.rank(all);
        return new DegreesOfFreedom(
                rank
                        - InformationMatrix.rank(all.stream()
                                .map(row -> Arrays.copyOf(row, fixed))
                                .toList()),
                size() - rank);
    }

    /** Each row of the first list, continued by that of the second. */
    static List<double[]> joined(List<double[]> left, List<double[]> right) {
        return IntStream.range(0, left.size())
                .mapToObj(run -> joined(left.get(run), right.get(run)))
                .toList();
    }

    public static double[] joined(double[] left, double[] right) {
        double[] row = Arrays.copyOf(left, left.length + right.length);
        System.arraycopy(right, 0, row, left.length, right.length);
        return row;
    }
}
