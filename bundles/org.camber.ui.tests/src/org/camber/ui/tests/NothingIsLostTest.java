package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.camber.platform.internal.Drafts;
import org.camber.ui.data.internal.TableEditor;
import org.camber.ui.internal.Editors;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;

class NothingIsLostTest extends Workbench.Tidy {
    private final Scratch scratch = Scratch.of();

    @Test
    void aChangeOutsideIsLoaded() {
        scratch.open("runs.csv", TableEditor.class);
        Scratch.write(scratch.path("runs.csv"), Scratch.RUNS.replace("1,10,50", "1,10,49"));
        Cells.await(0, "1,10,49");
    }

    @Test
    void withEditsOfHerOwnTheUserIsAsked() {
        TableEditor editor = scratch.open("runs.csv", TableEditor.class);
        Cells.type(0, 2, "44");
        scratch.change("runs.csv", Scratch.RUNS.replace("1,10,50", "1,10,49"));
        Screen.sees("was changed outside this editor");
        Screen.shoot("changed-outside");

        Hands.press("ctrl+s");
        Screen.dialog("File Changed");
        Hands.press("Escape");
        Screen.window();
        assertTrue(scratch.read("runs.csv").contains("1,10,49"));

        Hands.click("Load the Changed File");
        Cells.await(0, "1,10,49");
        assertFalse(Screen.get(editor::isDirty));
        Hands.press("ctrl+z", "ctrl+s");
        scratch.awaitText("runs.csv", "1,10,44");
    }

    @Test
    void editsThatTheUserDropsLeaveNoDraft() {
        scratch.open("runs.csv", TableEditor.class);
        Cells.type(0, 2, "44");
        Screen.await("a draft", () -> Drafts.of(scratch.file("runs.csv")).isPresent());
        Hands.press("ctrl+w");
        Hands.click("Don't Save");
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
        Cells.await(0, "1,2");
    }

    @Test
    void aRecipeWithAFaultIsMendedAsText() {
        scratch.change("typo.fit", "table: runs.csv\nresponse y");
        Screen.run(() -> Editors.open(Screen.page(), scratch.file("typo.fit")));
        Hands.click("Edit as Text");
        Screen.control("Save and Reopen");
        Hands.press("ctrl+End", "BackSpace", "BackSpace");
        Hands.type(": y");
        Screen.shoot("plain-text");
        Hands.click("Save and Reopen");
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

        Hands.click(Screen.row("expert.rules"));
        Hands.press("Delete");
        Hands.click("Delete");
        Screen.sees("best.fit  failed");
        Hands.press("ctrl+z");
        Screen.sees("best.fit  proved");
    }

    private static void rename(String file, String stem) {
        Hands.click(Screen.row(file));
        Hands.press("F2");
        Screen.dialog("Rename");
        Hands.type(stem + "\n");
        Screen.window();
    }
}
