package org.camber.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.camber.charts.Chart;
import org.camber.charts.Drawing;
import org.camber.ui.Parts;
import org.camber.ui.charts.ChartCanvas;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;

/** The chart that the window shows. */
final class ChartDriver {
    private static final int STEP = 3;

    private ChartDriver() {}

    /** Brings one of the views under the editor to the front. */
    static void show(String view) {
        Screen.run(() -> Parts.show(
                        Screen.page(),
                        view.contains(".") ? view : "org.camber.ui.models." + view,
                        IWorkbenchPage.VIEW_VISIBLE)
                .ifPresent(Screen.page()::bringToTop));
    }

    static Control control() {
        return Screen.find(
                "a chart",
                () -> Screen.controls()
                        .filter(control -> control.getData(ChartCanvas.class.getName()) != null)
                        .findFirst());
    }

    static ChartCanvas canvas() {
        return canvasOf(control());
    }

    /** Waits until a chart with such a title is drawn, and nothing newer is on its way. */
    static Chart await(String title) {
        return Screen.find(
                "the chart " + title,
                () -> drawn(title).flatMap(control -> canvasOf(control).chart()));
    }

    /** The control that shows a chart with such a title, unless a newer one is on its way. */
    static Optional<Control> drawn(String title) {
        return Screen.controls()
                .filter(control -> control.getData(ChartCanvas.class.getName()) instanceof ChartCanvas canvas
                        && canvas.isSettled()
                        && canvas.chart()
                                .filter(chart -> chart.title().contains(title))
                                .isPresent())
                .findFirst();
    }

    static ChartCanvas canvasOf(Control control) {
        return (ChartCanvas) Screen.get(() -> control.getData(ChartCanvas.class.getName()));
    }

    /** The middle one of the places on the screen at which the chart has something. */
    static Point where(BiPredicate<Drawing, Point> test) {
        return where(control(), test);
    }

    /** The same in the chart with such a title, where there are several. */
    static Point where(String title, BiPredicate<Drawing, Point> test) {
        return where(Screen.find("the chart " + title, () -> drawn(title)), test);
    }

    private static Point where(Control control, BiPredicate<Drawing, Point> test) {
        ChartCanvas canvas = canvasOf(control);
        return InputDevices.settled(() -> {
            Drawing drawing = canvas.drawing().orElseThrow();
            Point size = control.getSize();
            List<Point> found = IntStream.range(0, size.x / STEP * (size.y / STEP))
                    .mapToObj(i -> new Point(i / (size.y / STEP) * STEP, i % (size.y / STEP) * STEP))
                    .filter(place -> test.test(drawing, place))
                    .toList();
            return control.toDisplay(found.get(found.size() / 2));
        });
    }

    /** What the screen shows there. */
    static byte[] pixels() {
        Control control = control();
        InputDevices.move(new Point(700, 5));
        await("");
        Screen.pause(200);
        return Screen.get(() -> {
            Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
            GC gc = new GC(control);
            gc.copyArea(image, 0, 0);
            byte[] data = image.getImageData().data;
            gc.dispose();
            image.dispose();
            return data;
        });
    }
}
