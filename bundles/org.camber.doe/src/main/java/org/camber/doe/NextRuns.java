package org.camber.doe;

import java.util.List;
import java.util.OptionalDouble;
import org.camber.core.table.Table;

/**
 * The runs worth making next.
 *
 * @param table the most useful first, with a column for each input, and for each value by which the models' rows were
 *     selected
 * @param planned how many rows of the models' table were counted as planned
 * @param uncertaintyLeft the root mean square of the models' standard errors that is expected after these runs and the
 *     planned ones, as a share of today's; empty if no model can tell
 * @param notes how the runs were chosen
 */
public record NextRuns(
        Table table, int planned, OptionalDouble uncertaintyLeft, List<String> notes, List<String> warnings) {
    public NextRuns {
        notes = List.copyOf(notes);
        warnings = List.copyOf(warnings);
    }
}
