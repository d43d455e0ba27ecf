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
import org.camber.core.model.Model;
import org.camber.core.shared.text.Numbers;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.shared.table.CellEntries;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.ui.Clipboards;
import org.camber.ui.Perspective;
import org.camber.ui.charts.ChartCanvas;
import org.camber.ui.charts.SelectedRuns;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.models.internal.ModelEditor;
import org.camber.ui.models.internal.SharedSettings;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartViewsTest extends Workbench.Tidy {
    private final ScratchProject scratch = ScratchProject.of();
    private Model model;

    @BeforeEach
    void open() {
        scratch.open("y.fit", ModelEditor.class);
        model = scratch.await("y.fit", ModelStatus.PROVED).model().orElseThrow();
        ChartDriver.show("profiler");
        ChartDriver.await("Profile");
    }

    private double setting(int input) {
        return Screen.get(() -> SharedSettings.of(scratch.project()))
                .value(model.domain().input(input));
    }

    private Point placeOf(double a) {
        return ChartDriver.where((drawing, at) -> drawing.click(at.x, at.y)
                .filter(settings -> Math.abs(settings.value(model.domain().input(0)) - a) < 0.03)
                .isPresent());
    }

    @Test
    void draggingTheProfilerMovesEveryView() {
        InputDevices.drag(placeOf(1.5), placeOf(3.5));

        assertEquals(3.5, setting(0), 0.05);
        assertEquals(20, setting(1));
        double a = setting(0);
        Screen.sees(Numbers.exact(Numbers.roundWithin(model.predict(a, 20), 36, 4)));
        ChartDriver.show("curve");
        InputDevices.choose("Over", "b");
        Table numbers = ChartDriver.await("against b").numbers();
        NumberColumn b = (NumberColumn) numbers.column("b");
        assertEquals(model.predict(a, b.value(7)), ((NumberColumn) numbers.column("predicted")).value(7), 1e-9);
    }

    @Test
    void theSurfaceTurnsWithTheMouseAndTheKeys() {
        ChartDriver.show("surface");
        ChartDriver.await("over");
        byte[] first = ChartDriver.pixels();
        Point middle = ChartDriver.where((drawing, at) -> true);
        Point from = new Point(middle.x, Screen.get(() -> ChartDriver.control().toDisplay(0, 100).y));

        InputDevices.drag(from, new Point(from.x + 40, from.y));
        assertFalse(Arrays.equals(first, ChartDriver.pixels()));
        InputDevices.press("Left", "Left", "Left", "Left");
        assertArrayEquals(first, ChartDriver.pixels());
    }

    @Test
    void aRunInAChartIsItsRowInTheTable() {
        ChartDriver.show("diagnostics");
        Screen.await(
                "the cross-validation",
                () -> Models.state(scratch.file("y.fit"))
                        .analyses()
                        .diagnostics()
                        .isPresent());
        ChartDriver.await("against measured");
        InputDevices.click(ChartDriver.where(
                (drawing, at) -> at.x < 520 && drawing.run(at.x, at.y).equals(OptionalInt.of(11))));

        TableDriver.await(0, "1,10,50");
        Screen.await(
                "line 11 to be selected",
                () -> SelectedRuns.in(scratch.file("runs.csv")).equals(Set.of(11)));
        TableDriver.click(2, 0);
        ChartCanvas canvas = ChartDriver.canvas();
        Screen.await("line 4 to stand out", () -> canvas.selected().equals(Set.of(4)));
    }

    @Test
    void aViolatedVerdictJumpsToItsPoint() {
        scratch.change("expert.rules", "y <= 70\n");
        scratch.change("y.fit", scratch.read("y.fit") + "method: polynomial\noptions: degree = 1\n");
        Screen.sees("Analysis of variance");
        Screen.shoot("classical");
        InputDevices.click("violated");

        ChartDriver.await("y <= 70: violated");
        assertEquals(List.of(4.0, 10.0), List.of(setting(0), setting(1)));
        Screen.shoot("rule-map");
        InputDevices.click(Screen.find(
                "the field for a rule",
                () -> Screen.controls()
                        .filter(control -> "Another rule".equals(control.getData()))
                        .findFirst()));
        InputDevices.type("y decreases with b\n");
        ChartDriver.await("y decreases with b: proved");
    }

    @Test
    void viewsFollowARefitAndExplainWhatTheyCannotShow() {
        Chart before = ChartDriver.await("Profile");
        scratch.change("runs.csv", ScratchProject.RUNS.replace("4,10,78", "4,10,90"));
        scratch.awaitText("y.model", "90");
        ChartCanvas canvas = ChartDriver.canvas();
        Screen.await(
                "a new chart",
                () -> canvas.chart()
                        .filter(chart -> !CellEntries.join(chart.numbers(), true, '.')
                                .equals(CellEntries.join(before.numbers(), true, '.')))
                        .isPresent());

        Projects.refitOnSave(false);
        scratch.change("runs.csv", ScratchProject.RUNS);
        Screen.sees("y is stale");
        InputDevices.click("Fit Now");
        ChartDriver.await("Profile");
        scratch.change("expert.rules", "y increases with c\n");
        Screen.sees("y could not be fitted");
        Screen.run(() -> Screen.page().closeAllEditors(false));
        ScratchProject.delete(scratch.file("y.fit"), scratch.file("y.model"));
        Screen.sees("Open or select a model");
    }

    /** Batik and JFreeChart are wrapped jars, whose missing dependencies show only when they are called. */
    @Test
    void aChartIsCopiedAndSavedAndSoIsTheReport(@TempDir Path folder) throws IOException {
        InputDevices.click(placeOf(2));
        InputDevices.press("ctrl+c");
        Screen.await("numbers on the clipboard", () -> Clipboards.text().lines().count() > 50);

        ChartFiles.save(ChartDriver.await("Profile"), folder.resolve("y.svg"), new Size(600, 300), Theme.LIGHT, 1);
        assertTrue(Files.readString(folder.resolve("y.svg")).contains("Profile of y"));

        InputDevices.press("alt+f", "r");
        InputDevices.save("Export Report", folder.resolve("report.html"));
        InputDevices.click("Close");
        assertTrue(Files.readString(folder.resolve("report.html")).contains("y increases with a"));
    }

    @Test
    void methodsAreComparedInOneClickAndOneIsTakenOver() {
        ChartDriver.show("comparison");
        InputDevices.click("Compare Methods");
        Table curves = ChartDriver.await("against").numbers();
        Screen.sees("Automatic|" + Numbers.brief(model.training().rmse()) + "|");
        assertEquals(
                Projects.catalog().methods().size(),
                Screen.get(() -> Screen.rows()
                        .filter(row -> Screen.text(row).matches("[A-Za-z ]+\\|[\\d.e-]+\\|[\\d.]+\\|1 .*"))
                        .count()));
        assertTrue(CellEntries.join(curves, true, '.').contains("Sorted values"));

        InputDevices.click(Screen.row("Damped polynomial|"));
        InputDevices.click("Use This Method");
        InputDevices.press("ctrl+s");
        scratch.awaitText("y.model", "\"ridge\"");
        Screen.sees("Kriging|");
    }

    @Test
    void theDataHaveChartsBeforeAnyModel() {
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        scratch.open("runs.csv", TableEditor.class);
        ChartDriver.show("org.camber.ui.data.charts");
        ChartDriver.await("Main effects");
        InputDevices.click("Interactions");
        ChartDriver.await("Interactions");
        InputDevices.click("Scatter matrix");
        ChartDriver.await("Scatter");
        InputDevices.click("Main effects");
    }

    @Test
    void anOpenTableMarksNoRunAndAxesCanBeLogarithmic() {
        scratch.open("runs.csv", TableEditor.class);
        TableDriver.await(0, "1,10,50");
        assertEquals(Set.of(), Screen.get(() -> SelectedRuns.in(scratch.file("runs.csv"))));
        TableDriver.click(0, 0);
        Screen.await(
                "line 2 to be selected",
                () -> SelectedRuns.in(scratch.file("runs.csv")).equals(Set.of(2)));

        ChartDriver.show("profiler");
        ChartDriver.await("Profile");
        byte[] linear = ChartDriver.pixels();
        InputDevices.choose("Log axes", "all");
        ChartDriver.await("Profile");
        assertFalse(Arrays.equals(linear, ChartDriver.pixels()));
        Screen.shoot("log-axes");
        InputDevices.choose("Log axes", "as fitted");
    }
}
