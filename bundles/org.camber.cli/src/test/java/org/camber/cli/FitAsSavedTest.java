package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Fits of tables as people save them, with no option for reading and no --inputs. */
class FitAsSavedTest {
    static List<Path> forms() throws IOException {
        try (Stream<Path> files = Files.walk(TableCommandTest.FORMS)) {
            return files.filter(file -> Files.isRegularFile(file) && !file.endsWith("clean.csv"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheFitOfItsCleanTwin(Path form) {
        String response = form.getParent().endsWith("no-header") ? "column4" : "FORCE";
        JsonObject saved = fit(form, response).succeeded().json();
        JsonObject clean =
                fit(form.resolveSibling("clean.csv"), response).succeeded().json();
        assertThat(clean.get("rmse").getAsDouble()).isPositive();
        for (String key : List.of("inputs", "rows", "terms", "rmse", "equation")) {
            assertThat(saved.get(key)).as(key).isEqualTo(clean.get(key));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"MP1", "MP3", "MP6"})
    void neverTakesAnotherResponseAsAnInput(String response) {
        assertThat(inputs(fit(CommandResult.file("examples/press-hardening/runs.csv"), response)))
                .containsExactly("T_f", "dt_h", "F_p", "t_q");
    }

    @Test
    void leavesBookkeepingAndSaysSo() {
        CommandResult outcome = fit(CommandResult.shared("as-saved/minitab_filtration.csv"), "rate");
        assertThat(inputs(outcome)).containsExactly("A", "B", "C", "D");
        assertThat(outcome.out()).contains("Not used (standard order): StdOrder", "Not used (block): Blocks");
    }

    @Test
    void tellsFurtherResponsesFromInputs() {
        Path yoghurt = CommandResult.shared("as-saved/yoghurt_semicolon.csv");
        assertThat(inputs(fit(yoghurt, "pH"))).containsExactly("Ferm", "dia");
        CommandResult last = fit(yoghurt, "lactob");
        assertThat(inputs(last)).containsExactly("Ferm", "dia");
        assertThat(last.err()).contains("took pH and strep for further responses");
    }

    private static CommandResult fit(Path table, String response) {
        return camber("fit", table, "--response", response, "--method", "siamor", "--degree", 1, "--quick", "--json");
    }

    private static List<String> inputs(CommandResult outcome) {
        return outcome.succeeded().json().getAsJsonArray("inputs").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }
}
