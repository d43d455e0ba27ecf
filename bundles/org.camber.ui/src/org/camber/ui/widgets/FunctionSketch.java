package org.camber.ui.widgets;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** Draws a function of 0 to 1 as a small picture. */
public final class FunctionSketch {
    private static final int SEGMENTS = 32;

    private FunctionSketch() {}

    /** Draws the curve, whose values also lie between 0 and 1, over the whole area. */
    public static void curve(GC gc, Rectangle area, DoubleUnaryOperator function, Colors color) {
        Path path = new Path(gc.getDevice());
        path.moveTo(area.x, height(area, function.applyAsDouble(0)));
        for (int i = 1; i <= SEGMENTS; i++) {
            path.lineTo(
                    area.x + area.width * i / (float) SEGMENTS,
                    height(area, function.applyAsDouble(i / (double) SEGMENTS)));
        }
        gc.setAntialias(SWT.ON);
        gc.setForeground(color.color());
        gc.setLineAttributes(new LineAttributes(2, SWT.CAP_ROUND, SWT.JOIN_ROUND));
        gc.drawPath(path);
        gc.setLineWidth(1);
        path.dispose();
    }

    private static float height(Rectangle area, double value) {
        return (float) (area.y + area.height * (1 - value));
    }

    /** Convex, then concave, from 0 to 1. */
    public static double sigmoid(double x) {
        return 0.5 + Math.tanh(6 * (x - 0.5)) / (2 * Math.tanh(3));
    }
}
