package org.camber.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.camber.core.Progress;
import org.camber.core.fit.Catalog;
import org.camber.core.fit.Fitter;
import org.camber.core.model.Model;
import org.camber.core.model.Recipe;
import org.camber.core.table.Table;
import org.camber.io.TableFiles;
import org.camber.reference.ReferenceMethods;
import org.camber.solver.Methods;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that all benchmarks share: single calls, in one fresh JVM for each case. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
@State(Scope.Benchmark)
public abstract class TimedBenchmark {
    private static final Fitter FITTER = new Fitter(Catalog.of(ReferenceMethods.addedTo(Methods.all())));

    /** A fit that gave up its proof, or its degree, would be fast for the wrong reason. */
    static Model fit(Table table, Recipe recipe) {
        Model model = FITTER.fit(table, recipe, Progress.NONE).model();
        boolean exact = !recipe.options().values().containsKey("tolerance");
        if ((exact && !model.isProved()) || model.warnings().stream().anyMatch(warning -> warning.contains("budget"))) {
            throw new IllegalStateException("Not proved as asked: " + model.findings() + model.warnings());
        }
        return model;
    }

    static Table example(String name) {
        return TableFiles.read(Path.of("examples", name, "runs.csv")).table();
    }
}
