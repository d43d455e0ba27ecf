package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.Interval;
import org.camber.core.model.Model;
import org.camber.core.shared.wording.Quantities;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.platform.projects.Projects;
import org.camber.ui.models.internal.ModelEditor;
import org.camber.ui.models.internal.ResultEditor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

class ModelEditorTest extends Workbench.Tidy {
    @Test
    void theRecipeIsEditedAndFitted() {
        ScratchProject scratch = ScratchProject.of();
        scratch.open("y.fit", ModelEditor.class);
        Screen.control("proved");

        InputDevices.enter("Rows", "b <= 20");
        InputDevices.click("b");
        InputDevices.choose("Method", "Polynomial with rules");
        Screen.control("stale");
        Control degree = Screen.field("Degree");
        Screen.run(degree::setFocus);
        InputDevices.type("1");
        InputDevices.press("F5");

        scratch.awaitText("y.model", "siamor");
        Model model = scratch.await("y.fit", ModelStatus.PROVED).model().orElseThrow();
        assertEquals(8, model.training().rows());
        // The means at a = 1 to 4 are 48.5, 57.5, 66.5 and 75.5.
        assertEquals(62, model.predict(2.5), 1e-3);
        InputDevices.enter("a", "4");
        Screen.sees("75.5");
        InputDevices.enter("a", "5");
        Screen.sees("Outside the domain in a");
    }

    @Test
    void aPredictionHasTheLibrarysInterval() {
        ScratchProject scratch = ScratchProject.of();
        scratch.open("y.fit", ModelEditor.class);
        Model model = scratch.await("y.fit", ModelStatus.PROVED).model().orElseThrow();
        InputDevices.enter("a", "1,5");
        InputDevices.enter("b", "25");
        Interval band = model.surface().uncertainty().orElseThrow().newRun(new double[] {1.5, 25}, 0.95);
        Screen.sees(Math.round(100 * band.low()) / 100.0 + " to " + Math.round(100 * band.high()) / 100.0);
    }

    @Test
    void aFailedOrCancelledFitKeepsTheLastModel() {
        ScratchProject scratch = ScratchProject.of();
        scratch.open("y.fit", ModelEditor.class);
        scratch.await("y.fit", ModelStatus.PROVED);
        String good = scratch.read("y.model");

        scratch.change("expert.rules", "y >= 60\ny <= 55\n");
        Screen.control("failed");
        Screen.sees("The last good result is kept");
        Screen.shoot("failed");

        Projects.refitOnSave(false);
        scratch.change("expert.rules", "y is s-shaped in a, b\ny peaks in c, d\ny increases with a, b, e\n");
        scratch.change(
                "runs.csv",
                new Random(1)
                        .doubles(6 * 400)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(","))
                        .replaceAll("((?:[^,]+,){5}[^,]+),", "$1\n")
                        .replaceFirst("^", "a,b,c,d,e,y\n"));
        scratch.change("y.fit", scratch.read("y.fit") + "method: siamor\noptions: degree = 6\n");
        Screen.control("stale");
        InputDevices.click(Screen.find(
                "the editor's button",
                () -> Screen.controls()
                        .filter(control -> control instanceof Button
                                && Screen.text(control).equals("Fit"))
                        .findFirst()));
        Screen.await(
                "a fit at work",
                () -> Models.state(scratch.file("y.fit"))
                        .fitting()
                        .filter(step -> !Set.of("Waiting", "Reading").contains(step.name()))
                        .isPresent());
        Screen.shoot("fitting");
        InputDevices.click("Cancel");

        Screen.control("stale");
        Screen.await(
                "the job to end",
                () -> Stream.of(Job.getJobManager().find(ProgressJob.FAMILY))
                        .noneMatch(job -> job.getName().startsWith("Fitting")));
        assertEquals(good, scratch.read("y.model"));
    }

    @Test
    void refittingOnSaveCanBeTurnedOff() {
        ScratchProject scratch = ScratchProject.of();
        scratch.open("y.fit", ModelEditor.class);
        Screen.sees("y.fit  proved");
        Projects.refitOnSave(false);
        scratch.change("runs.csv", ScratchProject.RUNS.replace("50", "51"));
        Screen.sees("y.fit  stale");
        Projects.refitOnSave(true);
        Screen.sees("y.fit  proved");
    }

    @Test
    void aResultWithoutARecipeOpensOnItsOwn() {
        ScratchProject scratch = ScratchProject.of();
        scratch.await("y.fit", ModelStatus.PROVED);
        scratch.change("sent.model", scratch.read("y.model"));
        scratch.open("sent.model", ResultEditor.class);
        Screen.sees("y increases with a");
        Screen.sees("sent.model  proved");

        scratch.change("sent.model", scratch.read("y.model").replace("# why", "# how"));
        Screen.sees("sent.model  not proved");
    }

    @Test
    void theEditorLeadsWithAdviceAndKeepsSolverSettingsUntilAsked() {
        ScratchProject scratch = ScratchProject.of();
        scratch.open("y.fit", ModelEditor.class);
        Model model = scratch.await("y.fit", ModelStatus.PROVED).model().orElseThrow();
        Screen.sees("This model predicts y well");
        Screen.sees("Start with this.");
        InputDevices.enter("a", "2");
        InputDevices.enter("b", "20");
        Screen.sees("% of runs reach "
                + Quantities.amount(
                        model.domain().response(),
                        model.uncertainty().orElseThrow().quantile(new double[] {2, 20}, 0.1)));
        Screen.seesNo("Tolerance");
        InputDevices.press("ctrl+m");
        Screen.shoot("model");
        InputDevices.click("Show solver settings");
        Screen.sees("Tolerance");
        InputDevices.press("ctrl+m");
    }
}
