package org.camber.ui.tests;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.charts.Chart;
import org.camber.charts.Drawing;
import org.camber.charts.InputSettings;
import org.camber.core.Interval;
import org.camber.core.model.Factor;
import org.camber.platform.jobs.ProgressJob;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Models;
import org.camber.project.shared.sheet.CellRange;
import org.camber.ui.Perspective;
import org.camber.ui.charts.ChartCanvas;
import org.camber.ui.data.internal.editor.TableEditor;
import org.camber.ui.models.internal.SharedSettings;
import org.camber.ui.models.internal.views.ModelSelection;
import org.camber.ui.rules.internal.RulesEditor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.viewport.command.ShowRowInViewportCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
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
        ScratchProject scratch = ScratchProject.of();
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
        Semaphore painted = new Semaphore(0);
        Screen.run(() -> table.addListener(SWT.Paint, event -> painted.release()));
        Screen.pause(3000);
        print(
                "scroll a page",
                () -> {
                    Screen.run(() -> {
                        painted.drainPermits();
                        table.doCommand(new ShowRowInViewportCommand(random.nextInt(ROWS)));
                        table.redraw();
                    });
                    painted.acquireUninterruptibly();
                },
                FRAMES);
        TableEditor editor = (TableEditor) Screen.get(() -> Screen.page().getActiveEditor());
        print(
                "edit a cell",
                () -> Screen.run(() -> editor.edit(
                        "Typing", sheet -> CellRange.cell(sheet, 5, 5).type("" + random.nextInt()))),
                10);
        print("sort", () -> Screen.run(() -> editor.edit("Sort", sheet -> sheet.sort(random.nextInt(10), true))), 3);
        print("save", () -> Screen.run(() -> Screen.page().saveEditor(editor, false)), 1);
    }

    @Test
    void theProfilerAndCancelling() {
        Screen.run(() -> Perspective.START.showIn(Screen.page()));
        InputDevices.click("Press hardening");
        ScratchProject press = ScratchProject.named("press-hardening");
        press.await("MP6.fit", ModelStatus.PROVED);
        while (Job.getJobManager().find(ProgressJob.FAMILY).length > 0) {
            Screen.pause(200);
        }
        ChartDriver.show("profiler");
        // Java is still compiling during the first drags.
        for (int responses : new int[] {1, 1, 1, 1, 6, 6}) {
            Screen.run(() -> ModelSelection.of(Screen.page())
                    .set(Models.in(press.project()).subList(0, responses)));
            Screen.run(() -> SharedSettings.set(press.project(), InputSettings.MIDDLE));
            ChartDriver.await("Profile");
            print("profiler frame, " + responses + " of 6 responses", drag());
        }
        Models.fit(press.file("paper/four-inputs-siamor.fit"));
        Screen.pause(300);
        print(
                "cancel a fit",
                () -> {
                    Models.cancel(press.file("paper/four-inputs-siamor.fit"));
                    while (Stream.of(Job.getJobManager().find(ProgressJob.FAMILY))
                            .anyMatch(job -> job.getName().startsWith("Fitting"))) {
                        Screen.pause(1);
                    }
                },
                1);
    }

    /** Each shape is new, and none has been previewed. The first of them warm Java up. */
    @Test
    void aShapeUntilItsCurvesArePainted() {
        Screen.run(() -> Perspective.START.showIn(Screen.page()));
        InputDevices.click("Press hardening");
        ScratchProject press = ScratchProject.named("press-hardening");
        press.await("MP6.fit", ModelStatus.PROVED);
        RulesEditor editor = press.open("expert.rules", RulesEditor.class);
        String rules = Screen.get(editor::content);
        Screen.sees("With your rules");
        while (Job.getJobManager().find(ProgressJob.FAMILY).length > 0) {
            Screen.pause(200);
        }
        ChartCanvas canvas = ChartDriver.canvas();
        Control control = ChartDriver.control();
        AtomicReference<Chart> painted = new AtomicReference<>();
        Screen.run(() -> control.addListener(
                SWT.Paint, event -> painted.set(canvas.chart().orElseThrow())));
        double[] millis = Stream.of("", "MP1 is convex in dt_h\n", "MP1 is concave in dt_h\n")
                .flatMap(first -> Stream.of("is convex in", "is concave in", "decreases with", "increases with")
                        .map(shape -> first + "MP1 " + shape + " F_p\n"))
                .mapToDouble(rule -> {
                    Screen.control("proved");
                    Chart before = ChartDriver.await("MP1 along");
                    Screen.await("the last frame", () -> before.equals(painted.get()) || painted.get() == null);
                    long start = System.nanoTime();
                    Screen.run(() -> editor.edit("Set Shape", text -> rules + rule));
                    while (painted.get() == null || painted.get().equals(before)) {
                        Screen.pause(1);
                    }
                    return (System.nanoTime() - start) / 1e6;
                })
                .toArray();
        print("a shape until its curves are painted", Arrays.copyOfRange(millis, 2, millis.length));
    }

    /** Drags T_f with the real pointer, and returns the milliseconds between the new frames on the screen. */
    private static double[] drag() {
        ChartCanvas canvas = ChartDriver.canvas();
        Control control = ChartDriver.control();
        Factor temperature = new Factor.Numeric("T_f", "", new Interval(871, 933));
        Point from = ChartDriver.where((drawing, at) -> drawing.drag(at.x, at.y, at.x, at.y)
                .filter(settings -> Math.abs(settings.value(temperature) - 885) < 2)
                .isPresent());
        IdentityHashMap<Drawing, Long> shown = new IdentityHashMap<>();
        Listener watch = event -> shown.putIfAbsent(canvas.drawing().orElseThrow(), System.nanoTime());
        Screen.run(() -> control.addListener(SWT.Paint, watch));
        InputDevices.sway(from, 80, 8);
        Screen.run(() -> control.removeListener(SWT.Paint, watch));
        long[] times = shown.values().stream().mapToLong(time -> time).sorted().toArray();
        return IntStream.range(1, times.length)
                .mapToDouble(i -> (times[i] - times[i - 1]) / 1e6)
                .toArray();
    }

    private static void print(String what, Runnable task, int times) {
        double[] millis = new double[times];
        for (int i = 0; i < times; i++) {
            long start = System.nanoTime();
            task.run();
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        print(what, millis);
    }

    private static void print(String what, double[] millis) {
        int times = millis.length;
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "B %-36s median %7.1f ms, 95 %% within %7.1f ms%n",
                what,
                millis[times / 2],
                millis[times * 95 / 100]);
    }
}
