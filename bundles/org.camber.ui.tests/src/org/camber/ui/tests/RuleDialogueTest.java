package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.rules.Rule;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.ui.Perspective;
import org.camber.ui.charts.ChartCanvas;
import org.camber.ui.rules.internal.RulesEditor;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;

/** States rules by clicks, and reads what the curves beside them show. */
class RuleDialogueTest extends Workbench.Tidy {
    private static final String CHART = "y along each input";

    /** Keeps the jobs of one name asleep until it is closed. */
    private static final class HeldJobs extends JobChangeAdapter {
        private final String name;
        private final List<Job> held = new CopyOnWriteArrayList<>();

        HeldJobs(String name) {
            this.name = name;
            Job.getJobManager().addJobChangeListener(this);
        }

        @Override
        public void aboutToRun(IJobChangeEvent event) {
            if (event.getJob().getName().equals(name) && event.getJob().sleep()) {
                held.add(event.getJob());
            }
        }

        /** Waits for one, and lets later ones pass. */
        void awaitOne() {
            Screen.await("the job " + name, () -> !held.isEmpty());
            Job.getJobManager().removeJobChangeListener(this);
        }

        /** Lets them run, and waits until the window has heard of their ends. */
        void release() {
            held.forEach(Job::wakeUp);
            Screen.await("the end of " + name, () -> held.stream().allMatch(job -> job.getResult() != null));
            Screen.pause(100);
            Screen.run(() -> {});
        }
    }

    private static RulesEditor open(String rules, String... files) {
        return ScratchProject.of(Stream.concat(Stream.of("expert.rules", rules), Stream.of(files))
                        .toArray(String[]::new))
                .open("expert.rules", RulesEditor.class);
    }

    /** Opens the palette of the first input. */
    private static void openPalette() {
        Control shapes = Screen.control("Shapes");
        InputDevices.click(InputDevices.settled(() -> shapes.toDisplay(shapes.getSize().x / 2, 45)));
        Screen.dialog("Shape");
    }

    private static void choose(String shape) {
        openPalette();
        InputDevices.click(shape);
        Screen.window();
    }

    private static Stream<Control> window() {
        return Screen.within(Screen.page().getWorkbenchWindow().getShell());
    }

    private static boolean isMarked(String word) {
        return window().anyMatch(control -> word.equals(control.getData()));
    }

    /** How far the curve on the screen rises along a, with the rules or without. */
    private static double rise(String rules) {
        Table numbers = window().flatMap(
                        control -> control.getData(ChartCanvas.class.getName()) instanceof ChartCanvas canvas
                                ? canvas.chart().stream()
                                : Stream.empty())
                .findFirst()
                .orElseThrow()
                .numbers();
        double[] values = IntStream.range(0, numbers.rowCount())
                .filter(row -> numbers.column("rules").text(row).equals(rules)
                        && numbers.column("varied").text(row).equals("a"))
                .mapToDouble(((NumberColumn) numbers.column("predicted"))::value)
                .toArray();
        return values.length == 0 ? Double.NaN : values[values.length - 1] - values[0];
    }

    private static void awaitText(RulesEditor editor, String text) {
        Screen.await(text, () -> editor.content().equals(text));
    }

    /** The runs rise by 27 along a, so a model that may only fall there is flat. */
    @Test
    void pointingPreviewsAndClickingDraftsBeforeAnySave() {
        RulesEditor editor = open("");
        Screen.control("no rules");
        ChartDriver.await(CHART);
        openPalette();
        Control falls = Screen.control("Falls");
        InputDevices.move(InputDevices.settled(() -> falls.toDisplay(20, 20)));
        Screen.await("the preview", () -> isMarked("preview, not proved") && rise("with") < 0.1);
        assertEquals(27, Screen.get(() -> rise("without")), 2);
        assertFalse(Screen.get(editor::isDirty));
        InputDevices.press("Escape");
        Screen.await("the preview's end", () -> isMarked("no rules") && rise("with") > 25);

        HeldJobs proof = new HeldJobs("Proving y");
        choose("Falls");
        proof.awaitOne();
        Screen.await("the draft", () -> isMarked("draft, not yet proved") && rise("with") < 0.1);
        assertFalse(Screen.get(() -> isMarked("proved")));
        proof.release();
        Screen.control("proved");
        Screen.sees("y decreases with a|unsaved: proved");
        assertEquals("", Screen.get(editor::saved));

        Screen.sees("The runs contradict 'y decreases with a'");
        Screen.shoot("rules-disputed");
        InputDevices.click("Withdraw It");
        awaitText(editor, "");
        InputDevices.press("ctrl+z");
        awaitText(editor, "y decreases with a\n");
    }

    @Test
    void aLateDraftNeitherReplacesANewerOneNorPassesAsProved() {
        open("y increases with a\n");
        Screen.control("proved");
        HeldJobs late = new HeldJobs("Drafting y");
        choose("Falls");
        late.awaitOne();
        assertFalse(Screen.get(() -> isMarked("proved")));
        choose("Rises, levels off");
        Screen.await("the newer rules' proof", () -> isMarked("proved") && rise("with") > 25);
        late.release();
        ChartDriver.await(CHART);
        assertTrue(Screen.get(() -> isMarked("proved") && rise("with") > 25));

        HeldJobs older = new HeldJobs("Proving y");
        choose("Convex");
        older.awaitOne();
        HeldJobs newer = new HeldJobs("Proving y");
        choose("Falls");
        newer.awaitOne();
        older.release();
        assertTrue(Screen.get(() -> isMarked("draft, not yet proved")));
        newer.release();
        Screen.await("the last rules' proof", () -> isMarked("proved") && rise("with") < 0.1);
    }

    @Test
    void aClickOnACurvePinsAValueEvenWithoutAModel() {
        RulesEditor editor = open("", "y.fit", "table: runs.csv\nresponse: y\n");
        Screen.control("no rules");
        InputDevices.click(ChartDriver.where(
                CHART,
                (drawing, at) -> drawing.run(at.x, at.y).isEmpty()
                        && drawing.point(at.x, at.y)
                                .filter(point -> Math.abs(point.settings().get(0) - 3.5) < 0.1
                                        && Math.abs(point.value() - 72) < 1)
                                .isPresent()));
        Screen.dialog("Pin a Value");
        Screen.shoot("rules-pin");
        InputDevices.click("OK");
        Screen.window();
        Screen.sees("|unsaved: proved");
        Rule.Bound pin = (Rule.Bound) Rule.parse(Screen.get(editor::content));
        assertTrue(pin.limits().contains(72) && pin.limits().width() < 5, pin::toString);
        assertTrue(pin.toString().matches(".* where a = 3\\.[456]\\d? and b = 20"), pin::toString);
        InputDevices.press("ctrl+z");
        awaitText(editor, "");
    }

    /** Synthetic: y levels off, and a cubic through its runs falls back between the last ones. */
    @Test
    void aDoubtfulSliceIsShownAndOneClickRulesItOut() {
        RulesEditor editor = open(
                "",
                "runs.csv",
                "a,y\n0,10\n1,48\n2,77\n3,84\n4,97\n5,88\n6,84\n10,95\n",
                "y.fit",
                "table: runs.csv\nresponse: y\nrules: expert.rules\nmethod: siamor\noptions: degree=3\n");
        Screen.sees("Is that plausible?");
        ChartDriver.await(CHART);
        Screen.shoot("rules-doubt");
        InputDevices.click("Plausible");
        Screen.seesNo("Is that plausible?");
        assertTrue(Screen.get(editor::content).startsWith("# Plausible"));
        InputDevices.press("ctrl+z");
        InputDevices.click("Rule It Out");
        awaitText(editor, "y increases with a\n");
        Screen.control("proved");
        Screen.sees("With your rules, ");
        Screen.seesNo("Is that plausible?");
    }

    @Test
    void anEmptyCellTellsWhatTheRunsSuggestAndStaysEmpty() {
        RulesEditor editor = open("");
        ChartDriver.await(CHART);
        // A pointer that is there already would not move.
        InputDevices.move(new Point(700, 5));
        Control shapes = Screen.control("Shapes");
        Point cell = InputDevices.settled(() -> shapes.toDisplay(shapes.getSize().x / 2, 45));
        InputDevices.move(cell);
        Screen.await(
                "the suggestion", () -> String.valueOf(shapes.getToolTipText()).contains("clearly increases"));
        assertEquals("", Screen.get(editor::content));
    }

    @Test
    void aFaultyLineOrAConflictLeavesTheCurvesAndIsNotProved() {
        RulesEditor editor = open("y increases with a\ny incraeses with b\n");
        Screen.control("incomplete");
        Screen.sees("Line 2 is left out");
        Screen.await("the curves", () -> rise("with") > 25);
        Screen.run(() -> editor.edit("Type", text -> "y >= 60\ny <= 55\n"));
        Screen.control("cannot hold");
        Screen.sees("y <= 55|cannot hold");
        Screen.await("the runs alone", () -> rise("without") > 25 && Double.isNaN(rise("with")));
        Screen.shoot("rules-conflict");
    }

    @Test
    void theRuleEditorHasTheWholeHeightAndAModelItsCharts() {
        ScratchProject scratch = ScratchProject.of();
        IEditorPart model = scratch.open("y.fit", IEditorPart.class);
        RulesEditor rules = scratch.open("expert.rules", RulesEditor.class);
        Tree list = Screen.get(Screen.row("y increases with a")::getParent);
        assertTrue(Screen.get(() -> list.getClientArea().height - list.getHeaderHeight() >= 4 * list.getItemHeight()));
        Screen.run(() -> Screen.page().activate(model));
        Screen.await("the model's charts", () -> Perspective.MODELLING.isShownIn(Screen.page()));
        Screen.run(() -> Screen.page().activate(rules));
        Screen.await("the whole height", () -> Perspective.RULES.isShownIn(Screen.page()));
        scratch.open("y.fit", IEditorPart.class);
        Screen.run(() -> Perspective.RULES.showIn(Screen.page()));
        Screen.await("the rules", () -> rules.equals(Screen.page().getActiveEditor()));
    }
}
