package org.camber.reference.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.shared.concurrent.Parallel;

/** No trend links values that differ on an axis without trends, so a lattice falls apart into independent slices. */
final class LatticeSlices {
    private LatticeSlices() {}

    /** Makes one slice monotone. */
    interface SliceMethod {
        /** The new values. The trends and the lattice are the slice's own. */
        double[] apply(Lattice lattice, List<Trend> trends, double[] values, Progress progress);
    }

    /** Makes all slices monotone, in parallel and in place. */
    static void monotonise(
            Lattice whole, RequiredTrends requiredTrends, double[] values, SliceMethod method, Progress progress) {
        int[] axes = requiredTrends.axes();
        if (axes.length == 0) {
            return;
        }
        int[] others = IntStream.range(0, whole.axes())
                .filter(axis -> Arrays.binarySearch(axes, axis) < 0)
                .toArray();
        Lattice slice = new Lattice(Arrays.stream(axes).map(whole::size).toArray());
        int[] offsets = offsets(whole, axes);
        int[] origins = offsets(whole, others);
        AtomicInteger done = new AtomicInteger();
        Parallel.map(origins.length, index -> {
            progress.checkCancelled();
            int origin = origins[index];
            List<Trend> trends = requiredTrends.trends().stream()
                    .filter(trend -> Arrays.stream(others).allMatch(axis -> {
                        int position = whole.position(origin, axis);
                        return trend.block().first(axis) <= position
                                && position <= trend.block().last(axis);
                    }))
                    .map(trend -> new Trend(
                            Arrays.binarySearch(axes, trend.axis()),
                            trend.rises(),
                            trend.block().on(axes)))
                    .toList();
            double[] own = Arrays.stream(offsets)
                    .mapToDouble(offset -> values[origin + offset])
                    .toArray();
            double[] monotonised = method.apply(slice, trends, own, origins.length == 1 ? progress : progress.silent());
            for (int i = 0; i < offsets.length; i++) {
                values[origin + offsets[i]] = monotonised[i];
            }
            progress.report("Making the model monotone", done.incrementAndGet() / (double) origins.length);
            return index;
        });
    }

    /** The nodes that lie at position 0 on all but the given axes. */
    private static int[] offsets(Lattice whole, int[] axes) {
        int[] last = new int[whole.axes()];
        Arrays.stream(axes).forEach(axis -> last[axis] = whole.size(axis) - 1);
        IntStream.Builder nodes = IntStream.builder();
        whole.forEach(new LatticeBlock(new int[last.length], last), nodes);
        return nodes.build().toArray();
    }
}
