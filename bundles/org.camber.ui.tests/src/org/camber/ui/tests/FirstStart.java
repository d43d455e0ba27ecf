package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.io.ModelFiles;
import org.camber.platform.projects.Drafts;
import org.camber.platform.projects.ModelStatus;
import org.camber.platform.projects.Projects;
import org.camber.ui.Perspective;
import org.camber.ui.widgets.Colors;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** A newcomer's first minutes. {@link SecondStart} runs afterwards, in a new process on the same workspace. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FirstStart extends Workbench {
    /** Synthetic, as a German spreadsheet saves it. */
    private static final String SOURCE = IntStream.range(0, 12)
            .mapToObj(i -> (i + 1) + ";" + (860 + 20 * (i / 3)) + ";" + (2 + i % 3) + ",5;"
                    + (310 + 45 * (i / 3) + 12 * (i % 3) - 3 * (i % 2)) + ",4\r\n")
            .collect(Collectors.joining("", "Linie 3\r\nNr;Ofen;Zeit;Härte\r\n;°C;s;HV\r\n", ""));

    private final ScratchProject line = ScratchProject.named("Linie_3");

    @Test
    @Order(1)
    void fromASpreadsheetToAProvedModel() throws IOException {
        Path folder = Files.createDirectories(Path.of(System.getProperty("user.home"), "Downloads"));
        Path source = Files.writeString(folder.resolve("Linie 3.csv"), SOURCE, Charset.forName("windows-1252"));
        byte[] bytes = Files.readAllBytes(source);
        Screen.shoot("welcome");

        InputDevices.click("Import a table");
        Screen.dialog("Import Table");
        InputDevices.type("~/Downloads/Linie 3.csv");
        TableDriver.await(0, "1,860,2.5,310.4");
        assertEquals(
                List.of("windows-1252", "semicolon", "comma", "2", "3"),
                Stream.of("Encoding", "Delimiter", "Decimal mark", "Header line", "Units line")
                        .map(Screen::field)
                        .map(field -> Screen.get(((Combo) field)::getText))
                        .toList());
        Screen.shoot("import");
        InputDevices.click("Finish");
        Screen.window();
        Screen.sees("12 runs");
        assertArrayEquals(bytes, Files.readAllBytes(source));

        InputDevices.click("State Your Rules");
        Control shapes = Screen.control("Shapes");
        InputDevices.click(shapes);
        Screen.dialog("Shape");
        InputDevices.click("Rises");
        Screen.window();
        InputDevices.press("Down", "Return");
        Screen.dialog("Shape");
        InputDevices.press("Return");
        Screen.window();
        InputDevices.click("Save and Fit");
        Screen.sees("Härte increases with Ofen|proved");
        Screen.sees("Härte increases with Zeit|proved");
        Screen.sees("Härte.fit  proved");

        InputDevices.click("Model");
        Screen.sees("Cross-validated");
        assertTrue(Screen.get(() -> Perspective.MODELLING.isShownIn(Screen.page())));
    }

    @Test
    @Order(2)
    void theModelIsTheCommandLines(@TempDir Path copy) throws IOException, InterruptedException {
        for (String name : List.of("runs.csv", "runs.columns", "runs.rules", "Härte.fit")) {
            Files.copy(line.path(name), copy.resolve(name));
        }
        camber("refit", copy);
        camber(
                "fit",
                copy.resolve("runs.csv"),
                "--response",
                "Härte",
                "--increasing",
                "Ofen,Zeit",
                "--quick",
                "--out",
                copy.resolve("direct.model"));

        assertEquals(Files.readString(copy.resolve("Härte.model")), line.read("Härte.model"));
        assertEquals(
                ModelFiles.open(copy.resolve("direct.model"), Projects.catalog())
                        .surface()
                        .toJson(),
                line.await("Härte.fit", ModelStatus.PROVED)
                        .model()
                        .orElseThrow()
                        .surface()
                        .toJson());
    }

    private static void camber(Object... arguments) throws IOException, InterruptedException {
        Path built = Path.of(System.getProperty("camber.root"), "bundles/org.camber.cli/target");
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                built.resolve("classes") + File.pathSeparator + built.resolve("lib") + "/*",
                "org.camber.cli.Main");
        assertEquals(
                0,
                new ProcessBuilder(Stream.concat(java, Stream.of(arguments).map(String::valueOf))
                                .toList())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor());
    }

    @Test
    @Order(3)
    void anEditRefitsAndUndoingItBringsTheModelBack() {
        String before = line.read("Härte.model");
        InputDevices.doubleClick(Screen.row("runs.csv"));
        TableDriver.type(1, 3, "325,5");
        TableDriver.await(1, "2,860,3.5,325.5");
        InputDevices.press("ctrl+s");
        line.awaitText("Härte.model", "325.5");
        line.await("Härte.fit", ModelStatus.PROVED);

        InputDevices.press("ctrl+z");
        TableDriver.await(1, "2,860,3.5,319.4");
        InputDevices.press("ctrl+s");
        Screen.await("the first model again", () -> line.read("Härte.model").equals(before));
    }

    /** The test harness ends the workbench past its own closing, which would store the editors. So that is done here. */
    @AfterAll
    static void storeTheLayout() throws ReflectiveOperationException {
        Method persist = PlatformUI.getWorkbench().getClass().getDeclaredMethod("persist", boolean.class);
        persist.setAccessible(true);
        Screen.display().syncCall(() -> persist.invoke(PlatformUI.getWorkbench(), true));
    }

    /** An editor that goes without a question leaves the disk as a crash does. */
    @Test
    @Order(4)
    void leavesAnUnsavedEditAndChoosesTheDarkTheme() {
        TableDriver.type(0, 3, "299");
        Screen.await("a draft", () -> Drafts.of(line.file("runs.csv")).isPresent());
        Screen.run(() -> Screen.page().closeEditor(Screen.page().getActiveEditor(), false));

        InputDevices.press("alt+w", "p");
        Screen.dialog("Preferences");
        InputDevices.choose("Theme", "Dark");
        Screen.shoot("preferences");
        InputDevices.click("Apply and Close");
        InputDevices.click("Later");
        Screen.window();
        assertTrue(Colors.prefersDark());
    }
}
