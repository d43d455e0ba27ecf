package org.camber.ui.charts;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.camber.charts.Chart;
import org.camber.charts.CurvePoint;
import org.camber.charts.Drawing;
import org.camber.charts.InputSettings;
import org.camber.charts.LogAxes;
import org.camber.charts.ModelCharts;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.projects.WorkbenchMessages;
import org.camber.project.shared.files.Attempt;
import org.camber.ui.BackgroundComputation;
import org.camber.ui.widgets.Colors;
import org.camber.ui.widgets.Fonts;
import org.camber.ui.widgets.Widgets;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/**
 * Shows a chart, and reports what the mouse does in it. Charts are built and drawn off the window's thread, one frame
 * at a time: what is asked for meanwhile waits, and only the latest request is drawn.
 */
public final class ChartCanvas {
    private static final int CLICK_SLACK = 3;
    private static final int KEY_STEP = 10;
    private static final int TIP_PADDING = 6;
    private static final double POINTS_TO_PIXELS = 96.0 / 72;

    /** Listens to what the user does in a chart. */
    public interface Gestures {
        default void set(InputSettings settings) {}

        default void pick(int line) {}

        /** A click on a model's term. */
        default void pickTerm(String name) {}

        /** A click in a chart in which a value can be pinned, and not on a run. */
        default void pin(CurvePoint point) {}

        /** A drag, or an arrow key, where nothing can be set. */
        default void turn(int right, int down) {}
    }

    private final ScrolledComposite scroller;
    private final Canvas canvas;
    private final Gestures gestures;
    private final BackgroundComputation painter;
    private Optional<Supplier<Chart>> next = Optional.empty();
    private Optional<RenderedChart> frame = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private Set<Integer> selected = Set.of();
    private Optional<Point> pointer = Optional.empty();
    private Optional<Point> pressed = Optional.empty();
    private Optional<Point> followed = Optional.empty();
    private LogAxes logAxes = LogAxes.AUTO;

    /** The drawing in which a drag began. A later one may have lost something, such as the proportions beside a component at 100 %. */
    private Optional<Drawing> grabbed = Optional.empty();

    private int zoom = 100;
    private boolean dragging;
    private boolean due;

    public ChartCanvas(Composite parent, Gestures gestures) {
        this.gestures = gestures;
        scroller = Widgets.fill(new ScrolledComposite(parent, SWT.H_SCROLL | SWT.V_SCROLL), Colors.PAGE);
        canvas = Widgets.name(
                Widgets.fill(new Canvas(scroller, SWT.DOUBLE_BUFFERED), Colors.PAGE),
                () -> chart().map(Chart::title).orElse("Chart"));
        canvas.setData(ChartCanvas.class.getName(), this);
        scroller.setContent(canvas);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.getVerticalBar().setIncrement(3 * KEY_STEP);
        painter = new BackgroundComputation(canvas, "Drawing a chart");
        scroller.addListener(SWT.Resize, event -> redraw());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            dragging = false;
            pressed = Optional.of(new Point(event.x, event.y)).filter(any -> event.button == 1);
        });
        canvas.addListener(SWT.MouseMove, event -> move(new Point(event.x, event.y)));
        canvas.addListener(SWT.MouseUp, event -> release());
        canvas.addListener(SWT.MouseExit, event -> {
            pointer = pointer.filter(any -> pressed.isPresent());
            canvas.redraw();
        });
        canvas.addListener(
                SWT.KeyDown,
                event -> gestures.turn(
                        KEY_STEP * (event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0),
                        KEY_STEP * (event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0)));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = (event.detail & (SWT.TRAVERSE_ARROW_NEXT | SWT.TRAVERSE_ARROW_PREVIOUS)) == 0);
        canvas.setMenu(new ChartActions(this).menu(canvas));
    }

    public Composite control() {
        return scroller;
    }

    /** The chart that is on the screen. */
    public Optional<Chart> chart() {
        return frame.map(RenderedChart::chart);
    }

    /** What lies where on the screen. */
    public Optional<Drawing> drawing() {
        return frame.map(RenderedChart::drawing);
    }

    /** Whether the screen shows what was asked for last. */
    public boolean isSettled() {
        return !painter.isBusy();
    }

    /** Shows a chart as soon as it is drawn. The supplier runs in another thread. */
    public void show(Supplier<Chart> chart) {
        next = Optional.of(chart);
        redraw();
    }

    /** Highlights the runs in some lines of the table. */
    public void select(Set<Integer> lines) {
        if (!lines.equals(selected)) {
            selected = lines;
            redraw();
        }
    }

    public void setLogAxes(LogAxes axes) {
        if (axes != logAxes) {
            logAxes = axes;
            redraw();
        }
    }

    public LogAxes logAxes() {
        return logAxes;
    }

    public Set<Integer> selected() {
        return selected;
    }

    private void redraw() {
        Rectangle area = scroller.getBounds();
        due = true;
        if (painter.isBusy() || area.isEmpty() || (next.isEmpty() && frame.isEmpty())) {
            return;
        }
        Optional<Chart> last = chart();
        Supplier<Chart> source = next.orElse(last::orElseThrow);
        next = Optional.empty();
        due = false;
        Point bars =
                new Point(area.width - scroller.getClientArea().width, area.height - scroller.getClientArea().height);
        Size room = new Size(Math.max(1, area.width - bars.x), Math.max(1, area.height - bars.y));
        // The query takes several calls to the window system, and no drag changes its result.
        zoom = dragging ? zoom : Math.max(100, canvas.getMonitor().getZoom());
        int percent = zoom;
        Theme theme = theme();
        Set<Integer> lines = selected;
        painter.run(
                progress -> {
                    Attempt<Chart> made = ProgressJob.attempt(source);
                    Chart chart = made.value()
                            .orElseGet(() -> ModelCharts.sentence(
                                    WorkbenchMessages.of(made.fault().orElseThrow())));
                    return RenderedChart.of(chart, room.atLeast(chart.minimumSize(theme)), percent, theme, lines);
                },
                outcome -> {
                    outcome.value().ifPresent(drawn -> present(drawn, theme));
                    outcome.fault().ifPresent(fault -> canvas.setData(WorkbenchMessages.of(fault)));
                    canvas.redraw();
                    if (due) {
                        redraw();
                    }
                });
    }

    private Theme theme() {
        double points = JFaceResources.getDefaultFont().getFontData()[0].getHeight();
        return new Theme(
                Colors.PAGE.rgb(),
                Math.max(11, Math.round(0.9 * points * (Util.isMac() ? 1 : POINTS_TO_PIXELS))),
                logAxes);
    }

    private void present(RenderedChart drawn, Theme theme) {
        frame = Optional.of(drawn);
        // The next frame is drawn while this one goes to the screen.
        follow();
        if (due) {
            redraw();
        }
        image.ifPresent(Image::dispose);
        image = Optional.of(drawn.image(canvas.getDisplay()));
        canvas.setData(null);
        Size least = drawn.chart().minimumSize(theme);
        Rectangle before = scroller.getClientArea();
        scroller.setMinSize(least.width(), least.height());
        // A scroll bar that comes or goes changes the client area.
        due |= !before.equals(scroller.getClientArea());
    }

    private void move(Point to) {
        pointer = Optional.of(to);
        if (pressed.isEmpty() || frame.isEmpty()) {
            boolean clickable = drawing()
                    .filter(drawing -> drawing.run(to.x, to.y).isPresent()
                            || drawing.term(to.x, to.y).isPresent())
                    .isPresent();
            canvas.setCursor(clickable ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            canvas.redraw();
            return;
        }
        Point start = pressed.get();
        dragging |= Math.abs(to.x - start.x) + Math.abs(to.y - start.y) > CLICK_SLACK;
        if (isSettled()) {
            follow();
        }
    }

    /** Passes a drag on. Once a frame is enough: each time, all views and their fields change. */
    private void follow() {
        if (dragging && !pointer.equals(followed)) {
            Point start = pressed.orElseThrow();
            Point from = followed.orElse(start);
            Point to = pointer.orElseThrow();
            grabbed = followed.isPresent() ? grabbed : drawing();
            followed = pointer;
            grabbed.flatMap(drawing -> drawing.drag(start.x, start.y, to.x, to.y))
                    .ifPresentOrElse(gestures::set, () -> gestures.turn(to.x - from.x, to.y - from.y));
        }
    }

    private void release() {
        follow();
        followed = Optional.empty();
        grabbed = Optional.empty();
        Optional<Point> click = pressed.filter(any -> !dragging);
        pressed = Optional.empty();
        dragging = false;
        click.flatMap(at -> drawing().flatMap(drawing -> drawing.term(at.x, at.y)))
                .ifPresent(gestures::pickTerm);
        click.ifPresent(at -> drawing()
                .ifPresent(drawing -> drawing.run(at.x, at.y)
                        .ifPresentOrElse(
                                gestures::pick,
                                () -> drawing.point(at.x, at.y)
                                        .ifPresentOrElse(
                                                this::pin,
                                                () -> drawing.click(at.x, at.y).ifPresent(gestures::set)))));
    }

    /** A dialog may follow, during which the canvas does not hear that the pointer has left. */
    private void pin(CurvePoint point) {
        pointer = Optional.empty();
        canvas.redraw();
        gestures.pin(point);
    }

    private void paint(GC gc) {
        if (canvas.getData() instanceof String fault) {
            gc.drawText(fault, Widgets.MARGIN, Widgets.MARGIN, true);
            return;
        }
        image.ifPresent(picture -> gc.drawImage(picture, 0, 0));
        pointer.filter(any -> pressed.isEmpty())
                .ifPresent(at ->
                        drawing().flatMap(drawing -> drawing.tip(at.x, at.y)).ifPresent(tip -> paintTip(gc, tip, at)));
    }

    /** Beside the pointer, on the side that has room. A tool tip of the system's would lag behind. */
    private void paintTip(GC gc, String tip, Point at) {
        gc.setFont(Fonts.SMALL.font());
        Point text = gc.textExtent(tip, SWT.DRAW_DELIMITER);
        int width = text.x + 2 * TIP_PADDING;
        int height = text.y + 2 * TIP_PADDING;
        Point origin = scroller.getOrigin();
        Rectangle room = scroller.getClientArea();
        int x = at.x + Widgets.MARGIN + width > origin.x + room.width
                ? at.x - Widgets.MARGIN - width
                : at.x + Widgets.MARGIN;
        int y = Math.max(origin.y, Math.min(at.y + Widgets.MARGIN, origin.y + room.height - height - 1));
        gc.setBackground(Colors.PANEL.color());
        gc.fillRoundRectangle(x, y, width, height, TIP_PADDING, TIP_PADDING);
        gc.setForeground(Colors.MUTED.color());
        gc.drawRoundRectangle(x, y, width, height, TIP_PADDING, TIP_PADDING);
        gc.setForeground(Colors.TEXT.color());
        gc.drawText(tip, x + TIP_PADDING, y + TIP_PADDING, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
    }
}
