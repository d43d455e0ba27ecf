package org.camber.ui.data.internal.grid;

import java.util.function.Supplier;
import org.camber.core.shared.text.Words;
import org.camber.project.shared.files.ColumnRole;
import org.camber.project.shared.sheet.Measurement;
import org.camber.project.shared.sheet.SheetColumn;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.AbstractCellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Draws the grid's cells. Whatever a colour shows is also shown by a sign. */
public final class CellPainters {
    static final int PADDING = 8;

    private final Supplier<VisibleRows> shown;
    private final SelectionLayer selection;

    CellPainters(Supplier<VisibleRows> shown, SelectionLayer selection) {
        this.shown = shown;
        this.selection = selection;
    }

    /** The line under a column's name. */
    public static String subtitle(SheetColumn field) {
        String detail = field.role() == ColumnRole.RESPONSE
                ? Measurement.of(field).brief()
                : field.holdsNumbers() ? "" : "text";
        return field.role().label() + (detail.isEmpty() ? "" : ", " + detail);
    }

    public static Colors color(ColumnRole role) {
        return switch (role) {
            case INPUT -> Colors.ACCENT;
            case RESPONSE -> Colors.GOOD;
            case BLOCK, WHOLE_PLOT -> Colors.WARNING;
            case UNUSED -> Colors.MUTED;
        };
    }

    ICellPainter body() {
        return painter(this::body);
    }

    private void body(GC gc, Rectangle area, int column, int position) {
        VisibleRows now = shown.get();
        SheetColumn field = now.sheet().field(column);
        boolean real = position < now.size();
        boolean unreadable = real && field.isUnreadable(now.row(position));
        boolean excluded = now.isExcluded(position);
        boolean missing = real
                && !excluded
                && field.role() != ColumnRole.UNUSED
                && field.cells().isMissing(now.row(position))
                && !field.meaning(now.row(position)).isResult();
        Colors background =
                unreadable ? Colors.BAD_WASH : missing ? Colors.WARNING_WASH : excluded ? Colors.PANEL : Colors.PAGE;
        fill(gc, area, selection.isCellPositionSelected(column, position) ? Colors.ACCENT_WASH : background);
        gc.setFont(Fonts.BODY.font());
        Colors foreground = unreadable
                ? Colors.BAD
                : missing ? Colors.WARNING : excluded || field.role() == ColumnRole.UNUSED ? Colors.MUTED : Colors.TEXT;
        Rectangle text = write(
                gc, area, missing && !unreadable ? "–" : now.text(column, position), foreground, field.holdsNumbers());
        if (excluded && field.role() != ColumnRole.UNUSED && text.width > 0) {
            gc.drawLine(text.x - 1, text.y + text.height / 2, text.x + text.width, text.y + text.height / 2);
        }
        if (unreadable) {
            gc.setBackground(Colors.BAD.color());
            gc.fillPolygon(new int[] {area.x, area.y, area.x + PADDING, area.y, area.x, area.y + PADDING});
        }
        PositionCoordinate anchor = selection.getSelectionAnchor();
        if (anchor.columnPosition == column && anchor.rowPosition == position) {
            gc.setForeground(Colors.ACCENT.color());
            gc.drawRectangle(area.x, area.y, area.width - 1, area.height - 1);
            gc.drawRectangle(area.x + 1, area.y + 1, area.width - 3, area.height - 3);
        }
    }

    ICellPainter columnHeader() {
        return painter((gc, area, column, row) -> {
            SheetColumn field = shown.get().sheet().field(column);
            fill(gc, area, selection.isColumnPositionSelected(column) ? Colors.ACCENT_WASH : Colors.PANEL);
            int half = (area.height - PADDING) / 2;
            gc.setFont(Fonts.STRONG.font());
            write(
                    gc,
                    new Rectangle(area.x, area.y + 3, area.width, half),
                    field.label(),
                    Colors.TEXT,
                    field.holdsNumbers());
            gc.setFont(Fonts.SMALL.font());
            write(
                    gc,
                    new Rectangle(area.x, area.y + 2 + half, area.width, half),
                    subtitle(field),
                    color(field.role()),
                    field.holdsNumbers());
            fill(
                    gc,
                    new Rectangle(area.x, area.y + area.height - 2, area.width, 2),
                    field.role() == ColumnRole.UNUSED ? Colors.LINE : color(field.role()));
        });
    }

    ICellPainter rowHeader() {
        return painter((gc, area, column, position) -> {
            VisibleRows now = shown.get();
            fill(gc, area, selection.isRowPositionSelected(position) ? Colors.ACCENT_WASH : Colors.PANEL);
            gc.setFont(Fonts.SMALL.font());
            write(
                    gc,
                    area,
                    position < now.size() ? String.valueOf(now.sheet().line(now.row(position))) : "+",
                    Colors.MUTED,
                    true);
        });
    }

    ICellPainter corner() {
        return painter((gc, area, column, row) -> {
            fill(gc, area, Colors.PANEL);
            gc.setFont(Fonts.SMALL.font());
            write(
                    gc,
                    new Rectangle(area.x, area.y + area.height / 2 - 2, area.width, area.height / 2 - 4),
                    "Line",
                    Colors.MUTED,
                    true);
        });
    }

    private static void fill(GC gc, Rectangle area, Colors color) {
        gc.setBackground(color.color());
        gc.fillRectangle(area);
    }

    /** Returns where the text went. */
    private static Rectangle write(GC gc, Rectangle area, String text, Colors color, boolean right) {
        if (text.isEmpty()) {
            return new Rectangle(0, 0, 0, 0);
        }
        String shown = text.replace('\n', ' ');
        Point size = gc.stringExtent(shown);
        if (size.x > area.width - 2 * PADDING) {
            shown = Widgets.fit(gc, shown, area.width - 2 * PADDING, Words::abridged);
            size = gc.stringExtent(shown);
        }
        Rectangle place = new Rectangle(
                right ? area.x + area.width - PADDING - size.x : area.x + PADDING,
                area.y + (area.height - size.y) / 2,
                size.x,
                size.y);
        gc.setForeground(color.color());
        gc.drawString(shown, place.x, place.y, true);
        return place;
    }

    private interface Drawing {
        void draw(GC gc, Rectangle area, int column, int row);
    }

    private static ICellPainter painter(Drawing drawing) {
        return new AbstractCellPainter() {
            @Override
            public void paintCell(ILayerCell cell, GC gc, Rectangle area, IConfigRegistry registry) {
                drawing.draw(gc, area, cell.getColumnIndex(), cell.getRowIndex());
            }

            @Override
            public int getPreferredWidth(ILayerCell cell, GC gc, IConfigRegistry registry) {
                gc.setFont(Fonts.STRONG.font());
                return gc.stringExtent(String.valueOf(cell.getDataValue())).x + 2 * PADDING;
            }

            @Override
            public int getPreferredHeight(ILayerCell cell, GC gc, IConfigRegistry registry) {
                return cell.getBounds().height;
            }
        };
    }
}
