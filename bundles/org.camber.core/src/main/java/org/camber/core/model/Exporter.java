package org.camber.core.model;

import java.io.IOException;
import java.io.OutputStream;
import org.camber.core.InputException;

/**
 * Writes a model in a form that works without Camber. Plug-ins implement this; methods that are added later will have
 * defaults. Implementations hold no state, and any thread may call them.
 */
public interface Exporter {
    /** The name on the command line. It never changes. */
    String id();

    /** A few words for a menu: "Python module". */
    String label();

    /** How the names of its files end, without the point: "py". */
    String ending();

    /**
     * Writes a model; {@link Surface#expansion} gives its polynomial. Camber replaces the file only once this has
     * returned. A rule may be called proved only if its {@link Finding} says so.
     *
     * @throws InputException if this model cannot be exported, with the reason
     */
    void write(Model model, OutputStream out) throws IOException;
}
