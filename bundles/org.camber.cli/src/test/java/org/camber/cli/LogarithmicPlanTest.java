package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plan's logarithmic range, from the saved table to its analysis, its models and further runs. All responses are synthetic. */
class LogarithmicPlanTest {
    @TempDir
    private Path folder;

    /** It peaks at a = 0.5 and dose = √10. */
    private static double truth(double a, double dose) {
        double power = Math.log10(dose);
        return 20 + a - a * a + 2 * power - 2 * power * power;
    }

    private Path planned(int levels, DoubleBinaryOperator formula) throws IOException {
        Path plan = folder.resolve("plan.csv");
        camber(
                        "design",
                        "factorial",
                        "--levels",
                        levels,
                        "--factor",
                        "a=-1..1",
                        "--factor",
                        "dose=0.01..100 log",
                        "--response",
                        "y",
                        "--out",
                        plan)
                .succeeded();
        List<String> lines = new ArrayList<>(Files.readAllLines(plan));
        for (int row = 1; row < lines.size(); row++) {
            String[] cells = lines.get(row).split(",", -1);
            double value = formula.applyAsDouble(Double.parseDouble(cells[2]), Double.parseDouble(cells[3]));
            lines.set(row, lines.get(row) + (value + 0.002 * Math.sin(7 * row)));
        }
        return Files.write(plan, lines);
    }

    @Test
    void effectsAreThoseOfTheLogarithm() throws IOException {
        Path plan = planned(3, LogarithmicPlanTest::truth);
        CommandResult result =
                camber("effects", plan, "--response", "y", "--json").succeeded();
        JsonObject peak = JsonParser.parseString(result.out())
                .getAsJsonObject()
                .getAsJsonObject("stationary_point")
                .getAsJsonObject("settings");
        assertThat(peak.get("dose").getAsDouble()).isCloseTo(Math.sqrt(10), within(0.02));
        assertThat(result.out())
                .contains("dose is on a logarithmic scale", "its centre is 1.")
                .doesNotContain("outside the region");
        assertThat(camber("effects", plan, "--response", "y", "--limit", "a + 0.001*dose <= 1.05", "--json")
                        .succeeded()
                        .out())
                .contains("may lie outside the region");
    }

    @Test
    void polynomialsWithAndWithoutRulesTakeTheLogarithm() throws IOException {
        Path plan = planned(3, LogarithmicPlanTest::truth);
        Path model = folder.resolve("y.model");
        Path between = Files.writeString(folder.resolve("new.csv"), "a,dose\n0,10\n");
        for (String method : List.of("polynomial", "siamor")) {
            assertThat(camber(
                                    "fit",
                                    plan,
                                    "--response",
                                    "y",
                                    "--method",
                                    method,
                                    "--terms",
                                    "quadratic",
                                    "--out",
                                    model)
                            .succeeded()
                            .out())
                    .contains("dose on a logarithmic scale", "ln(dose)");
            String predicted =
                    camber("predict", model, between).succeeded().out().strip();
            assertThat(Double.parseDouble(predicted.substring(predicted.lastIndexOf(',') + 1)))
                    .isCloseTo(20, within(0.05));
        }
    }

    @Test
    void axialRunsOfTwoLevelsKeepTheRatiosAndTheColumnsFile() throws IOException {
        Path plan = planned(2, LogarithmicPlanTest::truth);
        camber("design", "--add-axial", plan, "--append").succeeded();
        // 100 to the power of ±√2.
        assertThat(Files.readString(plan)).contains(",0,674,", ",0,0.00148,", ",0,1,");
        assertThat(Files.readAllLines(folder.resolve("plan.columns")))
                .contains("inputs: a, dose", "unused: run_order, std_order", "logarithmic: dose");
    }

    @Test
    void onlyAFalseCurvatureIsDisputed() throws IOException {
        Path plan = planned(5, (a, dose) -> a + Math.log10(dose));
        Path model = folder.resolve("y.model");
        for (String shape : List.of("concave", "convex")) {
            String rule = "y is " + shape + " in dose";
            assertThat(camber(
                                    "fit",
                                    plan,
                                    "--response",
                                    "y",
                                    "--terms",
                                    "quadratic",
                                    "--rule",
                                    rule,
                                    "--out",
                                    model,
                                    "--json")
                            .succeeded()
                            .out()
                            .contains("The data contradict"))
                    .as(rule)
                    .isEqualTo(shape.equals("convex"));
        }
    }

    @Test
    void aWarningTellsWhereTheLogarithmCannotBeTaken() throws IOException {
        Path plan = planned(3, LogarithmicPlanTest::truth);
        Path model = folder.resolve("y.model");
        assertThat(camber(
                                "fit",
                                plan,
                                "--response",
                                "y",
                                "--terms",
                                "linear",
                                "--limit",
                                "a + dose <= 100.5",
                                "--out",
                                model,
                                "--json")
                        .succeeded()
                        .out())
                .contains("The model takes dose on a linear scale");
        Files.writeString(plan, Files.readString(plan) + "10,10,0,0,3\n");
        assertThat(camber("effects", plan, "--response", "y", "--json")
                        .succeeded()
                        .out())
                .contains("dose is taken on a linear scale", "0 has no logarithm");
    }
}
