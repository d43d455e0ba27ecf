package org.camber.effects.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.camber.effects.regression.LinearEstimate;

/**
 * What the analysis of a mixture shows beyond its single terms. Changes are on the scale of the analysis.
 *
 * @param reference the mean of the runs' distinct blends, with the process inputs at their centre
 * @param p of the test that the blend has no effect at all, if the runs measure the noise
 * @param components in the inputs' order
 * @param coefficients Scheffé's, of the coded inputs. Terms of several degrees of freedom have none
 */
public record BlendEffects(
        List<Double> reference,
        OptionalDouble p,
        List<ComponentEffect> components,
        List<ProcessEffect> processInputs,
        List<Coefficient> coefficients) {

    public BlendEffects {
        reference = List.copyOf(reference);
        components = List.copyOf(components);
        processInputs = List.copyOf(processInputs);
        coefficients = List.copyOf(coefficients);
    }

    /**
     * What a component does along Cox's direction through the reference blend: as it grows, and the others keep their proportions.
     *
     * @param range as far as the runs' ranges and the region's limits reach
     * @param change from the low end to the high one
     * @param turn the amount at which the response is clearly higher than at both ends, or clearly lower, if there is one
     */
    public record ComponentEffect(int input, Interval range, LinearEstimate change, Optional<Turn> turn) {}

    /** A peak or a dip. */
    public record Turn(double amount, boolean peak) {}

    /**
     * What a process input does.
     *
     * @param p of the test that it has no effect in any blend
     * @param interactionP of the test that its effect is the same in every blend, if the model lets it differ
     * @param change from its low setting to its high one in the reference blend; none for more than two categories
     */
    public record ProcessEffect(
            int input, OptionalDouble p, OptionalDouble interactionP, Optional<LinearEstimate> change) {}

    /** A term's name and its coefficient. */
    public record Coefficient(String name, double value) {}

    /** The number of tests of the blend and of the process inputs. */
    int testCount() {
        return 1 + processInputs.size();
    }
}
