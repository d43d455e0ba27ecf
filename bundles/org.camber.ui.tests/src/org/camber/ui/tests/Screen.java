package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.project.shared.files.FileNames;
import org.camber.ui.widgets.Colors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Reads what the window shows. The tests run beside the window's thread, so every look goes through it. */
final class Screen {
    private static final long PATIENCE_MILLIS = Long.getLong("camber.patience", 90_000);

    private Screen() {}

    static Display display() {
        return PlatformUI.getWorkbench().getDisplay();
    }

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static <T> T get(Supplier<T> question) {
        return display().syncCall(question::get);
    }

    static void run(Runnable task) {
        display().syncExec(task);
    }

    /** Waits for something to come true, and fails with a screenshot if it does not. */
    static void await(String what, BooleanSupplier condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!get(condition::getAsBoolean)) {
            if (System.currentTimeMillis() > deadline) {
                fail("Waited in vain for " + what + ". See " + shoot("failed-" + FileNames.safe(what))
                        + ". The window says: " + get(Screen::texts));
            }
            pause(25);
        }
    }

    static <T> T find(String what, Supplier<Optional<T>> search) {
        AtomicReference<Optional<T>> found = new AtomicReference<>();
        await(what, () -> {
            found.set(search.get());
            return found.get().isPresent();
        });
        return found.get().orElseThrow();
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The visible controls of the window that has the focus. */
    static Stream<Control> controls() {
        return Optional.ofNullable(display().getActiveShell()).stream().flatMap(Screen::within);
    }

    static Stream<Control> within(Control control) {
        Stream<Control> children =
                control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
        return control.isVisible()
                ? Stream.concat(Stream.of(control), children.flatMap(Screen::within))
                : Stream.empty();
    }

    static <T extends Control> T the(Class<T> type) {
        return find(
                type.getSimpleName(),
                () -> controls().filter(type::isInstance).map(type::cast).findFirst());
    }

    /** The control with a text, or the drawn one with that name. */
    static Control control(String text) {
        return find(
                text,
                () -> controls()
                        .filter(control ->
                                control.isEnabled() && (text(control).equals(text) || text.equals(control.getData())))
                        .findFirst());
    }

    /** The field that follows a label. */
    static Control field(String label) {
        return find(
                "the field " + label,
                () -> controls()
                        .filter(control ->
                                text(control).equals(label) && (control instanceof Label || control instanceof Link))
                        .flatMap(control -> Stream.of(control.getParent().getChildren())
                                .dropWhile(other -> other != control)
                                .skip(1)
                                .limit(1))
                        .flatMap(Screen::within)
                        .filter(control -> control instanceof Text || control instanceof Combo)
                        .findFirst());
    }

    static String text(Control control) {
        String text = control instanceof Label label
                ? label.getText()
                : control instanceof Button button
                        ? button.getText()
                        : control instanceof Link link ? link.getText().replaceAll("</?a>", "") : null;
        if (text != null) {
            return text.replaceAll("&(.)", "$1");
        }
        if (control instanceof CLabel status && status.getText() != null) {
            return status.getText();
        }
        return control instanceof Text field ? field.getText() : control.getData() instanceof String name ? name : "";
    }

    /** All texts in sight. A row of a list is one, with bars between its cells. */
    static List<String> texts() {
        return Stream.concat(controls().map(Screen::text), rows().map(Screen::text))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    static Stream<TreeItem> rows() {
        return controls().filter(Tree.class::isInstance).flatMap(tree -> rows(((Tree) tree).getItems()));
    }

    private static Stream<TreeItem> rows(TreeItem[] items) {
        return Stream.of(items)
                .flatMap(item ->
                        Stream.concat(Stream.of(item), item.getExpanded() ? rows(item.getItems()) : Stream.empty()));
    }

    static String text(TreeItem row) {
        return IntStream.range(0, Math.max(1, row.getParent().getColumnCount()))
                .mapToObj(row::getText)
                .collect(Collectors.joining("|"));
    }

    static TreeItem row(String part) {
        return find(
                "a row with " + part,
                () -> rows().filter(row -> text(row).contains(part)).findFirst());
    }

    static void sees(String part) {
        await(part, () -> texts().stream().anyMatch(text -> text.contains(part)));
    }

    static void seesNo(String part) {
        await(
                "no " + part,
                () -> display().getActiveShell() != null && texts().stream().noneMatch(text -> text.contains(part)));
    }

    static void dialog(String title) {
        await(
                "the dialog " + title,
                () -> display().getActiveShell() != null
                        && display().getActiveShell().getText().equals(title));
    }

    static void window() {
        await(
                "the window",
                () -> page().getWorkbenchWindow().getShell().equals(display().getActiveShell()));
    }

    /** Saves a picture of the screen under target/screenshots, for people to look at. */
    static Path shoot(String name) {
        Path file = Path.of(
                System.getProperty("camber.root"),
                "bundles/org.camber.ui.tests/target/screenshots",
                name + (get(Colors::isDark) ? "-dark" : "") + ".png");
        file.getParent().toFile().mkdirs();
        pause(400);
        run(() -> {
            Rectangle screen = display().getBounds();
            Image image = new Image(display(), screen.width, screen.height);
            GC gc = new GC(display());
            gc.copyArea(image, 0, 0);
            ImageLoader loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(file.toString(), SWT.IMAGE_PNG);
            gc.dispose();
            image.dispose();
        });
        return file;
    }
}
