package org.camber.doe.internal.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.SumLimit;

/**
 * The vertices of a region in the factors that a mixture or a limit ties together, and the centroids of its faces. They are found by
 * double description: a simplex or box is cut by one bound after another, and each cut edge gives a new vertex (Piepel, Journal of
 * Quality Technology 20, 1988). Two vertices share an edge if no third lies on all the bounds that both lie on. In each point,
 * the other factors are at their low ends.
 */
public final class RegionVertices {
    private static final double ON_BOUND = 1e-9;

    private final List<Interval> box;
    private final List<Integer> tied;
    private final int dimension;
    private List<Vertex> vertices = new ArrayList<>();
    private int cuts;

    /** A vertex, with a bit for each bound on which it lies. */
    private static final class Vertex {
        private final double[] point;
        private final BigInteger bounds;

        Vertex(double[] point, BigInteger bounds) {
            this.point = point;
            this.bounds = bounds;
        }

        double[] point() {
            return point;
        }

        BigInteger bounds() {
            return bounds;
        }
    }

    private RegionVertices(FeasibleRegion region) {
        box = region.box();
        tied = tiedFactors(region);
        dimension = tied.size() - (region.mixture().isPresent() ? 1 : 0);
    }

    /** The components, and the factors that a limit names. */
    public static List<Integer> tiedFactors(FeasibleRegion region) {
        List<LinearLimit> limits = region.linearLimits();
        return IntStream.range(0, region.box().size())
                .filter(j -> limits.stream().anyMatch(limit -> limit.weights().get(j) != 0))
                .boxed()
                .toList();
    }

    /** The vertices of a region that has room, unless there are more than so many on the way. */
    public static Optional<RegionVertices> of(FeasibleRegion region, int most) {
        RegionVertices found = new RegionVertices(region);
        if (!found.enclose(region.mixture(), most)) {
            return Optional.empty();
        }
        List<ToDoubleFunction<double[]>> margins = new ArrayList<>();
        found.tied.forEach(j -> margins.add(
                point -> (point[j] - found.box.get(j).low()) / found.box.get(j).width()));
        // The bounds of the enclosure come first, so that each vertex has all its bits before any edge is cut.
        Stream.of(false, true)
                .forEach(components -> found.tied.stream()
                        .filter(j -> components
                                == region.mixture()
                                        .filter(mixture -> mixture.contains(j))
                                        .isPresent())
                        .forEach(j -> margins.add(point -> (found.box.get(j).high() - point[j])
                                / found.box.get(j).width())));
        for (SumLimit sum : region.limits()) {
            margins.add(point -> (sum.limit().sum(point) - sum.limit().limits().low()) / sum.unit());
            margins.add(point -> (sum.limit().limits().high() - sum.limit().sum(point)) / sum.unit());
        }
        for (ToDoubleFunction<double[]> margin : margins) {
            found.cut(margin);
            if (found.vertices.size() > most) {
                return Optional.empty();
            }
        }
        return Optional.of(found);
    }

    /** Starts from the simplex above the components' lower bounds, times the box of the other tied factors. */
    private boolean enclose(Optional<Components> mixture, int most) {
        double[] lowest = box.stream().mapToDouble(Interval::low).toArray();
        List<double[]> corners = new ArrayList<>(mixture.map(components -> components.inputs().stream()
                        .map(j -> with(lowest, j, lowest[j] + components.total() - components.sum(lowest)))
                        .toList())
                .orElse(List.of(lowest)));
        for (int j : tied) {
            if (mixture.filter(components -> components.contains(j)).isEmpty()) {
                corners.addAll(corners.stream()
                        .map(corner -> with(corner, j, box.get(j).high()))
                        .toList());
            }
            if (corners.size() > most) {
                return false;
            }
        }
        corners.forEach(corner -> vertices.add(new Vertex(corner, BigInteger.ZERO)));
        return true;
    }

    private static double[] with(double[] point, int factor, double value) {
        double[] changed = point.clone();
        changed[factor] = value;
        return changed;
    }

    private void cut(ToDoubleFunction<double[]> margin) {
        int bit = cuts++;
        List<Vertex> kept = new ArrayList<>();
        List<Vertex> outside = vertices.stream()
                .filter(vertex -> margin.applyAsDouble(vertex.point()) < -ON_BOUND)
                .toList();
        for (Vertex vertex : vertices) {
            double inside = margin.applyAsDouble(vertex.point());
            if (inside > ON_BOUND) {
                kept.add(vertex);
                for (Vertex other : outside) {
                    if (shareEdge(vertex, other)) {
                        double share = inside / (inside - margin.applyAsDouble(other.point()));
                        kept.add(new Vertex(
                                between(vertex.point(), other.point(), share),
                                vertex.bounds().and(other.bounds()).setBit(bit)));
                    }
                }
            } else if (inside >= -ON_BOUND) {
                kept.add(new Vertex(vertex.point(), vertex.bounds().setBit(bit)));
            }
        }
        vertices = kept;
    }

    private boolean shareEdge(Vertex first, Vertex second) {
        BigInteger common = first.bounds().and(second.bounds());
        return common.bitCount() >= dimension - 1 && on(common).limit(3).count() == 2;
    }

    private Stream<double[]> on(BigInteger bounds) {
        return vertices.stream()
                .filter(vertex -> vertex.bounds().and(bounds).equals(bounds))
                .map(Vertex::point);
    }

    /** The point at a share of the way from one point to another. */
    public static double[] between(double[] from, double[] to, double share) {
        return IntStream.range(0, from.length)
                .mapToDouble(j -> from[j] + share * (to[j] - from[j]))
                .toArray();
    }

    /** In ascending order of their settings. */
    public List<double[]> vertices() {
        return vertices.stream().map(Vertex::point).sorted(Arrays::compare).toList();
    }

    /** The mean of the vertices. */
    public double[] centroid() {
        return mean(vertices());
    }

    private static double[] mean(List<double[]> points) {
        return IntStream.range(0, points.get(0).length)
                .mapToDouble(j ->
                        points.stream().mapToDouble(point -> point[j]).average().orElseThrow())
                .toArray();
    }

    /** The points that divide each edge into so many equal parts. */
    public List<double[]> alongEdges(int parts) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Vertex from = vertices.get(i);
            vertices.subList(0, i).stream()
                    .filter(to -> shareEdge(from, to))
                    .forEach(to -> IntStream.range(1, parts)
                            .forEach(k -> points.add(between(from.point(), to.point(), k / (double) parts))));
        }
        return points.stream().sorted(Arrays::compare).toList();
    }

    /** The centroids of the faces of two dimensions, or of so many of them. */
    public List<double[]> faceCentroids(int most) {
        Set<BigInteger> seen = new HashSet<>();
        List<double[]> centroids = new ArrayList<>();
        for (int i = 0; i < vertices.size() && centroids.size() < most; i++) {
            Vertex corner = vertices.get(i);
            List<Vertex> neighbours =
                    vertices.stream().filter(other -> shareEdge(corner, other)).toList();
            for (int a = 0; a < neighbours.size(); a++) {
                for (int b = 0; b < a; b++) {
                    BigInteger bounds = corner.bounds()
                            .and(neighbours.get(a).bounds())
                            .and(neighbours.get(b).bounds());
                    List<double[]> face = seen.add(bounds) ? on(bounds).toList() : List.of();
                    // Where more bounds meet in a vertex than it needs, two of its edges can span a larger face.
                    if (InformationMatrix.rank(face.stream()
                                    .map(point -> offset(point, corner.point()))
                                    .toList())
                            == 2) {
                        centroids.add(mean(face));
                    }
                }
            }
        }
        return centroids.stream().limit(most).sorted(Arrays::compare).toList();
    }

    private double[] offset(double[] point, double[] origin) {
        return tied.stream()
                .mapToDouble(j -> (point[j] - origin[j]) / box.get(j).width())
                .toArray();
    }
}
