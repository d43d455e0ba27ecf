package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.camber.ui.Perspective;
import org.camber.ui.data.internal.editor.TableEditor;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductTest extends Workbench.Tidy {
    @Test
    void everyScreenShowsInTheLightTheme() {
        Tour.walk();
    }

    @Test
    void menusAndPreferencesHoldOnlyWhatApplies() {
        Screen.run(() -> Perspective.MODELLING.showIn(Screen.page()));
        Menu bar =
                Screen.get(() -> Screen.page().getWorkbenchWindow().getShell().getMenuBar());
        assertEquals(List.of("File", "Edit", "Model", "Window", "Help"), labels(bar));
        InputDevices.press("alt+f");
        assertEquals(
                List.of(
                        "New",
                        "Import Table…",
                        "Plan Experiment…",
                        "Open Project Folder…",
                        "Open Example",
                        "Close Editor",
                        "Close All Editors",
                        "Save",
                        "Save As...",
                        "Save All",
                        "Export Table…",
                        "Export Model…",
                        "Export Report…",
                        "Exit"),
                labels(Screen.get(() -> bar.getItem(0).getMenu())));
        InputDevices.press("Escape");
        assertEquals(
                Set.of("Appearance", "Models"),
                Stream.of(PlatformUI.getWorkbench().getPreferenceManager().getRootSubNodes())
                        .map(IPreferenceNode::getLabelText)
                        .collect(Collectors.toSet()));
    }

    @Test
    void helpListsTheKeysOnce() {
        ScratchProject.of().open("runs.csv", TableEditor.class);
        Menu bar =
                Screen.get(() -> Screen.page().getWorkbenchWindow().getShell().getMenuBar());
        InputDevices.press("alt+h");
        assertEquals(
                List.of("Keyboard Shortcuts", "About Camber"),
                labels(Screen.get(() -> bar.getItem(bar.getItemCount() - 1).getMenu())));
        InputDevices.press("k");
        Screen.dialog("Keyboard Shortcuts");
        Screen.shoot("keys");
        List<String> texts = Screen.get(Screen::texts);
        for (String key : List.of("F5", "Ctrl+E", "Ctrl+T", "Ctrl+M", "Ctrl+F")) {
            assertEquals(1, Collections.frequency(texts, key), key);
        }
        InputDevices.press("Escape");
    }

    private static List<String> labels(Menu menu) {
        return Screen.get(() -> Stream.of(menu.getItems())
                .map(item -> item.getText().replaceAll("&|\t.*", ""))
                .filter(text -> !text.isEmpty())
                .toList());
    }

    /** Wrapped libraries import their dependencies optionally, so a missing one shows only when it is called. */
    @Test
    void aWorkbookIsImportedWithAChangedGuess(@TempDir Path folder) {
        Path workbook = folder.resolve("trials.xlsx");
        TableFiles.write(
                Table.of(List.of(new NumberColumn("tool", "", 1, 2, 1, 2), new NumberColumn("y", "", 2, -999, 6, 8))),
                workbook);
        Screen.run(() -> Perspective.START.showIn(Screen.page()));

        InputDevices.press("ctrl+i");
        Screen.dialog("Import Table");
        InputDevices.type(workbook.toString());
        TableDriver.await(1, "2,-999");
        InputDevices.enter("Missing values", "-999");
        TableDriver.await(1, "2,");
        InputDevices.enter("Name", "die");
        InputDevices.choose("Type", "Text or categories");
        InputDevices.click("Next >");
        Text name = (Text) Screen.field("Its name");
        Screen.await("a proposed name", () -> name.getSelectionText().equals("trials"));
        InputDevices.enter("Its name", "a & b");
        InputDevices.click("Finish");

        ScratchProject.named("a & b").awaitText("runs.csv", "die,y\n'1,2\n'2,\n");
    }
}
