package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.model.Model;
import org.camber.io.ModelFiles;
import org.camber.project.Camber;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Synthetic: only nickel in ethanol does well, and only there does the yield fall with the temperature. */
class CategoricalInteractionTest {
    private static final List<String> CATALYSTS = List.of("Ni", "Pd");
    private static final List<String> SOLVENTS = List.of("ethanol", "toluene", "water");

    @TempDir
    Path folder;

    private Model fit(String method, Object... options) throws IOException {
        String rows = IntStream.range(0, 24)
                .mapToObj(i -> CATALYSTS.get(i % 2) + "," + SOLVENTS.get(i / 2 % 3) + "," + i / 6 + ","
                        + (i % 6 == 0 ? 90 - i / 6 : 60 + 10 * (i % 2) + i / 6))
                .collect(Collectors.joining("\n", "catalyst,solvent,temp,y\n", "\n"));
        Path table = Files.writeString(folder.resolve("runs.csv"), rows);
        Path file = folder.resolve("y.model");
        camber(Stream.concat(
                                Stream.of(
                                        "fit", table, "--response", "y", "--method", method, "--quick", "--out", file),
                                Stream.of(options))
                        .toArray())
                .succeeded();
        return ModelFiles.open(file, Camber.catalog());
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor", "polynomial", "ridge"})
    void eachCombinationHasItsOwnCurve(String method) throws IOException, InterruptedException {
        Model model = fit(method, "--degree", 3);
        assertThat(model.predict(0, 0, 3)).isCloseTo(87, within(0.1));
        assertThat(model.predict(1, 0, 3)).isCloseTo(73, within(0.1));
        assertThat(model.predict(0, 1, 3)).isCloseTo(63, within(0.1));
        assertThat(model.surface().equation().orElseThrow()).contains("[catalyst = \"Ni\"]*[solvent = \"ethanol\"]");
        assertThat(folder.resolve("y.model")).content().contains("\"version\": 2");
        assertThat(camber("check", folder.resolve("y.model"), "--rule", "y increases with temp")
                        .out())
                .contains("violated", "catalyst = Ni, solvent = ethanol");

        camber("export", folder.resolve("y.model"), "--out", folder.resolve("cure.py"))
                .succeeded();
        List<String> printed =
                Programs.run(folder, "python3", "-c", "import cure; print(cure.predict('Ni', 'ethanol', 3))");
        assertThat(Double.parseDouble(printed.get(0))).isCloseTo(model.predict(0, 0, 3), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "siamor"})
    void aRuleHoldsForEveryCombination(String method) throws IOException {
        Model model = fit(method, "--degree", 3, "--increasing", "temp");
        assertThat(model.isProved()).isTrue();
        assertThat(model.predict(0, 0, 3))
                .isGreaterThanOrEqualTo(model.predict(0, 0, 0))
                .isCloseTo(88.5, within(1.5));
    }
}
