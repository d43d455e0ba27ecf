package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camber.cli.CommandResult.camber;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic: a crossed array in which the humidity has no effect at a heat of 175. */
class ProductionOutputTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void fit() throws IOException {
        StringBuilder runs = new StringBuilder("heat,time,humidity,y\n");
        for (int run = 0; run < 36; run++) {
            int heat = 100 + 50 * (run % 3);
            int time = 1 + run / 3 % 3;
            int humidity = 30 + 40 * (run / 9 % 2);
            runs.append(heat + "," + time + "," + humidity + ","
                    + (20 + 5 * time + (heat - 175) * (humidity - 50) / 250.0 + (run < 18 ? 0.5 : -0.5)) + "\n");
        }
        Files.writeString(folder.resolve("runs.csv"), runs);
        model = folder.resolve("y.model");
        camber(
                        "fit",
                        folder.resolve("runs.csv"),
                        "--response=y",
                        "--method=polynomial",
                        "--degree=2",
                        "--quick",
                        "--out",
                        model)
                .succeeded();
    }

    @Test
    void theAnswerLeavesOutUncontrolledInputsAndGivesTheSpread() {
        JsonObject best = JsonParser.parseString(camber(
                                "optimize",
                                model,
                                "--target=y=30 within 2",
                                "--uncontrolled=humidity",
                                "--varies=time by 0.2, heat by 1",
                                "--steady=y",
                                "--window",
                                "--json")
                        .succeeded()
                        .out())
                .getAsJsonObject();
        assertThat(best.getAsJsonObject("settings").keySet()).containsExactly("heat", "time");
        assertThat(best.getAsJsonObject("window").getAsJsonObject("box").keySet())
                .containsExactly("heat", "time");
        assertThat(best.getAsJsonObject("settings").get("heat").getAsDouble()).isCloseTo(175, within(0.5));
        // 5 times 0.2 from the time, and a noise of 0.5 with 27 of 36 degrees of freedom.
        assertThat(best.getAsJsonObject("spread").get("y").getAsDouble())
                .isCloseTo(Math.sqrt(1 + 0.25 * 36 / 27), within(0.01));
        assertThat(best.get("within_limits").getAsDouble()).isBetween(0.89, 0.92);
    }

    @Test
    void textHistogramAndReportShowTheSameParts() throws IOException {
        Path goals = Files.writeString(
                folder.resolve("runs.goals"),
                "version: 2\ntarget y = 30 within 2\nuncontrolled humidity\nvaries time by 0.2\nsteady y\n");
        String text = camber("optimize", model, "--goals", goals, "--histogram", folder.resolve("best.svg"))
                .succeeded()
                .out();
        assertThat(text).containsPattern("humidity +uncontrolled").contains("In production", "spread 1.15");
        Matcher share = Pattern.compile("(\\d+) % of parts meet it").matcher(text);
        assertThat(share.find()).isTrue();
        camber("plot", model, "--kind=histogram", "--goals", goals, "--out", folder.resolve("plot.svg"))
                .succeeded();
        assertThat(folder.resolve("plot.svg"))
                .hasSameTextualContentAs(folder.resolve("best.svg"))
                .content()
                .contains(share.group(1) + " % within limits; mean 30, spread 1.15");
        camber("report", folder, "--quick", "--out", folder.resolve("report.html"))
                .succeeded();
        assertThat(Files.readString(folder.resolve("report.html")).split("<h2>The goals in", -1)[1])
                .contains("Mean in production", ">1.15<", share.group(), "Simulated parts");
    }

    @Test
    void aHistogramCanBeDrawnAtOtherSettings() {
        Path numbers = folder.resolve("bins.csv");
        camber(
                        "plot",
                        model,
                        "--kind=histogram",
                        "--limit=y >= 30",
                        "--uncontrolled=humidity",
                        "--at=heat=100,time=2",
                        "--out",
                        numbers)
                .succeeded();
        Table bins = TableFiles.read(numbers).table();
        // The humidity then moves y from 24 to 36, evenly around the limit.
        assertThat(((NumberColumn) bins.column("from")).value(0)).isBetween(22.0, 24.0);
        assertThat(IntStream.range(0, bins.rowCount())
                        .filter(row -> bins.column("within limits").text(row).equals("yes"))
                        .mapToDouble(((NumberColumn) bins.column("share"))::value)
                        .sum())
                .isCloseTo(0.5, within(0.005));
    }

    /** The default method knows that two levels of humidity leave open what happens between them. */
    @Test
    void partsThatLieFarWiderThanTheSpreadAreExplained() {
        Object[] optimize = {"optimize", model, "--target=y=30 within 2", "--uncontrolled=humidity", "--steady=y"};
        assertThat(camber(optimize).succeeded().err()).doesNotContain("far wider");

        camber("fit", folder.resolve("runs.csv"), "--response=y", "--quick", "--out", model)
                .succeeded();
        assertThat(camber(optimize).succeeded().err()).contains("far wider than its spread");
    }
}
