package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The methods to compare with, as a user meets them. */
class CompareCommandTest {
    private static final Path GLASS = CommandResult.file("examples/glass-bending/runs.csv");

    @TempDir
    Path folder;

    private static CommandResult onGlass(String command, String options) {
        return camber(Stream.concat(
                        Stream.of(command, GLASS, "--response", "beta", "--increasing", "T_f,n_c"),
                        Stream.of(options.split(" ")))
                .toArray());
    }

    private static List<JsonObject> objects(JsonObject json, String key) {
        return json.getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void comparesAllMethods() {
        List<JsonObject> methods = objects(
                onGlass("compare", "--degree 3 --option projection.grid=30 --json")
                        .succeeded()
                        .json(),
                "methods");

        assertThat(methods)
                .extracting(entry -> entry.get("method").getAsString())
                .containsExactly(
                        "auto",
                        "siamor",
                        "constrained-gp",
                        "polynomial",
                        "ridge",
                        "gaussian-process",
                        "projection",
                        "rearrangement");
        assertThat(methods)
                .extracting(entry -> entry.has("worst_violation"))
                .containsExactly(false, false, false, true, true, true, false, false);
        assertThat(methods).allSatisfy(entry -> {
            assertThat(entry.get("cv_rmse").getAsDouble())
                    .isGreaterThan(entry.get("rmse").getAsDouble());
            assertThat(entry.get("seconds").getAsDouble()).isPositive();
            assertThat(objects(entry, "rules")).hasSize(2);
        });
    }

    @Test
    void showsAFailureBesideTheOthers() {
        String options = "--methods projection,polynomial --grid 5000 --degree 3";

        assertThat(onGlass("compare", options).succeeded().out())
                .contains("projection: no model", "a grid of at most 1732", "violated  beta increases with T_f");
        assertThat(objects(onGlass("compare", options + " --json").json(), "methods")
                        .get(0)
                        .keySet())
                .contains("error", "rmse", "cv_rmse", "rules", "seconds");
        onGlass("compare", "--methods projection --grid 5000").refused("No method gave a model");
    }

    @Test
    void refusesWrongNames() {
        onGlass("compare", "--methods ridge,polynomal").refused("no method 'polynomal'");
        onGlass("compare", "--option lamda=1").refused("'lamda'", "lambda");
        onGlass("fit", "--option degree").refused("NAME=VALUE");
        onGlass("fit", "--degree 2 --option degree=3").refused("given twice");
    }

    /** By hand: the line is 0.9 + 1.4 x, the residuals' squares add up to 0.2, and those of x about its mean to 5. */
    @Test
    void printsTheClassicalOutput() throws IOException {
        Path table = Files.writeString(folder.resolve("line.csv"), "x,y\n0,1\n1,2\n2,4\n3,5\n");
        Object[] fit = {"fit", table, "--response", "y", "--inputs", "x", "--method", "polynomial", "--degree", 1};

        assertThat(camber(fit).succeeded().out())
                .containsPattern("x +1.4 +0.1414 +9.899 +0.01005")
                .contains("Analysis of variance", "predicted R²");
        JsonObject json = camber(
                        Stream.concat(Stream.of(fit), Stream.of("--json")).toArray())
                .json();
        JsonObject real = objects(json, "listings").get(1);
        assertThat(real.get("id").getAsString()).isEqualTo("real_coefficients");
        assertThat(objects(real, "rows").get(1).get("standard error").getAsDouble())
                .isCloseTo(Math.sqrt(0.1 / 5), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"polynomial, 1, 0", "ridge, 1, 2", "gaussian-process, 1, 0", "projection, 0, 2", "rearrangement, 0, 2"})
    void savesAModelThatTheOtherCommandsTake(String method, int checked, int withInterval) {
        Path model = folder.resolve("beta.model");
        camber("fit", GLASS, "--response", "beta", "--increasing", "T_f", "--method", method, "--quick", "--out", model)
                .succeeded();

        assertThat(camber("predict", model, GLASS).succeeded().out()).hasLineCount(26);
        assertThat(camber("check", model).status()).isEqualTo(checked);
        assertThat(camber("predict", model, GLASS, "--interval", 0.9).status()).isEqualTo(withInterval);
    }

    /** The projection on 40⁴ points is left to the benchmarks. */
    @ParameterizedTest
    @CsvSource({"glass-bending, 5", "press-hardening, 4"})
    void fitsThePapersStudies(String example, int recipes) throws IOException {
        Path source = CommandResult.file("examples/" + example);
        Files.createDirectory(folder.resolve("paper"));
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (!file.toString().endsWith(".model") && !file.endsWith("four-inputs-projection.fit")) {
                    Files.copy(file, folder.resolve(source.relativize(file)));
                }
            }
        }

        String out = camber("refit", folder.resolve("paper")).succeeded().out();

        assertThat(out.lines()).hasSize(recipes).allMatch(line -> line.matches("fitted .* rules? proved"));
    }
}
