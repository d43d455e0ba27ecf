package org.camber.core.shared.preparation;

import org.camber.core.InputException;
import org.camber.core.shared.cells.OutcomeWords;
import org.camber.core.table.Column;
import org.camber.core.table.Table;

/** A column that tells for each run of a life test whether the part failed, or the test was stopped before. */
public final class EventColumn {
    private final Table rows;
    private final Column column;

    /** A column with a name such as "censored" marks the runs that were stopped, and not the others. */
    private final boolean marksStopped;

    public EventColumn(Table rows, String name) {
        this.rows = rows;
        column = rows.column(name);
        marksStopped = OutcomeWords.isSurvival(column.name());
    }

    /**
     * Whether the run was stopped early.
     *
     * @throws InputException if its cell says neither
     */
    public boolean isStopped(int row) {
        String text = column.text(row);
        if (text.equals("1") || OutcomeWords.isYes(text)) {
            return marksStopped;
        }
        if (text.equals("0") || OutcomeWords.isNo(text)) {
            return !marksStopped;
        }
        if (OutcomeWords.isReject(text)) {
            return false;
        }
        // S beside F stands for "suspended".
        if (OutcomeWords.isSurvival(text) || OutcomeWords.isPass(text) || text.equalsIgnoreCase("s")) {
            return true;
        }
        throw new InputException("Line " + rows.line(row) + ": " + column.name() + " is " + text + ". Write "
                + (marksStopped ? 1 : 0) + " where the run was stopped early, and " + (marksStopped ? 0 : 1)
                + " where it reached its end.");
    }

    /** "failed is 0". */
    String describe(int row) {
        return column.name() + " is " + column.text(row);
    }
}
