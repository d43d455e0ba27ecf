package org.camber.project.shared.files;

import java.util.Optional;
import org.camber.core.InputException;
import org.camber.core.model.Model;

/**
 * Whether a result is up to date with its recipe.
 *
 * @param model the last result, whatever the state
 * @param source what a fit would take now, unless the files do not allow one
 * @param fault why the state is {@link State#FAILED}
 */
public record ResultStatus(
        State state, Optional<Model> model, Optional<FitSource> source, Optional<InputException> fault) {
    /** The states. */
    public enum State {
        /** There is no result yet. Without a source, no response has been filled in either. */
        UNFITTED,
        /** A fit would give this result again. */
        CURRENT,
        /** The table, the rules or the recipe have changed, or the result's file has. */
        STALE,
        /** The files do not allow a fit. */
        FAILED
    }

    /** Whether a fit is due, and could be started. */
    public boolean needsFit() {
        return source.isPresent() && (state == State.UNFITTED || state == State.STALE);
    }

    /** The same result, after a fit has failed. */
    public ResultStatus failed(InputException cause) {
        return new ResultStatus(State.FAILED, model, source, Optional.of(cause));
    }
}
