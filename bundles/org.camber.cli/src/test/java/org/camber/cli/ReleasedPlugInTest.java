package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Comparison;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Fitter;
import org.camber.core.fit.Method;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the example plug-in as it was compiled against the first release, without compiling it again. */
class ReleasedPlugInTest {
    private static final String ID = "example:power-law";
    private static final String TREND = "life decreases with speed";

    @TempDir
    private Path folder;

    private URLClassLoader plugIn;
    private Catalog catalog;
    private Path table;
    private Path model;

    /** Synthetic: life = 300 / (speed² · feed), on a grid of four speeds and three feeds. */
    @BeforeEach
    void load() throws IOException, ReflectiveOperationException {
        URL jar = CommandResult.file("releng/released/org.example.powerlaw.jar")
                .toUri()
                .toURL();
        plugIn = new URLClassLoader(new URL[] {jar}, Method.class.getClassLoader());
        catalog = Camber.catalog(List.of(plugIn.loadClass("org.example.powerlaw.PowerLawMethod")
                .asSubclass(Method.class)
                .getConstructor()
                .newInstance()));
        StringBuilder runs = new StringBuilder("speed,feed,life\n");
        for (int speed = 1; speed <= 4; speed++) {
            for (int feed = 1; feed <= 3; feed++) {
                runs.append(speed + "," + feed + "," + 300.0 / (speed * speed * feed) + "\n");
            }
        }
        table = Files.writeString(folder.resolve("tools.csv"), runs);
        model = folder.resolve("life.model");
    }

    @AfterEach
    void unload() throws IOException {
        plugIn.close();
    }

    private CommandResult camber(Object... arguments) {
        return CommandResult.camberWith(() -> catalog, arguments);
    }

    private CommandResult fit() {
        return camber("fit", table, "--response", "life", "--rule", TREND, "--method", ID, "--out", model)
                .succeeded();
    }

    @Test
    void itsModelIsSavedOpenedAndPredicts() throws IOException {
        assertThat(fit().out()).containsPattern("proved +" + TREND);
        Path settings = Files.writeString(folder.resolve("new.csv"), "speed,feed\n2.5,1.5\n");
        String row = camber("predict", model, settings)
                .succeeded()
                .out()
                .lines()
                .toList()
                .get(1);
        assertThat(Double.parseDouble(row.split(",", -1)[2])).isCloseTo(32, within(1e-9));
    }

    @Test
    void itsModelDecidesNewRules() {
        fit();
        assertThat(camber("check", model, "--rule", "life <= 301").succeeded().out())
                .containsPattern("proved +life <= 301");
        CommandResult violated = camber("check", model, "--rule", "life <= 299");
        assertThat(violated.status()).isEqualTo(1);
        assertThat(violated.out()).containsPattern("violated +life <= 299");
    }

    /** Every fold holds the exact law, so held-out runs are predicted without error. */
    @Test
    void itIsCrossValidated() {
        Fitter fitter = new Fitter(catalog);
        Table runs = TableFiles.read(table).table();
        Recipe recipe = Recipe.of("life").withMethod(ID).withRules(TREND);
        Model fitted = fitter.fit(runs, recipe, Progress.NONE).model();

        Diagnostics diagnostics = fitter.diagnose(fitted, fitter.task(runs, recipe), Progress.NONE);

        assertThat(diagnostics.validation().orElseThrow().rmse()).isCloseTo(0, within(1e-6));
    }

    @Test
    void itBeatsAPolynomialInAComparison() {
        Comparison comparison = new Fitter(catalog)
                .compare(TableFiles.read(table).table(), Recipe.of("life"), List.of("polynomial", ID), Progress.NONE);

        assertThat(comparison.fitted()).hasSize(2);
        assertThat(comparison.fitted().stream()
                        .filter(entry -> entry.validation().orElseThrow().rmse() < 1e-6))
                .extracting(Comparison.Fitted::method)
                .containsExactly(ID);
    }
}
