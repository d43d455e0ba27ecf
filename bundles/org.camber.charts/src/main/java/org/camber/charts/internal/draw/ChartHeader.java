package org.camber.charts.internal.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** The title, note, warning and legend above a chart's panels. */
public final class ChartHeader {
    private static final double MARGIN = 0.9;
    private static final double LINE = 1.45;

    private final ChartGraphics canvas;
    private final String title;
    private final List<LegendEntry> keys = new ArrayList<>();
    private String note = "";
    private String warning = "";
    private boolean namesSelection;

    ChartHeader(ChartGraphics canvas, String title) {
        this.canvas = canvas;
        this.title = title;
    }

    public ChartHeader note(String text) {
        note = text;
        return this;
    }

    /** A remark that stands out, before the note. */
    public ChartHeader warning(String text) {
        warning = text;
        return this;
    }

    public ChartHeader key(LegendEntry key) {
        keys.add(key);
        return this;
    }

    public ChartHeader keyIf(boolean wanted, LegendEntry key) {
        return wanted ? key(key) : this;
    }

    /** Names the mark of selected runs, while there are any. For every chart that shows runs. */
    public ChartHeader selectedRuns() {
        namesSelection = canvas.hasSelection();
        return this;
    }

    /** Paints the heading, and returns the area that is left. The legend shares a line with the text if it can. */
    public Rectangle paint() {
        double left = canvas.em(MARGIN);
        double room = canvas.size().width() - 2 * left;
        double y = canvas.em(1.25);
        double legend = keys.stream()
                .mapToDouble(key -> key.width(canvas) + canvas.em(1))
                .sum();
        boolean placed = keys.isEmpty();
        double used =
                write(title, left, y, room, canvas.bold(), canvas.palette().foreground());
        if (!placed && used + legend <= room) {
            paintKeys(left + room - legend + canvas.em(1), y, room);
            placed = true;
        }
        paintSelection(left + used, left + room - (placed ? legend : 0), y);
        if (!note.isEmpty() || !warning.isEmpty()) {
            y += canvas.em(LINE);
            used = write(
                    warning, left, y, room, canvas.small(), canvas.palette().warning());
            used += write(
                    note,
                    left + used,
                    y,
                    room - used,
                    canvas.small(),
                    canvas.palette().muted());
            if (!placed && used + legend <= room) {
                paintKeys(left + room - legend + canvas.em(1), y, room);
                placed = true;
            }
        }
        if (!placed) {
            y = paintKeys(left, y + canvas.em(LINE), room);
        }
        int top = (int) (y + canvas.em(1.15));
        return new Rectangle((int) left, top, (int) room, canvas.size().height() - top - (int) canvas.em(0.6));
    }

    /** A click must not move the panels, so this key takes no room: it fills a gap in the first line, or else the bottom corner. */
    private void paintSelection(double from, double to, double y) {
        if (namesSelection) {
            LegendEntry key = LegendEntry.of("selected run", RunMarks.selected(canvas.palette()));
            double width = key.width(canvas);
            boolean fits = from + width <= to;
            key.paint(
                    canvas,
                    (fits ? to : canvas.size().width() - canvas.em(MARGIN)) - width,
                    fits ? y : canvas.size().height() - canvas.em(0.6),
                    width);
        }
    }

    /** Returns the width taken, with a space after it. Hovering tells what was cut off. */
    private double write(String text, double x, double y, double room, Font font, Color colour) {
        String shown = canvas.shorten(text, font, room);
        canvas.text(shown, x, y, 0, font, colour);
        if (!shown.equals(text)) {
            canvas.hits().addTip(new Rectangle2D.Double(x, y - canvas.em(0.7), room, canvas.em(1.4)), (px, py) -> text);
        }
        return text.isEmpty() ? 0 : canvas.width(shown, font) + canvas.em(0.6);
    }

    /** Returns the height of the last line. */
    private double paintKeys(double left, double top, double room) {
        double x = left;
        double y = top;
        for (LegendEntry key : keys) {
            if (x > left && x + key.width(canvas) > left + room) {
                x = left;
                y += canvas.em(LINE);
            }
            key.paint(canvas, x, y, room);
            x += key.width(canvas) + canvas.em(1);
        }
        return y;
    }
}
