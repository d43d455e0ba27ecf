package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camber.platform.projects.Projects;
import org.camber.ui.Perspective;
import org.camber.ui.data.internal.editor.TableEditor;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts, trials, limits and failed runs, from the import to the saved files. */
class ResponseKindsTest extends Workbench.Tidy {
    /** Synthetic: fewer seals hold at a higher speed. */
    private static final String SEALS = "speed,tested,good\n1,20,18\n1,25,20\n2,20,11\n2,22,9\n3,20,3\n3,24,5\n";

    private static String shown(String label) {
        return Screen.get(((Combo) Screen.field(label))::getText);
    }

    private static void openTable(ScratchProject scratch) {
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        scratch.open("runs.csv", TableEditor.class);
    }

    @Test
    void theFormAsksForTheColumnOfTrials() {
        ScratchProject scratch = ScratchProject.of(
                "runs.csv",
                SEALS,
                "runs.columns",
                "inputs: speed, tested\nresponses: good\n",
                "expert.rules",
                "",
                "y.fit",
                "table: runs.csv\nresponse: good\n");
        openTable(scratch);
        TableDriver.click(0, 2);
        InputDevices.press("alt+Return");
        Screen.dialog("Column");
        InputDevices.choose("Kind", "So many out of a number of trials");
        Screen.sees("Choose the column that holds the number of trials");
        InputDevices.choose("Out of", "tested");
        Screen.sees("good counts successes out of tested");
        Screen.shoot("column-kind");
        InputDevices.click("OK");
        Screen.window();
        InputDevices.press("ctrl+s");
        scratch.awaitText("runs.columns", "trials: good = tested");
        scratch.awaitText("runs.columns", "inputs: speed\n");
        assertEquals(SEALS, scratch.read("runs.csv"));
    }

    @Test
    void limitsAndFailuresAreTypedAndSavedAsResults() {
        ScratchProject scratch = ScratchProject.of();
        openTable(scratch);
        TableDriver.type(0, 2, "<50,5");
        TableDriver.type(1, 2, "failed");
        TableDriver.type(2, 2, "tbd");
        TableDriver.type(9, 2, ">75");
        TableDriver.await(0, "1,10,<50.5");
        TableDriver.click(4, 2);
        Screen.sees("Only a limit");
        Screen.shoot("table-limits");
        InputDevices.press("ctrl+s");
        scratch.awaitText("runs.csv", "1,10,<50.5\n1,20,failed\n1,30,tbd\n");
    }

    @Test
    void theWizardGuessesTrialsAndTakesACorrection(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("seals.csv"), SEALS);
        InputDevices.press("ctrl+i");
        Screen.dialog("Import Table");
        InputDevices.type(file.toString());
        TableDriver.await(0, "1,20,18");
        TableDriver.click(0, 2);
        Screen.await("the response's kind", () -> Screen.texts().contains("Out of"));
        assertEquals("So many out of a number of trials", shown("Kind"));
        assertEquals("tested", shown("Out of"));
        Screen.shoot("import-kind");

        InputDevices.enter("Out of", "30");
        InputDevices.click("Finish");
        Screen.window();
        ScratchProject seals = new ScratchProject(Screen.find(
                "the new project",
                () -> Projects.all().stream()
                        .filter(project -> project.getName().startsWith("seals"))
                        .findAny()));
        seals.awaitText("runs.columns", "trials: good = 30");
        assertFalse(Files.exists(seals.path("tested.fit")));
    }
}
