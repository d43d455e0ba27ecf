package org.camber.ui.data.internal.editor;

import java.util.List;
import java.util.stream.Stream;
import org.camber.core.InputException;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetColumn;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The fields for a column's name, unit, role and type. */
public final class ColumnForm {
    /** What the fields say. */
    public record Entry(String name, String unit, ColumnRole role, boolean numbers) {
        /**
         * The sheet with a column described so.
         *
         * @throws InputException if it cannot be
         */
        public Sheet applyTo(Sheet sheet, int column) {
            return sheet.describe(column, name, unit, role, numbers);
        }
    }

    private static final List<ColumnRole> ROLES = List.of(ColumnRole.values());

    private final Text name;
    private final Text unit;
    private final Combo role;
    private final Combo type;
    private boolean showing;

    /** Puts four labels and four fields into a grid. The task runs whenever the user changes one. */
    public ColumnForm(Composite grid, Runnable changed) {
        Widgets.caption(grid, "N&ame");
        name = Widgets.field(grid, "");
        Widgets.caption(grid, "&Unit");
        unit = Widgets.field(grid, "none");
        Widgets.caption(grid, "&Role");
        role = Widgets.choice(grid, ROLES.stream().map(ColumnRole::label).toList(), index -> changed.run());
        Widgets.caption(grid, "T&ype");
        type = Widgets.choice(grid, List.of("Numbers", "Text or categories"), index -> changed.run());
        Stream.of(name, unit)
                .forEach(field -> field.addListener(SWT.Modify, event -> {
                    if (!showing) {
                        changed.run();
                    }
                }));
    }

    public void show(SheetColumn field) {
        showing = true;
        name.setText(field.name());
        name.selectAll();
        unit.setText(field.unit());
        role.select(ROLES.indexOf(field.role()));
        type.select(field.holdsNumbers() ? 0 : 1);
        showing = false;
    }

    public Entry entry() {
        return new Entry(
                name.getText(), unit.getText(), ROLES.get(role.getSelectionIndex()), type.getSelectionIndex() == 0);
    }
}
