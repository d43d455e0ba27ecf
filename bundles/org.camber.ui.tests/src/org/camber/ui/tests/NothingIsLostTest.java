package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.camber.platform.projects.Drafts;
import org.camber.ui.Editors;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.models.internal.ModelEditor;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

class NothingIsLostTest extends Workbench.Tidy {
    private final ScratchProject scratch = ScratchProject.of();

    @Test
    void aChangeOutsideIsLoaded() {
        scratch.open("runs.csv", TableEditor.class);
        ScratchProject.write(scratch.path("runs.csv"), ScratchProject.RUNS.replace("1,10,50", "1,10,49"));
        TableDriver.await(0, "1,10,49");
    }

    @Test
    void withEditsOfHerOwnTheUserIsAsked() {
        TableEditor editor = scratch.open("runs.csv", TableEditor.class);
        TableDriver.type(0, 2, "44");
        scratch.change("runs.csv", ScratchProject.RUNS.replace("1,10,50", "1,10,49"));
        Screen.sees("was changed outside this editor");
        Screen.shoot("changed-outside");

        InputDevices.press("ctrl+s");
        Screen.dialog("File Changed");
        InputDevices.press("Escape");
        Screen.window();
        assertTrue(scratch.read("runs.csv").contains("1,10,49"));

        InputDevices.click("Load the Changed File");
        TableDriver.await(0, "1,10,49");
        assertFalse(Screen.get(editor::isDirty));
        InputDevices.press("ctrl+z", "ctrl+s");
        scratch.awaitText("runs.csv", "1,10,44");
    }

    @Test
    void editsOfAFormatThatIsOnlyReadAreSavedAsAWorkbook() {
        scratch.change("old.xls", ScratchProject.RUNS);
        TableEditor editor = scratch.open("old.xls", TableEditor.class);
        TableDriver.type(0, 2, "44");
        InputDevices.press("ctrl+s");
        Screen.dialog("Save a Copy");
        InputDevices.click("Save as Workbook");
        Screen.window();

        Screen.await(
                "the copy", () -> Screen.page().getActiveEditor().getTitle().equals("old-2.xlsx"));
        TableDriver.await(0, "1,10,44");
        assertFalse(Screen.get(editor::isDirty));
        assertEquals(ScratchProject.RUNS, scratch.read("old.xls"));
    }

    @Test
    void editsThatTheUserDropsLeaveNoDraft() {
        scratch.open("runs.csv", TableEditor.class);
        TableDriver.type(0, 2, "44");
        Screen.await("a draft", () -> Drafts.of(scratch.file("runs.csv")).isPresent());
        InputDevices.press("ctrl+w");
        InputDevices.click("Don't Save");
        Screen.await("no draft", () -> Drafts.of(scratch.file("runs.csv")).isEmpty());
    }

    @Test
    void aDamagedFileOpensAsAMessageAndRecovers() {
        for (String name : List.of("bad.csv", "bad.xlsx", "bad.rules", "bad.fit", "other.model")) {
            scratch.change(name, "PK\3\4\0\0\0\1\0\0\0\0\0\2");
            Screen.run(() -> Editors.open(Screen.page(), scratch.file(name)));
            Screen.await(
                    "a message on " + name,
                    () -> Screen.controls()
                            .anyMatch(control -> control instanceof Label
                                    && Screen.text(control).contains(name)
                                    && !Screen.text(control).startsWith("Reading")));
        }
        Screen.run(() -> Editors.open(Screen.page(), scratch.file("bad.csv")));
        Screen.shoot("damaged");
        scratch.change("bad.csv", "p,q\n1,2\n");
        TableDriver.await(0, "1,2");
    }

    @Test
    void aRecipeWithAFaultIsMendedAsText() {
        scratch.change("typo.fit", "table: runs.csv\nresponse y");
        Screen.run(() -> Editors.open(Screen.page(), scratch.file("typo.fit")));
        InputDevices.click("Edit as Text");
        Screen.control("Save and Reopen");
        InputDevices.press("ctrl+End", "BackSpace", "BackSpace");
        InputDevices.type(": y");
        Screen.shoot("plain-text");
        InputDevices.click("Save and Reopen");
        Screen.sees("Cross-validated");
        assertEquals("table: runs.csv\nresponse: y", scratch.read("typo.fit"));
    }

    @Test
    void renamedFilesTakeTheirReferencesAlongAndDeletedOnesComeBack() {
        TableEditor editor = scratch.open("runs.csv", TableEditor.class);
        rename("runs.csv", "trials");
        scratch.awaitText("y.fit", "table: trials.csv");
        Screen.await("the editor to follow", () -> editor.getTitle().equals("trials.csv"));
        scratch.awaitText("y.model", "trials.csv");
        rename("y.fit", "best");
        Screen.sees("best.fit  proved");
        assertEquals("", scratch.read("y.model"));

        InputDevices.click(Screen.row("expert.rules"));
        InputDevices.press("Delete");
        InputDevices.click("Delete");
        Screen.sees("best.fit  failed");
        InputDevices.press("ctrl+z");
        Screen.sees("best.fit  proved");
    }

    private static void rename(String file, String stem) {
        InputDevices.click(Screen.row(file));
        InputDevices.press("F2");
        Screen.dialog("Rename");
        InputDevices.type(stem + "\n");
        Screen.window();
    }

    @Test
    void aChangeOutsideJustAfterASaveIsLoaded() {
        scratch.open("runs.csv", TableEditor.class);
        TableDriver.type(0, 2, "44");
        // This change comes before the save has ended, so no later event tells of it.
        IResourceChangeListener other = event -> {
            if (scratch.read("runs.csv").contains("1,10,44")) {
                ScratchProject.write(scratch.path("runs.csv"), ScratchProject.RUNS.replace("1,10,50", "1,10,49"));
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(other, IResourceChangeEvent.PRE_REFRESH);
        try {
            InputDevices.press("ctrl+s");
            TableDriver.await(0, "1,10,49");
        } finally {
            ResourcesPlugin.getWorkspace().removeResourceChangeListener(other);
        }
    }

    @Test
    void saveAsGoesOnInANewFileAndReplacesNone() {
        scratch.open("runs.csv", TableEditor.class);
        TableDriver.type(0, 2, "44");
        InputDevices.press("alt+f", "a");
        Screen.dialog("Save As");
        InputDevices.type("RUNS");
        Screen.await(
                "a refusal",
                () -> !Screen.display().getActiveShell().getDefaultButton().isEnabled());
        InputDevices.type("2\n");
        scratch.awaitText("RUNS2.csv", "1,10,44");
        Screen.await(
                "the copy alone",
                () -> Screen.page().getEditorReferences().length == 1
                        && Screen.page().getActiveEditor().getTitle().equals("RUNS2.csv"));
        assertEquals(ScratchProject.RUNS, scratch.read("runs.csv"));
        Screen.await("no draft", () -> Drafts.of(scratch.file("runs.csv")).isEmpty());

        scratch.open("y.fit", ModelEditor.class);
        InputDevices.enter("Rows", "b <= 20");
        InputDevices.press("alt+f", "a");
        Screen.dialog("Save As");
        InputDevices.press("Return");
        scratch.awaitText("y-2.fit", "b <= 20");
        assertFalse(scratch.read("y.fit").contains("b <= 20"));
    }
}
