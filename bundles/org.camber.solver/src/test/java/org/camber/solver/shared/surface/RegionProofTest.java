package org.camber.solver.shared.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Mixture;
import org.camber.core.model.Region;
import org.camber.core.model.Response;
import org.camber.core.model.Verdict;
import org.camber.core.shared.region.FeasibleRegion;
import org.camber.core.shared.runs.Points;
import org.camber.core.shared.text.LinearLimitText;
import org.camber.core.shared.text.Names;
import org.camber.solver.shared.algebra.LeastSquares;
import org.camber.solver.shared.algebra.Vectors;

/** Proofs on boxes that limits and a mixture's sum cut, for polynomials whose least value there is known by construction. */
class RegionProofTest {
    private static final Interval RESPONSES = new Interval(-1, 1);

    /** Some allowances. */
    private static final double HAIR = 2e-8;

    /** A random region, with a point on its slanted edge {@code weights · x <= bound}. */
    private static final class Case {
        final Random random;
        final int components;
        final double[] point;
        final double[] weights;
        final double bound;
        final Domain domain;

        Case(long seed) {
            random = new Random(seed);
            components = random.nextBoolean() ? 0 : 3 + random.nextInt(2);
            int size = components + (components == 0 ? 2 + random.nextInt(2) : random.nextInt(2));
            point = random.doubles(size, 0.2, 0.8).toArray();
            double sum = Arrays.stream(point, 0, components).sum();
            IntStream.range(0, components).forEach(j -> point[j] /= sum);
            weights = random.ints(size, 1, 6)
                    .mapToDouble(weight -> random.nextBoolean() ? weight : -weight)
                    .toArray();
            weights[0] = weights[1] + 7;
            bound = Vectors.dot(weights, point);
            List<Factor> inputs = new ArrayList<>();
            List<LinearLimitText.Term> terms = new ArrayList<>();
            for (int j = 0; j < size; j++) {
                boolean whole = random.nextBoolean();
                inputs.add(new Factor.Numeric(
                        "x" + j,
                        "",
                        new Interval(
                                whole ? 0 : point[j] * random.nextDouble(0.8),
                                whole ? 1 : point[j] + random.nextDouble(0.05, 0.2))));
                terms.add(new LinearLimitText.Term(weights[j], "x" + j));
            }
            Region region = Region.BOX.withLimit(new LinearLimitText(terms, Interval.atMost(bound)).toString());
            domain = new Domain(
                    new Response("y", "", RESPONSES),
                    inputs,
                    components == 0
                            ? region
                            : region.withMixture(Mixture.of(Names.of(inputs.subList(0, components)), 1)));
        }

        /** Zero at the point, positive elsewhere inside, and negative just beyond the edge and off the mixture's sum. */
        ToDoubleFunction<double[]> touchingTheEdge() {
            double[] bend = random.doubles(point.length, -2, 2).toArray();
            double steepness = random.nextDouble(0.01, 1);
            return x -> {
                double squares = IntStream.range(0, x.length)
                        .mapToDouble(j -> Math.pow(x[j] - point[j], 2))
                        .sum();
                double wave = Math.pow(Vectors.dot(bend, x), 2);
                double offSum =
                        components == 0 ? 0 : Arrays.stream(x, 0, components).sum() - 1;
                return squares * (0.1 + wave)
                        + steepness * (bound - Vectors.dot(weights, x)) * (0.1 + wave)
                        + offSum * (x[0] - wave);
            };
        }

        /** A formula of degree 4 at most, from its values all over the box. */
        Polynomial polynomial(ToDoubleFunction<double[]> formula, LinkFunction link) {
            CoordinateFrame frame = new CoordinateFrame(
                    domain, domain.box().stream().map(UnitScale::even).toList(), link);
            Basis basis = Basis.upTo(domain, 4, Basis.unlimited(domain), 0);
            Random points = new Random(1);
            LeastSquares fit = LeastSquares.of(new double[basis.size()])
                    .plus(
                            3 * basis.size(),
                            (row, entries) -> {
                                double[] x = domain.box().stream()
                                        .mapToDouble(side -> side.at(points.nextDouble()))
                                        .toArray();
                                System.arraycopy(basis.values(frame.toUnit(x)), 0, entries, 0, entries.length);
                                return formula.applyAsDouble(x);
                            },
                            Progress.NONE);
            return new Polynomial(frame, basis, fit.minimiser());
        }

        Verdict verdict(ToDoubleFunction<double[]> formula, LinkFunction link, List<Integer> derivative) {
            return new PolynomialSurface(polynomial(formula, link))
                    .check(List.of(new Constraint(derivative, Interval.atLeast(0), domain.box())), Progress.NONE)
                    .get(0);
        }

        Verdict verdict(ToDoubleFunction<double[]> formula, List<Integer> derivative) {
            return verdict(formula, UnitScale.even(RESPONSES), derivative);
        }

        boolean isInside(double[] x) {
            return Vectors.dot(weights, x) <= bound + 1e-9
                    && (components == 0
                            || Math.abs(Arrays.stream(x, 0, components).sum() - 1) < 1e-9);
        }

        /** The slope or curvature as the first component grows and the others keep their proportions, by differences. */
        double alongFirst(ToDoubleFunction<double[]> formula, double[] x, int order) {
            DoubleUnaryOperator moved = step -> formula.applyAsDouble(IntStream.range(0, x.length)
                    .mapToDouble(
                            j -> j == 0 ? x[0] + step : j < components ? x[j] * (1 - x[0] - step) / (1 - x[0]) : x[j])
                    .toArray());
            double h = 1e-3;
            return order == 1
                    ? (8 * (moved.applyAsDouble(h) - moved.applyAsDouble(-h))
                                    - moved.applyAsDouble(2 * h)
                                    + moved.applyAsDouble(-2 * h))
                            / (12 * h)
                    : (16 * (moved.applyAsDouble(h) + moved.applyAsDouble(-h))
                                    - 30 * moved.applyAsDouble(0)
                                    - moved.applyAsDouble(2 * h)
                                    - moved.applyAsDouble(-2 * h))
                            / (12 * h * h);
        }
    }

    @Property(tries = 12, seed = "1", shrinking = ShrinkingMode.OFF)
    void findsAViolationHiddenJustInsideASlantedEdge(@ForAll long seed) {
        Case hidden = new Case(seed);
        ToDoubleFunction<double[]> formula = hidden.touchingTheEdge();

        assertThat(hidden.verdict(x -> formula.applyAsDouble(x) - HAIR, List.of()))
                .isInstanceOfSatisfying(Verdict.Violated.class, violated -> {
                    assertThat(hidden.isInside(Points.array(violated.at()))).isTrue();
                    assertThat(Points.array(violated.at())).containsExactly(hidden.point, within(1e-3));
                });
    }

    /** The point lies close to where the edge meets the border between two main components. */
    @Example
    void provesWhereTwoSlantedEdgesMeet() {
        provesWhatFailsOnlyBeyondTheEdge(-647);
    }

    @Property(tries = 12, seed = "2", shrinking = ShrinkingMode.OFF)
    void provesWhatFailsOnlyBeyondTheEdge(@ForAll long seed) {
        Case kept = new Case(seed);
        ToDoubleFunction<double[]> formula = kept.touchingTheEdge();
        Constraint positive = new Constraint(List.of(), Interval.atLeast(0), kept.domain.box());
        PolynomialSurface surface =
                new PolynomialSurface(kept.polynomial(x -> formula.applyAsDouble(x) + HAIR, UnitScale.even(RESPONSES)));

        assertThat(surface.check(List.of(positive), Progress.NONE).get(0).isProved())
                .isTrue();
        assertThat(surface.within(Region.BOX)
                        .check(List.of(positive), Progress.NONE)
                        .get(0))
                .isInstanceOf(Verdict.Violated.class);
    }

    /** Adding {@code c x0^k / k} raises the slope (k = 1) or the curvature (k = 2) by c everywhere, so the worst point stays. */
    @Property(tries = 12, seed = "3", shrinking = ShrinkingMode.OFF)
    void decidesTrendsAndCurvatureAlongAComponent(@ForAll long seed) {
        Case blend = new Case(seed);
        Assume.that(blend.components > 0);
        int order = 1 + blend.random.nextInt(2);
        List<Integer> derivative = Collections.nCopies(order, 0);
        ToDoubleFunction<double[]> formula = blend.touchingTheEdge();
        DoubleFunction<ToDoubleFunction<double[]>> raised =
                c -> x -> formula.applyAsDouble(x) + c * Math.pow(x[0], order) / order;

        double lift = -1000;
        double shortfall = 0;
        for (int round = 0;
                round < 200 && blend.verdict(raised.apply(lift), derivative) instanceof Verdict.Violated violated;
                round++) {
            double[] at = Points.array(violated.at());
            Assume.that(at[0] < 0.95);
            shortfall = -blend.alongFirst(raised.apply(lift), at, order);
            assertThat(blend.isInside(at)).isTrue();
            assertThat(violated.value()).isCloseTo(-shortfall, within(1e-5));
            lift += shortfall + 1e-4;
        }

        assertThat(blend.verdict(raised.apply(lift), derivative).isProved()).isTrue();
        // The last point that was found is now missed by a millionth.
        assertThat(blend.verdict(raised.apply(lift - 1.01e-4), derivative).isProved())
                .isFalse();
        for (double[] x : FeasibleRegion.of(blend.domain).sample(300, 1)) {
            assertThat(blend.alongFirst(raised.apply(lift), x, order)).isGreaterThan(-1e-5);
        }
    }

    /** The logarithm of the response has the slope {@code ±HAIR + formula} in the last input, which the edge involves. */
    @Property(tries = 8, seed = "4", shrinking = ShrinkingMode.OFF)
    void aTrendBehindALinkIsDecidedOnTheRegion(@ForAll long seed) {
        Case linked = new Case(seed);
        int last = linked.point.length - 1;
        Assume.that(last >= linked.components);
        double[] others = linked.weights.clone();
        others[last] = 0;
        // The integral, along the last input, of the edge's slack plus the squared distance from the point.
        DoubleFunction<ToDoubleFunction<double[]>> integral = hair -> x -> (x[last]
                                * (hair
                                        + linked.bound
                                        - Vectors.dot(others, x)
                                        + IntStream.range(0, last)
                                                .mapToDouble(j -> Math.pow(x[j] - linked.point[j], 2))
                                                .sum())
                        - linked.weights[last] * x[last] * x[last] / 2
                        + Math.pow(x[last] - linked.point[last], 3) / 3)
                / 20;
        LinkFunction link = new LogisticLink(new Interval(-2, 2));

        assertThat(linked.verdict(integral.apply(1e-3), link, List.of(last)).isProved())
                .isTrue();
        assertThat(linked.verdict(integral.apply(-1e-3), link, List.of(last))).isInstanceOf(Verdict.Violated.class);
    }
}
