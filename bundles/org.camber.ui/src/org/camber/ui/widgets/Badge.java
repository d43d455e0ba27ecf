package org.camber.ui.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A word on a coloured, rounded background. */
public final class Badge {
    private final Canvas canvas;
    private String word = "";
    private Colors color = Colors.MUTED;

    public Badge(Composite parent) {
        canvas = Widgets.name(
                Widgets.tint(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS), Colors.TEXT), () -> word);
        canvas.setFont(Fonts.STRONG.font());
        canvas.addListener(SWT.Paint, event -> {
            Point size = canvas.getSize();
            Point text = event.gc.stringExtent(word);
            event.gc.setAntialias(SWT.ON);
            event.gc.setBackground((color == Colors.MUTED ? Colors.LINE : color.background()).color());
            event.gc.fillRoundRectangle(0, 0, size.x, size.y, size.y, size.y);
            event.gc.setForeground(color.color());
            event.gc.drawString(word, (size.x - text.x) / 2, (size.y - text.y) / 2, true);
        });
    }

    public void show(String text, Colors newColor) {
        if (!text.equals(word) || newColor != color) {
            word = text;
            color = newColor;
            canvas.setData(text);
            GC gc = new GC(canvas);
            Point size = gc.stringExtent(text);
            gc.dispose();
            GridDataFactory.swtDefaults()
                    .hint(size.x + 2 * Widgets.MARGIN - 4, size.y + Widgets.GAP)
                    .applyTo(canvas);
            canvas.requestLayout();
            canvas.redraw();
        }
    }
}
