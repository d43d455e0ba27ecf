package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Stream;
import org.camber.platform.projects.ModelStatus;
import org.camber.ui.models.internal.ModelEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

class ProductionGoalsEditorTest extends Workbench.Tidy {
    @Test
    void goalsSayWhatWandersInProduction() {
        ScratchProject scratch = ScratchProject.of("best.goals", "target y = 60 within 4\n");
        scratch.open("y.fit", ModelEditor.class);
        scratch.await("y.fit", ModelStatus.PROVED);
        InputDevices.press("alt+m", "o");
        Screen.sees("of runs meet it");
        InputDevices.click("Variation of a");
        InputDevices.type("0.2");
        InputDevices.click("b cannot be controlled");
        InputDevices.click("Keep y steady");
        InputDevices.press("ctrl+s");
        scratch.awaitText(
                "best.goals", "version: 2\ntarget y = 60 within 4\nsteady y\nvaries a by 0.2\nuncontrolled b\n");
        assertTrue(Screen.get(() -> Screen.controls()
                .anyMatch(control -> "Fixed value of b".equals(control.getData()) && !control.isEnabled())));
        Screen.sees("b is anywhere from 10 to 30");
        Screen.sees("of parts meet it");
        assertTrue(ChartDriver.await("Simulated parts").numbers().rowCount() > 10);
        InputDevices.move(new Point(700, 5));
        Screen.shoot("goals-production");
        scratch.change("best.goals", "maximize y\nuncontrolled a\n");
        Screen.sees("a is anywhere from 1 to 4");
        assertTrue(Screen.get(((Button) Screen.control("a cannot be controlled"))::getSelection));
        assertFalse(Screen.get(((Button) Screen.control("Keep y steady"))::getSelection));
        InputDevices.click("a cannot be controlled");
        InputDevices.press("ctrl+s");
        Screen.await("a file of version 1", () -> scratch.read("best.goals").equals("maximize y\n"));
    }

    @Test
    void namesStandInFullAndEachFieldIsExplained() {
        String name = "holding_time_in_the_second_furnace";
        ScratchProject scratch = ScratchProject.of(
                "runs.csv", ScratchProject.RUNS.replaceFirst("b", name), "best.goals", "maximize y\n");
        scratch.open("y.fit", ModelEditor.class);
        scratch.await("y.fit", ModelStatus.PROVED);
        InputDevices.press("alt+m", "o");
        Screen.sees("score ");
        InputDevices.click("Weight of y");
        Screen.sees("how much this one counts");
        assertTrue(Screen.get(
                () -> Screen.within(Screen.display().getFocusControl().getParent())
                        .anyMatch(control -> Screen.text(control).equals(name))));
        assertTrue(Screen.get(
                () -> Stream.of(Screen.display().getFocusControl().getParent().getChildren())
                        .allMatch(control -> control instanceof Label || control.getToolTipText() != null)));
        Control last = Screen.control("Forbidden combinations");
        Control meaning = Screen.control(
                Screen.get(() -> Screen.display().getFocusControl().getToolTipText()));
        assertTrue(Screen.get(() -> meaning.toDisplay(0, 0).y - last.toDisplay(0, 0).y < 2 * last.getSize().y));
        Screen.shoot("goals-long-names");
    }
}
