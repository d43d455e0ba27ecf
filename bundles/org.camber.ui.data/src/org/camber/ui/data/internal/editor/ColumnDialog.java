package org.camber.ui.data.internal.editor;

import org.camber.project.shared.sheet.Measurement;
import org.camber.project.shared.sheet.Sheet;
import org.camber.ui.widgets.FormDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Asks for a column's name, unit, role and type, and for the kind of a response. */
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
        form.show(sheet, column);
        form.focusName();
    }

    @Override
    protected Sheet read() {
        ColumnForm.Entry entry = form.entry();
        Sheet described = entry.describe(sheet, column);
        return entry.measurement().equals(Measurement.of(sheet.field(column)))
                ? described
                : described.measure(column, entry.measurement());
    }

    @Override
    protected String describe(Sheet read) {
        String role = switch (read.field(column).role()) {
            case INPUT -> "An input is a setting that you choose for a run.";
            case RESPONSE ->
                "A response is a result that a model predicts. "
                        + Measurement.of(read.field(column))
                                .describe(read.field(column).name());
            case BLOCK -> "Runs with the same value were made together, as on one day. Models allow for its shift.";
            case WHOLE_PLOT -> "Runs with the same value shared one setting of the inputs that are hard to change.";
            case UNUSED -> "No model uses this column, unless it names it.";
        };
        return role
                + (read.renamedSince(sheet).isEmpty() ? "" : " Rules and models follow the new name when you save.");
    }
}
