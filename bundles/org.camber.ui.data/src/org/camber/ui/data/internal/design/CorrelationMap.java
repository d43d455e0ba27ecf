package org.camber.ui.data.internal.design;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camber.core.shared.text.Words;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.forms.FormColors;

/** The correlations between a design's terms, as a square of cells. The darker a cell, the worse the two can be told apart. */
final class CorrelationMap {
    private static final int NAME_WIDTH = 170;
    private static final int MAX_CELL = 34;

    private final Canvas canvas;
    private Table table = Table.of(List.of());
    private Optional<Point> hovered = Optional.empty();

    CorrelationMap(Composite parent) {
        canvas = Widgets.name(Widgets.fill(new Canvas(parent, SWT.DOUBLE_BUFFERED), Colors.PAGE), this::describe);
        canvas.addListener(SWT.Paint, event -> draw(event.gc));
        canvas.addListener(SWT.MouseMove, event -> {
            hovered = Optional.of(new Point((int) Math.floor((event.x - NAME_WIDTH) / cell()), (int)
                            Math.floor((event.y - top()) / cell())))
                    .filter(new Rectangle(0, 0, table.rowCount(), table.rowCount())::contains);
            canvas.redraw();
        });
    }

    Control control() {
        return canvas;
    }

    /** Takes a column of the terms' names, and then a column for each term. */
    void show(Table correlations) {
        table = correlations;
        hovered = Optional.empty();
        canvas.redraw();
    }

    private int top() {
        return 3 * Fonts.BODY.font().getFontData()[0].getHeight();
    }

    private double cell() {
        Point size = canvas.getSize();
        return Math.min(
                MAX_CELL,
                Math.min(size.x - NAME_WIDTH, size.y - top() - Widgets.GAP) / (double) Math.max(1, table.rowCount()));
    }

    private double at(Point place) {
        return ((NumberColumn) table.columns().get(place.x + 1)).value(place.y);
    }

    /** The pair under the mouse, or else the worst. */
    private String describe() {
        int count = table.rowCount();
        Optional<Point> worst = IntStream.range(0, count * count)
                .mapToObj(i -> new Point(i % count, i / count))
                .filter(place -> place.x > place.y && Math.abs(at(place)) > 1e-9)
                .max(Comparator.comparingDouble(place -> Math.abs(at(place))));
        return hovered.or(() -> worst)
                .map(place -> (hovered.isEmpty() ? "Strongest: " : "")
                        + table.columns().get(0).text(place.y) + " with "
                        + table.columns().get(0).text(place.x)
                        + (Double.isNaN(at(place))
                                ? ": one is constant"
                                : String.format(Locale.ROOT, ": %.2f", at(place))))
                .orElse("No term is correlated with another.");
    }

    private void draw(GC gc) {
        gc.setForeground(Colors.TEXT.color());
        gc.drawString(describe(), Widgets.GAP, 6, true);
        gc.setFont(Fonts.SMALL.font());
        double cell = cell();
        int line = gc.getFontMetrics().getHeight();
        for (int row = 0; row < table.rowCount(); row++) {
            int y = top() + (int) (row * cell);
            if (cell >= line - 3) {
                String name = Widgets.fit(
                        gc, table.columns().get(0).text(row), NAME_WIDTH - 2 * Widgets.GAP, Words::abridged);
                gc.drawString(
                        name, NAME_WIDTH - Widgets.GAP - gc.stringExtent(name).x, y + (int) (cell - line) / 2, true);
            }
            for (int column = 0; column < table.rowCount(); column++) {
                double strength = Math.abs(at(new Point(column, row)));
                gc.setBackground(new Color(FormColors.blend(
                        Colors.ACCENT.color().getRGB(),
                        Colors.PANEL.color().getRGB(),
                        Double.isNaN(strength) ? 0 : (int) (100 * strength))));
                int side = Math.max(1, (int) cell - 1);
                gc.fillRectangle(NAME_WIDTH + (int) (column * cell), y, side, side);
            }
        }
    }
}
