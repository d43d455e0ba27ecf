package org.camber.charts.internal.draw;

import java.awt.BasicStroke;
import java.awt.Stroke;
import java.util.List;

/** The strokes of all charts. */
public final class Strokes {
    public static final Stroke THIN = new BasicStroke(1);
    public static final Stroke MARK = new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    public static final Stroke CURVE = new BasicStroke(2, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    public static final Stroke BOLD = new BasicStroke(4, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
    public static final Stroke DOTTED = dashed(1, 1.5f, 2);
    public static final Stroke DASHED = dashed(1, 4, 3);

    private static final List<Stroke> SERIES = List.of(
            CURVE,
            dashed(2, 7, 4),
            dashed(2, 2, 3),
            dashed(2, 9, 3, 2, 3),
            dashed(2, 13, 4),
            dashed(2, 6, 2, 2, 2, 2, 2),
            dashed(2, 4, 6));

    private Strokes() {}

    /** Overlaid curves differ in their dashes too, so that they can be told apart in grey. */
    public static Stroke series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    private static Stroke dashed(float width, float... dashes) {
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, dashes, 0);
    }
}
