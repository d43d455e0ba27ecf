package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.camber.charts.Chart;
import org.camber.charts.ChartFiles;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.core.internal.Numbers;
import org.camber.core.model.Model;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.internal.table.Entries;
import org.camber.platform.internal.Models;
import org.camber.platform.internal.Projects;
import org.camber.platform.internal.Standing;
import org.camber.ui.data.internal.TableEditor;
import org.camber.ui.internal.Clipboards;
import org.camber.ui.internal.Perspective;
import org.camber.ui.internal.charts.ChartCanvas;
import org.camber.ui.internal.charts.SelectedRuns;
import org.camber.ui.models.internal.ModelEditor;
import org.camber.ui.models.internal.SharedSettings;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartViewsTest extends Workbench.Tidy {
    private final Scratch scratch = Scratch.of();
    private Model model;

    @BeforeEach
    void open() {
        scratch.open("y.fit", ModelEditor.class);
        model = scratch.await("y.fit", Standing.PROVED).model().orElseThrow();
        Plot.show("profiler");
        Plot.await("Profile");
    }

    private double setting(int input) {
        return Screen.get(() -> SharedSettings.of(scratch.project()))
                .value(model.domain().input(input));
    }

    private Point placeOf(double a) {
        return Plot.where((drawing, at) -> drawing.click(at.x, at.y)
                .filter(settings -> Math.abs(settings.value(model.domain().input(0)) - a) < 0.03)
                .isPresent());
    }

    @Test
    void draggingTheProfilerMovesEveryView() {
        Hands.drag(placeOf(1.5), placeOf(3.5));

        assertEquals(3.5, setting(0), 0.05);
        assertEquals(20, setting(1));
        double a = setting(0);
        Screen.sees(Numbers.exact(Numbers.roundWithin(model.predict(a, 20), 36, 4)));
        Plot.show("curve");
        Hands.choose("Over", "b");
        Table numbers = Plot.await("against b").numbers();
        NumberColumn b = (NumberColumn) numbers.column("b");
        assertEquals(model.predict(a, b.value(7)), ((NumberColumn) numbers.column("predicted")).value(7), 1e-9);
    }

    @Test
    void theSurfaceTurnsWithTheMouseAndTheKeys() {
        Plot.show("surface");
        Plot.await("over");
        byte[] first = Plot.pixels();
        Point middle = Plot.where((drawing, at) -> true);
        Point from = new Point(middle.x, Screen.get(() -> Plot.control().toDisplay(0, 100).y));

        Hands.drag(from, new Point(from.x + 40, from.y));
        assertFalse(Arrays.equals(first, Plot.pixels()));
        Hands.press("Left", "Left", "Left", "Left");
        assertArrayEquals(first, Plot.pixels());
    }

    @Test
    void aRunInAChartIsItsRowInTheTable() {
        Plot.show("diagnostics");
        Screen.await(
                "the cross-validation",
                () -> Models.state(scratch.file("y.fit"))
                        .studies()
                        .diagnostics()
                        .isPresent());
        Plot.await("against measured");
        Hands.click(Plot.where(
                (drawing, at) -> at.x < 520 && drawing.run(at.x, at.y).equals(OptionalInt.of(11))));

        Cells.await(0, "1,10,50");
        Screen.await(
                "line 11 to be selected",
                () -> SelectedRuns.in(scratch.file("runs.csv")).equals(Set.of(11)));
        Cells.click(2, 0);
        ChartCanvas canvas = Plot.canvas();
        Screen.await("line 4 to stand out", () -> canvas.selected().equals(Set.of(4)));
    }

    @Test
    void aViolatedVerdictJumpsToItsPoint() {
        scratch.change("expert.rules", "y <= 70\n");
        scratch.change("y.fit", scratch.read("y.fit") + "method: polynomial\noptions: degree = 1\n");
        Screen.sees("Analysis of variance");
        Screen.shoot("classical");
        Hands.click("violated");

        Plot.await("y <= 70: violated");
        assertEquals(List.of(4.0, 10.0), List.of(setting(0), setting(1)));
        Screen.shoot("rule-map");
        Hands.click(Screen.find(
                "the field for a rule",
                () -> Screen.controls()
                        .filter(control -> "Another rule".equals(control.getData()))
                        .findFirst()));
        Hands.type("y decreases with b\n");
        Plot.await("y decreases with b: proved");
    }

    @Test
    void viewsFollowARefitAndExplainWhatTheyCannotShow() {
        Chart before = Plot.await("Profile");
        scratch.change("runs.csv", Scratch.RUNS.replace("4,10,78", "4,10,90"));
        scratch.awaitText("y.model", "90");
        ChartCanvas canvas = Plot.canvas();
        Screen.await(
                "a new chart",
                () -> canvas.chart()
                        .filter(chart -> !Entries.join(chart.numbers(), true, '.')
                                .equals(Entries.join(before.numbers(), true, '.')))
                        .isPresent());

        Projects.refitOnSave(false);
        scratch.change("runs.csv", Scratch.RUNS);
        Screen.sees("y is stale");
        Hands.click("Fit Now");
        Plot.await("Profile");
        scratch.change("expert.rules", "y increases with c\n");
        Screen.sees("y could not be fitted");
        Screen.run(() -> Screen.page().closeAllEditors(false));
        Scratch.delete(scratch.file("y.fit"), scratch.file("y.model"));
        Screen.sees("Open or select a model");
    }

    /** Batik and JFreeChart are wrapped jars, whose missing dependencies show only when they are called. */
    @Test
    void aChartIsCopiedAndSavedAndSoIsTheReport(@TempDir Path folder) throws IOException {
        Hands.click(placeOf(2));
        Hands.press("ctrl+c");
        Screen.await("numbers on the clipboard", () -> Clipboards.text().lines().count() > 50);

        ChartFiles.save(Plot.await("Profile"), folder.resolve("y.svg"), new Size(600, 300), Theme.LIGHT, 1);
        assertTrue(Files.readString(folder.resolve("y.svg")).contains("Profile of y"));

        Hands.press("alt+f", "r");
        Hands.save("Export Report", folder.resolve("report.html"));
        Hands.click("Close");
        assertTrue(Files.readString(folder.resolve("report.html")).contains("y increases with a"));
    }

    @Test
    void methodsAreComparedInOneClickAndOneIsTakenOver() {
        Plot.show("comparison");
        Hands.click("Compare Methods");
        Table curves = Plot.await("against").numbers();
        Screen.sees("auto|" + Numbers.brief(model.training().rmse()) + "|");
        assertEquals(
                Projects.catalog().methods().size(),
                Screen.get(() -> Screen.rows()
                        .filter(row -> Screen.text(row).matches("[a-z-]+\\|[\\d.e-]+\\|[\\d.]+\\|1 .*"))
                        .count()));
        assertTrue(Entries.join(curves, true, '.').contains("rearrangement"));

        Hands.click(Screen.row("ridge|"));
        Hands.click("Use This Method");
        Hands.press("ctrl+s");
        scratch.awaitText("y.model", "\"ridge\"");
        Screen.sees("gaussian-process|");
    }

    @Test
    void theDataHaveChartsBeforeAnyModel() {
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        scratch.open("runs.csv", TableEditor.class);
        Plot.show("org.camber.ui.data.charts");
        Plot.await("Main effects");
        Hands.click("Interactions");
        Plot.await("Interactions");
        Hands.click("Scatter matrix");
        Plot.await("Scatter");
        Hands.click("Main effects");
    }
}
