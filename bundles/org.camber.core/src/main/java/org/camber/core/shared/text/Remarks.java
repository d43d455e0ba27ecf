package org.camber.core.shared.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects what there is to tell the user while a piece of work goes on. */
public final class Remarks {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Something that Camber decided. */
    public void note(String text) {
        notes.add(text);
    }

    /** Something that the user should look into. */
    public void warn(String text) {
        warnings.add(text);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
