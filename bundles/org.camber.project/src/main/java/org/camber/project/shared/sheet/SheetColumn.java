package org.camber.project.shared.sheet;

import java.util.concurrent.atomic.AtomicLong;
import org.camber.core.model.Experiment;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.shared.cells.PassFailColumn;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;
import org.camber.project.shared.files.ColumnRole;

/**
 * A column of a sheet.
 *
 * @param id stays the same through all edits, so that a renamed column is known
 * @param cells the values; its own name and unit mean nothing
 * @param measured what is stated of how a response was measured: its weights, trials or event column, or that it is a count
 */
public record SheetColumn(long id, String name, String unit, ColumnRole role, Column cells, Experiment measured)
        implements Named {
    private static final AtomicLong IDS = new AtomicLong();

    static SheetColumn of(Column column, ColumnRole role) {
        return new SheetColumn(IDS.incrementAndGet(), column.name(), column.unit(), role, column, Experiment.UNSTATED);
    }

    public boolean holdsNumbers() {
        return cells instanceof NumberColumn;
    }

    /** What a cell says. Only a result can be a limit or a failure: for a setting, such a text is unreadable. */
    public CellMeaning meaning(int row) {
        CellMeaning meaning = CellMeaning.of(cells, row);
        return switch (meaning) {
            case LIMIT, FAILURE ->
                role == ColumnRole.RESPONSE || role == ColumnRole.UNUSED ? meaning : CellMeaning.UNREADABLE;
            case UNSTATED_LIMIT -> CellMeaning.UNREADABLE;
            default -> meaning;
        };
    }

    /** Whether a cell among numbers holds a text that no fit can use. */
    public boolean isUnreadable(int row) {
        return holdsNumbers() && meaning(row) == CellMeaning.UNREADABLE;
    }

    /** Whether the cells are words such as pass and fail, which a response may hold in the place of numbers. */
    boolean holdsOutcomes() {
        return PassFailColumn.of(cells)
                .filter(words -> !words.success().isEmpty())
                .isPresent();
    }

    /** The cells under this name and unit. */
    public Column column() {
        return cells.name().equals(name) && cells.unit().equals(unit) ? cells : cells.named(name, unit);
    }

    SheetColumn with(Column other) {
        return new SheetColumn(id, name, unit, role, other, measured);
    }

    SheetColumn withId(long other) {
        return new SheetColumn(other, name, unit, role, cells, measured);
    }

    SheetColumn withRole(ColumnRole other) {
        return new SheetColumn(id, name, unit, other, cells, measured);
    }

    SheetColumn withMeasured(Experiment other) {
        return new SheetColumn(id, name, unit, role, cells, other);
    }
}
