package org.camber.effects.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camber.effects.regression.LinearFit;
import org.camber.effects.regression.TermFit;
import org.camber.effects.terms.Term;

/**
 * Lenth's test (Technometrics 31, 1989), which judges the effects of a saturated orthogonal design against the small ones
 * among them. The effects between whole plots are judged apart from those within them.
 */
final class LenthTest {
    /** With fewer effects, the small ones are no measure of the noise. */
    private static final int MIN_EFFECTS = 6;

    /** A centre point that is rounded leaves a design orthogonal within this variance inflation. */
    private static final double ORTHOGONAL = 1.1;

    private final Map<Term, Noise> noises = new HashMap<>();
    private final Optional<Noise> withinPlots;

    /**
     * The noise that some effects show.
     *
     * @param sd the pseudo standard error of an estimate whose unscaled error is 1
     */
    record Noise(double sd, LenthDistribution distribution) {}

    LenthTest(LinearFit fit) {
        Map<Boolean, List<Term>> strata = strata(fit);
        withinPlots = noise(fit, strata.get(false));
        withinPlots.ifPresent(noise -> strata.get(false).forEach(term -> noises.put(term, noise)));
        noise(fit, strata.get(true)).ifPresent(noise -> strata.get(true).forEach(term -> noises.put(term, noise)));
    }

    /** Whether the effects come from least squares, and are independent and enough. */
    static boolean appliesTo(TermFit any) {
        return any instanceof LinearFit fit
                && fit.terms().stream().allMatch(term -> {
                    double share = fit.shareBetweenPlots(term);
                    return fit.matrix().coding().columnCount(term) == 1
                            && fit.varianceInflation(term) < ORTHOGONAL
                            && Math.min(share, 1 - share) < 1e-6;
                })
                && strata(fit).get(false).size() >= MIN_EFFECTS;
    }

    private static Map<Boolean, List<Term>> strata(LinearFit fit) {
        return fit.terms().stream().collect(Collectors.partitioningBy(term -> fit.shareBetweenPlots(term) > 0.5));
    }

    private static Optional<Noise> noise(LinearFit fit, List<Term> terms) {
        if (terms.size() < MIN_EFFECTS) {
            return Optional.empty();
        }
        double[] sizes = terms.stream()
                .map(term -> fit.estimate(term, 1))
                .mapToDouble(estimate -> Math.abs(estimate.value()) / estimate.unscaledError())
                .toArray();
        return Optional.of(new Noise(LenthDistribution.pseudoStandardError(sizes), LenthDistribution.of(sizes.length)));
    }

    /** The noise against which a term is judged, unless its stratum has too few effects. */
    Optional<Noise> noiseOf(Term term) {
        return Optional.ofNullable(noises.get(term));
    }

    /** The noise of single runs. */
    Noise runNoise() {
        return withinPlots.orElseThrow();
    }
}
