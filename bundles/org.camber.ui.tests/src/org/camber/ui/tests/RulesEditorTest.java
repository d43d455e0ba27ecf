package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Collections;
import java.util.List;
import org.camber.core.rules.RuleFile;
import org.camber.platform.internal.Standing;
import org.camber.ui.internal.Perspective;
import org.camber.ui.internal.explorer.ProblemsView;
import org.camber.ui.rules.internal.Picture;
import org.camber.ui.rules.internal.RulesEditor;
import org.camber.ui.rules.internal.Shapes;
import org.eclipse.swt.custom.StyledText;
import org.junit.jupiter.api.Test;

class RulesEditorTest extends Workbench.Tidy {
    private static RulesEditor open(Scratch scratch) {
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        RulesEditor editor = scratch.open("expert.rules", RulesEditor.class);
        Screen.control("Shapes");
        return editor;
    }

    private static void awaitText(RulesEditor editor, String text) {
        Screen.await(text, () -> editor.content().equals(text));
    }

    @Test
    void bothPagesChangeOneTextAndKeepItsComments() {
        RulesEditor editor = open(Scratch.of());
        Hands.press("ctrl+t", "ctrl+End");
        Hands.type("y dec");
        Hands.press("ctrl+space");
        Hands.type("c");
        Screen.sees("There is no column 'c'");
        Hands.press("BackSpace");
        Hands.type("b # too");
        Hands.press("ctrl+t");
        String typed = "y increases with a  # why\ny decreases with b # too";
        awaitText(editor, typed);

        Hands.click("Bound…");
        Screen.dialog("Bound");
        Hands.enter("Lies", "0,5");
        Hands.enter("b", "20");
        Hands.click("OK");
        Screen.window();
        Hands.click(Screen.row("y increases with a"));
        Hands.click("Remove");
        awaitText(editor, "# why\ny decreases with b # too\ny >= 0.5 where b >= 20\n");

        Hands.press("ctrl+z", "ctrl+z");
        awaitText(editor, typed);
        Hands.press("ctrl+t");
        Hands.press(Collections.nCopies(12, "ctrl+z").toArray(String[]::new));
        assertFalse(Screen.get(editor::isDirty));
        assertEquals("y increases with a  # why\n", Screen.get(Screen.the(StyledText.class)::getText));
    }

    @Test
    void eachRuleShowsItsVerdictAndCost() {
        open(Scratch.of("expert.rules", "y <= 1000\ny <= 70\na ranges from 0 to 4\nb >= 0\n"));
        Screen.sees("y <= 1000|proved|None: the model obeys it anyway");
        Screen.await(
                "a cost",
                () -> Screen.texts().stream()
                        .anyMatch(text ->
                                text.matches("y <= 70\\|proved\\|(Error \\d+ % higher|The data contradict.*)")));
        Screen.sees("a ranges from 0 to 4|sets the domain");
        Screen.sees("b >= 0|in no model");

        Hands.press("ctrl+t", "ctrl+End");
        Hands.type("b ranges from 0 to 99");
        Hands.press("ctrl+t");
        Screen.sees("y <= 1000|not fitted yet");
    }

    @Test
    void errorsContradictionsAndDisputesLeadToTheirLines() {
        Scratch scratch = Scratch.of("expert.rules", "# first\ny increases with c\n");
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        Plot.show(ProblemsView.ID);
        Hands.doubleClick(Screen.row("There is no column 'c'"));
        StyledText text = Screen.the(StyledText.class);
        Screen.await("the name to be selected", () -> text.getSelectionText().equals("c"));
        scratch.await("y.fit", Standing.FAILED);

        scratch.change("expert.rules", "y >= 60\n\ny <= 55\n");
        Hands.doubleClick(Screen.row("expert.rules|line 3"));
        Screen.await("the caret in line 3", () -> text.getLineAtOffset(text.getCaretOffset()) == 2);

        scratch.change("expert.rules", "y decreases with a\n");
        Screen.sees("The data contradict 'y decreases with a'");
    }

    @Test
    void aCellOfTheGridChangesOnlyItsOwnPartOfAList() {
        Shapes shapes = new Shapes(
                RuleFile.parse("", "p, q increase with a, b  # why\np peaks in a where b <= 1\n"), name -> name);
        assertEquals(
                "q increases with a, b  # why\np increases with b\np peaks in a where b <= 1\np decreases with a\np is convex in a\n",
                shapes.with(List.of("p"), "a", Picture.FALLS_CONVEX).text());
        assertEquals(
                shapes.text() + "p, q are concave in b\n",
                shapes.with(List.of("p", "q"), "b", Picture.RISES_CONCAVE).text());
    }
}
