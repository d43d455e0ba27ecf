package org.camber.ui.tests;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.platform.projects.ModelStatus;
import org.camber.ui.models.internal.ModelEditor;
import org.junit.jupiter.api.Test;

class RegionGoalsEditorTest extends Workbench.Tidy {
    private static void optimise(ScratchProject scratch) {
        scratch.open("y.fit", ModelEditor.class);
        scratch.await("y.fit", ModelStatus.PROVED);
        InputDevices.press("alt+m", "o");
    }

    @Test
    void goalsListValuesAndForbidCombinations() {
        ScratchProject scratch = ScratchProject.of(
                "best.goals", "maximize y\n", "expert.rules", "y increases with a\nlimit a + b <= 40\n");
        optimise(scratch);
        Screen.sees("From the models: a + b <= 40");
        InputDevices.click("Values of a");
        InputDevices.type("1.5; 3.5; 7");
        Screen.sees("so 7 is not tried");
        InputDevices.click("Forbidden combinations");
        InputDevices.type("a > 1");
        Screen.sees("rules out every setting");
        InputDevices.type(" and b < 15");
        Screen.seesNo("rules out every setting");
        InputDevices.press("ctrl+s");
        scratch.awaitText("best.goals", "version: 2\nmaximize y\nvalues a = 1.5, 3.5, 7\nforbid a > 1 and b < 15\n");
    }

    /** Synthetic: a and b move together, and y rises across them. */
    @Test
    void aLinkShowsTheBestSettingsAmongThinRuns() {
        String runs = IntStream.range(0, 30)
                .mapToObj(run -> run + "," + (run + run % 3) + "," + (run - 2 * (run % 3)) + "\n")
                .collect(Collectors.joining("", "a,b,y\n", ""));
        optimise(ScratchProject.of("best.goals", "maximize y\n", "runs.csv", runs));
        Screen.sees("The best settings lie outside the runs");
        InputDevices.click("Best among the runs");
        Screen.seesNo("The best settings lie outside the runs");
    }
}
