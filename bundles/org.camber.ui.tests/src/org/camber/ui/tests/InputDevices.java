package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.TreeItem;

/** Presses real keys and buttons, through the X server. */
final class InputDevices {
    private InputDevices() {}

    /** Presses keys in turn, such as {@code ctrl+s} or {@code Return}. */
    static void press(String... keys) {
        for (String key : keys) {
            xdotool("key", key);
        }
    }

    /** Types text. A line end at its end is the Enter key. */
    static void type(String text) {
        xdotool("type", "--delay", "25", "--", text.replace("\n", ""));
        if (text.endsWith("\n")) {
            press("Return");
        }
    }

    /** Replaces what the field behind a label holds. */
    static void enter(String label, String text) {
        click(Screen.field(label));
        press("ctrl+a", "BackSpace");
        type(text);
    }

    /** Chooses from the list behind a label. */
    static void choose(String label, String item) {
        choose((Combo) Screen.field(label), item);
    }

    /** Clicks one of the tabs inside an editor. */
    static void tab(String title) {
        CTabItem tab = Screen.find(
                "the tab " + title,
                () -> Screen.controls()
                        .filter(CTabFolder.class::isInstance)
                        .flatMap(folder -> Stream.of(((CTabFolder) folder).getItems()))
                        .filter(item -> item.getText().strip().equals(title))
                        .findFirst());
        click(settled(() -> tab.getParent().toDisplay(tab.getBounds().x + 20, tab.getBounds().y + 10)));
    }

    static void choose(Combo combo, String item) {
        Screen.await(item, () -> combo.indexOf(item) >= 0);
        Screen.run(() -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Answers the system's dialog for saving a file. */
    static void save(String title, Path file) {
        for (int tries = 0; !xdotool("getactivewindow", "getwindowname").strip().equals(title); tries++) {
            assertTrue(tries < 200, () -> "No dialog " + title + ". See " + Screen.shoot("failed-save"));
        }
        Screen.pause(500);
        press("ctrl+a");
        type(file.toString());
        Screen.pause(500);
        press("Return");
    }

    static void click(String text) {
        click(Screen.control(text));
    }

    static void click(Control control) {
        click(settled(() -> control.toDisplay(control.getSize().x / 2, control.getSize().y / 2)));
    }

    static void click(TreeItem row) {
        click(place(row));
    }

    static void click(Point place) {
        xdotool("mousemove", place.x, place.y, "click", 1);
    }

    static void doubleClick(TreeItem row) {
        // A view that comes to life under the first click would swallow it.
        Screen.run(() -> row.getParent().setFocus());
        Screen.pause(300);
        Point place = place(row);
        xdotool("mousemove", place.x, place.y, "click", "--repeat", 2, "--delay", 60, 1);
    }

    static void move(Point place) {
        xdotool("mousemove", place.x, place.y);
    }

    static void drag(Point from, Point to) {
        xdotool("mousemove", from.x, from.y, "mousedown", 1);
        move(new Point((from.x + to.x) / 2, (from.y + to.y) / 2));
        move(to);
        xdotool("mouseup", 1);
    }

    /** Drags to one place, waits there, and goes on to another. */
    static void drag(Point from, Point via, Runnable wait, Point to) {
        xdotool("mousemove", from.x, from.y, "mousedown", 1);
        move(via);
        wait.run();
        move(to);
        xdotool("mouseup", 1);
    }

    /** Drags to the right and back, so many times, at the pace of a mouse. */
    static void sway(Point from, int pixels, int times) {
        List<Object> moves = new ArrayList<>(List.of("mousemove", from.x, from.y, "mousedown", 1));
        for (int i = 0; i < 2 * pixels * times; i++) {
            int right = pixels - Math.abs(i % (2 * pixels) - pixels);
            moves.addAll(List.of("mousemove", from.x + right, from.y, "sleep", 0.008));
        }
        moves.addAll(List.of("mouseup", 1));
        xdotool(moves.toArray());
    }

    private static Point place(TreeItem row) {
        return settled(() -> {
            row.getParent().showItem(row);
            Rectangle bounds = row.getBounds();
            return row.getParent().toDisplay(bounds.x + Math.min(30, bounds.width / 2), bounds.y + bounds.height / 2);
        });
    }

    /** A place, once the layout has stopped moving it. */
    static Point settled(Supplier<Point> place) {
        Point before = null;
        Point now = Screen.get(place);
        while (!now.equals(before)) {
            Screen.pause(120);
            before = now;
            now = Screen.get(place);
        }
        return now;
    }

    /** Returns what the program prints. Asking for a window may fail, while none is active. */
    private static String xdotool(Object... arguments) {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(
                        Stream.of("timeout", "30", "xdotool"),
                        Stream.of(arguments).map(String::valueOf))
                .toList());
        String printed;
        try {
            Process process = command.redirectErrorStream(true).start();
            printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(process.waitFor() == 0 || arguments[0].equals("getactivewindow"), printed);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
        // The window takes the event from the X server before it runs a task that was queued after it.
        Screen.pause(60);
        Screen.run(() -> {});
        return printed;
    }
}
