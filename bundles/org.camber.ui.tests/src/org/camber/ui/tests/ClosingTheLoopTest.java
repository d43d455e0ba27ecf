package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.camber.charts.ProcessWindow;
import org.camber.core.model.Model;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.camber.platform.projects.ModelStatus;
import org.camber.ui.Perspective;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.models.internal.ModelEditor;
import org.camber.ui.models.internal.SharedSettings;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClosingTheLoopTest extends Workbench.Tidy {
    @Test
    void fromAPlanToAnExportedModel(@TempDir Path folder) throws IOException {
        Screen.run(() -> Perspective.START.showIn(Screen.page()));
        InputDevices.click("Plan an experiment");
        Screen.dialog("Plan Experiment");
        InputDevices.click("Name of factor 1");
        InputDevices.type("heat\tK\t300\t400\t5\t\ttime\ts\t1\t3");
        InputDevices.enter("Responses", "gloss [GU]");
        InputDevices.enter("Limits on the region", "heat + 20*time <= 440");
        Screen.shoot("plan-factors");
        InputDevices.click("Next >");
        Screen.sees("D-efficiency");
        Screen.shoot("plan-design");
        InputDevices.click("Finish");
        Screen.window();

        ScratchProject plan = ScratchProject.named("experiment");
        plan.await("gloss.fit", ModelStatus.UNFITTED);
        Table runs = TableFiles.read(plan.path("runs.xlsx")).table();
        assertTrue(runs.rowCount() <= 20);

        assertTrue(
                plan.read("runs.columns").endsWith("limits: heat + 20*time <= 440\nsteps: heat = 5\n"),
                plan.read("runs.columns"));
        assertEquals(runs.rowCount(), runs.column("gloss").missingCount());

        // The shop floor fills the workbook in. Synthetic: gloss = heat / 10 + time².
        NumberColumn heat = (NumberColumn) runs.column("heat");
        NumberColumn time = (NumberColumn) runs.column("time");
        double[] gloss = IntStream.range(0, runs.rowCount())
                .mapToDouble(row -> heat.value(row) / 10 + time.value(row) * time.value(row))
                .toArray();
        TableFiles.write(
                Table.of(runs.columns().stream()
                        .map(column -> column.name().equals("gloss") ? new NumberColumn("gloss", "GU", gloss) : column)
                        .toList()),
                plan.path("runs.xlsx"));
        assertEquals(
                39,
                plan.await("gloss.fit", ModelStatus.NO_RULES)
                        .model()
                        .orElseThrow()
                        .predict(350, 2),
                0.2);

        plan.open("gloss.fit", ModelEditor.class);
        InputDevices.click("Export…");
        Screen.dialog("Export Model");
        InputDevices.press("Return");
        Screen.await(
                "the first dialog to close", () -> Screen.texts().stream().noneMatch(text -> text.equals("Export as")));
        InputDevices.save("Export Model", folder.resolve("gloss.py"));
        Screen.sees("Saved as ");
        assertTrue(Files.readString(folder.resolve("gloss.py")).contains("def predict(heat, time)"));
    }

    @Test
    void aTablesLimitReachesItsModel() {
        ScratchProject scratch = ScratchProject.of();
        scratch.open("runs.csv", TableEditor.class);
        InputDevices.press("alt+t", "m");
        Screen.dialog("Mixture and Limits");
        InputDevices.enter("Limits", "a + y <= 30");
        Screen.sees("y is a response");
        InputDevices.enter("Limits", "10*a + b <= 65");
        Screen.sees("where runs can be made");
        Screen.shoot("region-dialog");
        InputDevices.click("OK");
        Screen.window();
        InputDevices.press("ctrl+s");
        scratch.awaitText("runs.columns", "limits: 10*a + b <= 65");
        scratch.open("y.fit", ModelEditor.class);
        Screen.sees("break the limit 10*a + b <= 65");
        Screen.shoot("region-model");
    }

    @Test
    void aDesignAddsToTheRunsOfATable() {
        ScratchProject scratch = ScratchProject.of();
        InputDevices.press("alt+f", "p");
        Screen.dialog("Plan Experiment");
        InputDevices.click("Name of factor 1");
        InputDevices.type("a\t\t1\t6\t1\t\tb\t\t10\t30");
        InputDevices.enter("Responses", "y");
        InputDevices.choose("Add to the runs of", scratch.project().getName() + "/runs.csv");
        InputDevices.click("Next >");
        Screen.sees("D-efficiency");
        InputDevices.click("Finish");
        scratch.awaitText("runs.csv", "\n6,30,\n");
        assertTrue(scratch.read("runs.csv").startsWith(ScratchProject.RUNS));
    }

    @Test
    void goalsGiveSettingsAWindowAndNextRuns() {
        ScratchProject scratch = ScratchProject.of();
        scratch.open("y.fit", ModelEditor.class);
        Model model = scratch.await("y.fit", ModelStatus.PROVED).model().orElseThrow();
        InputDevices.press("alt+m", "o");
        InputDevices.choose((Combo) Screen.control("Aim for y"), "maximise");
        Screen.control("goals met");
        Screen.await(
                "the profiler at the best corner",
                () -> Arrays.equals(
                        new double[] {4, 10},
                        SharedSettings.of(scratch.project()).point(model.domain())));

        InputDevices.click("Limits on sums of inputs");
        InputDevices.type("b >= 5*a");
        Screen.sees("lie on the limit b - 5*a >= 0");
        InputDevices.press("ctrl+a", "BackSpace");
        Screen.seesNo("lie on the limit");

        InputDevices.click("Minimum of y");
        InputDevices.type("900");
        Screen.control("out of reach");
        InputDevices.press("BackSpace", "BackSpace", "BackSpace");
        InputDevices.type("65");
        InputDevices.press("ctrl+s");
        scratch.awaitText("best.goals", "maximize y\nlimit y >= 65\n");

        InputDevices.tab("Process Window");
        Screen.control("proved");
        ProcessWindow window = Screen.get(() -> SharedSettings.window(scratch.project()));
        assertTrue(model.predict(
                        window.box().get(0).range().low(),
                        window.box().get(1).range().high())
                >= 65);
        InputDevices.click("Show in the contour chart");
        ChartDriver.await("y over");

        InputDevices.tab("Next Runs");
        InputDevices.click("Add to runs.csv");
        Screen.sees("16 runs");
        Screen.await(
                "the runs to be saved",
                () -> scratch.read("runs.csv")
                                .lines()
                                .filter(line -> line.endsWith(","))
                                .count()
                        == 4);
    }

    @Test
    void aSecondProcessHasGoalsAndModelsOfItsOwn() {
        ScratchProject scratch = ScratchProject.of(
                "best.goals",
                "maximize y\n",
                "zinc.csv",
                "x,z\n1,2\n2,4.1\n3,5.9\n4,8\n",
                "z.fit",
                "table: zinc.csv\nresponse: z\n");
        scratch.open("runs.csv", TableEditor.class);
        TableDriver.type(0, 2, "999");
        scratch.open("z.fit", ModelEditor.class);
        scratch.await("y.fit", ModelStatus.PROVED);
        scratch.await("z.fit", ModelStatus.NO_RULES);
        InputDevices.press("ctrl+n");
        scratch.awaitText("z-2.fit", "table: zinc.csv");
        scratch.await("z-2.fit", ModelStatus.NO_RULES);
        assertEquals(ScratchProject.RUNS, scratch.read("runs.csv"));

        InputDevices.press("alt+m", "o");
        Screen.control("Aim for z");
        Screen.seesNo("Aim for y");
        assertTrue(scratch.file("zinc.goals").exists());
    }
}
