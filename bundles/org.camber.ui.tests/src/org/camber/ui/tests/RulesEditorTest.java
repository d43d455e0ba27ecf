package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camber.core.rules.RuleFile;
import org.camber.platform.projects.ModelStatus;
import org.camber.ui.Perspective;
import org.camber.ui.explorer.ProblemsView;
import org.camber.ui.rules.internal.RulesEditor;
import org.camber.ui.rules.internal.ShapeChoice;
import org.camber.ui.rules.internal.ShapeTable;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

class RulesEditorTest extends Workbench.Tidy {
    private static RulesEditor open(ScratchProject scratch) {
        RulesEditor editor = scratch.open("expert.rules", RulesEditor.class);
        Screen.control("Shapes");
        return editor;
    }

    private static void awaitText(RulesEditor editor, String text) {
        Screen.await(text, () -> editor.content().equals(text));
    }

    @Test
    void bothPagesChangeOneTextAndKeepItsComments() {
        RulesEditor editor = open(ScratchProject.of());
        InputDevices.press("ctrl+t", "ctrl+End");
        InputDevices.type("y dec");
        InputDevices.press("ctrl+space");
        InputDevices.type("c");
        Screen.sees("There is no column 'c'");
        InputDevices.press("BackSpace");
        InputDevices.type("b # too");
        InputDevices.press("ctrl+t");
        String typed = "y increases with a  # why\ny decreases with b # too";
        awaitText(editor, typed);

        InputDevices.click("Bound…");
        Screen.dialog("Bound");
        InputDevices.enter("Lies", "0,5");
        InputDevices.enter("b", "20");
        InputDevices.click("OK");
        Screen.window();
        InputDevices.click(Screen.row("y increases with a"));
        InputDevices.click("Remove");
        awaitText(editor, "# why\ny decreases with b # too\ny >= 0.5 where b >= 20\n");

        InputDevices.press("ctrl+z", "ctrl+z");
        awaitText(editor, typed);
        InputDevices.press("ctrl+t");
        InputDevices.press(Collections.nCopies(12, "ctrl+z").toArray(String[]::new));
        assertFalse(Screen.get(editor::isDirty));
        assertEquals("y increases with a  # why\n", Screen.get(Screen.the(StyledText.class)::getText));
    }

    /** Synthetic: y rises by 2 from each grit to the next finer one. */
    @Test
    void aTextInputIsOrderedAndThenGivenATrend() {
        String runs = IntStream.range(0, 12)
                .mapToObj(i -> List.of("coarse", "medium", "fine").get(i % 3) + "," + i / 3 + ","
                        + (2 * (i % 3) + i / 3 + i % 2 / 4.0) + "\n")
                .collect(Collectors.joining("", "grit,a,y\n", ""));
        RulesEditor editor = open(ScratchProject.of("runs.csv", runs, "expert.rules", ""));
        Control shapes = Screen.control("Shapes");
        Screen.await("the grid's focus", shapes::setFocus);
        InputDevices.press("Return");
        Screen.dialog("Order of Levels");
        InputDevices.press("Down", "alt+d");
        String order = "grit is ordered \"coarse\", \"medium\", \"fine\"";
        Screen.sees(order);
        Screen.shoot("order-levels");
        InputDevices.click("OK");
        Screen.dialog("Shape");
        Screen.shoot("order-trend");
        InputDevices.click("Rises");
        Screen.window();
        awaitText(editor, order + "\ny increases with grit\n");
        InputDevices.click("Save and Fit");
        Screen.sees(order + "|sets the order");
        Screen.sees("y increases with grit|proved");
        Screen.shoot("order-proved");

        InputDevices.doubleClick(Screen.row("is ordered"));
        Screen.dialog("Order of Levels");
        InputDevices.click("Move Down");
        InputDevices.click("OK");
        Screen.window();
        awaitText(editor, "grit is ordered \"medium\", \"coarse\", \"fine\"\ny increases with grit\n");
        Screen.sees("y increases with grit|unsaved: proved");
    }

    @Test
    void eachRuleShowsItsVerdictAndCost() {
        open(ScratchProject.of("expert.rules", "y <= 1000\ny <= 70\na ranges from 0 to 4\nb >= 0\n"));
        Screen.sees("y <= 1000|proved|None: the model obeys it anyway");
        Screen.await(
                "a cost",
                () -> Screen.texts().stream()
                        .anyMatch(text ->
                                text.matches("y <= 70\\|proved\\|(Error \\d+ % higher|The data contradict.*)")));
        Screen.sees("a ranges from 0 to 4|sets the domain");
        Screen.sees("b >= 0|in no model");

        InputDevices.press("ctrl+t", "ctrl+End");
        InputDevices.type("b ranges from 0 to 99");
        InputDevices.press("ctrl+t");
        Screen.sees("y <= 1000|unsaved: proved");
    }

    @Test
    void errorsContradictionsAndDisputesLeadToTheirLines() {
        ScratchProject scratch = ScratchProject.of("expert.rules", "# first\ny increases with c\n");
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        ChartDriver.show(ProblemsView.ID);
        InputDevices.doubleClick(Screen.row("There is no column 'c'"));
        StyledText text = Screen.the(StyledText.class);
        Screen.await("the name to be selected", () -> text.getSelectionText().equals("c"));
        scratch.await("y.fit", ModelStatus.FAILED);

        scratch.change("expert.rules", "y >= 60\n\ny <= 55\n");
        ChartDriver.show(ProblemsView.ID);
        InputDevices.doubleClick(Screen.row("expert.rules|line 3"));
        Screen.await("the caret in line 3", () -> text.getLineAtOffset(text.getCaretOffset()) == 2);

        scratch.change("expert.rules", "y decreases with a\n");
        ChartDriver.show(ProblemsView.ID);
        Screen.sees("The data contradict 'y decreases with a'");
    }

    @Test
    void aCellOfTheGridChangesOnlyItsOwnPartOfAList() {
        ShapeTable shapes = new ShapeTable(
                RuleFile.parse("", "p, q increase with a, b  # why\np peaks in a where b <= 1\n"), name -> name);
        assertEquals(
                "q increases with a, b  # why\np increases with b\np peaks in a where b <= 1\np decreases with a\np is convex in a\n",
                shapes.with(List.of("p"), "a", ShapeChoice.FALLS_CONVEX).text());
        assertEquals(
                shapes.text() + "p, q are concave in b\n",
                shapes.with(List.of("p", "q"), "b", ShapeChoice.RISES_CONCAVE).text());
    }
}
