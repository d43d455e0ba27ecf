package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camber.cli.CommandResult.camber;
import static org.camber.cli.CommandResult.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.camber.core.shared.json.Json;
import org.camber.effects.regression.PartialFTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The textbooks' mixtures have the coefficients and tests of R's lm, and charts of their blends. */
class TextbookMixturesTest {
    @TempDir
    Path folder;

    private static Json effects(Path table, String response, String inputs, String terms) {
        return new Json(camber("effects", table, "--response", response, "--inputs", inputs, "--terms", terms, "--json")
                .succeeded()
                .json());
    }

    private static Json named(List<Json> entries, String key, String name) {
        return entries.stream()
                .filter(entry -> entry.text(key).equals(name))
                .findAny()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            yarn | elongation | polyethylene,polystyrene,polypropylene | | polystyrene*polypropylene | -9.6 | 0.00507051
            paint | hardness | monomer,crosslinker,resin | | monomer*resin | -44.0083 | 0.0246341
            paint | solids | monomer,crosslinker,resin | | crosslinker*resin | -154.616 | 0.00052438
            fish_patty | texture | mullet,sheepshead,croaker,oven_temp,oven_time,fry_time | quadratic*linear | mullet*croaker*oven_temp | -0.531402 | 0.0334722
            """)
    void givesTheCoefficientsAndPValuesOfR(
            String table, String response, String inputs, String terms, String term, double coefficient, double p) {
        Json answer = effects(shared("textbook/" + table + ".csv"), response, inputs, Objects.toString(terms, ""));
        // R takes the rounded sums as they are.
        assertThat(answer.child("mixture").child("coefficients").number(term))
                .isCloseTo(coefficient, withinPercentage(0.1));
        assertThat(named(answer.children("terms"), "term", term).number("p")).isCloseTo(p, withinPercentage(0.5));
        assertThat(named(answer.children("terms"), "term", "linear blending").integer("df"))
                .isEqualTo(2);
        assertThat(answer.has("stationary_point")).isFalse();
    }

    @Test
    void testsTheBlendAndTheProcessInputsOfAnUnbalancedTableAsNestedModelsDo() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(shared("textbook/fish_patty.csv")));
        IntStream.of(33, 20, 12, 3, 2, 1).forEach(lines::remove);
        Json answer = effects(
                Files.write(folder.resolve("fish.csv"), lines),
                "texture",
                "mullet,sheepshead,croaker,oven_temp,oven_time,fry_time",
                "quadratic");
        assertThat(named(answer.children("terms"), "term", "linear blending").number("p"))
                .isCloseTo(new PartialFTest(180.35904, 2, 32).p(), withinPercentage(0.1));
        List<Json> process = answer.child("mixture").children("process_inputs");
        assertThat(named(process, "name", "oven_temp").number("p")).isCloseTo(1.3388e-7, withinPercentage(0.1));
        assertThat(named(process, "name", "fry_time").number("blend_interaction_p"))
                .isCloseTo(0.62739, withinPercentage(0.1));
    }

    @Test
    void thePolynomialHasNoConstantAndTestsTheLinearBlendingAgainstTheMean() {
        String yarn = camber(
                        "fit",
                        shared("textbook/yarn.csv"),
                        "--response",
                        "elongation",
                        "--method",
                        "polynomial",
                        "--quick")
                .succeeded()
                .out();
        assertThat(yarn.replaceAll("\\s+", " "))
                .contains(
                        "elongation = 11.7*polyethylene + 9.4*polystyrene + 16.4*polypropylene + 19*polyethylene*polystyrene",
                        "polyethylene 11.7 0.6037 polystyrene",
                        "linear blending 2 57.63 28.81 39.53",
                        "R² 0.9514",
                        "predicted R² 0.8643");
        String polvoron = camber(
                        "fit",
                        shared("textbook/polvoron.csv"),
                        "--response",
                        "liking",
                        "--inputs",
                        "sugar,peanut,butter",
                        "--terms",
                        "special cubic",
                        "--quick")
                .succeeded()
                .out();
        assertThat(polvoron.replaceAll("\\s+", " "))
                .contains(
                        "sugar 4.426 0.4483",
                        "sugar*butter 8.953 4.143 2.161 0.08307",
                        "sugar*peanut*butter 25.55 11.2");
    }

    @Test
    void aMixturesModelIsPlottedAndReportedOverItsBlends() throws IOException {
        Path table = Files.copy(shared("textbook/yarn.csv"), folder.resolve("yarn.csv"));
        Path model = folder.resolve("yarn.model");
        Path out = folder.resolve("chart.svg");
        camber("fit", table, "--response", "elongation", "--terms", "quadratic", "--quick", "--out", model)
                .succeeded();

        camber(
                        "plot",
                        model,
                        "--kind",
                        "ternary",
                        "--x",
                        "polypropylene",
                        "--z",
                        "polyethylene",
                        "--at",
                        "polystyrene=0.5",
                        "--out",
                        out)
                .succeeded();
        // 11.7/4 + 9.4/2 + 16.4/4 + 19/8 + 11.4/16 - 9.6/8
        assertThat(Files.readString(out))
                .contains(
                        "over polypropylene, polystyrene and polyethylene",
                        "polyethylene = 0.25",
                        "elongation = 13.61");
        camber("plot", model, "--kind", "trace", "--at", "polyethylene=0.7,polystyrene=0.6", "--out", out)
                .refused("No blend has");
        camber("plot", model, "--kind", "contour", "--z", "polystyrene", "--out", out)
                .refused("--kind ternary");

        camber("report", folder, "--quick", "--out", folder.resolve("report.html"))
                .succeeded();
        assertThat(Files.readString(folder.resolve("report.html")))
                .contains("The blend matters", "over the blends of three components", "Effects of the components");
    }
}
