package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.camber.platform.internal.Standing;
import org.camber.ui.data.internal.TableEditor;
import org.camber.ui.internal.Clipboards;
import org.camber.ui.internal.Perspective;
import org.camber.ui.internal.explorer.ProblemsView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TableEditorTest extends Workbench.Tidy {
    private final Scratch scratch = Scratch.of();
    private TableEditor editor;

    @BeforeEach
    void open() {
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        editor = scratch.open("runs.csv", TableEditor.class);
    }

    @Test
    void everyEditIsUndoneAndRedone() {
        Cells.type(0, 2, "-1.5");
        Hands.press("ctrl+shift+i");
        Cells.await(1, ",,");
        Hands.press("Down", "Down", "ctrl+shift+d");
        Cells.await(3, "2,10,60");
        Hands.press("ctrl+e");
        Screen.sees("12 runs, 1 excluded");
        Cells.click(0, 1);
        Hands.press("alt+t", "c");
        Cells.await(3, "2,60,yes");
        Cells.click(0, 1);
        Hands.press("alt+t", "s");
        Cells.await(0, "4,78,,10");
        Hands.press("ctrl+f");
        Hands.type("a <= 1\n");
        Screen.sees("2 of 12 runs");
        Cells.await(1, "1,-1.5,,1");

        Hands.press(Collections.nCopies(7, "ctrl+z").toArray(String[]::new));
        Cells.await(0, "1,10,50");
        assertFalse(Screen.get(editor::isDirty));
        Hands.press(Collections.nCopies(7, "ctrl+y").toArray(String[]::new));
        Cells.await(1, "1,-1.5,,1");
        assertTrue(Screen.get(editor::isDirty));
    }

    @Test
    void runsAreTypedRowByRowAndTheLastValueIsSavedWithoutEnter() {
        Cells.click(12, 0);
        for (String key : List.of(
                "5", "Tab", "1", "Tab", "7", "Return", "6", "Right", "2", "Tab", "8", "Tab", "7", "Tab", "3",
                "ctrl+s")) {
            Hands.press(key);
        }
        scratch.awaitText("runs.csv", "\n5,1,7\n6,2,8\n7,3,\n");
    }

    @Test
    void cellsGoToAndComeFromTheClipboard() {
        Cells.click(0, 1);
        Hands.press("shift+Right", "shift+Down", "ctrl+c");
        Screen.await("the cells on the clipboard", () -> Clipboards.text().equals("10\t50\n20\t47\n"));

        Screen.run(() -> Clipboards.put("7,5\tbroken\r\n8\t9\r\n"));
        Cells.click(2, 1);
        Hands.press("ctrl+v");
        Cells.await(2, "1,7.5,broken");
        Hands.press("Down", "Delete");
        Cells.await(3, "2,,9");
    }

    @Test
    void aProblemLeadsToItsCell() {
        scratch.change("runs.csv", Scratch.RUNS.replace("4,20,73", "4,2o,73"));
        Plot.show(ProblemsView.ID);
        Hands.doubleClick(Screen.row("'2o' in b is no number"));
        Screen.sees("Unreadable");
        Hands.type("2");
        Hands.type("0\n");
        Hands.press("ctrl+s");
        Screen.await("the mended file", () -> scratch.read("runs.csv").equals(Scratch.RUNS));
        Screen.seesNo("is no number");
    }

    @Test
    void aRenamedColumnIsRenamedInRulesAndRecipes() {
        Cells.click(0, 2);
        Hands.press("alt+Return");
        Screen.dialog("Column");
        Hands.type("yield & co\t%\n");
        Screen.window();
        Hands.press("ctrl+s");

        scratch.awaitText("expert.rules", "\"yield & co\" increases with a  # why\n");
        scratch.awaitText("y.model", "yield & co");
        assertEquals(
                "yield & co [%]",
                scratch.await("y.fit", Standing.PROVED)
                        .model()
                        .orElseThrow()
                        .domain()
                        .response()
                        .label());
        Screen.sees("yield & co [%]");
    }

    @Test
    void aNewTableTakesASpreadsheetsCellsWithTheirNames() {
        Hands.press("alt+f", "n", "t");
        Screen.dialog("New Table");
        Hands.type("pasted\n");
        Screen.window();
        Cells.await(0, ",,");
        Screen.run(() -> Clipboards.put("speed [m/s]\twear\n1\t2\n2\t4.1\n3\t5.9\n4\t8\n"));
        Hands.press("ctrl+v");
        Cells.await(3, "4,8");
        Hands.click("Model");
        assertEquals(
                5,
                scratch.await("wear.fit", Standing.NO_RULES)
                        .model()
                        .orElseThrow()
                        .predict(2.5),
                0.2);
    }
}
