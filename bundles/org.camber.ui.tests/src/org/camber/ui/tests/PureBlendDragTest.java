package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.charts.InputSettings;
import org.camber.core.model.Domain;
import org.camber.platform.projects.ModelStatus;
import org.camber.ui.models.internal.ModelEditor;
import org.camber.ui.models.internal.SharedSettings;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;

class PureBlendDragTest extends Workbench.Tidy {
    /** Synthetic: every blend in steps of 25. */
    private static final String BLENDS = IntStream.rangeClosed(0, 4)
            .boxed()
            .flatMap(a -> IntStream.rangeClosed(0, 4 - a)
                    .mapToObj(b -> 25 * a + "," + 25 * b + "," + 25 * (4 - a - b) + ","
                            + (40 + 5 * a - 3 * b + (a + b) % 2) + "\n"))
            .collect(Collectors.joining("", "resin,filler,pigment,y\n", ""));

    private final ScratchProject scratch = ScratchProject.of(
            "runs.csv",
            BLENDS,
            "expert.rules",
            "y >= 0\n",
            "y.fit",
            "table: runs.csv\nresponse: y\ninputs: resin, filler, pigment\nrules: expert.rules\nmethod: polynomial\n");

    @Test
    void aDragToTheWholeTotalAndBackKeepsTheOthersProportions() {
        scratch.open("y.fit", ModelEditor.class);
        Domain domain =
                scratch.await("y.fit", ModelStatus.PROVED).model().orElseThrow().domain();
        Supplier<double[]> blend =
                () -> Screen.get(() -> SharedSettings.of(scratch.project())).point(domain);
        Screen.run(() ->
                SharedSettings.set(scratch.project(), InputSettings.MIDDLE.at(domain, List.of(20.0, 60.0, 20.0))));
        ChartDriver.show("profiler");
        ChartDriver.await("Profile");
        Point half = ChartDriver.where((drawing, at) -> drawing.click(at.x, at.y)
                .map(settings -> settings.point(domain))
                .filter(point -> Math.abs(point[0] - 50) < 2 && Math.abs(point[1] - 3 * point[2]) < 1e-9)
                .isPresent());

        InputDevices.drag(
                half,
                new Point(half.x + 300, half.y),
                () -> {
                    Screen.await("pure resin", () -> blend.get()[0] == 100);
                    ChartDriver.await("Profile");
                },
                half);

        Screen.await("the way back", () -> blend.get()[0] < 60);
        assertEquals(3, blend.get()[1] / blend.get()[2], 1e-9);
    }
}
