package org.camber.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.design.DesignFactor;
import org.camber.core.design.DesignRequest;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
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

    static final double LIMIT_SECONDS = 0.2;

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
        latency.designs();
        latency.studies();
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
        diagnose("gaussian-process, 300 runs", PRESS, 300, PRESS.recipe().withMethod("gaussian-process"));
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

    private void designs() throws InterruptedException, ExecutionException {
        design("fractional", 20, 128);
        design("i-optimal", 12, 120);
        design("d-optimal", 12, 120);
        design("latin-hypercube", 10, 1000);
    }

    private void studies() throws InterruptedException, ExecutionException {
        Supplier<Study> study = () -> {
            Model model = fit(BOREHOLE, 200, BOREHOLE.recipeWithRules(), Progress.NONE)
                    .model();
            return new Study(
                    List.of(model),
                    List.of(
                            Goal.parse("maximize y"),
                            Goal.parse("limit y <= "
                                    + model.domain().response().range().at(0.5))));
        };
        measure("optimize, 8 inputs", study, Study::optimize);
        measure("window, 8 inputs", study, Study::window);
        measure("suggest, 8 inputs, 20 runs", study, (found, progress) -> found.suggest(20, progress));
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
                .forEach(gap -> System.err.printf(Locale.ROOT, "    %.2f s in %s%n", gap.seconds(), gap.where()));
    }
}
