package org.camber.benchmarks;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.camber.charts.Camera;
import org.camber.charts.Chart;
import org.camber.charts.Drawing;
import org.camber.charts.InputSettings;
import org.camber.charts.ModelCharts;
import org.camber.charts.Size;
import org.camber.charts.Theme;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.rules.RuleFile;
import org.camber.core.table.Table;
import org.camber.io.RuleFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One frame of a drag in the press-hardening example: new settings, all predictions, and the drawing. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Djava.awt.headless=true")
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
@State(Scope.Benchmark)
public class ProfilerBenchmark {
    private static final Size SIZE = new Size(1000, 500);

    @Param({"profiler-1", "profiler-6", "contour", "surface"})
    public String chart;

    /** 2 is a high-resolution screen, with four times the pixels. */
    @Param({"1", "2"})
    public int scale;

    private List<Model> models;
    private BufferedImage image;
    private int frame;

    @Setup
    public void fit() {
        Table table = TimedBenchmark.example("press-hardening");
        RuleFile rules = RuleFiles.open(Path.of("examples", "press-hardening", "expert.rules"));
        models = IntStream.rangeClosed(1, chart.equals("profiler-6") ? 6 : 1)
                .mapToObj(point -> TimedBenchmark.fit(
                        table,
                        Recipe.of("MP" + point)
                                .withInputs("T_f", "dt_h", "F_p", "t_q")
                                .withRules(rules)))
                .toList();
        image = new BufferedImage(scale * SIZE.width(), scale * SIZE.height(), BufferedImage.TYPE_INT_RGB);
    }

    @Benchmark
    public Drawing draw() {
        frame = (frame + 1) % 400;
        InputSettings settings = InputSettings.MIDDLE.with("dt_h", frame / 100.0);
        Chart next = switch (chart) {
            case "contour" -> ModelCharts.contour(models.get(0), settings, List.of("T_f", "t_q"));
            case "surface" ->
                ModelCharts.surface(models.get(0), settings, List.of("T_f", "t_q"), Camera.DEFAULT.turned(frame, 0));
            default -> ModelCharts.profiler(models, settings);
        };
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.scale(scale, scale);
            return next.draw(graphics, SIZE, Theme.LIGHT, Set.of());
        } finally {
            graphics.dispose();
        }
    }
}
