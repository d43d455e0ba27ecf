package org.camber.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.camber.cli.internal.options.PlotKind;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotCommandTest {
    private static final Path RUNS = CommandResult.file("examples/glass-bending/runs.csv");

    @TempDir
    static Path folder;

    private static Path model;

    @BeforeAll
    static void fit() {
        model = folder.resolve("beta.model");
        CommandResult.camber(
                        "fit",
                        RUNS,
                        "--response",
                        "beta",
                        "--increasing",
                        "T_f",
                        "--method",
                        "siamor",
                        "--degree",
                        3,
                        "--quick",
                        "--out",
                        model)
                .succeeded();
    }

    private static CommandResult plot(Path file, String out, Object... options) {
        return CommandResult.camber(
                Stream.concat(Stream.of("plot", file, "--out", folder.resolve(out)), Stream.of(options))
                        .toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "profiler, Profile of beta",
        "curve, beta against T_f",
        "contour, beta over T_f and n_c",
        "surface, beta over T_f and n_c",
        "rule-map, beta increases with T_f: proved",
        "fit, Cross-validated",
        "residuals, residual [°]",
        "normal, normal quantile",
        "shares, What moves beta",
        "convergence, Convergence",
        "pareto, Pareto chart of the effects on beta",
        "half-normal, half-normal quantile",
        "scatter, Scatter matrix of 25 runs",
        "main-effects, Main effects on beta",
        "interactions, Interactions for beta"
    })
    void eachKindIsDrawn(String kind, String words) {
        plot(PlotKind.named(kind).showsTable() ? RUNS : model, "chart.svg", "--kind", kind)
                .succeeded();

        assertThat(folder.resolve("chart.svg")).content(StandardCharsets.UTF_8).contains(words);
    }

    @Test
    void aPngHasTheSizeAndThemeAskedFor() throws IOException {
        plot(model, "dark.png", "--size", "500x300", "--dark").succeeded();

        BufferedImage image = ImageIO.read(folder.resolve("dark.png").toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(1000, 600);
        assertThat(image.getRGB(0, 0) & 0xFF).isLessThan(64);
    }

    @Test
    void theNumbersAreThoseThatPredictPrints() throws IOException {
        plot(model, "curve.csv", "--kind", "curve", "--x", "N_C", "--at", "t_f=500, n_c=41")
                .succeeded();

        List<String> plotted = Files.readAllLines(folder.resolve("curve.csv"));
        List<String> predicted = CommandResult.camber("predict", model, folder.resolve("curve.csv"))
                .succeeded()
                .out()
                .lines()
                .toList();

        assertThat(plotted.get(1)).startsWith("beta,500,40,");
        assertThat(plotted.stream().skip(1))
                .containsExactlyElementsOf(predicted.stream()
                        .skip(1)
                        .map(row -> "beta," + row + ",,")
                        .toList());
    }

    @Test
    void aTableAndItsModelHaveTheSameEffects() throws IOException {
        plot(RUNS, "table.csv", "--kind", "pareto", "--response", "beta", "--terms", "n_c + T_f")
                .succeeded();
        plot(model, "model.csv", "--kind", "pareto", "--terms", "linear").succeeded();

        assertThat(Files.readAllLines(folder.resolve("table.csv")).stream().map(row -> row.split(",", 2)[0]))
                .endsWith("T_f", "n_c")
                .hasSize(3);
        assertThat(folder.resolve("model.csv")).hasSameBinaryContentAs(folder.resolve("table.csv"));
    }

    @Test
    void effectsCanBeDrawnOnAnotherScale() throws IOException {
        plot(model, "log.svg", "--kind", "pareto", "--scale", "log").succeeded();

        assertThat(Files.readString(folder.resolve("log.svg"))).contains("effects on ln(beta)");
        plot(model, "no.png", "--scale", "log").refused("number of pixels");
    }

    @Test
    void optionsThatAChartWouldIgnoreAreRefused() {
        plot(RUNS, "no.png", "--kind", "pareto").refused("--response");
        plot(RUNS, "no.png", "--kind", "pareto", "--response", "beta,n_c").refused("one response");
        plot(RUNS, "no.png", "--kind", "pareto", "--response", "beta", "--terms", "Tf")
                .refused("no input");
        plot(RUNS, "no.png", "--kind", "scatter", "--where", "n_c = 50").refused("only to pareto and half-normal");
        plot(model, "no.png", "--kind", "pareto", "--block", "n_c").refused("plot its table");
    }

    @Test
    void aFurtherRuleIsMapped() {
        plot(model, "rule.svg", "--kind", "rule-map", "--rule", "beta <= 50").succeeded();

        assertThat(folder.resolve("rule.svg")).content(StandardCharsets.UTF_8).contains("beta &lt;= 50: violated");
    }

    @Test
    void extrapolationAndSentencesAreWarnedOf() {
        assertThat(plot(model, "a.svg", "--at", "T_f=600").succeeded().err()).contains("outside the domain");
        assertThat(plot(model, "a.svg", "--kind", "shares", "--quick")
                        .succeeded()
                        .err())
                .contains("diagnostics");
    }

    @Test
    void faultsGetAMessageAndNoFile() throws IOException {
        plot(model, "no.png", "--kind", "contur").refused("Did you mean 'contour'?");
        plot(model, "no.jpg").refused(".png or .svg");
        plot(model, "no.png", "--x", "Tf").refused("no input 'Tf'");
        plot(model, "no.png", "--x", "T_f", "--y", "T_f").refused("two different inputs");
        plot(model, "no.png", "--at", "T_f").refused("--at takes");
        plot(model, "no.png", "--at", "T_f=hot").refused("takes a number");
        plot(model, "no.png", "--size", "0x5").refused("--size takes");
        plot(model, "no.png", "--scale", "0").refused("pixels");
        plot(model, "no.png", "--kind", "scatter").refused("shows a table");
        plot(RUNS, "no.png", "--kind", "contour").refused("shows a model");
        plot(model, "no.png", "--kind", "contour", model).refused("one file");
        plot(model, "absent/no.png").refused("folder does not exist");
        plot(Files.copy(RUNS, folder.resolve("runs.csv")), "runs.csv", "--kind", "scatter")
                .refused("would replace");

        assertThat(folder.resolve("no.png")).doesNotExist();
    }

    /** At x = 1 the successes are fewer, but their share is higher. */
    @Test
    void aTablesChartShowsSuccessesAsShares() throws Exception {
        Path table = Files.writeString(folder.resolve("shares.csv"), "x,n,good\n1,8,6\n1,8,6\n2,80,10\n2,80,10\n");
        plot(table, "means.csv", "--kind", "main-effects", "--response", "good", "--trials", "n")
                .succeeded();
        assertThat(Files.readString(folder.resolve("means.csv")))
                .contains(",0.75", ",0.125")
                .doesNotContain(",80");
        plot(table, "means.png", "--kind", "main-effects", "--response", "good", "--trials", "m")
                .refused("'m'");
    }

    @Test
    void aTablesChartTakesNoStoppedRunForALife() throws Exception {
        Path table = Files.writeString(
                folder.resolve("lives.csv"), "x,life,failed\n1,700,1\n1,800,1\n1,999,0\n2,100,1\n2,300,1\n");
        plot(table, "lives.svg", "--kind", "main-effects", "--response", "life", "--event", "failed")
                .succeeded();
        assertThat(Files.readString(folder.resolve("lives.svg"))).contains("gave only a limit for life");
        plot(table, "mean-lives.csv", "--kind", "main-effects", "--response", "life", "--event", "failed")
                .succeeded();
        assertThat(Files.readString(folder.resolve("mean-lives.csv"))).contains(",750", ",200");
    }

    @Test
    void axesAreLogarithmicOnRequest() {
        plot(model, "log.svg", "--kind", "contour", "--log", "Inputs").succeeded();
        assertThat(folder.resolve("log.svg")).content(StandardCharsets.UTF_8).contains("n_c, log scale", ">beta [°]<");
        assertThat(plot(model, "log.svg", "--log", "x").err())
                .contains("--log takes auto, none, response, inputs or all");
        assertThat(plot(model, "log.svg", "--kind", "shares", "--log", "all").err())
                .contains("--log applies only to profiler");
    }
}
