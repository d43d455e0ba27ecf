package org.camber.doe.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.InputException;
import org.camber.core.Interval;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.design.LinearLimit;
import org.camber.core.shared.region.Polytope;
import org.camber.core.shared.region.SettableValues;
import org.camber.core.shared.region.SobolPoints;
import org.camber.core.shared.region.SumLimit;

/** The settings that a request allows: within the ranges and the linear limits, and on the steps and levels. */
public final class DesignRegion {
    /** A computed setting keeps so many digits of its range. */
    public static final int DIGITS = 6;

    private static final int SAMPLE = 4000;

    private final List<SettableValues> settables;
    private final List<LinearLimit> limits;
    private final List<SumLimit> sums;
    private final double[][] coarse;

    /** Uniform in a limited region, and empty in a box. */
    private final List<double[]> sample = new ArrayList<>();

    private final List<double[]> extremes = new ArrayList<>();

    /**
     * Finds the region.
     *
     * @throws InputException if it is empty
     */
    public DesignRegion(DesignRequest request) {
        settables = SettableValues.of(request.factors());
        limits = request.limits();
        List<Interval> ranges = ranges(request);
        sums = limits.stream().map(limit -> SumLimit.of(limit, ranges)).toList();
        coarse = settables.stream().map(DesignRegion::grid).toArray(double[][]::new);
        if (isLimited()) {
            walk(new Polytope(ranges).centre(limits));
            Random random = SobolPoints.random(1);
            sample.forEach(point -> extremes.add(pushed(point.clone(), random)));
        }
    }

    /**
     * Only checks the request's limits.
     *
     * @throws InputException if they leave no region
     */
    public static void check(DesignRequest request) {
        new Polytope(ranges(request)).centre(request.limits());
    }

    private static List<Interval> ranges(DesignRequest request) {
        return request.factors().stream().map(DesignFactor::range).toList();
    }

    /** 21 evenly spaced values, or all of them for a factor with levels. */
    private static double[] grid(SettableValues settable) {
        int count = settable.categorical() || !settable.levels().isEmpty() ? (int) settable.count() : 0;
        return count > 0
                ? IntStream.range(0, count)
                        .mapToDouble(i -> settable.at((i + 0.5) / count))
                        .toArray()
                : IntStream.rangeClosed(0, 20)
                        .mapToDouble(i -> settable.rounded(settable.range().at(i / 20.0), DIGITS))
                        .toArray();
    }

    /**
     * Samples the region by hit-and-run. It also moves along differences of earlier points, which follow a thin region.
     */
    private void walk(double[] centre) {
        Random random = SobolPoints.random(0);
        double[] point = centre.clone();
        List<double[]> visited = new ArrayList<>(List.of(centre, centre));
        for (int i = 0; i < SAMPLE; i++) {
            double[] a = visited.get(random.nextInt(visited.size()));
            double[] b = visited.get(random.nextInt(visited.size()));
            double reach = 2 * random.nextDouble() - 1;
            double[] jump = IntStream.range(0, point.length)
                    .mapToDouble(j -> point[j] + reach * (a[j] - b[j]))
                    .toArray();
            if (contains(jump)) {
                System.arraycopy(jump, 0, point, 0, point.length);
            }
            for (int j = 0; j < point.length; j++) {
                point[j] = chord(point, j).at(random.nextDouble());
            }
            visited.add(point.clone());
            // As few digits as keep the point inside.
            IntStream.of(3, DIGITS)
                    .mapToObj(digits -> set(point, digits, random))
                    .filter(this::contains)
                    .findFirst()
                    .ifPresent(sample::add);
        }
        if (sample.isEmpty()) {
            throw new InputException(
                    "No setting on the factors' steps and levels keeps the limits. Use finer steps, or loosen the limits.");
        }
    }

    private double[] set(double[] point, int digits, Random random) {
        return IntStream.range(0, point.length)
                .mapToDouble(j -> settables.get(j).categorical()
                        ? settables.get(j).at(random.nextDouble())
                        : settables.get(j).rounded(point[j], digits))
                .toArray();
    }

    public boolean isLimited() {
        return !limits.isEmpty();
    }

    boolean contains(double[] point) {
        for (SumLimit sum : sums) {
            if (sum.margin(point) < 0) {
                return false;
            }
        }
        for (int j = 0; j < point.length; j++) {
            if (!settables.get(j).range().contains(point[j])) {
                return false;
            }
        }
        return true;
    }

    /** How far one setting of a point inside can move. */
    private Interval chord(double[] point, int factor) {
        double low = settables.get(factor).range().low();
        double high = settables.get(factor).range().high();
        for (LinearLimit limit : limits) {
            double weight = limit.weights().get(factor);
            if (weight != 0) {
                double sum = limit.sum(point);
                double a = point[factor] + (limit.limits().low() - sum) / weight;
                double b = point[factor] + (limit.limits().high() - sum) / weight;
                low = Math.max(low, Math.min(a, b));
                high = Math.min(high, Math.max(a, b));
            }
        }
        return new Interval(Math.min(low, point[factor]), Math.max(high, point[factor]));
    }

    /**
     * Values to try for one setting of a point inside: the ends of its feasible range, and a grid of 2, 4 or 20
     * divisions.
     */
    public double[] values(double[] point, int factor, int divisions) {
        SettableValues settable = settables.get(factor);
        double[] grid = coarse[factor];
        int stride = settable.categorical() || !settable.levels().isEmpty() ? 1 : 20 / divisions;
        double[] values = new double[(grid.length - 1) / stride + 1];
        Arrays.setAll(values, i -> grid[i * stride]);
        if (!isLimited() || settable.categorical()) {
            return values;
        }
        Interval chord = chord(point, factor);
        double unit = settable.step() > 0
                ? settable.step()
                : Math.pow(10, Math.floor(Math.log10(settable.range().width())) - 3);
        double[] trial = point.clone();
        double[] multiples = {
            Math.ceil(chord.low() / unit - 1e-9),
            Math.rint(chord.at(0.5) / unit),
            Math.floor(chord.high() / unit + 1e-9)
        };
        SettableValues digits = new SettableValues(settable.range(), unit, settable.levels(), false);
        double[] inside = new double[values.length + multiples.length + 1];
        int count = 0;
        for (int i = 0; i < inside.length - 1; i++) {
            trial[factor] = i < values.length ? values[i] : digits.nearest(multiples[i - values.length] * unit);
            if (contains(trial)) {
                inside[count++] = trial[factor];
            }
        }
        inside[count] = point[factor];
        return Arrays.copyOf(inside, count + 1);
    }

    /** A random point whose settings lie mostly at the ends and middles of their feasible ranges. */
    public double[] extreme(Random random) {
        return isLimited()
                ? extremes.get(random.nextInt(extremes.size())).clone()
                : pushed(new double[settables.size()], random);
    }

    private double[] pushed(double[] point, Random random) {
        int first = random.nextInt(point.length);
        for (int k = 0; k < point.length; k++) {
            int factor = (first + k) % point.length;
            double[] values = values(point, factor, 2);
            point[factor] = values[random.nextInt(values.length)];
        }
        return point;
    }

    /** The mean of {@code f f'} over the region, for the terms f: exact in a box, and else from the sample. */
    public RealMatrix moments(ModelTerms terms) {
        if (isLimited()) {
            return InformationMatrix.of(sample.stream().map(terms::row).toList(), terms.size())
                    .scalarMultiply(1.0 / sample.size());
        }
        double[][] moments = new double[terms.size()][terms.size()];
        for (int i = 0; i < moments.length; i++) {
            int first = i;
            Arrays.setAll(moments[i], second -> terms.moment(first, second));
        }
        return new Array2DRowRealMatrix(moments, false);
    }

    /** Centre points. Factors without a middle take their levels in turn. A limited region has its centroid. */
    public List<double[]> centres(int count) {
        double[] middle = IntStream.range(0, settables.size())
                .mapToDouble(j -> isLimited()
                        ? settables
                                .get(j)
                                .rounded(
                                        sample.stream()
                                                .mapToDouble(point -> point[j])
                                                .average()
                                                .orElseThrow(),
                                        3)
                        : settables.get(j).rounded(settables.get(j).range().at(0.5), DIGITS))
                .toArray();
        double combinations = settables.stream()
                .filter(settable -> !settable.hasMiddle())
                .mapToDouble(SettableValues::count)
                .reduce(1, (a, b) -> a * b);
        List<double[]> centres = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double[] point = middle.clone();
            int rest = i;
            for (int j = 0; j < point.length; j++) {
                if (!settables.get(j).hasMiddle()) {
                    int levels = (int) settables.get(j).count();
                    point[j] = settables.get(j).at((rest % levels + 0.5) / levels);
                    // If there are too few points for all combinations, each factor is still balanced.
                    rest = count < combinations ? rest : rest / levels;
                }
            }
            centres.add(
                    contains(point)
                            ? point
                            : Collections.min(sample, Comparator.comparingDouble(other -> distance(other, point))));
        }
        return centres;
    }

    private double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(j -> (a[j] - b[j]) / settables.get(j).range().width())
                .reduce(0, Math::hypot);
    }
}
