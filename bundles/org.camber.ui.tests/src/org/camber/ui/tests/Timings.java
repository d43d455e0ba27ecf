package org.camber.ui.tests;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.Settings;
import org.camber.io.internal.sheet.Range;
import org.camber.platform.internal.Models;
import org.camber.platform.internal.Standing;
import org.camber.platform.internal.Work;
import org.camber.ui.data.internal.TableEditor;
import org.camber.ui.internal.Perspective;
import org.camber.ui.internal.charts.ChartCanvas;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.models.internal.views.Focus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.viewport.command.ShowRowInViewportCommand;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;

/** Measures the workbench, and prints the figures. It is no test: {@code releng/benchmark workbench} runs it. */
class Timings extends Workbench.Tidy {
    private static final int ROWS = 100_000;
    private static final int FRAMES = 100;

    @Test
    void aLargeTable() {
        Random random = new Random(1);
        String text = IntStream.range(0, ROWS)
                .mapToObj(row -> random.doubles(10)
                        .mapToObj(value -> String.valueOf(Math.round(1e6 * value) / 1e3))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", "a,b,c,d,e,f,g,h,i,y\n", "\n"));
        Scratch scratch = Scratch.of();
        Screen.run(() -> Perspective.DATA.showIn(Screen.page()));
        scratch.change("large.csv", text);
        print(
                "open 100,000 rows",
                () -> {
                    scratch.open("large.csv", TableEditor.class);
                    Screen.sees("100000 runs");
                },
                1);
        NatTable table = Screen.the(NatTable.class);
        Screen.pause(3000);
        print(
                "scroll a page",
                () -> Screen.run(() -> {
                    table.doCommand(new ShowRowInViewportCommand(random.nextInt(ROWS)));
                    table.redraw();
                    table.update();
                }),
                FRAMES);
        TableEditor editor = (TableEditor) Screen.get(() -> Screen.page().getActiveEditor());
        print(
                "edit a cell",
                () -> Screen.run(() ->
                        editor.edit("Typing", sheet -> Range.cell(sheet, 5, 5).type("" + random.nextInt()))),
                10);
        print("sort", () -> Screen.run(() -> editor.edit("Sort", sheet -> sheet.sort(random.nextInt(10), true))), 3);
        print("save", () -> Screen.run(() -> Screen.page().saveEditor(editor, false)), 1);
    }

    @Test
    void theProfilerAndCancelling() {
        Screen.run(() -> Perspective.START.showIn(Screen.page()));
        Hands.click("Press hardening");
        Scratch press = Scratch.named("press-hardening");
        press.await("MP6.fit", Standing.PROVED);
        while (Job.getJobManager().find(Work.FAMILY).length > 0) {
            Screen.pause(200);
        }
        Plot.show("profiler");
        for (int responses : new int[] {1, 6}) {
            Screen.run(
                    () -> Focus.of(Screen.page()).set(Models.in(press.project()).subList(0, responses)));
            Plot.await("Profile");
            ChartCanvas canvas = Plot.canvas();
            Control control = Plot.control();
            Random random = new Random(1);
            print(
                    "profiler frame, " + responses + " of 6 responses",
                    () -> {
                        Screen.run(() -> SharedSettings.set(
                                press.project(), Settings.MIDDLE.with("T_f", 871 + 60 * random.nextDouble())));
                        while (!Screen.get(canvas::isSettled)) {
                            Screen.pause(1);
                        }
                        Screen.run(control::update);
                    },
                    3 * FRAMES);
        }
        Models.fit(press.file("paper/four-inputs-siamor.fit"));
        Screen.pause(300);
        print(
                "cancel a fit",
                () -> {
                    Models.cancel(press.file("paper/four-inputs-siamor.fit"));
                    while (Stream.of(Job.getJobManager().find(Work.FAMILY))
                            .anyMatch(job -> job.getName().startsWith("Fitting"))) {
                        Screen.pause(1);
                    }
                },
                1);
    }

    private static void print(String what, Runnable task, int times) {
        double[] millis = new double[times];
        for (int i = 0; i < times; i++) {
            long start = System.nanoTime();
            task.run();
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "B %-36s median %7.1f ms, 95 %% within %7.1f ms%n",
                what,
                millis[times / 2],
                millis[times * 95 / 100]);
    }
}
