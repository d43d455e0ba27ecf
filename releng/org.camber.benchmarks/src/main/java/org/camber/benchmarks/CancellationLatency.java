package org.camber.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Experiment;
import org.camber.core.model.Mixture;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Column;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.doe.Designer;
import org.camber.doe.Goal;
import org.camber.doe.Study;
import org.camber.effects.analysis.EffectsAnalysis;
import org.camber.io.ReadOptions;
import org.camber.io.TableFiles;

/**
 * Prints, for large synthetic cases of each computation, the longest time for which it cannot be cancelled, and where any
 * time above the limit goes. Arguments pick the cases whose names contain one of them.
 */
public final class CancellationLatency {

    private static final double LIMIT_SECONDS = 0.2;

    private static final int GAPS_SHOWN = 4;
    private static final Catalog CATALOG = ErrorComparison.CATALOG;
    private static final Fitter FITTER = new Fitter(CATALOG);
    private static final SyntheticProcess PRESS =
            SyntheticProcesses.named(List.of("press-hardening")).get(0);
    private static final SyntheticProcess BOREHOLE =
            SyntheticProcesses.named(List.of("borehole")).get(0);

    private final List<String> picked;

    private CancellationLatency(List<String> picked) {
        this.picked = picked;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException, ExecutionException {
        CancellationLatency latency = new CancellationLatency(List.of(arguments));
        // The first fit loads the classes, as it has in a running workbench.
        fit(PRESS, 60, PRESS.recipeWithRules(), Progress.NONE);
        System.out.println("| Work | Longest time without a poll |\n|---|---|");
        latency.fits();
        latency.analyses();
        latency.wideTables();
        latency.designs();
        latency.studies("auto", 200, BOREHOLE.recipeWithRules());
        latency.studies("gaussian-process", 200, BOREHOLE.recipe());
        latency.tables();
    }

    private void fits() throws InterruptedException, ExecutionException {
        Recipe trends = PRESS.recipe().withRules("y increases with T_f, t_q", "y decreases with dt_h");
        fit("auto, 50,000 runs", PRESS, 50_000, PRESS.recipeWithRules());
        fit("auto, 8 inputs, 500 runs", BOREHOLE, 500, BOREHOLE.recipeWithRules());
        fit("auto, short formula", PRESS, 200, trends.withOption("short", "yes"));
        fit("constrained-gp, 300 runs", PRESS, 300, trends.withMethod("constrained-gp"));
        fit("siamor, degree 6", PRESS, 60, trends.withMethod("siamor").withOption("degree", 6));
        fit("siamor, 500,000 runs", PRESS, 500_000, trends.withMethod("siamor").withOption("degree", 4));
        fit(
                "polynomial, 495 terms, 5,000 runs",
                BOREHOLE,
                5000,
                BOREHOLE.recipe().withMethod("polynomial").withOption("degree", 4));
        fit(
                "ridge, 495 terms, 2,000 runs",
                BOREHOLE,
                2000,
                BOREHOLE.recipe().withMethod("ridge").withOption("degree", 4));
        fit("gaussian-process, 1,000 runs", PRESS, 1000, trends.withMethod("gaussian-process"));
        measure(
                "fit, auto, counts in 200 blocks, 2,000 runs",
                () -> countsInBlocks(2000),
                (table, progress) ->
                        FITTER.fit(table, trends.withExperiment(Experiment.UNSTATED.withCounts(true)), progress));
        for (String method : List.of("projection", "rearrangement")) {
            fit(
                    method + ", 40⁴ points",
                    PRESS,
                    60,
                    trends.withMethod(method)
                            .withOption("reference", "polynomial")
                            .withOption("degree", 3)
                            .withOption("grid", 40));
        }
    }

    private void analyses() throws InterruptedException, ExecutionException {
        diagnose("auto, 8 inputs, 100 runs", BOREHOLE, 100, BOREHOLE.recipeWithRules());
        diagnose(
                "siamor, 50,000 runs",
                PRESS,
                50_000,
                PRESS.recipe().withMethod("siamor").withOption("degree", 3));
        diagnose("gaussian-process, 500 runs", PRESS, 500, PRESS.recipe().withMethod("gaussian-process"));
        measure(
                "explain, auto, 60 runs",
                () -> fit(PRESS, 60, PRESS.recipe().withRules("y increases with T_f, t_q"), Progress.NONE),
                (fit, progress) -> FITTER.explain(fit.model(), fit.task(), progress));
        for (String terms : List.of("quadratic", "select")) {
            measure(
                    "effects, " + terms + ", 8 inputs, 50,000 runs",
                    () -> table(BOREHOLE, 50_000),
                    (table, progress) -> EffectsAnalysis.of(
                            table, BOREHOLE.recipe().withOption("terms", terms), List.of("y"), progress));
        }
    }

    private void wideTables() throws InterruptedException, ExecutionException {
        SyntheticProcess wide = SyntheticProcess.of(
                "wide",
                IntStream.range(0, 25).mapToObj(j -> "x" + j + "=0..1").collect(Collectors.joining(" ")),
                0.02,
                "y increases with x0, x1",
                x -> x[0] + x[1] * x[2] + Math.sin(3 * x[3]));
        for (String terms : List.of("quadratic", "select")) {
            measure(
                    "effects, " + terms + ", 25 inputs, 1,000 runs",
                    () -> table(wide, 1000),
                    (table, progress) -> EffectsAnalysis.of(
                            table, wide.recipe().withOption("terms", terms), List.of("y"), progress));
        }
        fit("auto, 25 inputs yet to be chosen, 5,000 runs", wide, 5000, Recipe.of("y"));
        diagnose(
                "polynomial, 25 inputs, 1,000 runs",
                wide,
                1000,
                wide.recipe().withMethod("polynomial").withOption("degree", 2));
    }

    private void designs() throws InterruptedException, ExecutionException {
        design("fractional", 20, 128);
        design("i-optimal", 12, 120);
        design("d-optimal", 12, 120);
        design("latin-hypercube", 10, 1000);
        measure(
                "design, i-optimal, 8 components, 60 runs",
                () -> DesignRequest.of(Stream.of(
                                        "a=10..40",
                                        "b=5..30",
                                        "c=0..20",
                                        "d=10..50",
                                        "e=0.1..1",
                                        "f=0..15",
                                        "g=0..10",
                                        "h=2..12")
                                .map(DesignFactor::parse)
                                .toList())
                        .withMixture(Mixture.of(List.of("a", "b", "c", "d", "e", "f", "g", "h"), 100))
                        .withRuns(60),
                (request, progress) -> new Designer(CATALOG).plan("i-optimal", request, progress));
    }

    private void studies(String method, int runs, Recipe recipe) throws InterruptedException, ExecutionException {
        Supplier<Study> study = () -> {
            Model model = fit(BOREHOLE, runs, recipe.withMethod(method), Progress.NONE)
                    .model();
            return new Study(
                    List.of(model),
                    List.of(
                            Goal.parse("maximize y"),
                            Goal.parse("limit y <= "
                                    + model.domain().response().range().at(0.5))));
        };
        measure("optimize, 8 inputs, " + method, study, Study::optimize);
        measure("window, 8 inputs, " + method, study, Study::window);
        measure("suggest 20 runs, 8 inputs, " + method, study, (found, progress) -> found.suggest(20, progress));
    }

    private void tables() throws IOException, InterruptedException, ExecutionException {
        for (String ending : List.of(".csv", ".xlsx")) {
            int rows = ending.equals(".csv") ? 500_000 : 100_000;
            Path file = Files.createTempFile("camber-rows", ending);
            try {
                measure(
                        String.format(Locale.ROOT, "read %s, %,d rows", ending, rows),
                        () -> {
                            TableFiles.write(table(BOREHOLE, rows), file);
                            return file;
                        },
                        (written, progress) -> TableFiles.read(written, ReadOptions.NONE, CATALOG, progress));
            } finally {
                Files.delete(file);
            }
        }
    }

    private void fit(String name, SyntheticProcess process, int runs, Recipe recipe)
            throws InterruptedException, ExecutionException {
        measure("fit, " + name, () -> table(process, runs), (table, progress) -> FITTER.fit(table, recipe, progress));
    }

    private void diagnose(String name, SyntheticProcess process, int runs, Recipe recipe)
            throws InterruptedException, ExecutionException {
        measure(
                "diagnose, " + name,
                () -> fit(process, runs, recipe, Progress.NONE),
                (fit, progress) -> FITTER.diagnose(fit.model(), fit.task(), progress));
    }

    private void design(String kind, int factors, int runs) throws InterruptedException, ExecutionException {
        measure(
                String.format(Locale.ROOT, "design, %s, %d factors, %,d runs", kind, factors, runs),
                () -> DesignRequest.of(IntStream.range(0, factors)
                                .mapToObj(j -> DesignFactor.parse("x" + j + "=0..1"))
                                .toList())
                        .withRuns(runs),
                (request, progress) -> new Designer(CATALOG).plan(kind, request, progress));
    }

    private static Fitter.Result fit(SyntheticProcess process, int runs, Recipe recipe, Progress progress) {
        return FITTER.fit(table(process, runs), recipe, progress);
    }

    private static Table table(SyntheticProcess process, int runs) {
        return process.measure(process.uniform(runs, 2), 3);
    }

    private static Table countsInBlocks(int runs) {
        Table measured = table(PRESS, runs);
        NumberColumn y = (NumberColumn) measured.column("y");
        List<Column> columns = new ArrayList<>(measured.columns());
        columns.remove(y);
        columns.add(new NumberColumn(
                "y",
                "",
                IntStream.range(0, runs)
                        .mapToDouble(run -> Math.rint(y.value(run) / 10))
                        .toArray()));
        columns.add(new NumberColumn(
                "block",
                "",
                IntStream.range(0, runs).map(run -> run / 10).asDoubleStream().toArray()));
        return Table.of(columns);
    }

    private <T> void measure(String name, Supplier<T> setUp, BiConsumer<T, Progress> work)
            throws InterruptedException, ExecutionException {
        if (!picked.isEmpty() && picked.stream().noneMatch(name::contains)) {
            return;
        }
        T given = setUp.get();
        List<PollingGaps.Gap> gaps = PollingGaps.of(progress -> work.accept(given, progress));
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f s |%n",
                name,
                gaps.isEmpty() ? 0 : gaps.get(0).seconds());
        gaps.stream()
                .filter(gap -> gap.seconds() > LIMIT_SECONDS)
                .limit(GAPS_SHOWN)
                .forEach(gap -> System.err.printf(
                        Locale.ROOT, "    %.2f s in %s%n", gap.seconds(), String.join("\n        ", gap.where())));
    }
}
