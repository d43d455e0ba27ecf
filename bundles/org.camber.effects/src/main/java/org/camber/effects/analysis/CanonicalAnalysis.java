package org.camber.effects.analysis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.camber.core.model.Runs;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;

/**
 * A fitted quadratic {@code y = c + b'x + x'Bx} in coded inputs, turned onto the eigenvectors of B. An eigenvalue is tested
 * as the linear combination {@code v'Bv} of coefficients, with its eigenvector v taken as fixed.
 */
final class CanonicalAnalysis {
    /** An axis can be a ridge if its eigenvalue is less than this share of the largest. */
    private static final double FLAT = 0.1;

    private final TermFit fit;
    private final ResponseTransform transform;
    private final InputCoding coding;
    private final List<Integer> inputs;
    private final List<Term> secondOrder;
    private final double constant;
    private final RealVector slopes;
    private final RealMatrix bends;
    private final double[] eigenvalues;
    private final RealMatrix eigenvectors;

    private CanonicalAnalysis(TermFit fit, List<Integer> inputs, ResponseTransform transform) {
        this.fit = fit;
        this.transform = transform;
        this.inputs = inputs;
        coding = fit.matrix().coding();
        constant = fit.constant();
        secondOrder = fit.terms().stream()
                .filter(term -> term.degree() == 2 && inputs.containsAll(term.inputs()))
                .toList();
        slopes = MatrixUtils.createRealVector(inputs.stream()
                .map(Term::of)
                .mapToDouble(term -> fit.terms().contains(term) ? fit.coefficients(term)[0] : 0)
                .toArray());
        bends = MatrixUtils.createRealMatrix(inputs.size(), inputs.size());
        for (Term term : secondOrder) {
            int a = inputs.indexOf(term.factors().get(0));
            int b = inputs.indexOf(term.factors().get(1));
            bends.addToEntry(a, b, fit.coefficients(term)[0] / 2);
            bends.addToEntry(b, a, fit.coefficients(term)[0] / 2);
        }
        double size = Math.max(bends.getNorm(), Double.MIN_NORMAL);
        EigenDecomposition decomposition = new EigenDecomposition(bends.scalarMultiply(1 / size));
        eigenvalues = Arrays.stream(decomposition.getRealEigenvalues())
                .map(value -> value * size)
                .toArray();
        eigenvectors = decomposition.getV();
    }

    /** The analysis in the inputs that have squares, if the model is a quadratic whose terms in them have no aliases. */
    static Optional<CanonicalAnalysis> of(TermFit fit, List<TermEffect> effects, ResponseTransform transform) {
        List<Integer> inputs = fit.terms().stream()
                .filter(Term::hasPower)
                .map(term -> term.inputs().get(0))
                .toList();
        boolean unfit = effects.stream()
                .filter(effect -> !Collections.disjoint(effect.term().inputs(), inputs))
                .anyMatch(effect ->
                        effect.term().degree() > 2 || !effect.likelyAliases().isEmpty());
        return inputs.isEmpty() || unfit
                ? Optional.empty()
                : Optional.of(new CanonicalAnalysis(fit, inputs, transform));
    }

    List<Integer> inputs() {
        return inputs;
    }

    /** Whether the squares and interactions, tested together, stand out from the noise. */
    boolean isCurved() {
        return fit.test(secondOrder).filter(test -> test.p() < TermEffect.ALPHA).isPresent();
    }

    /** The radius of the largest sphere about the centre within the runs' ranges. */
    double reach() {
        Runs runs = fit.matrix().runs();
        return inputs.stream()
                .mapToDouble(j -> Math.min(
                        -coding.code(j, runs.range(j).low()),
                        coding.code(j, runs.range(j).high())))
                .min()
                .orElseThrow();
    }

    /** The fitted response, in its own unit. */
    double response(RealVector coded) {
        return transform.fromScale(
                constant + slopes.dotProduct(coded) + bends.operate(coded).dotProduct(coded));
    }

    StationaryPoint stationaryPoint(boolean fits) {
        List<StationaryPoint.Axis> axes =
                IntStream.range(0, inputs.size()).mapToObj(this::axis).toList();
        RealVector coded = slopes.mapMultiply(0);
        for (StationaryPoint.Axis axis : axes) {
            double distance = axis.flat() ? 0 : -axis.slope() / (2 * axis.eigenvalue());
            IntStream.range(0, inputs.size())
                    .forEach(
                            i -> coded.addToEntry(i, distance * axis.direction().get(i)));
        }
        boolean up = axes.stream().anyMatch(axis -> !axis.flat() && axis.eigenvalue() > 0);
        boolean down = axes.stream().anyMatch(axis -> !axis.flat() && axis.eigenvalue() < 0);
        StationaryPoint.Kind kind = up && down
                ? StationaryPoint.Kind.SADDLE
                : axes.stream().anyMatch(StationaryPoint.Axis::flat)
                        ? StationaryPoint.Kind.RIDGE
                        : up ? StationaryPoint.Kind.MINIMUM : StationaryPoint.Kind.MAXIMUM;
        List<Double> settings = decode(coding, inputs, coded);
        boolean inside = IntStream.range(0, inputs.size())
                .allMatch(i -> fit.matrix().runs().range(inputs.get(i)).contains(settings.get(i)));
        return new StationaryPoint(kind, inputs, settings, response(coded), inside, isCurved(), fits, axes);
    }

    /** An axis is a ridge if it is nearly flat, and either its bend is noise or its turn lies beyond the runs. */
    private StationaryPoint.Axis axis(int k) {
        RealVector column = eigenvectors.getColumnVector(k);
        RealVector direction = column.mapMultiply(column.dotProduct(slopes) < 0 ? -1 : 1);
        double[] weights = secondOrder.stream()
                .mapToDouble(term -> term.factors().stream()
                        .mapToDouble(j -> direction.getEntry(inputs.indexOf(j)))
                        .reduce(1, (a, b) -> a * b))
                .toArray();
        double largest = Arrays.stream(eigenvalues).map(Math::abs).max().orElseThrow();
        double eigenvalue = Math.abs(eigenvalues[k]) <= 1e-9 * largest ? 0 : eigenvalues[k];
        boolean significant = eigenvalue != 0
                && fit.estimate(secondOrder, weights)
                        .interval(TermEffect.ALPHA)
                        .filter(range -> !range.contains(0))
                        .isPresent();
        double slope = direction.dotProduct(slopes);
        boolean beyond = slope > 2 * Math.abs(eigenvalue) * reach() * Math.sqrt(inputs.size());
        boolean flat = Math.abs(eigenvalue) <= FLAT * largest && (!significant || beyond);
        return new StationaryPoint.Axis(
                Arrays.stream(direction.toArray()).boxed().toList(), eigenvalue, slope, significant, flat);
    }

    /**
     * The highest point on a sphere about the centre, or with the sign -1 the lowest. It is {@code (μI - B)⁻¹b/2} for a μ
     * above all eigenvalues, found by bisection; what that leaves of the radius goes along the leading eigenvector.
     */
    RealVector extremeOnSphere(int sign, double radius) {
        RealVector turned = eigenvectors.preMultiply(slopes).mapMultiply(sign);
        int leading = sign > 0 ? 0 : eigenvalues.length - 1;
        RealVector gaps = MatrixUtils.createRealVector(eigenvalues).map(value -> sign * (eigenvalues[leading] - value));
        RealVector point = turned.mapMultiply(0);
        double low = 0;
        double high = turned.getL1Norm() / radius;
        for (int halving = 0; halving < 60 && high > 0; halving++) {
            double shift = (low + high) / 2;
            RealVector trial = turned.ebeDivide(gaps.mapAdd(shift)).mapDivide(2);
            if (trial.getNorm() > radius) {
                low = shift;
            } else {
                high = shift;
                point = trial;
            }
        }
        double along = point.getEntry(leading);
        point.setEntry(
                leading,
                Math.copySign(
                        Math.sqrt(Math.max(0, radius * radius - point.dotProduct(point) + along * along)), along));
        return eigenvectors.operate(point);
    }

    /** The settings of some inputs that have these coded values. */
    static List<Double> decode(InputCoding coding, List<Integer> inputs, RealVector coded) {
        return IntStream.range(0, inputs.size())
                .mapToObj(i -> coding.decode(inputs.get(i), coded.getEntry(i)))
                .toList();
    }
}
