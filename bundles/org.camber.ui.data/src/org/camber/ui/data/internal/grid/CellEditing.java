package org.camber.ui.data.internal.grid;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer.MoveDirectionEnum;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/**
 * Edits cells as a spreadsheet does. Typing replaces, and F2 or a double click changes. Tab moves right, and Enter goes
 * down to where the tabbing began.
 */
final class CellEditing extends DefaultEditConfiguration {
    private final SelectionLayer selection;
    private final BiConsumer<Integer, Integer> select;
    /** The column in which a run of tabs began. It counts while the selection is where the last of them has put it. */
    private int firstColumn;

    private Optional<Point> tabbedTo = Optional.empty();
    /** Whether the typing replaces the cell. The arrow keys then leave it; after F2 they move the caret. */
    private boolean replacing;

    /** Takes the function that selects a cell, by its column and position. */
    CellEditing(SelectionLayer selection, BiConsumer<Integer, Integer> select) {
        this.selection = selection;
        this.select = select;
    }

    @Override
    public void configureRegistry(IConfigRegistry registry) {
        super.configureRegistry(registry);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.ALWAYS_EDITABLE);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new Entry());
    }

    @Override
    public void configureUiBindings(UiBindingRegistry bindings) {
        bindings.registerDoubleClickBinding(
                new CellEditorMouseEventMatcher(GridRegion.BODY), (table, event) -> edit(table, null));
        bindings.registerKeyBinding(new KeyEventMatcher(SWT.F2), (table, event) -> edit(table, null));
        bindings.registerFirstKeyBinding(CellEditing::isCharacter, (table, event) -> edit(table, event.character));
        bindings.registerFirstKeyBinding(new KeyEventMatcher(SWT.TAB), (table, event) -> move(MoveDirectionEnum.RIGHT));
        bindings.registerFirstKeyBinding(new KeyEventMatcher(SWT.CR), (table, event) -> move(MoveDirectionEnum.DOWN));
    }

    /** Ctrl and Alt together are AltGr, with which many keyboards type signs. */
    private static boolean isCharacter(KeyEvent event) {
        int held = event.stateMask & (SWT.CTRL | SWT.ALT | SWT.COMMAND);
        return event.character > ' ' && event.character != SWT.DEL && (held == 0 || held == (SWT.CTRL | SWT.ALT));
    }

    private void edit(NatTable table, Character first) {
        PositionCoordinate anchor = selection.getSelectionAnchor();
        if (anchor.rowPosition >= 0) {
            replacing = first != null;
            select.accept(anchor.columnPosition, anchor.rowPosition);
            table.doCommand(new EditSelectionCommand(table, table.getConfigRegistry(), first));
        }
    }

    private void move(MoveDirectionEnum direction) {
        Point at = new Point(
                Math.max(0, selection.getSelectionAnchor().columnPosition),
                Math.max(0, selection.getSelectionAnchor().rowPosition));
        firstColumn = tabbedTo.equals(Optional.of(at)) ? firstColumn : at.x;
        boolean last = at.x == selection.getColumnCount() - 1;
        Point to = switch (direction) {
            case RIGHT -> last ? new Point(firstColumn, at.y + 1) : new Point(at.x + 1, at.y);
            case DOWN -> new Point(firstColumn, at.y + 1);
            case LEFT -> new Point(Math.max(0, at.x - 1), at.y);
            default -> new Point(at.x, Math.max(0, at.y - 1));
        };
        tabbedTo = direction == MoveDirectionEnum.RIGHT || direction == MoveDirectionEnum.LEFT
                ? Optional.of(to)
                : Optional.empty();
        select.accept(to.x, to.y);
    }

    /** The field in a cell. It moves on only after its entry is in the sheet, which may have grown by that. */
    private final class Entry extends TextCellEditor {
        Entry() {
            super(true, true);
        }

        @Override
        protected Text createEditorControl(Composite parent, int style) {
            Text field = super.createEditorControl(parent, style);
            field.addListener(SWT.KeyDown, event -> {
                if (replacing
                        && !field.isDisposed()
                        && (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT)) {
                    commit(event.keyCode == SWT.ARROW_LEFT ? MoveDirectionEnum.LEFT : MoveDirectionEnum.RIGHT);
                }
            });
            return field;
        }

        @Override
        public boolean commit(MoveDirectionEnum direction, boolean close, boolean skipValidation) {
            boolean committed = super.commit(MoveDirectionEnum.NONE, close, skipValidation);
            if (committed && direction != MoveDirectionEnum.NONE) {
                move(direction);
            }
            return committed;
        }
    }
}
