package org.camber.ui.data.internal;

import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;

/** Edits cells as a spreadsheet does: typing replaces, F2 or a double click changes, Enter moves down. */
final class Typing extends DefaultEditConfiguration {
    private final SelectionLayer selection;

    Typing(SelectionLayer selection) {
        this.selection = selection;
    }

    @Override
    public void configureRegistry(IConfigRegistry registry) {
        super.configureRegistry(registry);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true));
    }

    @Override
    public void configureUiBindings(UiBindingRegistry bindings) {
        bindings.registerDoubleClickBinding(new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
        bindings.registerKeyBinding(
                event -> event.keyCode == SWT.F2 && event.stateMask == 0, (table, event) -> edit(table, null));
        bindings.registerFirstKeyBinding(Typing::isCharacter, (table, event) -> edit(table, event.character));
    }

    /** Ctrl and Alt together are AltGr, with which many keyboards type signs. */
    private static boolean isCharacter(KeyEvent event) {
        int held = event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        return event.character > ' ' && event.character != SWT.DEL && (held == 0 || held == (SWT.CTRL | SWT.ALT));
    }

    private void edit(NatTable table, Character first) {
        PositionCoordinate anchor = selection.getSelectionAnchor();
        if (anchor.rowPosition >= 0) {
            table.doCommand(new SelectCellCommand(selection, anchor.columnPosition, anchor.rowPosition, false, false));
            table.doCommand(new EditSelectionCommand(table, table.getConfigRegistry(), first));
        }
    }
}
