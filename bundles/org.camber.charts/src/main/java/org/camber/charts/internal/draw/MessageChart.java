package org.camber.charts.internal.draw;

import java.awt.Rectangle;
import java.util.List;
import org.camber.core.table.Table;

/** A sentence in the place of a chart that cannot be drawn. */
public final class MessageChart extends Figure {
    private final String text;

    public MessageChart(String text) {
        this.text = text;
    }

    @Override
    public String title() {
        return text;
    }

    @Override
    public boolean isSentence() {
        return true;
    }

    @Override
    public Table numbers() {
        return Table.of(List.of());
    }

    @Override
    protected void paint(ChartGraphics canvas) {
        canvas.centredText(
                text, new Rectangle(canvas.size().width(), canvas.size().height()), canvas.font());
    }
}
