package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.camber.platform.projects.ModelStatus;
import org.camber.ui.Clipboards;
import org.camber.ui.Perspective;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.explorer.ProblemsView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TableEditorTest extends Workbench.Tidy {
    private final ScratchProject scratch = ScratchProject.of();
    private TableEditor editor;

    @BeforeEach
    void open() {
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        editor = scratch.open("runs.csv", TableEditor.class);
    }

    @Test
    void everyEditIsUndoneAndRedone() {
        TableDriver.type(0, 2, "-1.5");
        InputDevices.press("ctrl+shift+i");
        TableDriver.await(1, ",,");
        InputDevices.press("Down", "Down", "ctrl+shift+d");
        TableDriver.await(3, "2,10,60");
        InputDevices.press("ctrl+e");
        Screen.sees("12 runs, 1 excluded");
        TableDriver.click(0, 1);
        InputDevices.press("alt+t", "c");
        TableDriver.await(3, "2,60,yes");
        TableDriver.click(0, 1);
        InputDevices.press("alt+t", "s");
        TableDriver.await(0, "4,78,,10");
        InputDevices.press("ctrl+f");
        InputDevices.type("a <= 1\n");
        Screen.sees("2 of 12 runs");
        TableDriver.await(1, "1,-1.5,,1");

        InputDevices.press(Collections.nCopies(7, "ctrl+z").toArray(String[]::new));
        TableDriver.await(0, "1,10,50");
        assertFalse(Screen.get(editor::isDirty));
        InputDevices.press(Collections.nCopies(7, "ctrl+y").toArray(String[]::new));
        TableDriver.await(1, "1,-1.5,,1");
        assertTrue(Screen.get(editor::isDirty));
    }

    @Test
    void runsAreTypedRowByRowAndTheLastValueIsSavedWithoutEnter() {
        TableDriver.click(12, 0);
        for (String key : List.of(
                "5", "Tab", "1", "Tab", "7", "Return", "6", "Right", "2", "Tab", "8", "Tab", "7", "Tab", "3",
                "ctrl+s")) {
            InputDevices.press(key);
        }
        scratch.awaitText("runs.csv", "\n5,1,7\n6,2,8\n7,3,\n");
    }

    @Test
    void cellsGoToAndComeFromTheClipboard() {
        TableDriver.click(0, 1);
        InputDevices.press("shift+Right", "shift+Down", "ctrl+c");
        Screen.await("the cells on the clipboard", () -> Clipboards.text().equals("10\t50\n20\t47\n"));

        Screen.run(() -> Clipboards.put("7,5\tbroken\r\n8\t9\r\n"));
        TableDriver.click(2, 1);
        InputDevices.press("ctrl+v");
        TableDriver.await(2, "1,7.5,broken");
        InputDevices.press("Down", "Delete");
        TableDriver.await(3, "2,,9");
    }

    @Test
    void aProblemLeadsToItsCell() {
        scratch.change("runs.csv", ScratchProject.RUNS.replace("4,20,73", "4,2o,73"));
        ChartDriver.show(ProblemsView.ID);
        // The refit's warning comes last, and would rebuild the list under the pointer.
        Screen.row("Left out 1 row");
        InputDevices.doubleClick(Screen.row("'2o' in b is no number"));
        Screen.sees("Unreadable");
        InputDevices.type("2");
        InputDevices.type("0\n");
        InputDevices.press("ctrl+s");
        Screen.await("the mended file", () -> scratch.read("runs.csv").equals(ScratchProject.RUNS));
        Screen.seesNo("is no number");
    }

    @Test
    void aRenamedColumnIsRenamedInRulesAndRecipes() {
        TableDriver.click(0, 2);
        InputDevices.press("alt+Return");
        Screen.dialog("Column");
        InputDevices.type("yield & co\t%\n");
        Screen.window();
        InputDevices.press("ctrl+s");

        scratch.awaitText("expert.rules", "\"yield & co\" increases with a  # why\n");
        scratch.awaitText("y.model", "yield & co");
        assertEquals(
                "yield & co [%]",
                scratch.await("y.fit", ModelStatus.PROVED)
                        .model()
                        .orElseThrow()
                        .domain()
                        .response()
                        .label());
        Screen.sees("yield & co [%]");
    }

    @Test
    void aNewTableTakesASpreadsheetsCellsWithTheirNames() {
        InputDevices.press("alt+f", "n", "t");
        Screen.dialog("New Table");
        InputDevices.type("pasted\n");
        Screen.window();
        TableDriver.await(0, ",,");
        Screen.run(() -> Clipboards.put("speed [m/s]\twear\n1\t2\n2\t4.1\n3\t5.9\n4\t8\n"));
        InputDevices.press("ctrl+v");
        TableDriver.await(3, "4,8");
        InputDevices.click("Model");
        assertEquals(
                5,
                scratch.await("wear.fit", ModelStatus.NO_RULES)
                        .model()
                        .orElseThrow()
                        .predict(2.5),
                0.2);
    }
}
