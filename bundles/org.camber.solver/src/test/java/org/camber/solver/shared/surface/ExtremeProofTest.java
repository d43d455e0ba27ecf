package org.camber.solver.shared.surface;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.camber.core.Interval;
import org.camber.core.Progress;
import org.camber.core.model.Constraint;
import org.camber.core.model.Domain;
import org.camber.core.model.Factor;
import org.camber.core.model.Response;
import org.camber.core.model.Verdict;
import org.camber.solver.shared.algebra.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** No false proof where numbers are hard: large offsets, many decades, saturation, and boxes that are thin or too wide. */
class ExtremeProofTest {
    private static final Interval UNIT = new Interval(0, 1);
    private static final Interval OFFSET = new Interval(1e9, 1e9 + 1);
    private static final Interval DECADES = new Interval(1e-4, 1e6);

    /** The rounding of a second difference in {@link PreciseResponse}, beside the offset. */
    private static final double REFERENCE_ERROR = 1e-18;

    private static final List<LinkFunction> LINKS = List.of(
            UnitScale.even(OFFSET),
            UnitScale.logarithmic(DECADES, 0),
            UnitScale.logarithmic(OFFSET, 1e9 - 0.125),
            UnitScale.logarithmic(OFFSET, 1e9 + 5.5),
            UnitScale.logarithmic(new Interval(-70, 99.999), 100),
            new LogisticLink(UNIT),
            new LogisticLink(OFFSET),
            new PowerLink(PowerLink.Power.SQUARE_ROOT, UNIT),
            new PowerLink(PowerLink.Power.SQUARE_ROOT, OFFSET),
            new PowerLink(PowerLink.Power.INVERSE, DECADES),
            new PowerLink(PowerLink.Power.INVERSE, OFFSET));

    private static final List<UnitScale> SCALES = List.of(
            UnitScale.even(UNIT),
            UnitScale.even(new Interval(1e6, 1e6 + 3)),
            UnitScale.logarithmic(new Interval(1e-3, 1e3), 0),
            UnitScale.logarithmic(new Interval(100, 121), 0),
            UnitScale.logarithmic(new Interval(2, 9), 10));

    private static CoordinateFrame frame(LinkFunction link, Interval measured, List<UnitScale> scales) {
        List<Factor> factors = IntStream.range(0, scales.size())
                .<Factor>mapToObj(
                        j -> new Factor.Numeric("x" + j, "", scales.get(j).range()))
                .toList();
        return new CoordinateFrame(new Domain(new Response("y", "", measured), factors), scales, link);
    }

    private static Polynomial line(
            LinkFunction link, Interval measured, Interval settings, double constant, double slope) {
        CoordinateFrame frame = frame(link, measured, List.of(UnitScale.even(settings)));
        return new Polynomial(frame, Basis.upTo(frame.domain(), 1, new int[] {1}, 0), new double[] {constant, slope});
    }

    private static Verdict decide(Polynomial polynomial, List<Integer> inputs, Interval limits, List<Interval> box) {
        return ConstraintVerifier.decide(polynomial, new Constraint(inputs, limits, box), Progress.NONE)
                .verdict();
    }

    private static Verdict decide(Polynomial polynomial, List<Integer> inputs, Interval limits) {
        return decide(polynomial, inputs, limits, polynomial.frame().domain().box());
    }

    /** The allowance at a point, as docs/proved.md states it. */
    private static double promised(Polynomial polynomial, List<Integer> inputs, List<Double> point) {
        CoordinateFrame frame = polynomial.frame();
        LinkFunction link = frame.response();
        double absolute = frame.domain().response().range().width();
        double value = polynomial.value(point.stream().mapToDouble(x -> x).toArray());
        double relative =
                link.logarithmic() ? link.jacobianAtUnit(value) / Math.abs(link.radius()) : Double.POSITIVE_INFINITY;
        for (int input : inputs) {
            absolute /= frame.input(input).range().width();
            relative /= 2 * frame.input(input).jacobian(point.get(input));
        }
        return Constraint.ALLOWANCE * Math.min(absolute, relative);
    }

    /** On a thin box the extremes lie at the corners, so a limit just beyond the worst of them is a close miss. */
    @Property(tries = 120, seed = "1", shrinking = ShrinkingMode.OFF)
    void neverProvesALimitThatACornerMisses(@ForAll long seed) {
        Random random = new Random(seed);
        LinkFunction link = LINKS.get(random.nextInt(LINKS.size()));
        List<UnitScale> scales = random.ints(1 + random.nextInt(2), 0, SCALES.size())
                .mapToObj(SCALES::get)
                .toList();
        CoordinateFrame frame = frame(link, link.range(), scales);
        Basis basis = Basis.upTo(frame.domain(), 1 + random.nextInt(4), Basis.unlimited(frame.domain()), 0);
        double[] weights = random.doubles(basis.size(), -1, 1).toArray();
        Vectors.scale(
                weights,
                (link instanceof PowerLink ? 1 : Math.pow(10, random.nextDouble(-1, 1))) / Vectors.size(weights));
        List<Interval> box = new ArrayList<>();
        for (UnitScale scale : scales) {
            double from = random.nextDouble(-1.5, 1.5);
            double width = random.nextInt(4) == 0 ? 0 : Math.pow(10, random.nextDouble(-6, 0));
            box.add(Interval.spanning(scale.fromUnit(from), scale.fromUnit(from + width)));
        }
        List<Integer> inputs = random.ints(random.nextInt(3), 0, scales.size())
                .sorted()
                .boxed()
                .toList();
        int sign = random.nextBoolean() ? 1 : -1;
        Polynomial polynomial = new Polynomial(frame, basis, weights);
        PreciseResponse precise = new PreciseResponse(polynomial);
        double least = IntStream.range(0, 1 << box.size())
                .mapToObj(corner -> IntStream.range(0, box.size())
                        .mapToObj(j -> box.get(j).at((corner >> j) & 1))
                        .toList())
                .mapToDouble(
                        point -> sign * precise.derivative(inputs, point) + 1.001 * promised(polynomial, inputs, point))
                .min()
                .orElseThrow();
        double limit = Math.nextUp(least + REFERENCE_ERROR);

        assertThat(decide(polynomial, inputs, sign > 0 ? Interval.atLeast(limit) : Interval.atMost(-limit), box)
                        .isProved())
                .isFalse();
    }

    /** Where the polynomial is 0, the slope is {@code 2 centre radius} for a square, and that is half the range's width. */
    @ParameterizedTest
    @EnumSource(PowerLink.Power.class)
    void aPowerKeepsItsSlopeBesideALargeOffset(PowerLink.Power power) {
        Polynomial straight = line(new PowerLink(power, OFFSET), OFFSET, UNIT, 0, 1);
        List<Interval> middle = List.of(Interval.point(0.5));

        assertThat(decide(straight, List.of(0), Interval.point(1), middle).word())
                .isEqualTo("proved");
        assertThat(decide(straight, List.of(0), Interval.atLeast(1 + 2e-9), middle)
                        .isProved())
                .isFalse();
        assertThat(decide(straight, List.of(0), Interval.atMost(1 - 2e-9), middle)
                        .isProved())
                .isFalse();
    }

    /** The inverse of a line is convex, however its predictor rounds at the end of a range of so many decades. */
    @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
    void theInverseOfALineIsNeverConcave(@ForAll long seed) {
        Interval range = new Interval(new Random(seed).nextDouble(1e-9, 1e-8), 1e9);
        Polynomial steep = line(new PowerLink(PowerLink.Power.INVERSE, range), range, UNIT, 0, 1 - 1e-6);

        assertThat(decide(steep, List.of(0, 0), Interval.atMost(0)).word()).isEqualTo("violated");
    }

    /** The model falls from 0.98 to 0.02, which a file that claims a vast measured range must not pass off as rounding. */
    @Test
    void aMeasuredRangeFarBeyondTheLinksDoesNotWidenTheAllowance() {
        Interval vast = new Interval(0, 1e12);
        for (LinkFunction link : List.of(new LogisticLink(UNIT), new PowerLink(PowerLink.Power.SQUARE_ROOT, UNIT))) {
            Polynomial falling = line(link, vast, UNIT, 0, -0.9);
            double greatest = falling.predict(new double[] {0});

            assertThat(decide(falling, List.of(0), Interval.atLeast(0)).word()).isEqualTo("violated");
            assertThat(decide(falling, List.of(), Interval.atMost(greatest - 1e-7))
                            .word())
                    .isEqualTo("violated");
        }
    }

    /** A logistic of a line is convex on one side and concave on the other, whatever the units. */
    @ParameterizedTest
    @CsvSource({"1e-155, 1", "1e-140, 1e40", "1e155, 1e20"})
    void anAllowanceThatOverflowsProvesNothing(double settings, double responses) {
        Interval range = new Interval(0, responses);
        Polynomial sigmoid = line(new LogisticLink(range), range, new Interval(0, settings), 0, 1);

        assertThat(decide(sigmoid, List.of(0, 0), Interval.atLeast(0)).isProved())
                .isFalse();
    }

    /** With each unit of the polynomial the response grows by five decades, from 10 at 0. */
    @Test
    void aBoundNearTheLargestNumberIsNotTakenAsEndless() {
        UnitScale link = UnitScale.logarithmic(DECADES, 0);

        assertThat(decide(line(link, DECADES, UNIT, 0, 60), List.of(), Interval.atMost(1e305))
                        .word())
                .isEqualTo("proved");
        assertThat(decide(line(link, DECADES, UNIT, 0, 61), List.of(), Interval.atMost(1e305))
                        .isProved())
                .isFalse();
    }

    /** The model comes within 1e-17 of each asymptote, which is less than the last digit there. */
    @Test
    void decidesBoundsAtAndJustInsideAnAsymptote() {
        Polynomial saturated = line(new LogisticLink(OFFSET), OFFSET, UNIT, 0, 10);

        assertThat(decide(saturated, List.of(), OFFSET).word()).isEqualTo("proved");
        assertThat(decide(saturated, List.of(), Interval.atLeast(Math.nextUp(OFFSET.low())))
                        .isProved())
                .isFalse();
        assertThat(decide(saturated, List.of(), Interval.atMost(Math.nextDown(OFFSET.high())))
                        .isProved())
                .isFalse();
        assertThat(decide(saturated, List.of(), Interval.atMost(OFFSET.low())).word())
                .isEqualTo("violated");
        assertThat(decide(saturated, List.of(), Interval.atLeast(OFFSET.high() + 1))
                        .word())
                .isEqualTo("violated");
    }

    /** A rounded asymptote would carry the printed formula beyond the bound that is proved of the model. */
    @Test
    void anExactEquationKeepsEveryDigitOfItsAsymptotes() {
        Interval bounds = new Interval(0.1, 0.666666667);
        UnitScale ceiling = UnitScale.logarithmic(new Interval(0.1, 0.6), bounds.high());
        double unitDistance = -ceiling.centre() / ceiling.radius();
        Interval settings = new Interval(-1, 1);

        assertThat(EquationWriter.of(line(new LogisticLink(bounds), UNIT, settings, 0, 5)))
                .isEqualTo("y = 0.1 + 0.566666667 / (1 + exp(-(20*x0)))");
        assertThat(EquationWriter.of(line(ceiling, UNIT, settings, unitDistance, -20 / ceiling.radius())))
                .isEqualTo("y = 0.666666667 - 1 * exp(-20*x0)");
    }
}
