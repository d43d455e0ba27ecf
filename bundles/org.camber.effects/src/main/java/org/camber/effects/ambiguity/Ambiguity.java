package org.camber.effects.ambiguity;

import java.util.List;
import org.camber.effects.terms.Term;

/**
 * One thing that a model's runs leave open.
 *
 * @param terms those that the runs cannot tell apart, with the one that the model favours first; for an empty cell, the
 *     interaction
 * @param subject a few words that name it in a list
 * @param sentence what it is, for the user
 * @param size how far the effect in question moves the response, on the scale on which the model is additive
 * @param rivals models that predict the same at every run, but for the blocks' shifts
 */
public record Ambiguity(
        Kind kind, List<Term> terms, String subject, String sentence, double size, List<RivalModel> rivals) {

    /** Why the runs leave it open. */
    public enum Kind {
        /** Several inputs were at their centres only together. */
        CURVATURE,
        /** Several terms take the same pattern on the runs. */
        ALIASED_TERMS,
        /** A term keeps one value in each block. */
        CONFOUNDED_WITH_BLOCKS,
        /** No run has some combination of two inputs' levels. */
        EMPTY_CELL
    }

    public Ambiguity {
        terms = List.copyOf(terms);
        rivals = List.copyOf(rivals);
    }
}
