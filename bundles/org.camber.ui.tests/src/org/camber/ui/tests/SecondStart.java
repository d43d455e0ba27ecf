package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.camber.platform.projects.Drafts;
import org.camber.ui.Perspective;
import org.camber.ui.widgets.Colors;
import org.eclipse.ui.IEditorReference;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** What a new process finds of what {@link FirstStart} has left. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SecondStart extends Workbench {
    private final ScratchProject line = ScratchProject.named("Linie_3");

    @Test
    @Order(1)
    void everythingIsFoundAgain() throws IOException {
        assertTrue(Screen.get(Colors::isDark));
        assertTrue(Screen.get(() -> Perspective.MODELLING.isShownIn(Screen.page())));
        Screen.sees("Härte.fit  proved");
        assertEquals(
                List.of("runs.rules", "Härte.fit", "runs.csv"),
                Screen.get(() -> Stream.of(Screen.page().getEditorReferences())
                        .map(IEditorReference::getTitle)
                        .toList()));
        assertTrue(
                Files.getLastModifiedTime(line.path("Härte.model"))
                        .toInstant()
                        .isBefore(ProcessHandle.current()
                                .info()
                                .startInstant()
                                .orElseThrow()
                                .plusSeconds(1)),
                "The model was not fitted again");
    }

    @Test
    @Order(2)
    void unsavedEditsAreOfferedBack() {
        TableDriver.await(0, "1,860,2.5,310.4");
        Screen.shoot("recovery");
        InputDevices.click("Restore Them");
        TableDriver.await(0, "1,860,2.5,299");
        InputDevices.press("ctrl+s");
        line.awaitText("runs.csv", "1,860,2.5,299");
        Screen.await("no draft", () -> Drafts.files().isEmpty());
        Screen.run(() ->
                Screen.page().activate(Screen.page().getEditorReferences()[1].getPart(true)));
        Screen.sees("Härte increases with Zeit");
    }

    @Test
    @Order(3)
    void everyScreenShowsInTheDarkTheme() {
        Tour.walk();
    }
}
