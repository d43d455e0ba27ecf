package org.camber.charts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Point;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.camber.core.InputException;
import org.camber.core.Progress;
import org.camber.core.fit.Diagnostics;
import org.camber.core.fit.Verdicts;
import org.camber.core.model.Factor;
import org.camber.core.model.Model;
import org.camber.core.model.Runs;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** All charts draw, for odd models and tables and at odd sizes, and save as files that others can read. */
class EveryChartTest {
    private static Stream<Chart> ofModel(Model model, InputSettings settings) {
        List<String> last =
                List.of(model.domain().input(model.domain().size() - 1).name());
        Verdicts.Report report = Verdicts.check(
                model, List.of(RuleFile.of(model.domain().response().name() + " <= 3")), Progress.NONE);
        return Stream.concat(
                report.findings().stream().map(finding -> ModelCharts.ruleMap(model, finding, settings, last)),
                Stream.of(
                        ModelCharts.profiler(List.of(model, model), settings),
                        ModelCharts.curve(model, settings, last),
                        ModelCharts.contour(model, settings, last),
                        ModelCharts.surface(model, settings, last, new Camera(225, 0)),
                        QualityCharts.fit(model, Optional.empty()),
                        QualityCharts.residuals(model, Optional.empty()),
                        QualityCharts.normal(model, Optional.empty()),
                        QualityCharts.shares(model, Optional.empty()),
                        QualityCharts.convergence(model)));
    }

    private static Stream<Chart> ofTable(Table table, String response, String... inputs) {
        return Stream.of(
                DataCharts.scatterMatrix(table, List.of(inputs), List.of(response)),
                DataCharts.mainEffects(table, List.of(inputs), List.of(response)),
                DataCharts.interactions(table, List.of(inputs), response));
    }

    static Stream<Chart> charts() {
        Factor level = new Factor.Categorical("line\nbreak\u0001", "", List.of("only"));
        Factor narrow = FormulaSurface.number("long name ".repeat(20), 1e9, 1e9 + 1e-3);
        Optional<Runs> one = Optional.of(Runs.of(new double[][] {{1e9}, {0}}, new double[] {5}, new int[] {2}));
        Table sparse = Table.of(List.of(
                new NumberColumn("constant", "", 1, 1),
                new NumberColumn("blank", "", Double.NaN, Double.NaN),
                new TextColumn("empty", "", List.of("", "")),
                new NumberColumn("y", "", 1e-30, Double.NaN)));
        Diagnostics diagnostics = FittedExamples.FITTER.diagnose(
                FittedExamples.WEAR,
                FittedExamples.FITTER.task(FittedExamples.WEAR, () -> FittedExamples.WEAR_RUNS),
                Progress.NONE);
        return Stream.of(
                        ofModel(FittedExamples.WEAR, InputSettings.MIDDLE),
                        ofModel(
                                FittedExamples.WEAR,
                                InputSettings.MIDDLE.with("speed", -5).with("feed", 1e100)),
                        ofModel(FormulaSurface.model(p -> 5, one, narrow, level), InputSettings.MIDDLE),
                        ofModel(FormulaSurface.model(p -> 5, level), InputSettings.MIDDLE),
                        ofModel(
                                FormulaSurface.model(
                                        p -> Math.log(Math.floor(p[0] + p[1])),
                                        FormulaSurface.number("a", -2, 2),
                                        FormulaSurface.number("b", 0, 1)),
                                InputSettings.MIDDLE),
                        ofTable(FittedExamples.WEAR_RUNS, "life", "speed", "tool"),
                        ofTable(sparse, "y", "constant", "blank", "empty"),
                        Stream.of(
                                QualityCharts.shares(FittedExamples.WEAR, Optional.of(diagnostics)),
                                QualityCharts.fit(FittedExamples.WEAR, Optional.of(diagnostics))))
                .flatMap(charts -> charts);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("charts")
    void itIsNeverBlankAndAnswersThePointerEverywhere(Chart chart) {
        ChartImage shot = ChartImage.of(chart, chart.minimumSize(Theme.DARK), Theme.DARK.withBackground(1, 2, 3), 2);

        assertThat(shot.colour(new Point(0, 0))).isEqualTo(0x010203);
        assertThat(shot.places(2)
                        .filter(place -> shot.colour(place) != 0x010203)
                        .count())
                .isGreaterThan(100);
        assertThat(shot.places(23).map(shot::tip)).noneMatch(tip -> tip.contains("NaN") || tip.contains("null"));
        assertThat(ChartImage.of(chart, new Size(9, 9), Theme.LIGHT).drawing().click(-1, -1))
                .isEmpty();
        assertThat(ChartImage.words(chart)).isNotEmpty().noneMatch(word -> word.contains("NaN"));
        assertThat(chart.numbers().columns().isEmpty()).isEqualTo(chart.isSentence());
    }

    @Test
    void whatCannotBeDrawnIsSaid() {
        Model line = FormulaSurface.model(p -> p[0], FormulaSurface.number("x", 0, 1));

        assertThat(ModelCharts.contour(line, InputSettings.MIDDLE, List.of()).title())
                .contains("two inputs", "curve");
        assertThat(QualityCharts.fit(line, Optional.empty()).title()).contains("10,000 runs");
        assertThat(QualityCharts.convergence(line).title()).contains("no rules");
        assertThat(ChartImage.words(ModelCharts.profiler(List.of(), InputSettings.MIDDLE))
                        .get(0))
                .startsWith("Select a model");
        assertThat(ChartImage.words(QualityCharts.fit(FittedExamples.GLASS, Optional.empty())))
                .anyMatch(word -> word.startsWith("Without a cross-validation"));
    }

    @Test
    void manyInputsAskForMoreRoom() {
        Model wide = FormulaSurface.model(
                p -> p[0],
                IntStream.range(0, 30)
                        .mapToObj(j -> FormulaSurface.number("x" + j, 0, 1))
                        .toArray(Factor[]::new));

        assertThat(ModelCharts.profiler(List.of(wide, wide), InputSettings.MIDDLE)
                        .minimumSize(Theme.LIGHT)
                        .width())
                .isGreaterThan(30 * 70);
        assertThat(ModelCharts.profiler(List.of(wide), InputSettings.MIDDLE)
                        .minimumSize(Theme.LIGHT)
                        .width())
                .isLessThan(900);
    }

    @Test
    void axesCarryNamesAndUnitsWhichStayText() {
        assertThat(ChartImage.words(ModelCharts.profiler(List.of(FittedExamples.WEAR), InputSettings.MIDDLE)))
                .contains("speed [m/min], log scale", "life [min], log scale", FittedExamples.ODD);
    }

    @Test
    void crowdedLevelsKeepWhatTellsThemApart() {
        Factor supplier = new Factor.Categorical(
                "supplier",
                "",
                IntStream.rangeClosed(101, 120)
                        .mapToObj(i -> "Steel supplier " + i)
                        .toList());

        assertThat(ChartImage.words(
                        ModelCharts.curve(FormulaSurface.model(p -> p[0], supplier), InputSettings.MIDDLE, List.of())))
                .contains("101", "110", "120");
    }

    @Test
    void theEndingChoosesTheFormat(@TempDir Path folder) throws IOException {
        Chart chart = ModelCharts.curve(FittedExamples.GLASS, InputSettings.MIDDLE, List.of());
        Size size = new Size(400, 300);
        for (String name : List.of("a.PNG", "a.svg", "a.csv")) {
            ChartFiles.save(chart, folder.resolve(name), size, Theme.LIGHT, 1.5);
        }

        BufferedImage image = ImageIO.read(folder.resolve("a.PNG").toFile());
        assertThat(new Size(image.getWidth(), image.getHeight())).isEqualTo(new Size(600, 450));
        assertThat(Files.readString(folder.resolve("a.svg"))).contains("viewBox=\"0 0 400 300\"", "beta against T_f");
        assertThat(Files.readString(folder.resolve("a.csv"))).contains("model,T_f,n_c,predicted,low,high");
        assertThatThrownBy(() -> ChartFiles.save(chart, folder.resolve("a.jpg"), size, Theme.LIGHT, 1))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> ChartFiles.save(chart, folder.resolve("a.PNG"), size, Theme.LIGHT, 1e4))
                .hasMessageContaining("million pixels");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.PNG", "a.svg", "a.csv");
    }

    @Test
    void threadsDrawTheSamePicture() {
        Chart chart = ModelCharts.profiler(List.of(FittedExamples.GLASS, FittedExamples.WEAR), InputSettings.MIDDLE);

        assertThat(IntStream.range(0, 8)
                        .parallel()
                        .map(i -> Arrays.hashCode(ChartImage.of(chart).pixels(0, 0, 640, 400)))
                        .distinct())
                .hasSize(1);
    }
}
