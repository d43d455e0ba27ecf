package org.camber.doe.internal.sequential;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Factor;
import org.camber.core.model.Uncertainty;
import org.camber.doe.internal.plan.InformationMatrix;
import org.camber.doe.internal.space.SearchSpace;

/**
 * Adds to a model's covariance an allowance for detail of the process that the model's terms cannot represent (Kennedy
 * and O'Hagan 2001). That is {@code a(x) a(y) k(x, y)}: k is a Matérn covariance, given the runs, and so is greatest in
 * the gaps between them; a² is mostly the model's squared slope, since what changes fast is hard to follow. The
 * constants were chosen on nine formulas, none of which is in the benchmark.
 */
final class ModelDiscrepancy implements Uncertainty.Joint {
    /** Its average variance, as a share of the model's own. */
    private static final double SHARE = 0.3;

    /** The share of that which follows the slope. */
    private static final double SLOPE_SHARE = 0.8;

    /** Of the correlation, as a share of the domain's diagonal. */
    private static final double LENGTH = 0.4;

    private static final double NUGGET = 0.01;

    /** A slope is taken over this share of the range to either side, so that a step function has one too. */
    private static final double REACH = 0.15;

    /** With more runs than this the gaps are small, and the discrepancy is left out. */
    private static final int MAX_RUNS = 400;

    private final Uncertainty.Joint own;
    private final List<double[]> points;
    private final double[] scales;
    private final double[][] whitened;
    private final double[] amplitudes;

    private ModelDiscrepancy(Uncertainty.Joint own, SearchSpace space, List<double[]> points) {
        this.own = own;
        this.points = points;
        scales = space.inputs().stream()
                .mapToDouble(input -> input instanceof Factor.Categorical
                        ? 0
                        : 1 / input.range().width())
                .toArray();
        whitened = new double[points.size()][];
        amplitudes = new double[points.size()];
    }

    /** The covariance of one model at some points, of which the first so many stand for the region. */
    static Uncertainty.Joint added(
            Uncertainty.Joint own,
            SearchSpace space,
            int model,
            List<double[]> points,
            int references,
            Progress progress) {
        List<double[]> runs = space.runs();
        if (runs.isEmpty() || runs.size() > MAX_RUNS) {
            return own;
        }
        ModelDiscrepancy discrepancy = new ModelDiscrepancy(own, space, points);
        double[][] gram =
                runs.stream().map(run -> discrepancy.correlations(run, runs)).toArray(double[][]::new);
        RealMatrix lower = InformationMatrix.factor(new Array2DRowRealMatrix(gram, false), NUGGET)
                .lower();
        double[] slopes = new double[points.size()];
        for (int i = 0; i < slopes.length; i++) {
            progress.checkCancelled();
            ArrayRealVector solved = new ArrayRealVector(discrepancy.correlations(points.get(i), runs), false);
            MatrixUtils.solveLowerTriangularSystem(lower, solved);
            discrepancy.whitened[i] = solved.getDataRef();
            slopes[i] = squaredSlope(space, model, points.get(i));
        }
        discrepancy.scale(slopes, references);
        return discrepancy;
    }

    private static double squaredSlope(SearchSpace space, int model, double[] point) {
        List<Factor> inputs = space.inputs();
        double sum = 0;
        for (int j = 0; j < point.length; j++) {
            if (inputs.get(j) instanceof Factor.Numeric numeric) {
                Interval range = numeric.range();
                int input = j;
                DoubleUnaryOperator along = reach -> {
                    double[] moved =
                            space.region().withInput(point, input, range.clamp(point[input] + reach * range.width()));
                    return space.models()
                            .get(model)
                            .surface()
                            .predict(space.inProduction(model).clamped(space.pointOf(model, moved)));
                };
                sum += Math.pow(along.applyAsDouble(REACH) - along.applyAsDouble(-REACH), 2);
            }
        }
        return Double.isFinite(sum) ? sum : 0;
    }

    private void scale(double[] slopes, int references) {
        double usual = Arrays.stream(slopes, 0, references).average().orElseThrow();
        Arrays.setAll(amplitudes, i -> usual > 0 ? Math.sqrt(1 - SLOPE_SHARE + SLOPE_SHARE * slopes[i] / usual) : 1);
        double known = IntStream.range(0, references)
                .mapToDouble(i -> Math.max(0, own.covariance(i, i)))
                .sum();
        double added =
                IntStream.range(0, references).mapToDouble(i -> allowance(i, i)).sum();
        Arrays.setAll(amplitudes, i -> amplitudes[i] * Math.sqrt(SHARE * known / added));
    }

    private double[] correlations(double[] point, List<double[]> runs) {
        return runs.stream().mapToDouble(run -> correlation(point, run)).toArray();
    }

    private double correlation(double[] a, double[] b) {
        double squares = 0;
        for (int j = 0; j < a.length; j++) {
            double gap = scales[j] > 0 ? (a[j] - b[j]) * scales[j] : a[j] == b[j] ? 0 : 1;
            squares += gap * gap;
        }
        double r = Math.sqrt(5 * squares / a.length) / LENGTH;
        return (1 + r + r * r / 3) * Math.exp(-r);
    }

    private double allowance(int first, int second) {
        return amplitudes[first]
                * amplitudes[second]
                * (correlation(points.get(first), points.get(second))
                        - InformationMatrix.dot(whitened[first], whitened[second]));
    }

    @Override
    public double covariance(int first, int second) {
        return own.covariance(first, second) + allowance(first, second);
    }

    @Override
    public double noise(int point) {
        return own.noise(point);
    }
}
