package org.camber.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.ModelFiles;
import org.camber.io.TableFiles;
import org.camber.solver.Methods;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductTest {
    @AfterEach
    void thePlatformLogHasNoError() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        String text = Files.exists(log) ? Files.readString(log) : "";
        assertFalse(text.lines().anyMatch(line -> line.matches("!ENTRY \\S+ 4 .*")), text);
    }

    @Test
    void theWindowOpensOnTheWelcomePage() {
        Display display = PlatformUI.getWorkbench().getDisplay();
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        assertTrue(display.syncCall(() -> window.getShell().isVisible()));
        assertEquals(
                "Camber", display.syncCall(() -> window.getShell().getText().strip()));
        assertEquals(
                "Welcome",
                display.syncCall(() ->
                        window.getActivePage().findView("org.camber.ui.welcome").getTitle()));
    }

    /** Wrapped libraries import their dependencies optionally, so a missing one shows only when it is called. */
    @Test
    void theLibraryWorksAsBundles(@TempDir Path folder) {
        Path workbook = folder.resolve("runs.xlsx");
        TableFiles.write(
                Table.of(List.of(new NumberColumn("x", "", 1, 2, 3, 4, 5), new NumberColumn("y", "", 2, 4, 6, 8, 10))),
                workbook);
        Catalog catalog = Catalog.of(Methods.all());
        Fitter fitter = new Fitter(catalog);
        Recipe recipe = Recipe.of("y").withRules("y increases with x");
        Fitter.Result result = fitter.fit(TableFiles.read(workbook).table(), recipe, Progress.NONE);
        ModelFiles.save(result.model(), folder.resolve("y.model"));

        Model model = ModelFiles.open(folder.resolve("y.model"), catalog);

        assertTrue(model.isProved());
        assertEquals(5, model.predict(2.5), 0.1);
        assertEquals(
                1,
                fitter.diagnose(model, result.task(), Progress.NONE)
                        .shares()
                        .get(0)
                        .total(),
                0.01);
    }
}
