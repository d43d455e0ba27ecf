package org.camber.effects.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camber.core.Interval;
import org.camber.effects.terms.Term;

/**
 * What the runs show of one term of the model.
 *
 * @param name as in {@code a}, {@code a*b} or {@code a^2}; or {@link #CURVATURE}
 * @param effect for a term of one degree of freedom, the change in the response, on the scale of the analysis, as its coded value goes from low to high:
 *     twice the coefficient, or for an even power the coefficient. A mixture's components count in equal parts, and in {@code a*b*(a-b)} as 3 to 1.
 *     The linear blending has none
 * @param test absent where the runs leave no measure of this term's noise
 * @param wholePlot whether it changes only between whole plots, and so is judged against their noise
 * @param aliases terms outside the model whose effects, if they have any, are part of this one; simplest first
 */
public record TermEffect(
        Term term,
        String name,
        int df,
        OptionalDouble effect,
        Optional<Significance> test,
        boolean wholePlot,
        List<Alias> aliases) {
    /** The name of the squares that centre points show only together. */
    public static final String CURVATURE = "curvature";

    /** A term is active where its p value is below this. */
    public static final double ALPHA = 0.05;

    public TermEffect {
        aliases = List.copyOf(aliases);
    }

    /**
     * The test of a term.
     *
     * @param standardized the effect's size in standard errors, for charts. A term with other degrees of freedom is scaled
     *     so that it passes {@link EffectsResult.Noise#criticalValue} just when it is active. Absent where there is no noise
     * @param errorDf absent in Lenth's test, and where the noise follows from the mean
     * @param interval the effect's 95 % interval
     */
    public record Significance(
            double p, OptionalDouble standardized, OptionalDouble errorDf, Optional<Interval> interval) {}

    /**
     * What a term's effect cannot be told from.
     *
     * @param name of a term, or of the column of blocks
     * @param degree 1 for a main effect and for the blocks
     * @param opposite whether it enters with the opposite sign
     */
    public record Alias(String name, int degree, boolean opposite) {}

    /** Whether the effect stands out from the noise. */
    public boolean isActive() {
        return test.isPresent() && test.get().p() < ALPHA;
    }

    public boolean isCurvature() {
        return term.hasPower() && name.equals(CURVATURE);
    }

    /** The aliases that are about as likely as the term itself: those up to its own degree, or to degree 2. */
    public List<Alias> likelyAliases() {
        return aliases.stream()
                .filter(alias -> alias.degree() <= Math.max(2, term.degree()))
                .toList();
    }
}
