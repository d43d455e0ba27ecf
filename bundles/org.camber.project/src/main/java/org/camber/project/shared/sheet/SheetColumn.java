package org.camber.project.shared.sheet;

import java.util.concurrent.atomic.AtomicLong;
import org.camber.core.model.Experiment;
import org.camber.core.shared.cells.CellMeaning;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;
import org.camber.project.shared.files.ColumnRole;

/**
 * A column of a sheet.
 *
 * @param id stays the same through all edits, so that a renamed column is known
 * @param cells the values; its own name and unit mean nothing
 * @param measured for a response, its weights, trials or event column, and whether it is a count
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

    /** Whether a cell among numbers holds text that no fit can use. A limit such as {@code <1} and a failure are of use. */
    public boolean isUnreadable(int row) {
        return holdsNumbers() && CellMeaning.of(cells, row).isLost();
    }

    public boolean isLimit(int row) {
        return holdsNumbers() && CellMeaning.of(cells, row) == CellMeaning.LIMIT;
    }

    public boolean isFailure(int row) {
        return holdsNumbers() && CellMeaning.of(cells, row) == CellMeaning.FAILURE;
    }

    /** The cells under this name and unit. */
    public Column column() {
        return cells.name().equals(name) && cells.unit().equals(unit) ? cells : cells.named(name, unit);
    }

    SheetColumn with(Column other) {
        return new SheetColumn(id, name, unit, role, other, measured);
    }

    SheetColumn with(Experiment other) {
        return new SheetColumn(id, name, unit, role, cells, other);
    }

    SheetColumn with(ColumnRole other) {
        return new SheetColumn(id, name, unit, other, cells, measured);
    }
}
