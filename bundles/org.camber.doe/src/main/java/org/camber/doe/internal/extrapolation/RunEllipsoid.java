package org.camber.doe.internal.extrapolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.camber.core.Interval;
import org.camber.core.design.LinearLimit;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Runs;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.region.Margins;
import org.camber.core.shared.region.NearestSettings;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Numbers;
import org.camber.effects.regression.GramSchmidt;

/**
 * The points whose leverage in a linear model is no greater than that of some run (Cook 1975), for runs that fill only a thin slice
 * of their model's region. Points are the model's own.
 *
 * <p>The runs are compared with points that are spread without regard to each other: those of a cut region evenly, and those of a
 * box with each input taken from another run. The runs are thin if, in some direction, their variance is a small share of those
 * points', and smaller than in any of many draws of as many points. So neither units nor a design's few runs make them thin.
 */
final class RunEllipsoid {

    /** The share that two inputs with a correlation of 0.85 leave. */
    private static final double THIN = 0.15;

    /** Runs on a line are taken to have this share across it, so that there is room around them. */
    private static final double THINNEST = 1e-4;

    private static final int POOL = 2048;
    private static final int DRAWS = 200;

    /** With so many runs for each direction, chance makes none thin. */
    private static final int AMPLE_RUNS = 20;

    /** A level with fewer settings would have a leverage that takes in everything. */
    private static final int MIN_SETTINGS = 3;

    /** An input that moves a sum by less than this share of what another does is left out of it. */
    private static final double MINOR = 0.05;

    private final Domain domain;
    private final List<double[]> runs;
    private final List<Feature> features;
    private final RealVector centre;

    /** Each row turns features into a coordinate in which the runs have a variance of 1. The last ones are the thin directions. */
    private RealMatrix axes;

    private int thinAxes;
    private double radius;

    /** A numeric input as a share of its range, or whether a categorical one has a level. */
    private record Feature(int input, OptionalInt level) {}

    private RunEllipsoid(Domain domain, List<double[]> runs) {
        this.domain = domain;
        this.runs = runs;
        features = IntStream.range(0, domain.size())
                .boxed()
                .flatMap(this::featuresOf)
                .toList();
        centre = runs.stream()
                .map(this::features)
                .reduce(RealVector::add)
                .orElseThrow()
                .mapDivide(runs.size());
    }

    /** Empty unless the model keeps its runs, and they are thin. */
    static Optional<RunEllipsoid> of(Domain domain, Runs made) {
        List<double[]> runs = IntStream.range(0, made.size())
                .mapToObj(run -> Points.list(made.point(run)))
                .distinct()
                .map(Points::array)
                .toList();
        return Optional.of(new RunEllipsoid(domain, runs)).filter(RunEllipsoid::findThinAxes);
    }

    private Stream<Feature> featuresOf(int input) {
        return domain.input(input) instanceof Factor.Categorical factor
                ? IntStream.range(0, factor.levels().size())
                        .filter(level ->
                                runs.stream().filter(run -> run[input] == level).count() >= MIN_SETTINGS)
                        .mapToObj(level -> new Feature(input, OptionalInt.of(level)))
                : Stream.of(new Feature(input, OptionalInt.empty()));
    }

    private RealVector features(double[] point) {
        double[] values = new double[features.size()];
        for (int k = 0; k < values.length; k++) {
            int input = features.get(k).input();
            OptionalInt level = features.get(k).level();
            values[k] = level.isPresent()
                    ? (point[input] == level.getAsInt() ? 1 : 0)
                    : point[input] / domain.input(input).range().width();
        }
        return new ArrayRealVector(values, false);
    }

    private boolean findThinAxes() {
        Random random = SobolPoints.random(1);
        List<double[]> pool = features.size() < 2 || runs.size() < MIN_SETTINGS ? List.of() : pool(random);
        if (pool.size() < POOL) {
            return false;
        }
        // A mixture's sum, and the sum of an input's levels, are no directions.
        SingularValueDecomposition spread = new SingularValueDecomposition(covariance(pool));
        int rank = (int) Arrays.stream(spread.getSingularValues())
                .filter(variance -> variance > 1e-12)
                .count();
        if (rank < 2 || runs.size() <= rank + 1) {
            return false;
        }
        RealMatrix whitening = scaledAxes(spread, rank, 0);
        Function<List<double[]>, SingularValueDecomposition> relative = points -> new SingularValueDecomposition(
                whitening.multiply(covariance(points)).multiply(whitening.transpose()));
        SingularValueDecomposition own = relative.apply(runs);
        double least = own.getSingularValues()[rank - 1];
        if (least >= THIN) {
            return false;
        }
        for (int draw = 0; draw < DRAWS && runs.size() < AMPLE_RUNS * rank; draw++) {
            List<double[]> drawn =
                    random.ints(runs.size(), 0, POOL).mapToObj(pool::get).toList();
            if (relative.apply(drawn).getSingularValues()[rank - 1] <= least + 1e-12) {
                return false;
            }
        }
        axes = scaledAxes(own, rank, THINNEST).multiply(whitening);
        thinAxes = (int) Arrays.stream(own.getSingularValues())
                .filter(share -> share < THIN)
                .count();
        radius = runs.stream()
                .mapToDouble(run -> coordinates(run).getNorm())
                .max()
                .orElseThrow();
        return true;
    }

    private List<double[]> pool(Random random) {
        return domain.region().cutsBox()
                ? FeasibleRegion.of(domain).sample(POOL, 1)
                : Stream.generate(() -> IntStream.range(0, domain.size())
                                .mapToDouble(j -> runs.get(random.nextInt(runs.size()))[j])
                                .toArray())
                        .limit(POOL)
                        .toList();
    }

    private RealMatrix covariance(List<double[]> points) {
        return new Covariance(points.stream()
                        .map(point -> features(point).subtract(centre).toArray())
                        .toArray(double[][]::new))
                .getCovarianceMatrix();
    }

    /** The first principal axes as rows, each over its standard deviation. */
    private static RealMatrix scaledAxes(SingularValueDecomposition covariance, int count, double leastVariance) {
        return MatrixUtils.createRealMatrix(IntStream.range(0, count)
                .mapToObj(k -> covariance
                        .getU()
                        .getColumnVector(k)
                        .mapDivide(Math.sqrt(Math.max(leastVariance, covariance.getSingularValues()[k])))
                        .toArray())
                .toArray(double[][]::new));
    }

    private RealVector coordinates(double[] point) {
        return axes.operate(features(point).subtract(centre));
    }

    /** Mahalanobis's distance from the runs' centre, as a multiple of the farthest run's. */
    double distance(double[] point) {
        return coordinates(point).getNorm() / radius;
    }

    /** A limit in round numbers that every run keeps, along the thin direction in which a point lies farthest out, if it breaks it. */
    Optional<LinearLimit> limitBrokenBy(double[] point) {
        RealVector coordinates = coordinates(point);
        double[] axis = axes.getRow(IntStream.range(axes.getRowDimension() - thinAxes, axes.getRowDimension())
                .boxed()
                .max(Comparator.comparingDouble(k -> Math.abs(coordinates.getEntry(k))))
                .orElseThrow());
        double most = new ArrayRealVector(axis).getLInfNorm();
        double[] weights = new double[domain.size()];
        List<LinearLimitText.Term> terms = new ArrayList<>();
        double unit = 0;
        for (int k = 0; k < axis.length; k++) {
            int input = features.get(k).input();
            if (features.get(k).level().isEmpty() && Math.abs(axis[k]) >= MINOR * most) {
                double weight = axis[k] / domain.input(input).range().width();
                unit = unit == 0 ? weight : unit;
                weights[input] = Numbers.round(weight / unit, 2);
                terms.add(new LinearLimitText.Term(
                        weights[input], domain.input(input).name()));
            }
        }
        Interval span = Interval.spanning(
                runs.stream().mapToDouble(run -> GramSchmidt.dot(weights, run)).toArray());
        double beyond = -Margins.inside(span, GramSchmidt.dot(weights, point), GramSchmidt.dot(weights, point));
        if (!(beyond > 0)) {
            return Optional.empty();
        }
        double digit = NearestSettings.lastDigit(new Interval(0, Math.max(span.width(), beyond / 10)), 2);
        SettableValues digits = new SettableValues(Interval.ALL, digit, List.of(), false);
        Interval ends =
                new Interval(digits.nearest(span.low() - 0.51 * digit), digits.nearest(span.high() + 0.51 * digit));
        return Optional.of(new LinearLimit(new LinearLimitText(terms, ends).toString(), Points.list(weights), ends))
                .filter(limit -> !ends.contains(limit.sum(point)));
    }
}
