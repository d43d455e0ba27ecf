package org.camber.core.fit;

import java.util.List;
import org.camber.core.model.Requirement;
import org.camber.core.model.Surface;
import org.camber.core.model.Trace;

/**
 * What a method returns.
 *
 * @param requirements the task's, in order, with every open turning point placed
 * @param notes what the method decided
 * @param warnings what the user should look into
 */
public record Fit(
        Surface surface, List<Requirement> requirements, Trace trace, List<String> notes, List<String> warnings) {
    public Fit {
        requirements = List.copyOf(requirements);
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }

    public Fit withSurface(Surface other) {
        return new Fit(other, requirements, trace, notes, warnings);
    }
}
