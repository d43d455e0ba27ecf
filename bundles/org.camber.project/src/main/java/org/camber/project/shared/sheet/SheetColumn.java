package org.camber.project.shared.sheet;

import java.util.concurrent.atomic.AtomicLong;
import org.camber.core.table.Column;
import org.camber.core.table.Named;
import org.camber.core.table.NumberColumn;
import org.camber.project.shared.files.ColumnRole;

/**
 * A column of a sheet.
 *
 * @param id stays the same through all edits, so that a renamed column is known
 * @param cells the values; its own name and unit mean nothing
 */
public record SheetColumn(long id, String name, String unit, ColumnRole role, Column cells) implements Named {
    private static final AtomicLong IDS = new AtomicLong();

    static SheetColumn of(Column column, ColumnRole role) {
        return new SheetColumn(IDS.incrementAndGet(), column.name(), column.unit(), role, column);
    }

    public boolean holdsNumbers() {
        return cells instanceof NumberColumn;
    }

    public boolean isUnreadable(int row) {
        return cells instanceof NumberColumn numbers && numbers.isUnreadable(row);
    }

    /** The cells under this name and unit. */
    public Column column() {
        return cells.name().equals(name) && cells.unit().equals(unit) ? cells : cells.named(name, unit);
    }

    SheetColumn with(Column other) {
        return new SheetColumn(id, name, unit, role, other);
    }
}
