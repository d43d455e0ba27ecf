package org.camber.effects.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.camber.core.model.Factor;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.InputCoding;

/**
 * The settings that raise and lower the fitted response most, at growing distances from the design's centre. For a plane
 * this is the path of steepest ascent, which leaves the runs' ranges. For a quadratic it is the ridge analysis, within them.
 *
 * @param inputs the indexes of the inputs that move. Others are at their centre, or averaged over
 * @param steps from the farthest way down, through the centre, to the farthest way up
 */
public record AscentPath(boolean straight, List<Integer> inputs, List<Step> steps) {
    private static final int STEPS = 3;

    public AscentPath {
        inputs = List.copyOf(inputs);
        steps = List.copyOf(steps);
    }

    /**
     * A point of the path.
     *
     * @param number 0 at the centre, and negative on the way down
     * @param settings in the table's units
     */
    public record Step(int number, List<Double> settings, double response) {
        public Step {
            settings = List.copyOf(settings);
        }
    }

    /** The path of the active numeric main effects, if no other active term bends it. Each step moves the strongest by 1. */
    static Optional<AscentPath> ofPlane(TermFit fit, List<TermEffect> effects, ResponseTransform transform) {
        InputCoding coding = fit.matrix().coding();
        List<TermEffect> active = effects.stream()
                .filter(effect -> effect.isActive()
                        && effect.term().inputs().stream()
                                .anyMatch(j -> coding.domain().input(j) instanceof Factor.Numeric))
                .toList();
        if (active.isEmpty()
                || active.stream()
                        .anyMatch(effect -> effect.term().degree() > 1
                                || effect.aliases().stream().anyMatch(alias -> alias.degree() == 1))) {
            return Optional.empty();
        }
        List<Integer> inputs =
                active.stream().map(effect -> effect.term().inputs().get(0)).toList();
        RealVector slopes = MatrixUtils.createRealVector(active.stream()
                .mapToDouble(effect -> effect.effect().orElseThrow() / 2)
                .toArray());
        double constant = fit.constant();
        List<Step> steps = steps(
                coding,
                inputs,
                number -> slopes.mapMultiply(number / slopes.getLInfNorm()),
                coded -> transform.fromScale(constant + slopes.dotProduct(coded)));
        // An input that was never negative probably cannot be.
        return Optional.of(new AscentPath(
                true,
                inputs,
                steps.stream()
                        .filter(step -> IntStream.range(0, inputs.size())
                                .allMatch(i -> step.settings().get(i) >= 0
                                        || fit.matrix()
                                                        .runs()
                                                        .range(inputs.get(i))
                                                        .low()
                                                < 0))
                        .toList()));
    }

    /** The ridge analysis, out to the largest sphere within the runs' ranges. */
    static AscentPath ofQuadratic(CanonicalAnalysis quadratic, InputCoding coding) {
        return new AscentPath(
                false,
                quadratic.inputs(),
                steps(
                        coding,
                        quadratic.inputs(),
                        number -> quadratic.extremeOnSphere(
                                Integer.signum(number), quadratic.reach() * Math.abs(number) / STEPS),
                        quadratic::response));
    }

    private static List<Step> steps(
            InputCoding coding,
            List<Integer> inputs,
            IntFunction<RealVector> place,
            ToDoubleFunction<RealVector> response) {
        return IntStream.rangeClosed(-STEPS, STEPS)
                .mapToObj(number -> {
                    RealVector coded = place.apply(number);
                    return new Step(
                            number, CanonicalAnalysis.decode(coding, inputs, coded), response.applyAsDouble(coded));
                })
                .toList();
    }
}
