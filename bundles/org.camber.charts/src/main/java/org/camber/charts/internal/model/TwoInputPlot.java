package org.camber.charts.internal.model;

import java.awt.Rectangle;
import java.util.List;
import org.camber.charts.InputSettings;
import org.camber.charts.internal.draw.ChartGraphics;
import org.camber.charts.internal.draw.ChartHeader;
import org.camber.charts.internal.draw.Figure;
import org.camber.charts.internal.draw.Lazy;
import org.camber.charts.internal.draw.Mark;
import org.camber.core.model.Model;
import org.camber.core.table.Table;

/** A chart of a model's predictions over two inputs. */
abstract class TwoInputPlot extends Figure {
    private final Model model;
    private final Lazy<Slice> slice;
    private final Lazy<SliceValues> values;

    /** A plot from the given number of values of each numeric axis. */
    TwoInputPlot(Model model, InputSettings settings, List<String> axes, int samples) {
        this.model = model;
        List<String> names = List.copyOf(axes);
        slice = new Lazy<>(
                () -> new Slice(model.domain(), settings.point(model.domain()), DomainSample.axes(model, names, 2)));
        values = new Lazy<>(() -> SliceValues.of(model, slice.get(), samples));
    }

    /** Paints below the heading. The model is defined somewhere on the slice. */
    abstract void paint(ChartGraphics canvas, Rectangle area);

    /** Adds to the legend. */
    void explain(ChartHeader heading, ChartGraphics canvas) {}

    @Override
    public final String title() {
        return model.domain().response().name() + " over " + slice().input(0).name() + " and "
                + slice().input(1).name();
    }

    @Override
    public final Table numbers() {
        return values().table();
    }

    @Override
    protected final void paint(ChartGraphics canvas) {
        ChartHeader heading = slice().describe(heading(canvas));
        model.training()
                .runs()
                .ifPresent(runs -> slice().explain(
                                heading, List.of(runs), mark(canvas, true), mark(canvas, false), canvas.palette()));
        explain(heading, canvas);
        Rectangle area = heading.paint();
        if (values().isBlank()) {
            canvas.centredText(
                    "The model is not defined at these settings. Move them towards its domain.", area, canvas.font());
        } else {
            paint(canvas, area);
        }
    }

    final Model model() {
        return model;
    }

    final Slice slice() {
        return slice.get();
    }

    final SliceValues values() {
        return values.get();
    }

    /** The mark of a run on the slice, or near it, which shows on every colour of the ramp. */
    static Mark mark(ChartGraphics canvas, boolean here) {
        return new Mark(
                here ? Mark.Glyph.DOT : Mark.Glyph.HOLLOW, canvas.palette().foreground());
    }
}
