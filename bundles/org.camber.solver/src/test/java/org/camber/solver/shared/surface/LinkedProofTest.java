package org.camber.solver.shared.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Verdict;
import org.camber.solver.internal.fit.LinkedProblems;
import org.camber.solver.internal.proof.CompositeProver;
import org.camber.solver.internal.proof.SeriesArithmetic;
import org.camber.solver.internal.search.MinimumSearch;
import org.camber.solver.shared.algebra.ChebyshevSeries;
import org.camber.solver.shared.algebra.HalfSpaces;
import org.camber.solver.shared.algebra.SeriesEvaluator;
import org.camber.solver.shared.algebra.Vectors;
import org.junit.jupiter.api.Test;

/** Proofs of slopes and curvatures under every link, against values from {@link PreciseResponse}. */
class LinkedProofTest {
    private static final long BUDGET = 5_000_000;

    /** One side of a limit on a derivative of a random polynomial, in a random frame and box. */
    private static final class Case {
        final Random random;
        final CoordinateFrame frame;
        final Basis basis;
        final double[] weights;
        final List<Integer> inputs;
        final List<Interval> box = new ArrayList<>();
        final Cell cell;
        final int sign;
        double limit;

        Case(long seed) {
            random = new Random(seed);
            int dimension = 1 + random.nextInt(3);
            LinkFunction link = LinkedProblems.links()
                    .get(random.nextInt(LinkedProblems.links().size()));
            frame = LinkedProblems.frame(link, dimension, link.isLinear() || random.nextBoolean());
            basis = Basis.upTo(frame.domain(), 2 + random.nextInt(7 - dimension), Basis.unlimited(frame.domain()), 0);
            weights = new double[basis.size()];
            Arrays.setAll(weights, i -> random.nextGaussian() * Math.pow(0.6, basis.degree(i)));
            // A power stays positive, and a logistic may saturate.
            Vectors.scale(weights, (link instanceof PowerLink ? 1.1 : random.nextDouble(1, 4)) / Vectors.size(weights));
            inputs = random.ints(1 + random.nextInt(2), 0, dimension)
                    .sorted()
                    .boxed()
                    .toList();
            for (int j = 0; j < dimension; j++) {
                box.add(
                        random.nextInt(3) > 0
                                ? new Interval(1, 3)
                                : Interval.spanning(random.doubles(2, 1, 3).toArray()));
            }
            cell = frame.cells(box).get(0);
            sign = random.nextBoolean() ? 1 : -1;
        }

        Polynomial polynomial() {
            return new Polynomial(frame, basis, weights);
        }

        Constraint constraint() {
            return new Constraint(inputs, sign > 0 ? Interval.atLeast(limit) : Interval.atMost(limit), box);
        }

        double allowance() {
            return Constraint.ALLOWANCE * constraint().unit(frame.domain());
        }

        DerivativeExcess excess() {
            return DerivativeExcess.of(basis, inputs, cell, sign, limit, Interval.ALL);
        }

        /** Where the excess is least, in unit coordinates. The search only says where to look, and supplies no value. */
        double[] lowest() {
            DerivativeExcess excess = excess();
            return excess.derivative()
                    .cell()
                    .toBox(new MinimumSearch(excess.terms(), HalfSpaces.NONE)
                            .below(excess.parts(weights), excess, Double.POSITIVE_INFINITY, 0, List.of())
                            .get(0)
                            .point());
        }

        double preciseAt(double[] unit) {
            return new PreciseResponse(polynomial()).derivative(inputs, frame.fromUnit(unit, box));
        }

        /** The positive factor that turns the excess into the table's units. */
        double factorAt(double[] unit) {
            double factor = frame.response().jacobianAtUnit(polynomial().combine(basis.values(unit)));
            for (int input : inputs) {
                factor /= frame.input(input).jacobianAtUnit(unit[input]);
            }
            return factor;
        }

        /** Moves the limit, or for a limit of 0 one weight, until the worst point misses it by so many allowances. */
        void missBy(double allowances) {
            int[] exponents = new int[box.size()];
            inputs.forEach(input -> exponents[input]++);
            int lever = basis.terms().indexOf(exponents);
            boolean signOnly = random.nextBoolean();
            for (int step = 0; step < 12; step++) {
                double[] unit = lowest();
                double[] row = new double[weights.length];
                double bound = excess().linearise(unit, weights, row);
                double surplus = (Vectors.dot(row, weights) - bound) * factorAt(unit) + allowances * allowance();
                if (Math.abs(surplus) < 0.01 * allowance()) {
                    assertThat(sign * (limit - preciseAt(unit)) / allowance()).isCloseTo(allowances, within(0.05));
                    return;
                }
                if (signOnly) {
                    weights[lever] -= Math.max(-0.5, Math.min(0.5, surplus / factorAt(unit) / row[lever]));
                    Assume.that(!(frame.response() instanceof PowerLink) || Vectors.size(weights) < 1.24);
                } else {
                    limit += sign * surplus;
                }
            }
            Assume.that(false);
        }

        Verdict verdict() {
            return ConstraintVerifier.decide(polynomial(), constraint(), Progress.NONE)
                    .verdict();
        }
    }

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void findsAViolationJustAboveTheAllowance(@ForAll long seed) {
        Case hidden = new Case(seed);
        hidden.missBy(1.2);

        assertThat(hidden.verdict())
                .isInstanceOfSatisfying(
                        Verdict.Violated.class,
                        violated -> assertThat(violated.value())
                                .isCloseTo(
                                        new PreciseResponse(hidden.polynomial())
                                                .derivative(hidden.inputs, violated.at()),
                                        within(0.01 * hidden.allowance())));
    }

    /** The prover's own descent is told that all is well, so only the bounds stand between the violation and a proof. */
    @Property(tries = 150, seed = "2", shrinking = ShrinkingMode.OFF)
    void theBoundsAloneNeverProveAHiddenViolation(@ForAll long seed) {
        Case hidden = new Case(seed);
        hidden.missBy(1.2);
        DerivativeExcess excess = hidden.excess();
        ExcessLowerBound honest = new ExcessLowerBound(excess, hidden.allowance(), Double.POSITIVE_INFINITY);
        double pretended = Math.pow(10, hidden.random.nextDouble(-10, -1));
        CompositeProver.BoundedFunction blind = new CompositeProver.BoundedFunction() {
            @Override
            public double value(double[] parts) {
                return Math.max(pretended, honest.value(parts));
            }

            @Override
            public void derivatives(double[] parts, double[] gradient, double[][] hessian) {
                honest.derivatives(parts, gradient, hessian);
            }

            @Override
            public ChebyshevSeries lowerBound(
                    List<ChebyshevSeries> parts, SeriesArithmetic arithmetic, double precision) {
                return honest.lowerBound(parts, arithmetic, precision);
            }
        };

        assertThat(CompositeProver.nonNegative(
                                excess.parts(hidden.weights), blind, HalfSpaces.NONE, BUDGET, Progress.NONE)
                        .holds())
                .isFalse();
    }

    @Property(tries = 150, seed = "3", shrinking = ShrinkingMode.OFF)
    void provesTheSameLimitWhereItIsJustKept(@ForAll long seed) {
        Case kept = new Case(seed);
        kept.missBy(-1);
        assertThat(kept.verdict().isProved()).isTrue();
    }

    /** For a power the bound is one on the excess times the predictor. */
    @Property(tries = 200, seed = "4", shrinking = ShrinkingMode.OFF)
    void aLowerBoundLiesBelowTheExcessAtAnyPrecision(@ForAll long seed) {
        Case any = new Case(seed);
        any.limit = any.random.nextGaussian();
        DerivativeExcess excess = any.excess();
        List<ChebyshevSeries> parts = excess.parts(any.weights);
        double[] local = any.random
                .doubles(any.box.size(), -1.3, 1.3)
                .map(new Interval(-1, 1)::clamp)
                .toArray();
        double[] inCube = local.clone();
        for (int halvings = any.random.nextInt(8 * local.length), i = 0; i < halvings; i++) {
            int axis = i % local.length;
            int side = local[axis] < 0 ? -1 : 1;
            parts = parts.stream().map(part -> part.half(axis, side)).toList();
            local[axis] = 2 * local[axis] - side;
        }
        ChebyshevSeries bound = new ExcessLowerBound(excess, 0, 0)
                .lowerBound(parts, new SeriesArithmetic(excess.terms()), Math.pow(10, any.random.nextDouble(-12, 0)))
                .lowerBound();

        double[] unit = excess.derivative().cell().toBox(inCube);
        double truth = any.sign * (any.preciseAt(unit) - any.limit) / any.factorAt(unit);
        if (any.frame.response() instanceof PowerLink power) {
            truth *= power.predictorAtUnit(any.polynomial().combine(any.basis.values(unit)));
        }
        assertThat(new SeriesEvaluator(bound.terms()).value(bound, local))
                .isLessThanOrEqualTo(truth + 1e-13 * (1 + Math.abs(truth)));
    }

    /** At f = 60 the curvature has the wrong sign, but it is 1e-24 of the range. */
    @Test
    void deepInSaturationTheAllowanceSuffices() {
        CoordinateFrame frame = LinkedProblems.frame(new LogisticLink(new Interval(0, 10)), 1, false);
        Basis line = Basis.upTo(frame.domain(), 1, new int[] {1}, 0);
        Constraint convex = new Constraint(
                List.of(0, 0), Interval.atLeast(0), frame.domain().box());

        assertThat(ConstraintVerifier.decide(
                                new Polynomial(frame, line, new double[] {200, 185}), convex, Progress.NONE)
                        .verdict()
                        .isProved())
                .isTrue();
        assertThat(ConstraintVerifier.decide(
                                new Polynomial(frame, line, new double[] {200, 196}), convex, Progress.NONE)
                        .verdict())
                .isInstanceOf(Verdict.Violated.class);
    }

    @Property(tries = 200, seed = "5", shrinking = ShrinkingMode.OFF)
    void aBoundOnTheResponseIsDecidedToItsAllowance(@ForAll long seed) {
        Case any = new Case(seed);
        List<Double> point = any.box.stream().map(Interval::low).toList();
        List<Interval> box = point.stream().map(Interval::point).toList();
        double value = new PreciseResponse(any.polynomial()).derivative(List.of(), point);
        double allowance =
                Constraint.ALLOWANCE * any.frame.domain().response().range().width();
        for (double miss : new double[] {1.2 * allowance, -0.01 * allowance}) {
            Interval limits = any.sign > 0 ? Interval.atLeast(value + miss) : Interval.atMost(value - miss);
            assertThat(ConstraintVerifier.decide(
                                    any.polynomial(), new Constraint(List.of(), limits, box), Progress.NONE)
                            .verdict()
                            .isProved())
                    .isEqualTo(miss < 0);
        }
    }
}
