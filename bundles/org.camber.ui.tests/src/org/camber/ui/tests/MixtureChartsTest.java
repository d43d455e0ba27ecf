package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Domain;
import org.camber.platform.projects.ModelStatus;
import org.camber.ui.models.internal.ModelEditor;
import org.camber.ui.models.internal.SharedSettings;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class MixtureChartsTest extends Workbench.Tidy {
    /** Synthetic: every blend in steps of 10 with at least 20 of resin and 10 of filler, and at most 50 of pigment. */
    private static final String BLENDS = IntStream.rangeClosed(2, 9)
            .boxed()
            .flatMap(a -> IntStream.rangeClosed(Math.max(1, 5 - a), 10 - a)
                    .mapToObj(b -> 10 * a + "," + 10 * b + "," + 10 * (10 - a - b) + ","
                            + (40 + 2 * a + a * b - 3 * b + (a + b) % 2) + "\n"))
            .collect(Collectors.joining("", "resin,filler,pigment,y\n", ""));

    private final ScratchProject scratch = ScratchProject.of(
            "runs.csv",
            BLENDS,
            "expert.rules",
            "y >= 0\n",
            "y.fit",
            "table: runs.csv\nresponse: y\ninputs: resin, filler, pigment\nrules: expert.rules\nmethod: polynomial\n");

    private Domain domain;

    @BeforeEach
    void open() {
        scratch.open("y.fit", ModelEditor.class);
        domain =
                scratch.await("y.fit", ModelStatus.PROVED).model().orElseThrow().domain();
    }

    private double[] blend() {
        return Screen.get(() -> SharedSettings.of(scratch.project())).point(domain);
    }

    /** In the profiler, where a click sets the resin and leaves the ratio of the others. */
    private Point placeOf(double resin, double ratio) {
        return ChartDriver.where((drawing, at) -> drawing.click(at.x, at.y)
                .map(settings -> settings.point(domain))
                .filter(blend -> Math.abs(blend[0] - resin) < 0.6 && Math.abs(blend[1] / blend[2] - ratio) < 1e-9)
                .isPresent());
    }

    @Test
    void draggingAComponentMovesTheOthersInProportion() {
        ChartDriver.show("profiler");
        ChartDriver.await("Profile");
        double ratio = blend()[1] / blend()[2];

        InputDevices.drag(placeOf(30, ratio), placeOf(60, ratio));

        double[] blend = blend();
        assertEquals(60, blend[0], 1.5);
        assertEquals(ratio, blend[1] / blend[2], 1e-9);
        Screen.await(
                "the filler's field to follow",
                () -> Screen.controls()
                        .anyMatch(control -> control instanceof Text field
                                && field.getText().equals(domain.input(1).describe(blend[1]))));
        ChartDriver.await("Profile");
        Screen.shoot("mixture-profiler");
    }

    @Test
    void aMixtureOpensWithItsTernaryAndTracePlots() {
        ChartDriver.show("contour");
        ChartDriver.await("y over resin, filler and pigment");
        InputDevices.click(
                ChartDriver.where((drawing, at) -> drawing.run(at.x, at.y).isEmpty()
                        && drawing.tip(at.x, at.y)
                                .filter(tip -> tip.contains("resin = 6"))
                                .isPresent()));
        Screen.await("the blend to move", () -> blend()[0] > 55);
        assertTrue(domain.contains(blend()));
        ChartDriver.await("y over resin, filler and pigment");
        Screen.shoot("mixture-ternary");

        ChartDriver.show("curve");
        ChartDriver.await("y along each component");
        Screen.shoot("mixture-trace");
    }

    @Test
    void theEffectsViewTestsTheLinearBlendingAsAWhole() {
        InputDevices.click("Which inputs matter?");
        Screen.sees("The blend matters for y.");
        ChartDriver.await("Half-normal");
        Screen.shoot("mixture-effects");

        InputDevices.click(ChartDriver.where(
                "Pareto", (drawing, at) -> drawing.term(at.x, at.y).equals(Optional.of("linear blending"))));
        Screen.sees("always holds the linear blending");
    }
}
