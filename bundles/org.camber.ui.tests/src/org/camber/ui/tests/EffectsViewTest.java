package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.model.Model;
import org.camber.io.shared.table.CellEntries;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Projects;
import org.camber.ui.Clipboards;
import org.camber.ui.Perspective;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.models.internal.ModelEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;

class EffectsViewTest extends Workbench.Tidy {
    private static final String ACTIVE = "temperature + time + catalyst + temperature*catalyst";

    /** The names of the terms with a tick. */
    private static Set<String> ticked() {
        return Screen.rows()
                .filter(TreeItem::getChecked)
                .map(row -> row.getText(0))
                .collect(Collectors.toSet());
    }

    private static TreeItem row(String term) {
        return Screen.find(
                "the term " + term,
                () -> Screen.rows().filter(row -> row.getText(0).equals(term)).findFirst());
    }

    private static void clickRow(String term, boolean onTick) {
        TreeItem row = row(term);
        InputDevices.click(InputDevices.settled(() -> {
            row.getParent().showItem(row);
            Rectangle text = row.getTextBounds(0);
            return row.getParent().toDisplay(text.x + (onTick ? -12 : 12), text.y + text.height / 2);
        }));
    }

    private static void clickChart(String title, String term) {
        InputDevices.click(ChartDriver.where(
                title, (drawing, at) -> drawing.term(at.x, at.y).equals(Optional.of(term))));
    }

    /** Waits until the table and the Pareto chart agree that a term is in or out. */
    private static void awaitTerm(String term, boolean inModel) {
        Screen.await(
                term + (inModel ? " in" : " out"),
                () -> ticked().contains(term) == inModel
                        && ChartDriver.drawn("Pareto")
                                .flatMap(
                                        control -> ChartDriver.canvasOf(control).chart())
                                .stream()
                                .flatMap(chart -> CellEntries.join(chart.numbers(), true, '.')
                                        .lines())
                                .anyMatch(
                                        line -> line.startsWith(term + "\t") && line.contains("left out") != inModel));
    }

    @Test
    void aTableIsAnalysedAndItsChosenTermsBecomeAModel() {
        ScratchProject scratch = ScratchProject.factorial();
        scratch.open("runs.csv", TableEditor.class);
        InputDevices.click("Effects");

        Screen.sees("temperature, catalyst and time matter for yield.");
        Screen.sees("Lenth's test");
        Screen.sees("with no model yet");
        assertEquals(16, Double.parseDouble(Screen.get(() -> row("temperature").getText(1))), 1.5);
        assertEquals(15, Screen.get(() -> ticked().size()));
        ChartDriver.await("Half-normal");
        Screen.shoot("effects-saturated");

        InputDevices.click("Keep Active Terms");
        InputDevices.move(new Point(700, 5));
        awaitTerm("stirring", false);
        assertEquals(Set.of(ACTIVE.split(" \\+ ")), Screen.get(EffectsViewTest::ticked));
        Screen.sees("partial F tests");
        Screen.sees("optimistic");

        clickChart("Pareto", "time");
        awaitTerm("time", false);
        Screen.sees("temperature and catalyst matter for yield.");
        clickChart("Half-normal", "time");
        awaitTerm("time", true);
        clickRow("stirring", false);
        awaitTerm("stirring", true);
        clickRow("stirring", true);
        awaitTerm("stirring", false);
        Screen.shoot("effects-chosen");

        InputDevices.click("Use as the Model");
        Model model = scratch.await("yield.fit", ModelStatus.NO_RULES).model().orElseThrow();
        assertEquals("polynomial", model.recipe().method());
        assertEquals(ACTIVE, model.recipe().options().values().get("terms"));
        // The true value is 60 + 8 + 3 + 5 - 4, whatever the stirring.
        assertEquals(72, model.predict(180, 40, 1, 200), 1.5);
        assertEquals(model.predict(180, 40, 1, 200), model.predict(180, 40, 1, 400), 1e-9);
        assertFalse(Screen.get(() -> Perspective.EFFECTS.isShownIn(Screen.page())));

        InputDevices.click("Which inputs matter?");
        Screen.seesNo("with no model yet");
        awaitTerm("stirring", false);
        InputDevices.choose(Screen.the(Combo.class), "purity");
        Screen.sees("stirring matters for purity.");
    }

    @Test
    void theKeyboardChoosesAModelsTermsAndUndoTakesThemBack() {
        ScratchProject scratch = ScratchProject.of();
        ModelEditor editor = scratch.open("y.fit", ModelEditor.class);
        scratch.await("y.fit", ModelStatus.PROVED);
        InputDevices.press("alt+m", "w");
        Screen.sees("a and b matter for y.");
        Screen.await("the focus in the table", () -> row("a").getParent().isFocusControl());

        InputDevices.press("alt+k");
        awaitTerm("a*b", false);
        InputDevices.press("Home", "Down", "space");
        awaitTerm("b", false);
        InputDevices.press("Up", "space");
        Screen.sees("needs at least one term");
        assertEquals(Set.of("a"), Screen.get(EffectsViewTest::ticked));
        InputDevices.press("alt+r");
        awaitTerm("a*b", true);
        InputDevices.press("ctrl+c");
        Screen.await("the table on the clipboard", () -> Clipboards.text().startsWith("term\teffect"));

        // The second key does not wait for the analysis that the first has started.
        InputDevices.press("alt+k", "alt+u");
        scratch.awaitText("y.model", "a + b");
        assertEquals(
                "siamor",
                scratch.await("y.fit", ModelStatus.PROVED)
                        .model()
                        .orElseThrow()
                        .recipe()
                        .method());
        InputDevices.press("ctrl+z");
        Screen.await(
                "the recipe as it was",
                () -> editor.content().method().equals("auto")
                        && editor.content().options().values().isEmpty());
    }

    @Test
    void curvatureIsNotGivenToOneInputUnasked() {
        // Synthetic: a square with three centre points, which lie 10 above it.
        ScratchProject scratch = ScratchProject.of(
                "centre.csv", "a,b,z\n1,1,10\n3,1,20.2\n1,3,15.1\n3,3,25\n2,2,27.4\n2,2,27.7\n2,2,27.5\n");
        scratch.open("y.fit", ModelEditor.class);
        InputDevices.click("Which inputs matter?");
        Screen.sees("a and b matter for y.");
        InputDevices.click(Screen.row("centre.csv"));
        Screen.sees("z is curved");

        InputDevices.click("Use as the Model");
        // The button's tool tip would cover the answers.
        InputDevices.move(new Point(700, 5));
        Screen.sees("would write the curvature as a^2");
        Screen.shoot("effects-curvature");
        assertFalse(scratch.file("z.fit").exists());
        InputDevices.click("Use It Anyway");
        scratch.awaitText("z.fit", "a^2");
    }

    @Test
    void itFollowsTheFilesAndExplainsWhatItCannotAnalyse() {
        // Synthetic: a peak of 90 at a = 2.5 and b = 1.5, with a little noise.
        String peak = IntStream.range(0, 25)
                .mapToObj(i -> i / 5 + "," + i % 5 + ","
                        + (90
                                - Math.pow(Math.floorDiv(i, 5) - 2.5, 2)
                                - 2 * Math.pow(i % 5 - 1.5, 2)
                                + 0.01 * (i * i % 7))
                        + "\n")
                .collect(Collectors.joining("", "a,b,y\n", ""));
        Projects.refitOnSave(false);
        ScratchProject scratch = ScratchProject.of(
                "y.fit", "table: runs.csv\nresponse: y\nmethod: polynomial\noptions: terms = a + bb\n");
        scratch.open("y.fit", ModelEditor.class);
        InputDevices.click("Which inputs matter?");
        Screen.sees("The terms name 'bb', which is no input.");
        assertTrue(Screen.get(() -> Screen.controls()
                .noneMatch(control -> Screen.text(control).equals("Use as the Model") && control.isEnabled())));

        scratch.change("y.fit", "table: runs.csv\nresponse: y\n");
        Screen.sees("a and b matter for y.");
        scratch.change("runs.csv", peak);
        Screen.sees("The fitted quadratic has a maximum of 90");
        InputDevices.tab("Highest and Lowest");
        Screen.sees("By ridge analysis");
        Screen.shoot("effects-quadratic");

        InputDevices.doubleClick(Screen.row("runs.csv"));
        TableDriver.await(0, "0,0,79.25");
    }
}
