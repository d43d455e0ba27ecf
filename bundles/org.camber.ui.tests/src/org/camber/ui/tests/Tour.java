package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.camber.platform.projects.Models;
import org.camber.ui.Perspective;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.rules.internal.RulesEditor;
import org.eclipse.swt.graphics.Point;

/** Visits every screen with an example, and takes its picture. The manual's pictures come from here. */
final class Tour {
    private Tour() {}

    static void walk() {
        Screen.run(() -> {
            Screen.page().closeAllEditors(false);
            Perspective.START.showIn(Screen.page());
        });
        Screen.shoot("start");
        InputDevices.click("Glass bending");
        ScratchProject glass = ScratchProject.named("glass-bending");
        Screen.sees("beta between 0 and 90");
        Screen.await(
                "the cross-validation",
                () -> Models.state(glass.file("beta.fit"))
                        .analyses()
                        .diagnostics()
                        .isPresent());
        InputDevices.move(new Point(700, 5));
        for (String view : List.of("curve", "contour", "surface", "ruleMap", "diagnostics", "profiler")) {
            ChartDriver.show(view);
            assertFalse(ChartDriver.await("beta").isSentence());
            Screen.shoot(view);
        }
        InputDevices.press("alt+m", "m");
        ChartDriver.await("beta against");
        Screen.shoot("comparison");
        glass.change("best.goals", "target beta = 60 within 10\nwhole n_c\n");
        InputDevices.press("alt+m", "o");
        Screen.control("goals met");
        ChartDriver.show("contour");
        Screen.await("the window", () -> SharedSettings.window(glass.project()).proved());
        ChartDriver.await("beta over");
        Screen.shoot("goals");
        InputDevices.tab("Next Runs");
        Screen.control("Add to runs.csv");
        Screen.shoot("next-runs");

        glass.open("expert.rules", RulesEditor.class);
        Screen.sees("beta between 0 and 90|proved");
        Screen.seesNo("Refitting without it");
        Screen.seesNo("Working out");
        ChartDriver.await("beta along each input");
        Screen.shoot("rules");
        InputDevices.press("Return");
        Screen.dialog("Shape");
        InputDevices.press("Right");
        Screen.await(
                "the preview",
                () -> Screen.within(Screen.page().getWorkbenchWindow().getShell())
                        .anyMatch(control -> "preview, not proved".equals(control.getData())));
        Screen.shoot("shapes");
        InputDevices.press("Escape");
        visit("Slope Limit…", "Slope Limit", "rule-dialog");
        InputDevices.press("ctrl+t");
        Screen.shoot("rules-text");

        glass.open("runs.csv", TableEditor.class);
        TableDriver.click(2, 2);
        Screen.sees("Standard deviation");
        ChartDriver.show("org.camber.ui.data.charts");
        ChartDriver.await("beta");
        Screen.shoot("table");
        visit(List.of("alt+Return"), "Column", "column");
        visit(List.of("ctrl+i"), "Import Table", "import-empty");
        visit(List.of("alt+f", "n", "t"), "New Table", "new-table");
        visit(List.of("alt+h", "a"), "About Camber", "about");
        effects();
    }

    /** In a project of its own, which is gone afterwards. */
    static void effects() {
        ScratchProject reaction = ScratchProject.factorial();
        reaction.open("runs.csv", TableEditor.class);
        InputDevices.click("Effects");
        InputDevices.move(new Point(700, 5));
        ChartDriver.await("Pareto chart of the effects on yield");
        ChartDriver.await("Half-normal plot of the effects on yield");
        Screen.shoot("effects");
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        reaction.close();
    }

    static void visit(String button, String title, String picture) {
        Screen.window();
        InputDevices.click(button);
        visit(List.of(), title, picture);
    }

    static void visit(List<String> keys, String title, String picture) {
        InputDevices.press(keys.toArray(String[]::new));
        Screen.dialog(title);
        Screen.shoot(picture);
        InputDevices.press("Escape");
        Screen.window();
    }
}
