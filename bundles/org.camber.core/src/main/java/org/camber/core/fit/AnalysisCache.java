package org.camber.core.fit;

import java.util.Optional;
import org.camber.core.model.Model;

/**
 * Keeps what refits have shown about models, so that a {@link Fitter} need not repeat them. It may forget anything at any
 * time, and is never asked for a verdict. Any thread may use it.
 *
 * @see Catalog#withCache
 */
public interface AnalysisCache {

    /** Keeps nothing. */
    AnalysisCache NONE = model -> Optional.empty();

    /** The texts that are kept for one model, by name. Neither method fails. */
    interface Entries {

        /** Exactly the text that was written under this name, or nothing. */
        Optional<String> read(String name);

        void write(String name, String text);
    }

    /**
     * The entries of a model; empty if none can be kept. They are shared only by models with the same content, and only
     * while the code that fits them stays the same.
     */
    Optional<Entries> of(Model model);
}
