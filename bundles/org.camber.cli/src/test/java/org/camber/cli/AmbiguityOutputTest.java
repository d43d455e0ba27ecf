package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic: a factorial with centre points, whose curvature every output must leave open. */
class AmbiguityOutputTest {
    private static final String SENTENCE =
            "The runs show curvature in y, but cannot tell whether it belongs to temp or time.";

    @TempDir
    Path folder;

    private Path model;
    private CommandResult fit;

    @BeforeEach
    void fit() throws IOException {
        Path table = Files.writeString(
                folder.resolve("runs.csv"),
                "temp,time,y\n140,20,56\n160,20,62.1\n140,40,60.2\n160,40,65.9\n150,30,70.2\n150,30,69.8\n150,30,70.1\n150,30,69.9\n");
        model = folder.resolve("y.model");
        fit = camber("fit", table, "--response=y", "--quick", "--out", model).succeeded();
    }

    private static JsonObject json(Object... arguments) {
        return JsonParser.parseString(camber(arguments).succeeded().out()).getAsJsonObject();
    }

    @Test
    void theFitAndItsExportSayIt() {
        assertThat(fit.out()).containsSubsequence("Equation", "Left open by the runs", SENTENCE, "Quality");
        JsonObject found = json("fit", folder.resolve("runs.csv"), "--response=y", "--quick", "--json")
                .getAsJsonArray("ambiguities")
                .get(0)
                .getAsJsonObject();
        assertThat(found.get("kind").getAsString()).isEqualTo("curvature");
        assertThat(found.get("terms")).hasToString("[\"temp^2\",\"time^2\"]");
        assertThat(found.get("text").getAsString()).isEqualTo(SENTENCE);
        camber("export", model, "--out", folder.resolve("y.py")).succeeded();
        assertThat(folder.resolve("y.py")).content().contains("The runs show curvature in y");
    }

    @Test
    void theOptimiserOffersAxialRuns() {
        CommandResult text = camber("optimize", model, "--maximize=y").succeeded();
        assertThat(text.out())
                .startsWith("Provisional settings")
                .contains("Runs that would settle it", "temp = 150, time = 30");
        assertThat(text.err()).contains(SENTENCE);
        JsonObject highest = json("optimize", model, "--maximize=y", "--json");
        assertThat(highest.get("provisional").getAsBoolean()).isTrue();
        assertThat(highest.getAsJsonArray("settling_runs"))
                .extracting(run -> run.getAsJsonObject().get("temp").getAsInt() + "/"
                        + run.getAsJsonObject().get("time").getAsInt())
                .containsExactly("140/30", "160/30", "150/20", "150/40");
        assertThat(json("optimize", model, "--minimize=y", "--json").getAsJsonArray("settling_runs"))
                .isEmpty();
    }

    @Test
    void aSavedModelRemembersThatAnInputChangedOnlyWithTheBlock() throws IOException {
        Path table = Files.writeString(
                folder.resolve("blocked.csv"),
                "temp,time,block,y\n140,20,1,56\n140,40,1,60.2\n140,20,1,56.2\n140,40,1,59.9\n"
                        + "160,20,2,66.1\n160,40,2,70\n160,20,2,65.8\n160,40,2,70.1\n");
        camber("fit", table, "--response=y", "--quick", "--out", model).succeeded();
        assertThat(camber("optimize", model, "--maximize=y").succeeded().err())
                .contains("provisional", "due to the blocks, or to temp");
        assertThat(camber("suggest", model, "--runs=2").succeeded().err()).contains("vary temp within a block");
        camber("export", model, "--out", folder.resolve("y.py")).succeeded();
        assertThat(folder.resolve("y.py")).content().contains("due to the blocks, or to temp");
    }

    @Test
    void theReportSaysItAndListsTheRuns() throws IOException {
        Files.writeString(folder.resolve("runs.goals"), "maximize y\n");
        Path report = folder.resolve("report.html");
        camber("report", folder, "--quick", "--out", report).succeeded();
        // AssertJ takes quadratic time for a subsequence, so the pictures are cut out.
        assertThat(Files.readString(report).replaceAll("base64,[^\"]*", ""))
                .containsSubsequence("Equation", SENTENCE)
                .contains("provisional", "Runs that would settle it");
    }
}
