package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.InputException;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.model.Factor;
import org.camber.core.model.Region;
import org.camber.core.shared.region.Components;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.text.Names;

/** The settings that a request allows: within its {@link FeasibleRegion}, on the steps and levels, and in readable numbers. */
public final class DesignRegion {
    /** A computed setting keeps so many digits of its range. */
    public static final int DIGITS = 6;

    /** The points from which a cut region's moments are taken. */
    private static final int SAMPLE = 4000;

    /** The points of a cut region that a search starts from and jumps to, and those of the sample from which they are reached. */
    private static final int EXTREMES = 2000;

    private static final int ORIGINS = 200;

    /** So many vertices, and as many centroids of edges and of faces, are among those. */
    private static final int MAX_VERTICES = 200;

    private static final int LOGARITHMIC_SWEEPS = 6;

    private final List<FactorScale> scales;
    private final FeasibleRegion region;
    private final NearestSettings nearest;
    private final RegionMoves moves;
    private final List<Integer> tied;
    private final List<Integer> hard;
    private final Optional<RegionVertices> vertices;

    /** Both are empty in a box. */
    private final List<double[]> sample;

    private final List<double[]> extremes = new ArrayList<>();

    private final List<double[]> centroids;

    private final Map<ModelTerms, RealMatrix> moments = new ConcurrentHashMap<>();

    /**
     * Finds the region.
     *
     * @throws InputException if it is empty
     */
    public DesignRegion(DesignRequest request) {
        scales = FactorScale.of(request.factors());
        region = feasible(request);
        nearest = NearestSettings.of(region);
        moves = new RegionMoves(request, region);
        tied = RegionVertices.tiedFactors(region);
        hard = request.hardToChange().stream()
                .map(Names.of(request.factors())::indexOf)
                .toList();
        vertices = region.mixture().flatMap(any -> RegionVertices.of(region, MAX_VERTICES));
        centroids = vertices.stream()
                .flatMap(found -> Stream.of(
                        found.vertices(),
                        found.alongEdges(2),
                        found.faceCentroids(MAX_VERTICES),
                        List.of(found.centroid())))
                .flatMap(points -> IntStream.range(0, Math.min(MAX_VERTICES, points.size()))
                        .mapToObj(i -> points.get(i * points.size() / Math.min(MAX_VERTICES, points.size()))))
                .flatMap(point -> settled(point, DIGITS).stream())
                .toList();
        sample = isLimited() ? sample(SAMPLE, 0) : List.of();
        if (isLimited()) {
            findExtremes();
        }
    }

    /**
     * Only checks that the request leaves room, and a setting on the steps.
     *
     * @throws InputException if not
     */
    public static void check(DesignRequest request) {
        feasible(request);
    }

    private static FeasibleRegion feasible(DesignRequest request) {
        List<Factor> inputs =
                request.factors().stream().map(DesignFactor::factor).toList();
        if (!request.region().cutsBox()) {
            return FeasibleRegion.of(inputs, request.region());
        }
        FeasibleRegion.of(inputs, request.region()).requireRoom();
        FeasibleRegion region = FeasibleRegion.of(inputs, Blends.withSteps(request));
        double[] centre = region.centre().orElseThrow();
        List<Components> mixture = region.mixture().stream().toList();
        if (new NearestSettings(region.settables(), mixture, List.of(), List.of())
                .any(centre)
                .isEmpty()) {
            throw Blends.totalMissed(request);
        }
        if (new NearestSettings(region.settables(), mixture, region.limits(), List.of())
                .any(centre)
                .isEmpty()) {
            throw new InputException(
                    "No setting on the factors' steps and levels keeps the limits. Use finer steps, or loosen the limits.");
        }
        if (NearestSettings.of(region).any(centre).isEmpty()) {
            throw new InputException(
                    "The forbidden combinations leave no setting. Forbid less, or widen the factors' ranges.");
        }
        return region;
    }

    /** The geometry, in which each component of a mixture has a step or levels. */
    public FeasibleRegion feasible() {
        return region;
    }

    public RegionMoves moves() {
        return moves;
    }

    /** Whether a mixture, a limit or a forbidden combination cuts the box. */
    public boolean isLimited() {
        return region.stated().cutsBox();
    }

    public boolean isComponent(int factor) {
        return region.mixture().filter(mixture -> mixture.contains(factor)).isPresent();
    }

    public boolean isHardToChange(int factor) {
        return hard.contains(factor);
    }

    /** A point's settings of the factors that are hard to change. */
    public List<Double> hardSettings(double[] point) {
        return hard.stream().map(j -> point[j] + 0.0).toList();
    }

    /**
     * Points that are uniform on the factors' scales, not yet {@link #settled}. There are fewer where the forbidden combinations leave
     * very little.
     */
    public List<double[]> sample(int count, long seed) {
        Region stated = region.stated();
        Region convex = stated.mixture().map(Region.BOX::withMixture).orElse(Region.BOX);
        for (String limit : stated.limits()) {
            convex = convex.withLimit(limit);
        }
        List<double[]> walk = FeasibleRegion.of(region.inputs(), convex).sample(tied.isEmpty() ? 1 : count, seed);
        int sweeps = tied.stream().anyMatch(j -> scales.get(j).logarithmic()) ? LOGARITHMIC_SWEEPS : 1;
        Random random = SobolPoints.random(seed + 1);
        return LongStream.range(0, 25L * count)
                .mapToObj(i -> redrawn(walk.get((int) (i % walk.size())).clone(), sweeps, random))
                .filter(region::contains)
                .limit(count)
                .toList();
    }

    /** Draws the free factors anew. Several sweeps of Gibbs' sampler also make the tied ones uniform on logarithmic scales. */
    private double[] redrawn(double[] point, int sweeps, Random random) {
        for (int k = 0; k < sweeps * point.length; k++) {
            int j = k % point.length;
            if (!tied.contains(j)) {
                point[j] = scales.get(j).settable().nearest(scales.get(j).draw(random.nextDouble()));
            } else if (sweeps > 1 && !isComponent(j)) {
                point[j] = scales.get(j).between(moves.reach(point, j, j), random.nextDouble());
            }
        }
        return point;
    }

    private void findExtremes() {
        Random random = SobolPoints.random(1);
        List<double[]> origins = IntStream.range(0, Math.min(ORIGINS, sample.size()))
                .mapToObj(i -> settled(sample.get(i * Math.max(1, sample.size() / ORIGINS)), 3))
                .flatMap(Optional::stream)
                .toList();
        if (origins.isEmpty()) {
            throw new InputException(
                    "The steps, limits and forbidden combinations leave next to no setting. Use finer steps, or allow more.");
        }

        List<RegionMoves.Move> ofProcess =
                moves.all().stream().filter(move -> !isComponent(move.factor())).toList();
        for (int i = 0; i < EXTREMES; i++) {
            extremes.add(
                    i % 4 == 0 || centroids.isEmpty()
                            ? moves.pushed(origins.get(random.nextInt(origins.size())), moves.all(), random)
                            : moves.pushed(centroids.get((i - i / 4) % centroids.size()), ofProcess, random));
        }
    }

    private double[] roundedAlone(double[] point, int digits) {
        return IntStream.range(0, point.length)
                .mapToDouble(j -> isComponent(j) ? point[j] : scales.get(j).rounded(point[j], digits))
                .toArray();
    }

    /** Allowed settings near a point, with about so many digits of each range, if any are found. */
    public Optional<double[]> settled(double[] point, int digits) {
        double[] rounded = roundedAlone(point, digits);
        if (region.mixture().isEmpty() && region.brokenBy(rounded).isEmpty()) {
            return Optional.of(rounded);
        }
        // A factor that no sum names keeps its digits, unless it must leave a forbidden combination.
        double[] aim = IntStream.range(0, point.length)
                .mapToDouble(j -> tied.contains(j) ? point[j] : rounded[j])
                .toArray();
        return DoubleStream.of(1, 0.01)
                .mapToObj(finer -> nearest.onSteps(
                        aim,
                        j -> tied.contains(j)
                                ? finer
                                        * scales.get(j)
                                                .unitAt(region.box().get(j).clamp(aim[j]))
                                : 0))
                .flatMap(Optional::stream)
                .filter(region::contains)
                .findFirst();
    }

    /** The point as it will be run. One outside the ranges stays there, unless it breaks a sum or has a forbidden combination. */
    public double[] rounded(double[] point) {
        return settled(point, DIGITS).orElseGet(() -> nearestExtreme(point));
    }

    private double[] nearestExtreme(double[] point) {
        return Collections.min(
                        extremes,
                        Comparator.comparingDouble(other -> IntStream.range(0, point.length)
                                .mapToDouble(j -> scales.get(j).position(other[j])
                                        - scales.get(j).position(point[j]))
                                .reduce(0, Math::hypot)))
                .clone();
    }

    /** A mixture's vertices, and the centroids of its edges, its faces and the whole, on the steps. None if they are too many to list. */
    List<double[]> centroids() {
        return centroids;
    }

    /** A random point whose settings lie mostly at the ends and middles of their reach. */
    public double[] extreme(Random random) {
        return isLimited()
                ? extremes.get(random.nextInt(extremes.size())).clone()
                : moves.pushed(new double[scales.size()], moves.all(), random);
    }

    /** The mean of {@code f f'} over the region, for the terms f: exact in a box, and else from a sample. Do not change it. */
    public RealMatrix moments(ModelTerms terms) {
        return moments.computeIfAbsent(terms, any -> {
            if (isLimited()) {
                return InformationMatrix.of(sample.stream().map(terms::row).toList(), terms.size())
                        .scalarMultiply(1.0 / sample.size());
            }
            double[][] exact = new double[terms.size()][terms.size()];
            for (int i = 0; i < exact.length; i++) {
                int first = i;
                Arrays.setAll(exact[i], second -> terms.moment(first, second));
            }
            return new Array2DRowRealMatrix(exact, false);
        });
    }

    /**
     * Rows of the model matrix whose rank can be trusted. Scheffé's columns are nearly dependent where a component has a narrow range,
     * so for a mixture they are made orthonormal over the region.
     */
    public List<double[]> standardRows(ModelTerms model, List<double[]> points) {
        ModelTerms terms = model.wellConditioned();
        List<double[]> rows = points.stream().map(terms::row).toList();
        if (region.mixture().isPresent()) {
            RealMatrix lower = InformationMatrix.factor(moments(terms), 0).lower();
            rows.forEach(row -> MatrixUtils.solveLowerTriangularSystem(lower, new ArrayRealVector(row, false)));
        }
        return rows;
    }

    /** Whether some runs determine a model. */
    public boolean determines(ModelTerms terms, List<double[]> points) {
        return points.size() >= terms.size() && InformationMatrix.rank(standardRows(terms, points)) == terms.size();
    }

    /** The model without the columns that the forbidden combinations make dependent on earlier ones, as an empty cell does. */
    public ModelTerms estimable(ModelTerms terms) {
        if (region.forbidden().isEmpty()) {
            return terms;
        }
        List<double[]> rows = Stream.concat(sample.stream().limit(tied.isEmpty() ? EXTREMES : 0), extremes.stream())
                .map(terms.wellConditioned()::row)
                .toList();
        BitSet dependent = InformationMatrix.dependentColumns(InformationMatrix.of(rows, terms.size()));
        int[] named = terms.with(j -> region.forbidden().stream().anyMatch(combination -> combination.names(j)));
        return terms.keeping(column -> !dependent.get(column) || Arrays.binarySearch(named, column) < 0);
    }

    /** Centre points. Factors without a middle take their allowed levels in turn. Those that a sum ties have the region's centroid. */
    public List<double[]> centres(int count) {
        double[] middle =
                IntStream.range(0, scales.size()).mapToDouble(this::middle).toArray();
        int[] inTurn = IntStream.range(0, scales.size())
                .filter(j -> !isComponent(j) && !scales.get(j).settable().hasMiddle())
                .toArray();
        double combinations = Arrays.stream(inTurn)
                .mapToDouble(j -> scales.get(j).settable().count())
                .reduce(1, (a, b) -> a * b);
        // If there are too few points for all combinations, each factor is still balanced.
        boolean all = count >= combinations || !region.forbidden().isEmpty();
        List<double[]> allowed = IntStream.range(0, all ? (int) Math.min(combinations, SAMPLE) : count)
                .mapToObj(turn -> withLevels(middle, inTurn, turn, all))
                .filter(point -> region.forbidden().stream().noneMatch(combination -> combination.isMetBy(point)))
                .toList();
        return IntStream.range(0, count)
                .mapToObj(i -> allowed.isEmpty()
                        ? withLevels(middle, inTurn, i, true)
                        : allowed.get(count < allowed.size() ? i * allowed.size() / count : i % allowed.size()))
                .map(this::rounded)
                .toList();
    }

    private double middle(int factor) {
        FactorScale scale = scales.get(factor);
        if (!tied.contains(factor)) {
            return scale.rounded(scale.value(0.5), DIGITS);
        }
        double mean = scale.value(sample.stream()
                .mapToDouble(point -> scale.position(point[factor]))
                .average()
                .orElseThrow());
        return isComponent(factor)
                ? vertices.map(found -> found.centroid()[factor]).orElse(mean)
                : scale.rounded(mean, 3);
    }

    private double[] withLevels(double[] middle, int[] factors, int turn, boolean allCombinations) {
        double[] point = middle.clone();
        int rest = turn;
        for (int j : factors) {
            int levels = (int) scales.get(j).settable().count();
            point[j] = scales.get(j).settable().value(rest % levels);
            rest = allCombinations ? rest / levels : rest;
        }
        return point;
    }
}
