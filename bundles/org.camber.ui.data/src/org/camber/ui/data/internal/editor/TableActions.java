package org.camber.ui.data.internal.editor;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.sheet.CellRange;
import org.camber.project.shared.sheet.RunExclusion;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetColumn;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.Clipboards;
import org.camber.ui.Commands;
import org.camber.ui.data.internal.grid.SheetGrid;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.services.IServiceLocator;

/** The commands of the table editor. Each is one edit, which can be undone. */
final class TableActions {
    private static final String PREFIX = "org.camber.ui.data.";

    private final TableEditor editor;
    private final SheetGrid grid;

    TableActions(TableEditor editor, SheetGrid grid) {
        this.editor = editor;
        this.grid = grid;
    }

    void register(IServiceLocator site) {
        Commands.handle(site, IWorkbenchCommandConstants.EDIT_COPY, Text::copy, this::copy);
        Commands.handle(site, IWorkbenchCommandConstants.EDIT_CUT, Text::cut, () -> {
            copy();
            edit("Cut", (sheet, range) -> range.type(""));
        });
        Commands.handle(site, IWorkbenchCommandConstants.EDIT_PASTE, Text::paste, this::paste);
        Commands.handle(site, IWorkbenchCommandConstants.EDIT_SELECT_ALL, Text::selectAll, grid::selectAll);
        Commands.handle(
                site,
                IWorkbenchCommandConstants.EDIT_DELETE,
                Commands::deleteIn,
                () -> edit("Clear", (sheet, range) -> range.type("")));
        Map.<String, Runnable>of(
                        "insertRows",
                                () -> edit(
                                        "Insert Rows",
                                        (sheet, range) ->
                                                sheet.insertRows(range.top(), Math.max(1, range.rows().length))),
                        "deleteRows", () -> edit("Delete Rows", (sheet, range) -> sheet.deleteRows(range.rows())),
                        "exclude", this::exclude,
                        "insertColumnLeft", () -> insertColumn(0),
                        "insertColumnRight", () -> insertColumn(1),
                        "deleteColumns",
                                () -> edit("Delete Columns", (sheet, range) -> sheet.deleteColumns(range.columns())),
                        "describeColumn", this::describeColumn,
                        "sortUp",
                                () -> edit(
                                        "Sort",
                                        (sheet, range) -> sheet.keepingOrder().sort(grid.column(), true)),
                        "sortDown",
                                () -> edit(
                                        "Sort",
                                        (sheet, range) -> sheet.keepingOrder().sort(grid.column(), false)))
                .forEach((command, action) -> Commands.handle(site, PREFIX + command, action));
        Commands.handle(site, PREFIX + "describeRegion", this::describeRegion);
        for (ColumnRole role : ColumnRole.values()) {
            Commands.handle(
                    site,
                    PREFIX + "role." + role.name().toLowerCase(Locale.ROOT),
                    () -> edit("Set Role", (sheet, range) -> withRole(sheet, range, role)));
        }
    }

    private void edit(String label, BiFunction<Sheet, CellRange, Sheet> change) {
        editor.commit();
        CellRange range = grid.selected();
        if (!range.isEmpty()) {
            editor.edit(label, sheet -> change.apply(sheet, range));
        }
    }

    private static Sheet withRole(Sheet sheet, CellRange range, ColumnRole role) {
        Sheet changed = sheet;
        for (int column : range.columns()) {
            SheetColumn field = sheet.field(column);
            changed = changed.describe(column, field.name(), field.unit(), role, field.holdsNumbers());
        }
        return changed;
    }

    /** Excludes the selected runs; if they all are, includes them. */
    private void exclude() {
        BitSet excluded = RunExclusion.of(editor.content());
        int[] rows = grid.selected().rows();
        boolean exclude = !Arrays.stream(rows).allMatch(excluded::get);
        edit(exclude ? "Exclude" : "Include", (sheet, range) -> RunExclusion.set(sheet, rows, exclude));
    }

    private void insertColumn(int offset) {
        editor.commit();
        int index = grid.column() + offset;
        Sheet wider = editor.content()
                .insertColumn(
                        index,
                        "column" + (index + 1),
                        editor.content().field(grid.column()).role());
        new ColumnDialog(grid.control().getShell(), "Insert Column", wider, index)
                .ask()
                .ifPresent(described -> {
                    editor.edit("Insert Column", sheet -> described);
                    grid.select(index, 0);
                });
    }

    void describeColumn() {
        editor.commit();
        new ColumnDialog(grid.control().getShell(), "Column", editor.content(), grid.column())
                .ask()
                .filter(described -> !described.holdsSameAs(editor.content()))
                .ifPresent(described -> editor.edit("Change Column", sheet -> described));
    }

    void describeRegion() {
        editor.commit();
        new RegionDialog(grid.control().getShell(), editor.content())
                .ask()
                .filter(described -> !described.holdsSameAs(editor.content()))
                .ifPresent(described -> editor.edit("Change Mixture and Limits", sheet -> described));
    }

    private void copy() {
        CellRange range = grid.selected();
        if (!range.isEmpty()) {
            boolean header = grid.areWholeColumnsSelected();
            BackgroundComputation.await("Copying", "Cannot Copy", progress -> range.copy(header))
                    .ifPresent(Clipboards::put);
        }
    }

    private void paste() {
        CellRange range = grid.selected();
        String text = Clipboards.text();
        if (!range.isEmpty()) {
            BackgroundComputation.await("Pasting", "Cannot Paste", progress -> range.paste(text))
                    .ifPresent(pasted -> editor.edit("Paste", sheet -> pasted));
        }
    }
}
