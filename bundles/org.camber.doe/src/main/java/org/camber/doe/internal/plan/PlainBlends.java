package org.camber.doe.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.design.DesignRequest;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.PseudoComponents;

/** Blends near a given one that are easier to weigh out and to report. Immutable. */
public final class PlainBlends {
    /** A vertex or centroid is near if no component differs by more than this share of its reach. */
    private static final double NEAR = 0.05;

    private final DesignRegion region;
    private final NearestSettings nearest;
    private final List<Interval> reaches;

    public PlainBlends(DesignRequest request, DesignRegion region) {
        this.region = region;
        nearest = NearestSettings.of(FeasibleRegion.of(region.feasible().inputs(), request.region()));
        double width =
                Blends.pseudoComponents(request).map(PseudoComponents::width).orElse(0.0);
        // A reach of 1 or 100 has the digits of a slightly shorter one.
        reaches = region.feasible().box().stream()
                .map(range -> new Interval(0, 0.999 * Math.min(width, range.width())))
                .toList();
    }

    /**
     * Allowed points that differ from a run only in its blend, the plainest first: a vertex or centroid of the region
     * that is near, and then the run's own blend, each with two digits of the components' reach and then with more.
     */
    public List<double[]> near(double[] run) {
        Stream<double[]> centroids = region.centroids().stream()
                .filter(blend -> IntStream.range(0, run.length)
                        .allMatch(j -> !region.isComponent(j)
                                || Math.abs(blend[j] - run[j])
                                        <= NEAR * reaches.get(j).width()));
        return Stream.concat(centroids, Stream.of(run))
                .flatMap(aim -> Stream.of(rounded(aim, 2), rounded(aim, 3), Optional.of(aim))
                        .flatMap(Optional::stream))
                .map(blend -> IntStream.range(0, run.length)
                        .mapToDouble(j -> region.isComponent(j) ? blend[j] : run[j])
                        .toArray())
                .filter(region.feasible()::contains)
                .toList();
    }

    private Optional<double[]> rounded(double[] blend, int digits) {
        return nearest.onSteps(
                blend, j -> region.isComponent(j) ? NearestSettings.lastDigit(reaches.get(j), digits) : 0);
    }
}
