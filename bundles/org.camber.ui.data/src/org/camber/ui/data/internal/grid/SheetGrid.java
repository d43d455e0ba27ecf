package org.camber.ui.data.internal.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.project.shared.sheet.CellRange;
import org.camber.project.shared.sheet.Sheet;
import org.camber.project.shared.sheet.SheetColumn;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.CellEditorCreatedEvent;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultRowHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DummyColumnHeaderDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.AbstractLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.NoScalingDpiConverter;
import org.eclipse.nebula.widgets.nattable.layer.command.ConfigureScalingCommand;
import org.eclipse.nebula.widgets.nattable.painter.layer.GridLineCellLayerPainter;
import org.eclipse.nebula.widgets.nattable.resize.config.DefaultColumnResizeBindings;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionModel;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectRowsCommand;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultMoveSelectionConfiguration;
import org.eclipse.nebula.widgets.nattable.selection.config.DefaultSelectionBindings;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;

/** Shows a sheet in a NatTable, which asks only for the visible cells. */
public final class SheetGrid {
    private static final int SAMPLED_ROWS = 100;
    private static final int MIN_COLUMN_WIDTH = 76;
    private static final int MAX_COLUMN_WIDTH = 280;
    private static final int MAX_HEADING_WIDTH = 170;

    /** Receives what is typed into a cell. */
    public interface EntryListener {
        void typed(int row, int column, String entry);
    }

    private final Optional<EntryListener> entryListener;
    private final DataLayer body;
    private final DataLayer lines;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private final NatTable table;
    private VisibleRows shown;

    /** Without a listener, the cells are only shown. */
    public SheetGrid(Composite parent, Sheet sheet, Optional<EntryListener> entryListener) {
        this.entryListener = entryListener;
        shown = new VisibleRows(sheet);
        int height = measure(parent, gc -> gc.getFontMetrics().getHeight()) + 6;
        body = new DataLayer(new Cells(), MIN_COLUMN_WIDTH, height);
        body.setRowsResizableByDefault(false);
        selection = new SelectionLayer(body, false);
        ((SelectionModel) selection.getSelectionModel()).setClearSelectionOnChange(false);
        selection.addConfiguration(new DefaultSelectionBindings());
        selection.addConfiguration(new DefaultMoveSelectionConfiguration());
        viewport = new ViewportLayer(selection);
        IDataProvider names = new DummyColumnHeaderDataProvider(body.getDataProvider()) {
            @Override
            public Object getDataValue(int column, int row) {
                return shown.sheet().field(column).label();
            }
        };
        IDataProvider numbers = new DefaultRowHeaderDataProvider(body.getDataProvider());
        lines = new DataLayer(numbers, MIN_COLUMN_WIDTH, height);
        ColumnHeaderLayer top = new ColumnHeaderLayer(
                new DataLayer(names, MIN_COLUMN_WIDTH, 2 * height - 2), viewport, selection, false);
        top.addConfiguration(new DefaultColumnResizeBindings());
        RowHeaderLayer left = new RowHeaderLayer(lines, viewport, selection, false);
        CornerLayer corner = new CornerLayer(new DataLayer(new DefaultCornerDataProvider(names, numbers)), left, top);
        Stream.<AbstractLayer>of(selection, top, left, corner)
                .forEach(layer -> layer.setLayerPainter(new GridLineCellLayerPainter(Colors.LINE.color())));
        GridLayer layers = new GridLayer(viewport, top, left, corner, false);
        entryListener.ifPresent(any -> layers.addConfiguration(new CellEditing(selection, this::select)));
        table = new NatTable(parent, layers, false);
        table.addConfiguration(new DefaultNatTableStyleConfiguration());
        table.configure();
        // SWT scales for the screen already.
        table.doCommand(new ConfigureScalingCommand(new NoScalingDpiConverter()));
        Widgets.name(Widgets.fill(table, Colors.PAGE), this::describe);
        // Tab moves between cells, so with Ctrl it leaves the grid.
        table.addListener(
                SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB && (event.stateMask & SWT.CTRL) != 0);
        paint(table.getConfigRegistry());
        measureColumns(List.of());
    }

    private void paint(IConfigRegistry registry) {
        CellPainters painters = new CellPainters(() -> shown, selection);
        Map.of(
                        GridRegion.BODY,
                        painters.body(),
                        GridRegion.COLUMN_HEADER,
                        painters.columnHeader(),
                        GridRegion.ROW_HEADER,
                        painters.rowHeader(),
                        GridRegion.CORNER,
                        painters.corner())
                .forEach((region, painter) -> registry.registerConfigAttribute(
                        CellConfigAttributes.CELL_PAINTER, painter, DisplayMode.NORMAL, region));
        Style field = new Style();
        field.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Colors.PAGE.color());
        field.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, Colors.TEXT.color());
        field.setAttributeValue(CellStyleAttributes.FONT, Fonts.BODY.font());
        field.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, field, DisplayMode.NORMAL, GridRegion.BODY);
    }

    public NatTable control() {
        return table;
    }

    public VisibleRows shown() {
        return shown;
    }

    /** Shows another version of the sheet. The selection stays where it is, as far as that is still there. */
    public void show(Sheet sheet) {
        VisibleRows before = shown;
        List<Width> widths = IntStream.range(0, before.sheet().fields().size())
                .mapToObj(j -> new Width(before.sheet().field(j), body.getColumnWidthByPosition(j)))
                .toList();
        shown = new VisibleRows(sheet);
        PositionCoordinate anchor = new PositionCoordinate(selection.getSelectionAnchor());
        List<Rectangle> regions = List.copyOf(selection.getSelectionModel().getSelections());
        // NatTable would list and sort every selected cell, to see whether the change touches it.
        selection.getSelectionModel().clearSelection();
        measureColumns(widths);
        if (!sheet.filter().equals(before.sheet().filter())) {
            select(column(), 0);
        } else if (shown.size() < before.size() || sheet.fields().size() < widths.size()) {
            select(Math.max(0, anchor.columnPosition), Math.max(0, anchor.rowPosition));
        } else {
            regions.forEach(selection::addSelection);
        }
    }

    private record Width(SheetColumn field, int pixels) {}

    /** A column keeps the width that it had, unless its heading has changed. */
    private void measureColumns(List<Width> widths) {
        List<SheetColumn> fields = shown.sheet().fields();
        measure(table, gc -> {
            for (int j = 0; j < fields.size(); j++) {
                SheetColumn field = fields.get(j);
                int column = j;
                body.setColumnWidthByPosition(
                        j,
                        widths.stream()
                                .filter(old -> old.field().id() == field.id()
                                        && old.field().label().equals(field.label())
                                        && old.field().measured().equals(field.measured())
                                        && old.field().holdsNumbers() == field.holdsNumbers())
                                .mapToInt(Width::pixels)
                                .findFirst()
                                .orElseGet(() -> width(gc, column)),
                        false);
            }
            gc.setFont(Fonts.SMALL.font());
            lines.setDefaultColumnWidth(gc.stringExtent("Line").x
                            / 4
                            * Math.max(
                                    5, String.valueOf(shown.sheet().rowCount()).length() + 2)
                    + 2 * CellPainters.PADDING
                    + 4);
            return 0;
        });
        table.refresh();
    }

    private int width(GC gc, int column) {
        SheetColumn field = shown.sheet().field(column);
        gc.setFont(Fonts.STRONG.font());
        int width = Math.min(MAX_HEADING_WIDTH, gc.stringExtent(field.label()).x);
        gc.setFont(Fonts.BODY.font());
        String longest = IntStream.range(0, Math.min(SAMPLED_ROWS, shown.size()))
                .mapToObj(position -> shown.text(column, position))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        width = Math.max(width, Math.max(gc.stringExtent(longest).x, gc.stringExtent(CellPainters.subtitle(field)).x));
        return Math.min(MAX_COLUMN_WIDTH, Math.max(MIN_COLUMN_WIDTH, width) + 2 * CellPainters.PADDING + 4);
    }

    private static int measure(Control control, ToIntFunction<GC> measurement) {
        GC gc = new GC(control);
        try {
            gc.setFont(Fonts.BODY.font());
            return measurement.applyAsInt(gc);
        } finally {
            gc.dispose();
        }
    }

    /** The rows and columns in which any cell is selected. */
    public CellRange selected() {
        return new CellRange(
                shown.sheet(),
                selection.getSelectedRowPositions().stream()
                        .flatMapToInt(rows -> IntStream.range(rows.start, Math.min(rows.end, body.getRowCount())))
                        .map(shown::row)
                        .sorted()
                        .distinct()
                        .toArray(),
                Arrays.stream(selection.getSelectedColumnPositions())
                        .filter(column -> column < body.getColumnCount())
                        .sorted()
                        .toArray());
    }

    public boolean areWholeColumnsSelected() {
        return selection.getFullySelectedColumnPositions().length > 0;
    }

    /** The column of the cell that typing would go to. */
    public int column() {
        return Math.max(0, Math.min(body.getColumnCount() - 1, selection.getSelectionAnchor().columnPosition));
    }

    /** Selects the cell at or nearest to a position, and scrolls to it. */
    public void select(int column, int position) {
        int x = Math.min(column, body.getColumnCount() - 1);
        int y = Math.min(position, body.getRowCount() - 1);
        table.doCommand(new SelectCellCommand(selection, x, y, false, false));
        viewport.moveCellPositionIntoViewport(x, y);
    }

    public void selectRow(int position) {
        table.doCommand(new SelectRowsCommand(selection, column(), position, false, false));
        viewport.moveRowPositionIntoViewport(position);
    }

    public void selectAll() {
        selection.selectAll();
    }

    /** Runs a task whenever the selection has changed. */
    public void onSelection(Runnable task) {
        selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                task.run();
            }
        });
    }

    public boolean isTyping() {
        return !table.isDisposed()
                && table.getActiveCellEditor() != null
                && !table.getActiveCellEditor().isClosed();
    }

    /** Runs a task whenever the typing in a cell begins or ends. */
    public void onTyping(Runnable task) {
        table.addLayerListener(event -> {
            if (event instanceof CellEditorCreatedEvent created) {
                created.getEditor().getEditorControl().addListener(SWT.Dispose, gone -> Widgets.later(table, task));
                Widgets.later(table, task);
            }
        });
    }

    /** Runs a task on a double click on a column's name. */
    public void onHeading(Runnable task) {
        table.getUiBindingRegistry()
                .registerDoubleClickBinding(
                        MouseEventMatcher.columnHeaderLeftClick(SWT.NONE), (source, event) -> task.run());
    }

    /** Gives the grid a menu. A right click outside the selection moves that first. */
    public void setMenu(Menu menu) {
        table.setMenu(menu);
        table.addListener(SWT.MenuDetect, event -> {
            Point at = table.toControl(event.x, event.y);
            int x = table.getColumnPositionByX(at.x);
            int y = table.getRowPositionByY(at.y);
            if (event.detail == SWT.MENU_MOUSE && x >= 0 && y >= 0) {
                int column = x == 0 ? column() : table.getColumnIndexByPosition(x);
                int row = y == 0
                        ? Math.max(0, selection.getSelectionAnchor().rowPosition)
                        : table.getRowIndexByPosition(y);
                if (!selection.isCellPositionSelected(column, row)) {
                    select(column, row);
                }
            }
        });
    }

    private String describe() {
        int position = Math.max(0, selection.getSelectionAnchor().rowPosition);
        return shown.sheet().field(column()).label() + ", line " + shown.sheet().line(shown.row(position)) + ": "
                + shown.text(column(), position);
    }

    /** The sheet's cells, and one more row in which a new run is typed. */
    private final class Cells implements IDataProvider {
        @Override
        public Object getDataValue(int column, int position) {
            return shown.text(column, position);
        }

        @Override
        public void setDataValue(int column, int position, Object value) {
            entryListener.orElseThrow().typed(shown.row(position), column, Objects.toString(value, ""));
        }

        @Override
        public int getColumnCount() {
            return shown.sheet().fields().size();
        }

        @Override
        public int getRowCount() {
            return shown.size() + (entryListener.isPresent() ? 1 : 0);
        }
    }
}
