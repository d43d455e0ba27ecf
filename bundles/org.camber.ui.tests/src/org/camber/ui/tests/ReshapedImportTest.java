package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camber.platform.projects.Projects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The import wizard's switches for runs in columns and repeats side by side. */
class ReshapedImportTest extends Workbench.Tidy {
    /** Synthetic. */
    private static final String WELDS =
            "current,80,100,120,140\nTrial 1,21.5,24.5,26.5,27.5\nTrial 2,22.5,23.5,25.5,28.5\n";

    @Test
    void theWizardTransposesAndStacks(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("welds.csv"), WELDS);
        InputDevices.press("ctrl+i");
        Screen.dialog("Import Table");
        InputDevices.type(file.toString());
        InputDevices.click("Runs in columns");
        TableDriver.await(0, "80,21.5,22.5");
        InputDevices.enter("Stack columns", "Trial");
        TableDriver.await(1, "80,1,2,22.5");
        Screen.shoot("import-stacked");
        InputDevices.click("Finish");
        Screen.window();
        ScratchProject welds = new ScratchProject(Screen.find(
                "the new project",
                () -> Projects.all().stream()
                        .filter(project -> project.getName().startsWith("welds"))
                        .findAny()));
        welds.awaitText("runs.csv", "current,whole_plot,repeat,Trial\n80,1,1,21.5\n80,1,2,22.5\n");
        welds.awaitText("runs.columns", "inputs: current\n");
        assertEquals(WELDS, Files.readString(file));
    }
}
