package org.camber.reference.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Surface;
import org.camber.core.shared.concurrent.Parallel;
import org.camber.core.shared.text.Numbers;
import org.camber.core.shared.text.Words;

/**
 * Evenly spaced values of each numeric input, both ends included, at every level of the categorical ones. A point
 * belongs to the cell of the nearest node, inside the domain and beyond it.
 */
final class RegularGrid {
    /** The paper's largest has 40⁴ = 2,560,000. */
    static final int MAX_POINTS = 3_000_000;

    static final int MAX_VALUES = 10_000;

    /** By default, a grid has up to so many points: 20 values for each of four inputs. */
    private static final int USUAL_POINTS = 160_000;

    private static final int USUAL_ON_A_LINE = 1000;
    private static final int USUAL_OTHERWISE = 200;
    private static final int BATCH = 1024;

    private final Domain domain;
    private final int values;
    private final Lattice lattice;

    /** With so many values for each numeric input. The caller has seen to it that it is not too large. */
    RegularGrid(Domain domain, int values) {
        this.domain = domain;
        this.values = values;
        lattice = new Lattice(sizes(domain, values).toArray());
    }

    /**
     * The grid that the user asks for, or one that suits the inputs.
     *
     * @throws InputException if it is too large
     */
    static RegularGrid of(Domain domain, OptionalDouble asked) {
        int usual = domain.size() == 1 ? USUAL_ON_A_LINE : USUAL_OTHERWISE;
        int values = (int) asked.orElseGet(() -> finest(domain, usual, USUAL_POINTS));
        if (points(domain, values) > MAX_POINTS) {
            throw new InputException("A grid of " + values + " values for each of "
                    + Words.count(domain.size(), "input") + " has " + Numbers.brief(points(domain, values))
                    + " points, and Camber takes at most " + MAX_POINTS + ". Choose "
                    + (points(domain, 2) > MAX_POINTS
                            ? "fewer inputs, or another method."
                            : "a grid of at most " + finest(domain, values, MAX_POINTS) + "."));
        }
        return new RegularGrid(domain, values);
    }

    private static int finest(Domain domain, int mostValues, int mostPoints) {
        int values = 2;
        while (values < mostValues && points(domain, values + 1) <= mostPoints) {
            values++;
        }
        return values;
    }

    static double points(Domain domain, int values) {
        return sizes(domain, values).asDoubleStream().reduce(1, (a, b) -> a * b);
    }

    private static IntStream sizes(Domain domain, int values) {
        return domain.inputs().stream()
                .mapToInt(factor -> factor instanceof Factor.Categorical categorical
                        ? categorical.levels().size()
                        : values);
    }

    Domain domain() {
        return domain;
    }

    /** The number of values for each numeric input. */
    int values() {
        return values;
    }

    Lattice lattice() {
        return lattice;
    }

    double spacing(int input) {
        return domain.input(input).range().width() / Math.max(1, lattice.size(input) - 1);
    }

    double[] point(int node) {
        double[] point = new double[lattice.axes()];
        for (int j = 0; j < point.length; j++) {
            Factor factor = domain.input(j);
            int position = lattice.position(node, j);
            point[j] = factor instanceof Factor.Numeric ? factor.range().at(position / (values - 1.0)) : position;
        }
        return point;
    }

    /** The node in whose cell a point lies. */
    int node(double[] point) {
        int node = 0;
        for (int j = 0; j < lattice.axes(); j++) {
            node += position(j, point[j]) * lattice.stride(j);
        }
        return node;
    }

    /** The nodes whose cells a box touches. */
    LatticeBlock block(List<Interval> box) {
        int[] first = new int[box.size()];
        int[] last = new int[box.size()];
        Arrays.setAll(first, j -> position(j, box.get(j).low()));
        Arrays.setAll(last, j -> position(j, box.get(j).high()));
        return new LatticeBlock(first, last);
    }

    /**
     * The nearest node's position. Even with rounding it never falls as the value rises, and every proof on the grid
     * relies on that.
     */
    private int position(int input, double value) {
        double steps = (value - domain.input(input).range().low()) / spacing(input);
        return (int) Math.max(0, Math.min(lattice.size(input) - 1, Math.floor(steps + 0.5)));
    }

    /**
     * A surface's value at each node.
     *
     * @throws InputException if it has none at some node
     */
    double[] sample(Surface surface, Progress progress) {
        double[] sampled = new double[lattice.count()];
        int batches = (sampled.length + BATCH - 1) / BATCH;
        AtomicInteger done = new AtomicInteger();
        Parallel.map(batches, batch -> {
            progress.checkCancelled();
            for (int node = batch * BATCH; node < Math.min(sampled.length, (batch + 1) * BATCH); node++) {
                sampled[node] = surface.predict(point(node));
                // Beyond this, sums of squares overflow; no table holds such a number.
                if (!(Math.abs(sampled[node]) < 1e150)) {
                    throw new InputException("The reference model has no usable value at "
                            + domain.describe(Arrays.stream(point(node)).boxed().toList())
                            + ". Choose another reference, or narrower ranges.");
                }
            }
            progress.report("Evaluating the reference model", done.incrementAndGet() / (double) batches);
            return batch;
        });
        return sampled;
    }
}
