package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** Plans what a real plant allows, without a statistical term on the way. */
class DesignWizardTest extends Workbench.Tidy {
    private static void open(String typedFactors) {
        InputDevices.press("alt+f", "p");
        Screen.dialog("Plan Experiment");
        InputDevices.click("Name of factor 1");
        InputDevices.type(typedFactors);
        InputDevices.enter("Responses", "y");
    }

    private static void chooseDesign(String label) {
        Screen.sees("D-efficiency");
        InputDevices.choose((Combo) Screen.control("Design"), label);
    }

    /** Saves the plan into the project, and reads it. */
    private static Table finish(ScratchProject scratch) {
        InputDevices.click("Next >");
        InputDevices.choose("Project", scratch.project().getName());
        InputDevices.click("Finish");
        Screen.window();
        scratch.awaitText("experiment.columns", "inputs:");
        return TableFiles.read(scratch.path("experiment.xlsx")).table();
    }

    private static List<String> cells(Table table, String... names) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> Stream.of(names)
                        .map(name -> table.column(name).text(row))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    @Test
    void aFactorThatIsHardToChangeGetsWholePlotsAndAVerdictOnTheBudget() {
        ScratchProject scratch = ScratchProject.of();
        open("oven\tK\t400\t500\t5\t\tdose\t\t0.1\t10\t\t\ttool\t\t\t\t\tA,B");
        Screen.seesNo("Hard changes you can afford");
        InputDevices.click("Factor 1 is hard to change");
        InputDevices.click("Factor 2 has a log scale");
        InputDevices.enter("Hard changes you can afford", "5");
        InputDevices.enter("A change that matters", "8");
        Screen.sees("Also give the scatter");
        InputDevices.enter("Scatter of repeated runs", "2");
        InputDevices.enter("Never run together", "tool = \"A\" and dose > 5");
        Screen.shoot("plan-hard-to-change");
        InputDevices.click("Next >");
        Screen.sees("The budget is too small");
        Screen.sees("It sets oven only 5 times");
        Screen.sees("D-efficiency");
        InputDevices.tab("Chance to Find a Change");
        Screen.pause(3000);
        Screen.shoot("plan-power");
        Table runs = finish(scratch);
        assertEquals(20, runs.rowCount());
        assertEquals(5, Set.copyOf(cells(runs, "whole_plot", "oven")).size());
        NumberColumn dose = (NumberColumn) runs.column("dose");
        assertTrue(IntStream.range(0, 20)
                .noneMatch(row ->
                        dose.value(row) > 5 && runs.column("tool").text(row).equals("A")));
        assertTrue(
                IntStream.range(0, 20).anyMatch(row -> dose.value(row) > 0.3 && dose.value(row) < 2),
                "the middle of the decades");
    }

    @Test
    void partsOfABlendAddUp() {
        ScratchProject scratch = ScratchProject.of();
        open("resin\t%\t0\t100\t\t\tfiller\t%\t0\t100\t\t\tpigment\t%\t0\t100");
        Stream.of(1, 2, 3).forEach(row -> InputDevices.click("Factor " + row + " is part of a blend"));
        InputDevices.enter("The blend adds up to", "90");
        Screen.shoot("plan-blend");
        InputDevices.click("Next >");
        chooseDesign("Simplex centroid, 10 runs");
        Screen.sees("10 runs: simplex centroid");
        Screen.shoot("plan-simplex");
        assertEquals(
                Set.of("90|0|0", "0|90|0", "0|0|90", "45|45|0", "45|0|45", "0|45|45", "30|30|30"),
                Set.copyOf(cells(finish(scratch), "resin", "filler", "pigment")));
        scratch.awaitText("experiment.columns", "mixture: resin, filler, pigment");
    }

    @Test
    void anArrayByItsNameAndOwnGenerators() {
        ScratchProject scratch = ScratchProject.of();
        open("A\t\t-1\t1\t\t\tB\t\t-1\t1\t\t\tC\t\t-1\t1\t\t\tD\t\t-1\t1");
        InputDevices.click("Next >");
        chooseDesign("Orthogonal array");
        InputDevices.choose("Array", "L9");
        Screen.sees("9 runs: orthogonal array L9");
        Screen.shoot("plan-array");
        chooseDesign("Fractional factorial, 11 runs");
        InputDevices.enter("Generators", "D=A");
        Screen.sees("Take D = A*B*C instead");
        InputDevices.type("*B");
        Screen.sees("fraction of resolution III");
        assertEquals(
                Set.of("1|1|1", "-1|-1|1", "1|-1|-1", "-1|1|-1", "0|0|0"),
                Set.copyOf(cells(finish(scratch), "A", "B", "D")));
    }

    @Test
    void aTableGivesItsFactorsToAFoldOverAndThenToAxialRuns() {
        ScratchProject scratch =
                ScratchProject.of("screen.csv", "heat,time,load,y\n10,1,7,3.2\n20,1,5,4.4\n10,3,5,5.9\n20,3,7,8.1\n");
        addTo(scratch, "Fold-over, 4 runs", "4 runs: fold-over");
        scratch.awaitText("screen.csv", "\n2,20,3,5,\n");
        assertTrue(
                scratch.read("screen.csv").startsWith("block,heat,time,load,y\n1,10,1,7,3.2\n"),
                scratch.read("screen.csv"));
        addTo(scratch, "Axial runs, 12 runs", "12 runs: face-centred axial runs");
        scratch.awaitText("screen.csv", "\n3,15,2,7,\n");
    }

    private static void addTo(ScratchProject scratch, String design, String summary) {
        Screen.window();
        // The menus are off until a save has ended, which is after the file is written.
        Screen.await("the end of any save", () -> Screen.page().getDirtyEditors().length == 0);
        InputDevices.press("alt+f", "p");
        Screen.dialog("Plan Experiment");
        InputDevices.choose("Add to the runs of", scratch.project().getName() + "/screen.csv");
        Text third = (Text) Screen.control("Name of factor 3");
        Screen.await("the table's factors", () -> third.getText().equals("load"));
        Screen.shoot("plan-from-table");
        InputDevices.click("Next >");
        chooseDesign(design);
        Screen.sees(summary);
        Screen.shoot("plan-follow-up");
        InputDevices.click("Finish");
    }
}
