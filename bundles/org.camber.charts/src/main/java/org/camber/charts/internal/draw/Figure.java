package org.camber.charts.internal.draw;

import java.awt.Graphics2D;
import java.util.Set;
import org.camber.charts.Chart;
import org.camber.charts.Drawing;
import org.camber.charts.Size;
import org.camber.charts.Theme;

/** What all charts do alike: set up a canvas, and size themselves by their rows and columns of panels. */
public abstract class Figure implements Chart {
    private static final int MAX_IN_A_ROW = 8;

    /** How many panels stand side by side, and above each other. */
    public record Layout(int columns, int rows) {
        /** So many panels that {@link Trellis#flow} lays out. */
        public static Layout flowing(int panels, int most) {
            int rows = (panels + most - 1) / most;
            return new Layout((panels + rows - 1) / rows, rows);
        }
    }

    protected abstract void paint(ChartGraphics canvas);

    /** The panels of a chart that has a fixed grid, or the best arrangement of those that flow. */
    protected Layout layout(int mostInARow) {
        return new Layout(1, 1);
    }

    protected final ChartHeader heading(ChartGraphics canvas) {
        return new ChartHeader(canvas, title());
    }

    @Override
    public final Drawing draw(Graphics2D graphics, Size size, Theme theme, Set<Integer> selected) {
        ChartGraphics.requireFonts();
        Graphics2D own = (Graphics2D) graphics.create();
        try {
            own.clipRect(0, 0, size.width(), size.height());
            ChartGraphics canvas = new ChartGraphics(own, size, theme, selected);
            paint(canvas);
            return canvas.hits();
        } finally {
            own.dispose();
        }
    }

    @Override
    public Size preferredSize(Theme theme) {
        Layout layout = layout(5);
        if (layout.columns() * layout.rows() == 1) {
            return size(theme, 60, 42);
        }
        double side = layout.columns() > 5 ? 11 : layout.rows() > 2 ? 12 : 16;
        return size(
                theme,
                Math.max(60, 8 + Math.max(side, 72.0 / Math.max(4, layout.columns())) * layout.columns()),
                10 + side * layout.rows());
    }

    @Override
    public Size minimumSize(Theme theme) {
        Layout layout = layout(MAX_IN_A_ROW);
        boolean flows = !layout.equals(layout(Integer.MAX_VALUE / 2));
        return size(
                theme, Math.max(24, 9 + 6.5 * layout.columns()), Math.max(16, 8 + (flows ? 10 : 5) * layout.rows()));
    }

    /** A size in font sizes. */
    protected static Size size(Theme theme, double width, double height) {
        return new Size((int) Math.ceil(width * theme.fontSize()), (int) Math.ceil(height * theme.fontSize()));
    }
}
