package org.camber.ui.editing;

import org.camber.core.table.Table;

/** What other parts can ask of a table's editor. */
public interface RunsEditor {
    /** Selects the run that the saved file has in a line. */
    void selectRun(int line);

    /** Adds runs at the end, as one edit, and saves the table. */
    void append(Table runs);
}
