package org.camber.effects.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.camber.core.Message;
import org.camber.core.model.Domain;
import org.camber.core.shared.text.Numbers;
import org.camber.effects.regression.Dispersion;
import org.camber.effects.regression.PartialFTest;
import org.camber.effects.regression.ResponseTransform;
import org.camber.effects.terms.InputCoding;
import org.camber.effects.terms.Term;
import org.camber.effects.terms.TermFormula;

/**
 * Which inputs matter for one response: all that a table, a Pareto chart or a half-normal chart shows. Immutable.
 * {@link EffectsConclusion} puts it into words, and {@link EffectsListings} into tables.
 *
 * @param transform the scale on which the effects and the noise are given
 * @param centre the fitted value on that scale where all terms are 0
 * @param weighted whether the runs have weights
 * @param design the sentence that names the design and its analysis
 * @param effects the terms in the model, in order
 * @param candidates the terms that are not in the model, and could be added to it
 * @param selected whether forward selection chose the terms, so that their p values are optimistic
 * @param testCount among how many tests the active terms were found; after a selection, more than there are effects
 * @param jointlyActive correlated terms of which none is active alone, but whose joint test is; or none
 * @param masking what may hide effects from the tests
 * @param lackOfFit the test of the model against repeated runs
 * @param blend for a mixture, what its components and process inputs do
 * @param notes what Camber decided
 * @param warnings what the user should look into
 */
public record EffectsResult(
        InputCoding coding,
        ResponseTransform transform,
        double centre,
        boolean weighted,
        String design,
        Noise noise,
        List<TermEffect> effects,
        List<Candidate> candidates,
        boolean selected,
        int testCount,
        List<Term> jointlyActive,
        Masking masking,
        Optional<PartialFTest> lackOfFit,
        List<LevelMeans> levelMeans,
        Optional<StationaryPoint> stationaryPoint,
        Optional<AscentPath> path,
        Optional<BlendEffects> blend,
        List<Message> notes,
        List<Message> warnings) {
    public EffectsResult {
        effects = List.copyOf(effects);
        candidates = List.copyOf(candidates);
        jointlyActive = List.copyOf(jointlyActive);
        levelMeans = List.copyOf(levelMeans);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    /** How the terms are tested. */
    public enum Method {
        LENTH,
        PARTIAL_F,
        REML,
        /** For counts, proportions and censored runs. */
        LIKELIHOOD_RATIO,
        /** The terms use up all the runs. */
        NONE
    }

    /**
     * The noise against which the effects are judged.
     *
     * @param residualSd the standard deviation of a run of the weight 1; none for counts and proportions. In Lenth's test, the one that the small effects imply
     * @param df the degrees of freedom for single runs' noise; 0 in Lenth's test
     * @param criticalValue the standardized effect above which a term is active
     * @param dispersion of counts and proportions
     */
    public record Noise(
            Method method,
            OptionalDouble residualSd,
            OptionalDouble wholePlotSd,
            int df,
            double criticalValue,
            Optional<Dispersion> dispersion) {}

    /** A term outside the model, and its name as an effect would have it. */
    public record Candidate(Term term, String name) {}

    public Domain domain() {
        return coding.domain();
    }

    /** The terms in the model. {@link TermFormula#write} makes them the text of the option. */
    public List<Term> terms() {
        return effects.stream().map(TermEffect::term).toList();
    }

    /** The effects from the most significant to the least, and then those without a test by size. */
    public List<TermEffect> ranked() {
        return effects.stream()
                .sorted(Comparator.comparingDouble((TermEffect effect) -> Numbers.round(
                                effect.test().map(TermEffect.Significance::p).orElse(2.0), 8))
                        .thenComparingDouble(effect ->
                                -Numbers.round(Math.abs(effect.effect().orElse(0)), 8)))
                .toList();
    }

    /** The active terms that remain so when the number of tests is allowed for, by Holm's rule; ranked. */
    public List<TermEffect> clearlyActive() {
        List<TermEffect> active = ranked().stream().filter(TermEffect::isActive).toList();
        int count = 0;
        while (count < active.size()
                && active.get(count).test().orElseThrow().p() * (testCount - count) < TermEffect.ALPHA) {
            count++;
        }
        return active.subList(0, count);
    }

    /** Whether the active terms together are more than chance, by Simes's test, even if none is so alone. */
    boolean isAnyEffectReal() {
        List<TermEffect> active = ranked().stream().filter(TermEffect::isActive).toList();
        return IntStream.range(0, active.size())
                .anyMatch(k -> active.get(k).test().orElseThrow().p() * testCount < TermEffect.ALPHA * (k + 1));
    }
}
