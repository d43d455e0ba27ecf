package org.camber.ui.data.internal.editor;

import org.camber.project.shared.sheet.Sheet;
import org.camber.ui.widgets.FormDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks for a column's name, unit, role and type. */
final class ColumnDialog extends FormDialog<Sheet> {
    private final Sheet sheet;
    private final int column;
    private ColumnForm form;

    ColumnDialog(Shell parent, String title, Sheet sheet, int column) {
        super(parent, title);
        this.sheet = sheet;
        this.column = column;
    }

    @Override
    protected void create(Composite grid) {
        form = new ColumnForm(grid, this::changed);
        form.show(sheet.field(column));
    }

    @Override
    protected Sheet read() {
        return form.entry().applyTo(sheet, column);
    }

    @Override
    protected String describe(Sheet read) {
        String role = switch (read.field(column).role()) {
            case INPUT -> "An input is a setting that you choose for a run.";
            case RESPONSE -> "A response is a result that you measure, and that a model predicts.";
            case BLOCK -> "Runs with the same value were made together, as on one day. Models allow for its shift.";
            case WHOLE_PLOT -> "Runs with the same value shared one setting of the inputs that are hard to change.";
            case UNUSED -> "No model uses this column, unless it names it.";
        };
        return role
                + (read.renamedSince(sheet).isEmpty() ? "" : " Rules and models follow the new name when you save.");
    }
}
