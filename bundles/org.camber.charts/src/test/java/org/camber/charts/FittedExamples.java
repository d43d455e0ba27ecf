package org.camber.charts;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.NumberColumn;
import org.camber.core.table.Table;
import org.camber.core.table.TextColumn;
import org.camber.io.TableFiles;
import org.camber.solver.Methods;

/** Models that are fitted once for all tests, to synthetic runs. */
final class FittedExamples {
    static final Catalog CATALOG = Catalog.of(Methods.all());
    static final Fitter FITTER = new Fitter(CATALOG);
    static final String ODD = "<b>&\"";

    static final Table GLASS_RUNS =
            TableFiles.read(example("glass-bending/runs.csv")).table();
    static final Model GLASS =
            fit(GLASS_RUNS, Recipe.of("beta").withRules("beta increases with T_f, n_c", "beta between 0 and 90"));

    /** A power law over decades, which is fitted in logarithms, with a categorical input. */
    static final Table WEAR_RUNS = wear();

    static final Model WEAR = fit(
            WEAR_RUNS, Recipe.of("life").withInputs("speed", "feed", "tool").withRules("life decreases with speed"));

    private FittedExamples() {}

    static Path example(String path) {
        return Path.of(System.getProperty("camber.root"), "examples", path);
    }

    static Model fit(Table table, Recipe recipe) {
        return FITTER.fit(table, recipe, Progress.NONE).model();
    }

    static double[] column(Table table, String name) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(((NumberColumn) table.column(name))::value)
                .toArray();
    }

    static List<String> texts(Table table, String name) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.column(name)::text)
                .toList();
    }

    private static Table wear() {
        SplittableRandom random = new SplittableRandom(3);
        double[] speed =
                random.doubles(36).map(share -> 10 * Math.pow(30, share)).toArray();
        double[] feed = random.doubles(36, 1, 4).toArray();
        double[] life = IntStream.range(0, 36)
                .mapToDouble(
                        i -> 1e5 * (1 + i % 3) / speed[i] / speed[i] / feed[i] * Math.exp(0.05 * random.nextGaussian()))
                .toArray();
        return Table.of(List.of(
                new NumberColumn("speed", "m/min", speed),
                new NumberColumn("feed", "mm", feed),
                new TextColumn(
                        "tool",
                        "",
                        IntStream.range(0, 36)
                                .mapToObj(
                                        i -> List.of("carbide", "ceramic", ODD).get(i % 3))
                                .toList()),
                new NumberColumn("life", "min", life)));
    }
}
